//! Slots, and the values that they show.

use super::{Area, Editor, GridPosition, frames, glyphs, languages, sharing, value_uses};
use crate::design::expand::SlotOrigin;
use crate::design::menu::{Drive, Justify, Shows, Slot, SlotPlace, Value};
use crate::design::{Cell, Content, PageState, free_name};

impl Editor {
    /// The index of the design's slot at the caret. A title and the parts of a row are none.
    pub fn slot(&self) -> Option<usize> {
        match self.slot_origin(self.focus.caret) {
            None => self.cell(self.focus.caret).content.slot(),
            Some(SlotOrigin::Stretched(index)) => Some(index),
            Some(_) => None,
        }
    }

    /// What the slot at `spot` stands for, if it is one that expanding the page made.
    pub fn slot_origin(&self, spot: GridPosition) -> Option<SlotOrigin> {
        let own = self.cell(spot).content.slot()?.checked_sub(Slot::FIRST_OF_PAGE)?;
        Some(self.expansion.slots[own])
    }

    /// The first stretch of text in `cells`, up to a wide gap. A label counts with its first
    /// language.
    pub(super) fn words_of(&self, cells: &[Cell]) -> String {
        let piece = |cell: &Cell| match cell.content {
            content if frames::is_piece(content) => "  ".into(),
            Content::Letter(letter) => letter.to_string(),
            Content::Slot(SlotPlace { slot, offset: 0 }) => {
                match &self.design.slot(self.page(), slot.into()).shows {
                    Shows::Label(phrase) => format!("{}  ", phrase.text(0)),
                    _ => "  ".into(),
                }
            }
            _ => " ".into(),
        };
        let text: String = cells.iter().map(piece).collect();
        text.trim().split("  ").next().unwrap_or_default().into()
    }

    /// A valid name like `wanted` that no slot has, apart from the slot with the index `own`.
    fn free_slot_name(&self, wanted: &str, own: Option<usize>) -> String {
        let slots = || self.design.menu.slots.iter().enumerate();
        free_name(&Slot::valid_name(wanted), |name| {
            slots().any(|(index, slot)| slot.name == name && Some(index) != own)
        })
    }

    pub(super) fn make_slot(&mut self, run: &Area, name: &str, shows: Shows, justify: Justify) {
        let name = self.free_slot_name(&name.to_lowercase(), None);
        let slot = Slot { justify, ..Slot::new(name, run.columns.len() as u8, shows) };
        let places = slot.places(self.design.menu.slots.len());
        let style =
            |spot| if self.cell(spot).is_void() { self.pen.style } else { self.cell(spot).style };
        let cells: Vec<_> = run
            .spots()
            .zip(places)
            .map(|(spot, place)| (spot, Cell { content: Content::Slot(place), style: style(spot) }))
            .collect();
        self.edit("Make field", |design| design.menu_mut().slots.push(slot));
        self.put("Make field", cells);
    }

    /// Replaces a slot. A new width takes cells from the spaces after it, or gives them back. Other
    /// places keep their layout, so a shared slot first becomes the caret's own, unless the
    /// firmware fills it in and knows it by its name.
    pub fn set_slot(&mut self, index: usize, slot: Slot) {
        let old = self.design.menu.slots[index].clone();
        let width = slot.width.clamp(1, Slot::WIDEST);
        let is_local = width != old.width
            && !matches!(old.shows, Shows::Text { .. })
            && !self.origins_at_caret(index).is_empty();
        self.in_one_step(|editor| {
            let mut index = index;
            if is_local {
                editor.make_slot_own();
                index = editor.slot().unwrap_or(index);
            }
            let wanted = if slot.name == old.name {
                &editor.design.menu.slots[index].name
            } else {
                &slot.name
            };
            let name = editor.free_slot_name(wanted, Some(index));
            editor.edit_all_pages("Change field", |design| {
                let before = design.clone();
                design.menu_mut().slots[index] = Slot { name, width, ..slot };
                if width != old.width {
                    design.change_texts(|text| {
                        sharing::show_instead(&before, text, index, index, width);
                    });
                    glyphs::clear_dangling_cells(design);
                }
            });
        });
    }

    /// Removes the slot at the caret. Its cells keep what it showed, as plain text.
    pub fn remove_slot_at_caret(&mut self) {
        let Some(index) = self.slot() else { return };
        let page_state = PageState { language: self.menu_state().language, ..PageState::default() };
        let shown = self.design.fill(self.page(), index, &page_state);
        self.edit("Remove field", |design| design.remove_slot(index, |offset| shown[offset]));
    }

    pub fn add_value(&mut self, name: &str) {
        self.add_value_with_default(name, None);
    }

    /// Adds a value whose range is the usual one, widened to take in `default`.
    pub(super) fn add_value_with_default(&mut self, name: &str, default: Option<i32>) {
        let mut value =
            Value::new(free_name(name, |name| self.design.menu.value_index(name).is_some()));
        value.default = default.unwrap_or(value.default);
        value.range.min = value.range.min.min(value.default);
        value.range.max = value.range.max.max(value.default);
        self.edit("Add value", |design| design.menu_mut().values.push(value));
    }

    /// Replaces a value. A new name follows through to the fields and items that use the value, and
    /// a default that is none of its choices becomes the first.
    pub fn set_value(&mut self, index: usize, mut value: Value) {
        let menu = &self.design.menu;
        let old = self.design.menu.values[index].name.clone();
        value.name = if value.name.trim().is_empty() {
            old.clone()
        } else {
            free_name(value.name.trim(), |name| {
                menu.value_index(name).is_some_and(|other| other != index)
            })
        };
        if value.drives == Some(Drive::Language) && menu.values[index].drives != value.drives {
            value.choices = languages::as_choices(&menu.languages);
        }
        if !value.choices.is_empty() && !value.can_be(value.default) {
            value.default = 0;
        }
        value.default = value.start();
        value.decimals = value.shown_decimals();
        let new = value.name.clone();
        self.edit("Change value", |design| {
            design.menu_mut().values[index] = value;
            if old == new {
                return;
            }
            let slots = design.menu_mut().slots.iter_mut();
            value_uses::replace(slots.filter_map(Slot::value_name_mut), &old, &new);
            design.change_pages(|page| value_uses::replace_on_page(page, &old, &new));
        });
    }
}
