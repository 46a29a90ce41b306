//! The item at the caret: what it does, and how it looks while it is selected.

use eframe::egui::Ui;

use super::item_action;
use crate::design::c_names::Kind;
use crate::design::menu::{Item, ItemIndex, Marker};
use crate::design::{Background, Content, Design, Glyph};
use crate::edit::Editor;
use crate::gui::state::{Action, Derived, backgrounds};
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{Commands, c_name, swatch};

const NAME: Title = Title::explained("Item name", "What the firmware calls it. It is not shown.");
const CAPTION: Title =
    Title::explained("Caption", "What a caption field shows while this item is selected");
const KEEP_OWN: &str =
    "While the item is selected. Click the chosen colour again to keep the cells' own.";
const MARKER: Title = Title::explained(
    "Marker",
    "A character that takes one of the item's cells while it is selected, and which cell",
);
const IN_GRID: Title = Title::explained(
    "In a grid",
    "All four arrows move from the item, and OK starts any adjusting",
);
/// The markers that are offered beside the design's glyphs.
const MARKERS: [(char, &str); 3] = [('▶', "Triangle"), ('>', "Angle"), ('*', "Star")];

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived, commands: &mut Commands) {
    let Some(index) = editor.item() else { return };
    let design = editor.design().clone();
    let subject = (editor.focus().page, index);
    let old = editor.page().items[usize::from(index)].clone();
    // A row's item takes all else from the row, its master and the styles.
    let is_of_cells = editor.expansion().row_of_item(index.into()).is_none();
    let mut item = old.clone();
    let mut page_to_show = None;
    form::form(ui, "item", |ui| {
        page_to_show = item_action::show(ui, &design, commands, &mut item, subject);
        form::line(ui, NAME, subject, &mut item.name);
        let among = (derived.compiled().expanded(), &[Kind::Item][..]);
        c_name::rows(ui, ("Item in C", subject), &mut item.c_name, among, |own| {
            own.name == old.name && own.page == Some(subject.0)
        });
        if is_of_cells {
            details(ui, editor, index, &mut item);
        }
    });
    if is_of_cells {
        highlight(ui, &design, &mut item);
    }
    ui.horizontal(|ui| {
        ui.checkbox(&mut editor.shows_highlight, "Show it selected");
        commands.icon(ui, Action::RemoveItem);
    });
    if item != old {
        editor.shows_highlight |= (item.selected, item.marker) != (old.selected, old.marker);
        editor.set_item(index, item);
    }
    if let Some(page) = page_to_show {
        editor.show_page(page);
    }
}

fn details(ui: &mut Ui, editor: &Editor, index: ItemIndex, item: &mut Item) {
    let language = editor.menu_state().language;
    let subject = (editor.focus().page, index, language);
    let caption = item.caption.translation(language).unwrap_or_default();
    let field = |ui: &mut Ui| form::text(ui, subject, caption, form::LINE_WIDTH);
    if let Some(text) = form::row(ui, CAPTION, "", field) {
        item.caption.set(language, text);
    }
    let cells = editor.page().find(|cell| cell.style.item == Some(index)).count();
    form::row(ui, MARKER, "", |ui| marker(ui, editor.design(), &mut item.marker, cells));
    form::flag(ui, IN_GRID, "", &mut item.in_grid);
}

/// Draws the choice of a marker, and of which of the item's `cells` it takes.
fn marker(ui: &mut Ui, design: &Design, marker: &mut Option<Marker>, cells: usize) {
    let letters = MARKERS.map(|(letter, name)| (Content::Letter(letter), name));
    let glyphs =
        design.glyphs.iter().filter(|(_, glyph)| glyph.dots.size() == design.chip().cell());
    let tiles = glyphs.map(|(id, _)| Content::Tile(Glyph::first_tile(id)));
    let options = letters.iter().map(|&(content, _)| content).chain(tiles).map(Some);
    let describe = |content: &Option<Content>| {
        let Some(content) = *content else { return "None".into() };
        let known = letters.iter().find(|&&(own, _)| own == content);
        known.map_or_else(|| design.name_of(content), |&(_, name)| name.into())
    };
    let present = marker.map(|marker| marker.content);
    if let Some(chosen) = form::choice(ui, &present, [None].into_iter().chain(options), describe) {
        let column = marker.map_or(0, |marker| marker.column);
        *marker = chosen.map(|content| Marker { content, column });
    }
    if let Some(Marker { column, .. }) = marker {
        let field =
            |ui: &mut Ui| form::number(ui, usize::from(*column) + 1, 1..=cells.min(256), "");
        if let Some(cell) = ui.name_inputs("Cell of the marker", field) {
            *column = (cell - 1) as u8;
        }
    }
}

fn highlight(ui: &mut Ui, design: &Design, item: &mut Item) {
    let old = item.highlight(&design.menu.styles);
    let mut look = old;
    let fg = swatches(ui, "Selected text", &Background::SOLID, look.fg.map(Background::from));
    look.fg = fg.and_then(Background::colour);
    look.bg = swatches(ui, "Selected background", &backgrounds(design.chip()), look.bg);
    let mut follows = item.selected.is_none();
    ui.horizontal(|ui| {
        ui.checkbox(&mut look.flash, "Flashes");
        ui.checkbox(&mut follows, "Follow the selected style");
    });
    item.selected = (look != old || !follows).then_some(look);
}

/// Draws a row of swatches, and returns the colour that is then chosen.
fn swatches(
    ui: &mut Ui,
    title: &str,
    options: &[Background],
    chosen: Option<Background>,
) -> Option<Background> {
    ui.label(title).on_hover_text(KEEP_OWN);
    match ui.horizontal(|ui| swatch::row(ui, title, options, chosen)).inner {
        None => chosen,
        clicked if clicked == chosen => None,
        clicked => clicked,
    }
}
