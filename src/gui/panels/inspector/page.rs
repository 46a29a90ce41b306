//! What a page may have of its own.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use super::register;
use super::registers::describe_flashing;
use crate::chip::stv942x::layout::{Flashing, HORIZONTAL_DELAY};
use crate::compile::Owner;
use crate::design::Page;
use crate::gui::desk::Desk;
use crate::gui::widgets::form::{self, Title};

const LEFT_EDGE: Title = Title::explained(
    "Left edge",
    "The horizontal delay, where this page starts. While it is grey, the page follows the \
     design's.",
);
const FLASHING: Title = Title::explained("Flashing", "How the cells that flash do so on this page");
const BLACK_SCREEN: Title = Title::explained("Black screen", "Hides the picture behind this page");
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
const INHERITED: &str = "As the design";

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let mut page = desk.work.editor.page().clone();
    let mut name = page.name.clone();
    form::form(ui, "page", |ui| {
        form::line(ui, "Name", page.id, &mut name);
        display_rows(ui, desk, &mut page);
        menu_rows(ui, &mut page);
        pin_row(ui, desk, &mut page);
    });
    let editor = &mut desk.work.editor;
    if page != *editor.page() {
        editor.edit_page("Change page", |old| *old = page);
    }
    if name != editor.page().name {
        editor.rename_page(&name);
    }
}

fn display_rows(ui: &mut Ui, desk: &Desk, page: &mut Page) {
    let describe = |own: &Option<Flashing>| own.as_ref().map_or(INHERITED, describe_flashing);
    let first_dot = desk.work.editor.grid().layout.first_dot;
    let Some(delay) = desk.work.compiled().backend().delay_for(first_dot as f64) else {
        // The STV9410 has no horizontal delay, and one way to flash.
        let options = [None, Some(Flashing::Off), Some(Flashing::Half)];
        return form::list(ui, (FLASHING, "FLE"), &mut page.flashing, options, describe);
    };
    let changed = form::row(ui, LEFT_EDGE, &register(desk, "DD", HORIZONTAL_DELAY), |ui| {
        form::automatic(ui, "Left edge of the page", page.horizontal_delay, delay, 0..=u8::MAX)
    });
    page.horizontal_delay = changed.unwrap_or(page.horizontal_delay);
    let options = [None].into_iter().chain(Flashing::iter().map(Some));
    form::list(ui, (FLASHING, "FL"), &mut page.flashing, options, describe);
    form::list(
        ui,
        (BLACK_SCREEN, "FBK"),
        &mut page.black_screen,
        [None, Some(false), Some(true)],
        |own| match own {
            None => INHERITED,
            Some(false) => "Off",
            Some(true) => "On",
        },
    );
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

fn pin_row(ui: &mut Ui, desk: &Desk, page: &mut Page) {
    let is_table = |owner| matches!(owner, Owner::Descriptor { page: own, .. } if own == page.id);
    let table = desk
        .work
        .shown()
        .linked
        .map
        .spans()
        .iter()
        .find(|span| is_table(span.owner))
        .map_or(0, |span| span.addresses.start);
    let slots = desk.work.compiled().backend().table_grid();
    let slot = |ui: &mut Ui, slot| form::number(ui, slot, 0..=(slots.count - 1) as u8, "");
    let changed = form::row(ui, PIN_TABLE, &format!("P @ {table:04X}"), |ui| {
        form::pin(ui, page.pinned_table, (table / slots.stride) as u8, slot)
    });
    page.pinned_table = changed.unwrap_or(page.pinned_table);
}
