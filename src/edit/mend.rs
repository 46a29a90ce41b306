//! What every edit of a page ends with, so that no operation need mind fields and items.
//!
//! A field that gained or lost cells takes its new width. An item or a field that lost all its
//! cells goes. What a file had torn or empty before the edit stays as it is, and is a problem.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::{Editor, items, value_uses};
use crate::design::menu::{Slot, SlotPlace};
use crate::design::{Cell, Content, Design, Holder, Page, PageId, SlotRun, free_name};

impl Editor {
    /// Like [`Editor::edit`], for a change that adds or removes cells on any page.
    pub(super) fn edit_all_pages(&mut self, label: &'static str, change: impl FnOnce(&mut Design)) {
        self.in_one_step(|editor| {
            let before = editor.design.pages.clone();
            editor.edit(label, change);
            let pages = editor.design.pages.iter().zip(&before);
            let changed = pages.filter(|(new, old)| !Arc::ptr_eq(new, old));
            editor.edited_pages.extend(changed.map(|(page, _)| page.id));
        });
    }

    /// Mends the pages that were edited since `before`, and returns whether any needed it.
    pub(super) fn mend_edited_pages(&mut self, before: &Design) -> bool {
        let mut pages = std::mem::take(&mut self.edited_pages);
        if pages.is_empty() || self.design.is_shared_with(before) {
            return false;
        }
        pages.dedup();
        let mut has_changed = false;
        for page in pages {
            has_changed |= mend(&mut self.design, before, page);
        }
        if has_changed {
            self.refresh();
        }
        has_changed
    }
}

/// Mends one page and its master, and returns whether that changed the design.
fn mend(design: &mut Design, before: &Design, page: PageId) -> bool {
    let Some((new, old)) = design.page_index(page).zip(before.page_index(page)) else {
        return false;
    };
    let mut holders = vec![(Holder::Page(new), Holder::Page(old))];
    if let Some(name) = &design.pages[new].master
        && let Some((new, old)) = design.master_index(name).zip(before.master_index(name))
    {
        holders.push((Holder::Master(new), Holder::Master(old)));
    }
    let mut has_changed = false;
    let mut maybe_unused: BTreeSet<_> =
        (before.menu.slots.len()..design.menu.slots.len()).collect();
    for (new, old) in holders {
        let was_torn = torn_slots(before, old);
        for slot in torn_slots(design, new) {
            let name = &design.menu.slots[slot].name;
            if !was_torn.iter().any(|&torn| before.menu.slots[torn].name == *name) {
                refit(design, new, slot);
                has_changed = true;
            }
        }
        let shown: HashSet<_> = design.slots_of(new).collect();
        let is_still_there = |&slot: &usize| {
            design.menu.slots.get(slot).is_some_and(|now| now.name == before.menu.slots[slot].name)
        };
        let gone = before.slots_of(old).filter(|slot| !shown.contains(slot));
        maybe_unused.extend(gone.filter(is_still_there));
    }
    for slot in maybe_unused.into_iter().rev() {
        has_changed |= drop_slot_if_unused(design, slot);
    }
    if let Some(page) = without_lost_items(&design.pages[new], &before.pages[old]) {
        *design.page_mut(new) = page;
        has_changed = true;
    }
    // A value may have been made for cells that then found no place.
    for value in (before.menu.values.len()..design.menu.values.len()).rev() {
        if !value_uses::is_used(design, &design.menu.values[value].name) {
            design.menu_mut().values.remove(value);
            has_changed = true;
        }
    }
    has_changed
}

/// Adds a copy of a slot under a free name, and returns its index.
pub(super) fn copy_slot(design: &mut Design, index: usize) -> usize {
    let slots = &mut design.menu_mut().slots;
    let name = free_name(&slots[index].name, |name| slots.iter().any(|slot| slot.name == name));
    slots.push(Slot { name, c_name: None, ..slots[index].clone() });
    slots.len() - 1
}

