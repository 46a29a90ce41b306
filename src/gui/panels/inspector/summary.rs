//! What the thing at the caret is, in one line.

use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Value};
use crate::edit::{Editor, RowKind, Wording};
use crate::util::numbers;
use crate::util::text::counted;

/// There is none for a page's own cells.
pub fn of(editor: &Editor) -> Option<String> {
    if editor.is_caret_on_master() {
        let pages = counted(editor.master_page_count(), "page");
        return Some(format!("Master: {}, on {pages}", editor.master()?.name));
    }
    if let Some(place) = editor.row_at_caret() {
        return Some(of_row(editor, place));
    }
    if let Some((_, grid)) = editor.grid_at_caret() {
        let columns = counted(grid.columns.into(), "column");
        return Some(format!("Grid: {} in {columns}", counted(grid.items.len(), "icon")));
    }
    let is_title = editor.wording_at_caret() == Some(Wording::Title);
    is_title.then(|| format!("Title of the page {}", editor.page().name))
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
