//! What a page may have of its own.

use std::sync::Arc;

use eframe::egui::Ui;

use crate::compile::Owner;
use crate::design::Page;
use crate::design::c_names::Kind;
use crate::edit::{Editor, Wording};
use crate::gui::family;
use crate::gui::state::Derived;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{c_name, detail};
use crate::util::text::counted;

const TITLE: Title = Title::explained("Title", "Without one, the page shows its name");
const OPENER: Title = Title::explained("Opened from", "The page that you choose gets a row for it");
const START: Title =
    Title::explained("Opens on", "The usual item is the marked radio choice, or else the first");
const TIME_OUT: Title = Title::explained(
    "Time-out",
    "The running menu leaves this page when no key is pressed for so long",
);
const POP_UP: Title = Title::explained(
    "Pop-up",
    "The firmware opens it over whatever shows. Once it closes, the menu is as it was.",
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
    let mut own = editor.source_page().clone();
    let language = editor.menu_state().language;
    let old_title = own.title.text(language).to_owned();
    let mut title = old_title.clone();
    let mut opener = None;
    form::form(ui, "page", |ui| {
        form::line(ui, "Name", page.id, &mut own.name);
        master_rows(ui, editor, &mut own.master);
        if own.master.is_some() {
            form::line(ui, TITLE, (page.id, language), &mut title);
        }
        opener = opener_row(ui, editor, derived);
        start_row(ui, &mut page);
        family::page_rows(ui, &mut page, editor.grid().layout.first_dot, derived);
        form::flag(ui, POP_UP, "", &mut page.popup);
        let inherited = editor.master().and_then(|master| master.timeout_seconds);
        time_out(ui, TIME_OUT, inherited, &mut own.timeout_seconds);
        if editor.master().is_none_or(|master| master.body.rows.is_none()) {
            list_row(ui, &mut page);
        }
        if page.pinned_table.is_some() || detail::shows_bytes(ui) {
            pin_row(ui, derived, &mut page);
        }
        let among = (derived.compiled().expanded(), &[Kind::Page][..]);
        c_name::rows(ui, ("Page in C", page.id), &mut page.c_name, among, |own| {
            own.page == Some(page.id)
        });
    });
    if page != *editor.page() {
        editor.edit_page("Change page", |old| *old = page);
    }
    if own.timeout_seconds != editor.source_page().timeout_seconds {
        editor.edit_source_page("Change page", |old| old.timeout_seconds = own.timeout_seconds);
    }
    if own.master != editor.source_page().master {
        editor.set_page_master(own.master);
    }
    if own.name != editor.page().name {
        editor.rename_page(&own.name);
    }
    if title != old_title {
        editor.set_wording(Wording::Title, &title);
    }
    if let Some(opener) = opener {
        editor.open_from(opener);
    }
}

fn master_rows(ui: &mut Ui, editor: &mut Editor, master: &mut Option<String>) {
    let masters = editor.design().masters.clone();
    if masters.is_empty() {
        return;
    }
    let options = [None].into_iter().chain(masters.iter().map(|own| Some(own.name.clone())));
    form::list(ui, ("Master", ""), master, options, |name| name.clone().unwrap_or("None".into()));
    let unused = editor.unused_masters().len();
    if unused > 0 {
        let text = format!("Delete {}", counted(unused, "unused master"));
        if form::row(ui, "Tidy up", "", |ui| ui.button(text).clicked()) {
            editor.delete_unused_masters();
        }
    }
}

/// For a page that nothing opens: the pages that could get a row for it. Returns the chosen one.
fn opener_row(ui: &mut Ui, editor: &Editor, derived: &Derived) -> Option<usize> {
    let pages = &editor.design().pages;
    let can_open = |&page: &usize| page != editor.page_index() && pages[page].has_structure();
    let own = editor.page();
    let is_opener = |page: &Arc<Page>| page.opens(&own.name) && page.id != own.id;
    if editor.page_index() == 0
        || own.popup
        // The compiler knows this already, which spares most frames the search through all pages.
        || derived.compiled().is_reached(own.id)
        || pages.iter().any(is_opener)
        || !(0..pages.len()).any(|page| can_open(&page))
    {
        return None;
    }
    let options = (0..pages.len()).filter(can_open).map(Some);
    let name = |page: &Option<usize>| page.map_or("Nowhere yet", |page| &pages[page].name);
    form::row(ui, OPENER, "", |ui| form::choice(ui, &None, options, name))?
}

fn start_row(ui: &mut Ui, page: &mut Page) {
    if !page.items.is_empty() {
        let names = page.items.iter().map(|item| Some(item.name.clone()));
        let describe = |name: &Option<String>| name.clone().unwrap_or("The usual item".into());
        form::list(ui, (START, ""), &mut page.start, [None].into_iter().chain(names), describe);
    }
}

/// The row for a time-out, which says what is `inherited` while there is none.
pub fn time_out(ui: &mut Ui, title: Title, inherited: Option<u16>, own: &mut Option<u16>) {
    let field = |ui: &mut Ui, seconds| form::number(ui, seconds, 1..=3600, " s");
    form::row(ui, title, "", |ui| {
        *own = form::pin(ui, *own, USUAL_TIME_OUT_SECONDS, field).unwrap_or(*own);
        if let (None, Some(seconds)) = (*own, inherited) {
            ui.weak(format!("{seconds} s, as the master"));
        }
    });
}

fn list_row(ui: &mut Ui, page: &mut Page) {
    let entries = page.list().len().min(250) as u8;
    if entries > 0 {
        let changed = form::row(ui, LIST_ROWS, "", |ui| {
            let rows = form::automatic(ui, LIST_ROWS.text(), page.list_rows, entries, 1..=entries);
            ui.weak(format!("of {entries}"));
            rows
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