/// Removes a slot that nothing shows, and returns whether it did.
pub(super) fn drop_slot_if_unused(design: &mut Design, slot: usize) -> bool {
    let is_unused = design.users_of_slot(slot).is_empty();
    if is_unused {
        design.remove_slot(slot, |_| Content::SPACE);
    }
    is_unused
}

fn torn_slots(design: &Design, holder: Holder) -> BTreeSet<usize> {
    let texts = design.texts_of(holder).into_iter();
    let runs = texts.flat_map(|cells| design.menu.slot_runs(&[], cells));
    runs.filter(|run| !run.is_whole).map(|run| run.slot).collect()
}

/// Makes a whole field of the longest piece of a torn one, in each strip of `holder`. If the slot
/// shows elsewhere too, it stays as it is there.
fn refit(design: &mut Design, holder: Holder, slot: usize) {
    let menu = design.menu.clone();
    let runs =
        |cells: &[Cell]| menu.slot_runs(&[], cells).into_iter().filter(|run| run.slot == slot);
    let pieces = |cells: &[Cell]| runs(cells).filter(|run| !run.is_whole);
    let longest = |cells: &[Cell]| pieces(cells).max_by_key(|run| run.columns.len());
    let texts = design.texts_of(holder);
    let widths = texts.iter().filter_map(|cells| longest(cells));
    let width =
        widths.map(|run| run.columns.len() / run.scale).fold(Slot::WIDEST.into(), usize::min);
    let is_shared = design.users_of_slot(slot) != [holder]
        || texts.iter().any(|cells| runs(cells).any(|run| run.is_whole));
    let needs_a_copy = is_shared && width != usize::from(menu.slots[slot].width);
    let new = if needs_a_copy { copy_slot(design, slot) } else { slot };
    design.menu_mut().slots[new].width = width as u8;
    design.change_texts_of(holder, |text| {
        let kept = longest(&text.cells);
        for piece in pieces(&text.cells) {
            let width = if kept.as_ref() == Some(&piece) { width as u8 } else { 0 };
            lay(&mut text.cells, &SlotRun { slot: new, ..piece }, width);
        }
    });
}

/// Makes the cells of `run` show its slot, which has `width`. Those left over become spaces.
pub(super) fn lay(cells: &mut [Cell], run: &SlotRun, width: u8) {
    let cells = &mut cells[run.columns.clone()];
    let stretches = cells.iter().any(|cell| cell.style.stretch);
    let length = usize::from(width) * run.scale;
    for (column, cell) in cells.iter_mut().enumerate() {
        if column < length {
            let place = SlotPlace { slot: run.slot as u16, offset: (column / run.scale) as u8 };
            cell.content = Content::Slot(place);
        } else {
            *cell = cell.emptied();
        }
        cell.style.stretch = stretches && column + 1 == length.max(1);
    }
}

/// The page without the items that have lost their cells, and without a start on an item that is
/// gone. There is none if the page has neither.
fn without_lost_items(page: &Page, old: &Page) -> Option<Page> {
    let (with_cells, had_cells) = (page.item_order(), old.item_order());
    let was_empty = |name: &String| {
        (0..).zip(&old.items).any(|(index, item)| item.name == *name && !had_cells.contains(&index))
    };
    let stays =
        |index| with_cells.contains(&index) || was_empty(&page.items[usize::from(index)].name);
    let has_start = |page: &Page| {
        let rows = page.rows().filter(|row| row.action.is_some()).map(|row| &row.name);
        let mut names = page.items.iter().map(|item| &item.name).chain(rows);
        names.any(|name| Some(name) == page.start.as_ref())
    };
    let mut mended = page.clone();
    items::retain_items(&mut mended, stays);
    if has_start(old) && !has_start(&mended) {
        mended.start = None;
    }
    (mended != *page).then_some(mended)
}
