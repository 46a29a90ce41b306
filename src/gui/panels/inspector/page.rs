//! What a page may have of its own.

use eframe::egui::Ui;

use crate::compile::Owner;
use crate::design::Page;
use crate::edit::Editor;
use crate::gui::family;
use crate::gui::state::Derived;
use crate::gui::widgets::form::{self, Title};

const TIME_OUT: Title = Title::explained(
    "Time-out",
    "The running menu leaves this page when no key is pressed for so long",
);
const LIST_ROWS: Title = Title::explained(
    "List shows",
    "How many entries of the scrolling list are on the screen at once",
);
const PIN_TABLE: Title = Title::explained(
    "Pin table",
    "Fixes the page's slot in RAM, for firmware that expects its descriptors there",
);

const USUAL_TIME_OUT_SECONDS: u16 = 10;

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived) {
    let mut page = editor.page().clone();
    let mut name = page.name.clone();
    form::form(ui, "page", |ui| {
        form::line(ui, "Name", page.id, &mut name);
        family::page_rows(ui, &mut page, editor.grid().layout.first_dot, derived);
        menu_rows(ui, &mut page);
        pin_row(ui, derived, &mut page);
    });
    if page != *editor.page() {
        editor.edit_page("Change page", |old| *old = page);
    }
    if name != editor.page().name {
        editor.rename_page(&name);
    }
}

fn menu_rows(ui: &mut Ui, page: &mut Page) {
    let seconds = |ui: &mut Ui, seconds| form::number(ui, seconds, 1..=3600, " s");
    let changed = form::row(ui, TIME_OUT, "", |ui| {
        form::pin(ui, page.timeout_seconds, USUAL_TIME_OUT_SECONDS, seconds)
    });
    page.timeout_seconds = changed.unwrap_or(page.timeout_seconds);
    let entries = page.list().len().min(250) as u8;
    if entries > 0 {
        let changed = form::row(ui, LIST_ROWS, &format!("of {entries}"), |ui| {
            form::automatic(ui, LIST_ROWS.text(), page.list_rows, entries, 1..=entries)
        });
        page.list_rows = changed.unwrap_or(page.list_rows);
    }
}

fn pin_row(ui: &mut Ui, derived: &Derived, page: &mut Page) {
    let is_table = |owner| matches!(owner, Owner::Descriptor { page: own, .. } if own == page.id);
    let table = derived
        .shown()
        .linked
        .map
        .spans()
        .iter()
        .find(|span| is_table(span.owner))
        .map_or(0, |span| span.addresses.start);
    let tables = derived.compiled().backend().table_grid();
    let number = |ui: &mut Ui, number| form::number(ui, number, 0..=(tables.count - 1) as u8, "");
    let changed = form::row(ui, PIN_TABLE, &format!("P @ {table:04X}"), |ui| {
        form::pin(ui, page.pinned_table, (table / tables.stride) as u8, number)
    });
    page.pinned_table = changed.unwrap_or(page.pinned_table);
}
