//! What the thing at the caret is, in one line.

use crate::design::Content;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Value};
use crate::edit::{Editor, RowKind, Wording};
use crate::util::numbers;
use crate::util::text::counted;

pub fn of(editor: &Editor) -> String {
    if let Some(master) = editor.master().filter(|_| editor.is_caret_on_master()) {
        let pages = counted(editor.master_page_count(), "page");
        format!("Master: {}, on {pages}", master.name)
    } else if let Some(place) = editor.row_at_caret() {
        of_row(editor, place)
    } else if let Some((_, grid)) = editor.grid_at_caret() {
        let columns = counted(grid.columns.into(), "column");
        format!("Grid: {} in {columns}", counted(grid.items.len(), "icon"))
    } else if editor.wording_at_caret() == Some(Wording::Title) {
        format!("Title of the page {}", editor.page().name)
    } else {
        of_cells(editor)
    }
}

fn of_cells(editor: &Editor) -> String {
    let (design, caret) = (editor.design(), editor.focus().caret);
    if let Some(lines) = editor.focus().spacing.and_then(|own| editor.grid().layout.strips.get(own))
    {
        return format!("Spacing: {}", counted(lines.len(), "line"));
    }
    if let Some(slot) = editor.slot().map(|index| &design.menu.slots[index]) {
        return format!("{}: {}", if slot.is_field() { "Field" } else { "Label" }, slot.name);
    }
    if let Some(item) = editor.item() {
        return format!("Item: {}", editor.page().items[usize::from(item)].name);
    }
    let mut selected = editor.area().spots().map(|spot| editor.cell(spot).content);
    if let Some(Content::Tile(tile)) = selected.find(|&content| content != Content::SPACE) {
        return format!("Glyph: {}", design.glyphs.get(tile.glyph).map_or("", |glyph| &glyph.name));
    }
    let letters = String::from_iter(editor.shown_letters(caret.row));
    match letters.split_whitespace().collect::<Vec<_>>()[..] {
        [] => "No text here yet: type some".into(),
        ref words => format!("Text: {}", words.join(" ")),
    }
}

fn of_row(editor: &Editor, place: RowPlace) -> String {
    let (row, kind) = (editor.row(place), editor.row_kind(place));
    let language = editor.menu_state().language;
    let label = Some(row.label.text(language).trim()).filter(|label| !label.is_empty());
    let label = label.unwrap_or(&row.name);
    let value = row.value_name().and_then(|name| editor.design().menu.value(name));
    let detail = match (&row.action, value) {
        (Some(Action::Open(page)), _) => format!(", opens {page}"),
        (Some(Action::Event(event)), _) => format!(", raises {event}"),
        (Some(Action::Set(name, _)), _) => format!(", sets {name}"),
        (Some(Action::AdjustPair(..)), _) => String::new(),
        (_, Some(value)) => format!(", {}", extent(value)),
        _ if kind == RowKind::ReadOut => ", from the firmware".into(),
        _ => String::new(),
    };
    format!("{kind}: {label}{detail}")
}

fn extent(value: &Value) -> String {
    let [least, most] = [value.limits().min, value.limits().max]
        .map(|end| if value.hex { numbers::in_hex(end) } else { value.number_text(end, false) });
    match value.choices.len() {
        0 => format!("{least} to {most}"),
        count => counted(count, "choice"),
    }
}
