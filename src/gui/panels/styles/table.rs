//! One line for each style: its sample, name, colours and effects.

use eframe::egui::{Button, Grid, Popup, PopupCloseBehavior, RichText, Role, Ui, WidgetInfo};
use strum::VariantArray;

use crate::design::{Background, Design, Effect, Effects, Look, Style, StyleId};
use crate::edit::Editor;
use crate::gui::state::{Action, backgrounds};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form, sample, swatch};
use crate::preview::legibility::stands_out;

const NAME_WIDTH: f32 = 96.0;
const OPEN_COLOUR: &str =
    "Click the chosen colour again to leave it open: a row then keeps its own.";

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let design = editor.design().clone();
    let styles = &design.menu.styles;
    let mut to_delete = None;
    Grid::new("styles").min_col_width(10.0).spacing([8.0, 1.0]).show(ui, |ui| {
        for title in ["", "Style", "Text", "Background"] {
            let head = ui.label(widgets::caption_text(title));
            if matches!(title, "Text" | "Background") {
                head.on_hover_text(OPEN_COLOUR);
            }
        }
        ui.end_row();
        for (id, name) in styles.iter() {
            let seen = sample::on_body(&design, id);
            sample::show(ui, &design, seen, "Ab12");
            name_field(ui, editor, id, name);
            let mut look = styles.look(id);
            colours(ui, &design, (id, name), &mut look);
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 1.0;
                effects(ui, &design, name, &mut look);
                if look != styles.look(id) {
                    editor.set_look(id, look);
                }
                if !id.is_standard() {
                    let delete =
                        widgets::icon_button(ui, Icon::X, &format!("Delete the style {name}"));
                    to_delete = to_delete.or(delete.clicked().then_some(id));
                } else if reset_button(ui, name, styles.given(id).is_some()) {
                    editor.reset_style(id);
                }
                warn_if_faint(ui, id, seen);
            });
            ui.end_row();
        }
    });
    // Only now, since the later styles get other numbers.
    if let Some(id) = to_delete {
        editor.delete_style(id);
    }
}

fn name_field(ui: &mut Ui, editor: &mut Editor, id: StyleId, name: &str) {
    let purpose = match id {
        StyleId::BODY => "The labels of rows, and the ground of the page",
        StyleId::TITLE => "The title of each page",
        StyleId::VALUE => "Bars, numbers and choices",
        StyleId::SELECTED => "The row or the item that the keys are on",
        StyleId::DISABLED => "A row or an item that the firmware has disabled",
        _ => {
            let field = |ui: &mut Ui| form::text(ui, ("style", name), name, NAME_WIDTH);
            if let Some(new) = ui.name_inputs(format!("Name of the style {name}"), field) {
                editor.rename_style(id, &new);
            }
            return;
        }
    };
    ui.horizontal(|ui| {
        ui.set_min_width(NAME_WIDTH);
        ui.add_space(4.0);
        ui.label(name).on_hover_text(purpose);
    });
}

fn colours(ui: &mut Ui, design: &Design, (id, name): (StyleId, &str), look: &mut Look) {
    let may_be_open = !matches!(id, StyleId::BODY | StyleId::TITLE);
    let mut swatches = |part: &str, options: &[Background], chosen: Option<Background>| {
        let role = format!("{name} {part}");
        match ui.horizontal(|ui| swatch::row(ui, &role, options, chosen)).inner {
            None => chosen,
            clicked if clicked == chosen && may_be_open => None,
            clicked => clicked,
        }
    };
    look.fg = swatches("text", &Background::SOLID, look.fg.map(Background::from))
        .and_then(Background::colour);
    look.bg = swatches("background", &backgrounds(design.chip()), look.bg);
}

fn effects(ui: &mut Ui, design: &Design, name: &str, look: &mut Look) {
    let flash = ui.add(Button::selectable(look.flash, theme::icon(Icon::Zap)));
    look.flash ^= flash.accessible_name(format!("{name} flashes")).on_hover_text("Flash").clicked();
    if !design.chip().spec().has_effects {
        return;
    }
    let button = ui.add(Button::selectable(look.effects != Effects::default(), "Effects"));
    let button = button.accessible_name(format!("Effects of {name}"));
    Popup::menu(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        // The chip has one cursor, so no style can give it.
        for &effect in Effect::VARIANTS.iter().filter(|&&effect| effect != Effect::Cursor) {
            let mut is_on = look.effects.has(effect);
            ui.checkbox(&mut is_on, Action::Effect(effect).entry().label);
            look.effects = look.effects.with(effect, is_on);
        }
    });
}

fn reset_button(ui: &mut Ui, name: &str, has_own_look: bool) -> bool {
    let name = format!("Give {name} its default look");
    let button =
        ui.add_enabled_ui(has_own_look, |ui| widgets::icon_button(ui, Icon::RotateCcw, &name));
    button.inner.on_disabled_hover_text("It has its default look").clicked()
}

/// Marks colours that differ too little, except where they are meant to.
fn warn_if_faint(ui: &mut Ui, id: StyleId, seen: Style) {
    if id != StyleId::DISABLED && seen.bg.colour().is_some_and(|bg| !stands_out(seen.fg, bg)) {
        let mark =
            RichText::new(theme::icon(Icon::TriangleAlert)).color(theme::colours(ui).warning);
        let cause = "Hard to read. Choose colours that differ more in brightness";
        ui.label(mark)
            .on_hover_text(cause)
            .widget_info(|| WidgetInfo::labeled(Role::Label, true, cause));
    }
}
