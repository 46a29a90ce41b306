//! Slots and values that show in several places. Sharing is asked for, shown, and can be ended.

use super::{Editor, mend, typing, value_uses};
use crate::design::expand::Origin;
use crate::design::menu::Value;
use crate::design::{Cell, Design, Effect, Holder, SlotRun, Strip, Text, free_name};

impl Editor {
    /// The other places that show the slot at the caret, by name.
    pub fn others_showing_slot(&self) -> Vec<String> {
        let Some(slot) = self.slot() else { return Vec::new() };
        let origins = self.origins_at_caret(slot);
        let here = match self.master().and_then(|master| self.design.master_index(&master.name)) {
            Some(master) if origins.iter().all(|origin| origin.is_master()) => {
                Holder::Master(master)
            }
            _ => Holder::Page(self.page_index()),
        };
        let shows_it = |cells: &&[Cell]| cells.iter().any(|cell| cell.content.slot() == Some(slot));
        let strips = self.design.texts_of(here).into_iter().filter(shows_it).count();
        let mut users = self.design.users_of_slot(slot);
        users.retain(|&user| user != here || strips > origins.len().max(1));
        self.names_of(users)
    }

    /// The other pages and masters that use a value which the current page uses, by name.
    pub fn others_using_value(&self, name: &str) -> Vec<String> {
        let uses = value_uses::uses_of(&self.design, name);
        let mut users: Vec<_> = uses.iter().map(|place| place.holder).collect();
        users.dedup();
        let here = users.iter().position(|&user| user == Holder::Page(self.page_index()));
        let Some(here) = here else { return Vec::new() };
        users.remove(here);
        self.names_of(users)
    }

    fn names_of(&self, holders: Vec<Holder>) -> Vec<String> {
        holders.into_iter().map(|holder| self.design.name_of_holder(holder)).collect()
    }

    /// What the strips came from that show `slot` at the caret: one, or two for tall characters.
    pub(super) fn origins_at_caret(&self, slot: usize) -> Vec<Origin> {
        let caret = self.focus.caret;
        let cell = self.cell(caret);
        let reach = isize::from(cell.style.effects.has(Effect::Tall));
        let spots = (-reach..=reach).filter_map(|rows| caret.moved(rows, 0));
        let places = spots.filter(|&spot| self.cell(spot).content == cell.content);
        let is_in_side = |strip: usize, column: usize| {
            !self.expansion.strips[strip].origin.is_master()
                && self.master().is_some_and(|master| {
                    let length = self.page().text(strip).map_or(0, |text| text.cells.len());
                    column < self.expansion.inside.start
                        || column + master.body.right.len() >= length
                })
        };
        places
            .filter_map(|spot| self.grid.place(spot))
            .filter(|&(strip, column)| self.slot() == Some(slot) && !is_in_side(strip, column))
            .map(|(strip, _)| self.expansion.strips[strip].origin)
            .collect()
    }

    /// Gives the cells at the caret a copy of their slot, which then changes apart from the other.
    pub fn make_slot_own(&mut self) {
        let Some(slot) = self.slot().filter(|_| !self.others_showing_slot().is_empty()) else {
            return;
        };
        self.exchange_slot("Make its own", slot, |design| mend::copy_slot(design, slot));
    }

    /// Makes the cells at the caret show the design's slot `other`, in place of their own.
    pub fn share_slot(&mut self, other: usize) {
        if let Some(slot) = self.slot().filter(|&slot| slot != other) {
            self.exchange_slot("Share", slot, |_| other);
        }
    }

    fn exchange_slot(
        &mut self,
        label: &'static str,
        old: usize,
        new: impl FnOnce(&mut Design) -> usize,
    ) {
        let (page, origins) = (self.page_index(), self.origins_at_caret(old));
        if origins.is_empty() {
            return;
        }
        self.edit_all_pages(label, |design| {
            let new = new(design);
            let before = design.clone();
            for origin in origins {
                if let Some(Strip::Text(text)) = design.strip_mut(page, origin) {
                    show_instead(&before, text, old, new, before.menu.slots[new].width);
                }
            }
            mend::drop_slot_if_unused(design, old);
        });
    }

    /// Gives the current page a copy of a value, for all its items, rows and fields.
    pub fn make_value_own(&mut self, name: &str) {
        let Some(value) = self.design.menu.value(name) else { return };
        if self.others_using_value(name).is_empty() {
            return;
        }
        let new = free_name(name, |name| self.design.menu.value_index(name).is_some());
        let copy = copy_of_value(value, new.clone());
        let index = self.page_index();
        let here = Holder::Page(index);
        self.edit("Make its own", |design| {
            design.menu_mut().values.push(copy);
            value_uses::replace_on_page(design.page_mut(index), name, &new);
            let mut slots: Vec<_> = design.slots_of(here).collect();
            slots.sort_unstable();
            slots.dedup();
            slots.retain(|&slot| {
                design.menu.slots[slot].value_name().is_some_and(|own| own == name)
            });
            for slot in slots {
                let is_shared = design.users_of_slot(slot) != [here];
                let own = if is_shared { mend::copy_slot(design, slot) } else { slot };
                let before = design.clone();
                let width = before.menu.slots[own].width;
                design.change_texts_of(here, |text| show_instead(&before, text, slot, own, width));
                if let Some(name) = design.menu_mut().slots[own].value_name_mut() {
                    name.clone_from(&new);
                }
            }
        });
    }
}

/// A value like `value`. It drives nothing and has no `c_name`, or the two would fight over those.
fn copy_of_value(value: &Value, name: String) -> Value {
    Value { name, drives: None, c_name: None, ..value.clone() }
}

/// Wherever `text` shows all of the slot `old` of `design`, makes it show the slot `new` of
/// `width`. A wider one takes cells from the spaces after it, and a narrower one gives them back.
pub(super) fn show_instead(design: &Design, text: &mut Text, old: usize, new: usize, width: u8) {
    let runs = design.menu.slot_runs(&[], &text.cells);
    for run in runs.into_iter().rev().filter(|run| run.slot == old && run.is_whole) {
        let end = run.columns.end.max(run.columns.start + usize::from(width) * run.scale);
        let last = text.cells[run.columns.end - 1];
        for column in run.columns.end..end {
            typing::insert(&mut text.cells, column, last);
        }
        let run = SlotRun { slot: new, columns: run.columns.start..end, ..run };
        mend::lay(&mut text.cells, &run, width);
    }
}
