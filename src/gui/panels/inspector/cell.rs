//! The cell at the caret: where its dots come from, its code, and what it can become in a menu.

use eframe::egui::{Button, Label, Ui, vec2};

use super::bytes;
use crate::design::{Content, Design, Page};
use crate::edit::{Editor, FieldKind};
use crate::font::Letter;
use crate::gui::state::{Action, Derived};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, detail, style_list};

const STYLE: Title = Title::explained("Style", "The cell changes its look when this style does");
const STRETCH: Title = Title::explained(
    "Stretches",
    "The cell, or its field or title, grows until the strip has the master's width",
);

const PARTS_OF_A_MENU: [(Action, &str, &str); 5] = [
    (
        Action::MakeItems,
        "Item",
        "Each selected row becomes something that the menu's keys can select",
    ),
    (Action::MakeField(FieldKind::Number), "Number", "The selected cells show a value as a number"),
    (Action::MakeField(FieldKind::Bar), "Bar", "The selected cells show a value as a bar"),
    (Action::MakeLabels, "Label", "The selected text gets a translation in each language"),
    (
        Action::Listed,
        "List",
        "The selected rows scroll, so that there can be more than the screen shows",
    ),
];

pub fn title(editor: &Editor) -> String {
    editor
        .grid()
        .place(editor.focus().caret)
        .map_or("Cell".into(), |(_, column)| format!("Cell {}", column + 1))
}

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived, commands: &mut Commands) {
    let focus = editor.focus();
    let source = describe(editor.design(), editor.page(), editor.cell(focus.caret).content);
    form::form(ui, "cell", |ui| {
        form::row(ui, "Shows", "", |ui| {
            ui.allocate_ui(vec2(150.0, 22.0), |ui| ui.add(Label::new(source).truncate()));
            commands.icon(ui, Action::PaintCell);
        });
        style_rows(ui, editor, commands);
        if let Some(stretches) = editor.stretches()
            && let Some(new) = form::row(ui, STRETCH, "", |ui| form::switch(ui, stretches))
        {
            editor.set_stretch(new);
        }
    });
    if detail::shows_bytes(ui) {
        bytes::of_cell(ui, editor, derived, commands);
    }
    ui.horizontal(|ui| {
        ui.label("Make");
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 6.0;
        for (action, text, explanation) in PARTS_OF_A_MENU {
            let is_on = commands.state(action).is_on == Some(true);
            commands.add(ui, action, Button::new(text).selected(is_on)).on_hover_text(explanation);
        }
    });
}

/// The style that the cell follows, and where it differs from that.
fn style_rows(ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
    let caret = editor.focus().caret;
    let link = editor.cell(caret).style.named;
    let mut picked = form::row(ui, STYLE, "", |ui| {
        let followed = link.map(|link| link.id);
        let picked =
            style_list::show(ui, ("Style of the cell", 130.0), editor.design(), followed, commands);
        commands.icon(ui, Action::MakeStyle);
        picked
    });
    if let Some(link) = link.filter(|_| !editor.is_laid_out(caret))
        && let own @ [_, ..] = &editor.departures_from_style()[..]
    {
        let is_clicked = form::row(ui, "Has its own", "", |ui| {
            ui.allocate_ui(vec2(130.0, 22.0), |ui| ui.add(Label::new(own.join(", ")).truncate()));
            widgets::icon_button(ui, Icon::RotateCcw, "Follow the style again").clicked()
        });
        picked = picked.or(is_clicked.then_some(Some(link.id)));
    }
    match picked {
        Some(Some(id)) => editor.apply_style(id),
        Some(None) => editor.drop_style(),
        None => {}
    }
}

fn describe(design: &Design, page: &Page, content: Content) -> String {
    let name = design.name_of(content);
    match content {
        Content::Letter(letter) => match design.setup.font().letter(letter) {
            Some(Letter::Space) => "A space".into(),
            Some(Letter::Rom(_)) => format!("{name} from the ROM"),
            None if design.glyph_for(letter).is_none() => {
                format!("No font has U+{:04X}", u32::from(letter))
            }
            Some(Letter::Drawn(_)) | None => format!("{name} as a glyph"),
        },
        Content::Slot(place) => {
            let slot = design.slot(page, place.slot.into());
            format!("{} \"{}\"", if slot.is_field() { "Field" } else { "Label" }, slot.name)
        }
        Content::Tile(_) => format!("Glyph {name}"),
        Content::Rom(_) => name,
    }
}
