//! The values, pages and events that rows lead to: who else uses them, and free names for new ones.

use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Drive, Item, Value};
use crate::design::{Design, MenuRow, Page, Strip, free_name};

pub fn row_of(page: &Page, place: RowPlace) -> &MenuRow {
    &page.strips[place.strip].rows()[place.icon.unwrap_or(0)]
}

pub fn row_mut(page: &mut Page, place: RowPlace) -> &mut MenuRow {
    &mut page.strip_mut(place.strip).rows_mut()[place.icon.unwrap_or(0)]
}

/// Replaces a row. If the page opens on it, it goes on doing so.
pub fn store_row(page: &mut Page, place: RowPlace, row: MenuRow) {
    if page.start.as_ref() == Some(&row_of(page, place).name) {
        page.start = row.action.is_some().then(|| row.name.clone());
    }
    *row_mut(page, place) = row;
}

fn actions_of(page: &Page) -> impl Iterator<Item = &Action> {
    let of_rows = page.rows().flat_map(|row| row.action.iter().chain(&row.then));
    of_rows.chain(page.items.iter().flat_map(Item::actions))
}

/// How many of the design's items and rows have this very action.
pub fn action_uses(design: &Design, action: &Action) -> usize {
    design.pages.iter().flat_map(|page| actions_of(page)).filter(|&own| own == action).count()
}

/// Whether radio rows may add to the value's choices. Those of the language are the languages.
pub fn has_own_choices(value: &Value) -> bool {
    !value.choices.is_empty() && value.drives != Some(Drive::Language)
}

/// A name for a value, in place of `own`. C ignores letter case, so this does too.
pub fn free_value_name(design: &Design, wanted: &str, own: Option<&str>) -> String {
    let others = || design.menu.values.iter().filter(|value| Some(&*value.name) != own);
    free_name(wanted, |name| others().any(|value| value.name.eq_ignore_ascii_case(name)))
}

pub fn free_page_name(design: &Design, wanted: &str, own: Option<&str>) -> String {
    let others = || design.pages.iter().filter(|page| Some(&*page.name) != own);
    free_name(wanted, |name| others().any(|page| page.name.eq_ignore_ascii_case(name)))
}

pub fn free_event_name(design: &Design, wanted: &str, own: Option<&str>) -> String {
    free_name(wanted, |name| {
        Some(name) != own && action_uses(design, &Action::Event(name.into())) > 0
    })
}

/// A name for `row` at `place` that nothing else of its page has. The firmware knows a text by its
/// row's name, so such a name is free in the whole design.
pub fn free_row_name(
    design: &Design,
    (page, place): (usize, RowPlace),
    row: &MenuRow,
    wanted: &str,
) -> String {
    let page = &design.pages[page];
    let old = row_of(page, place);
    let is_other = |other: &&MenuRow| !std::ptr::eq(*other, old);
    let is_on_page = |name: &str| {
        page.items.iter().any(|item| item.name == name)
            || page.rows().filter(is_other).any(|other| other.name == name)
    };
    let is_a_text = |name: &str| {
        let mut rows = design.pages.iter().flat_map(|page| page.rows()).filter(is_other);
        rows.any(|other| other.name == name && other.has_firmware_text())
            || design.menu.slots.iter().any(|slot| slot.name == name)
    };
    free_name(wanted, |name| is_on_page(name) || row.has_firmware_text() && is_a_text(name))
}

/// The places of the rows that one of a page's strips is or holds.
pub fn places_in(page: &Page, strip: usize) -> impl Iterator<Item = RowPlace> + use<> {
    let is_grid = matches!(*page.strips[strip], Strip::Grid(_));
    let place = move |index| RowPlace { strip, icon: is_grid.then_some(index) };
    (0..page.strips[strip].rows().len()).map(place)
}
