//! A drop-down list of the design's styles, each with a sample.

use eframe::egui::{Atom, Button, IdSalt, Popup, Response, ScrollArea, Ui, vec2};

use super::theme::{self, Icon};
use super::{Commands, sample};
use crate::design::{Design, StyleId};
use crate::gui::state::{Action, Tab};

const SAMPLE: &str = "Aa";
const NO_STYLE: &str = "No style";

/// Draws the list's button under the name `name`, and returns what the user picked: a style, or
/// none.
pub fn show(
    ui: &mut Ui,
    (name, width): (&str, f32),
    design: &Design,
    chosen: Option<StyleId>,
    commands: &mut Commands,
) -> Option<Option<StyleId>> {
    let styles = &design.menu.styles;
    let chosen = chosen.filter(|&id| styles.has(id));
    let button = Button::new(chosen.map_or(NO_STYLE, |id| styles.name(id)))
        .right_text(theme::icon(Icon::ChevronDown))
        .truncate();
    let button = ui.add_sized(vec2(width, 22.0), button).accessible_name(name).on_hover_text(name);
    let mut picked = None;
    Popup::menu(&button).show(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        ScrollArea::vertical().max_height(400.0).show(ui, |ui| {
            for (id, _) in styles.iter() {
                if option(ui, design, id, chosen == Some(id)).clicked() {
                    picked = Some(Some(id));
                }
            }
            let none = Button::selectable(chosen.is_none(), NO_STYLE);
            if ui
                .add(none)
                .on_hover_text("Keeps these colours, whatever the styles become")
                .clicked()
            {
                picked = Some(None);
            }
        });
        ui.separator();
        commands.menu_items(ui, [Action::MakeStyle, Action::ShowTab(Tab::Styles)]);
    });
    picked
}

fn option(ui: &mut Ui, design: &Design, id: StyleId, is_chosen: bool) -> Response {
    let (name, place) = (design.menu.styles.name(id), IdSalt::new("sample"));
    let button = Button::selectable(is_chosen, (Atom::custom(place, sample::size(SAMPLE)), name));
    let shown = button.atom_ui(ui);
    if let Some(rect) = shown.rect(place) {
        sample::paint(ui, rect, design, sample::on_body(design, id), SAMPLE);
    }
    shown.response.accessible_name(format!("Use the style {name}"))
}
