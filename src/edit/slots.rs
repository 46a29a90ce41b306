//! Fields, and the values that they show.

use super::tools::{SLIDER_LEFT, SLIDER_RIGHT};
use super::{Area, Editor, GridPosition, frames, glyphs, items, languages, typing};
use crate::design::expand::SlotOrigin;
use crate::design::menu::{Action, Drive, Item, Justify, Shows, Slot, SlotPlace, Value};
use crate::design::{Cell, Content, PageState, free_name};

/// How a new field shows its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Number,
    Bar,
}

impl FieldKind {
    /// A field's width in cells, where nothing on the page suggests one.
    fn usual_width(self) -> usize {
        match self {
            Self::Number => 3,
            Self::Bar => 10,
        }
    }
}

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

    /// Selects the word at the caret, or up to `width` cells of the blank that starts there.
    fn select_word_or_blank(&mut self, width: usize) {
        let caret = self.focus.caret;
        let background = self.cell(caret).style.bg;
        let is_blank = |&spot: &GridPosition| {
            self.cell(spot).content == Content::SPACE && self.cell(spot).style.bg == background
        };
        let spots =
            (caret.column..self.grid.columns).map(|column| GridPosition { column, ..caret });
        match spots.take(width).take_while(is_blank).last() {
            Some(last) => self.select(last, caret),
            None => self.select_word(caret),
        }
    }

    /// The cells that a new field takes: the selection's first row, without a frame or the ends of
    /// a drawn slider.
    fn run_for_field(&self) -> Area {
        let area = self.area();
        let row = area.rows.start;
        let mut columns = self.inside_frame(row, area.columns);
        let shows_icon =
            |column, name| self.shows_library_glyph(GridPosition { row, column }, name);
        if columns.len() > 2
            && shows_icon(columns.start, SLIDER_LEFT)
            && shows_icon(columns.end - 1, SLIDER_RIGHT)
        {
            columns = columns.start + 1..columns.end - 1;
        }
        columns.end = columns.end.min(columns.start + usize::from(Slot::WIDEST));
        Area { rows: row..row + 1, columns }
    }

    /// Makes a field of a selection within one row, or else of the word or blank at the caret. The
    /// field shows the value that the item there adjusts. Otherwise the value is named after the
    /// words to the left, and an item that had nothing to do adjusts it.
    pub fn make_field(&mut self, readout: FieldKind) {
        if self.focus.anchor.is_none_or(|anchor| anchor.row != self.focus.caret.row) {
            self.select_word_or_blank(readout.usual_width());
        }
        let run = self.run_for_field();
        if run.columns.is_empty() {
            return;
        }
        let row = run.rows.start;
        let item_index = self.cell(run.first()).style.item;
        let item = item_index.map(|index| (index, self.page().items[usize::from(index)].clone()));
        let words = self.words_of(&self.row_cells(row, 0..run.columns.start)).to_lowercase();
        let name = match item.as_ref().and_then(|(_, item)| item.action.value_name()) {
            Some(adjusted) => adjusted.clone(),
            None if words.is_empty() => "value".into(),
            None => words,
        };
        let typed_number = self.words_of(&self.row_cells(row, run.columns.clone())).parse().ok();
        let value = Some(name.clone());
        let shows = match readout {
            FieldKind::Number => Shows::Number { value, sign: false, zeros: false },
            FieldKind::Bar => Shows::Bar { value },
        };
        self.in_one_step(|editor| {
            if editor.design.menu.value_index(&name).is_none() {
                editor.add_value_with_default(&name, typed_number);
            }
            editor.make_slot(&run, &name, shows, Justify::Right);
            if let Some((index, item)) = item.filter(|(_, item)| items::has_default_action(item)) {
                editor.set_item(index, Item { action: Action::Adjust(name), ..item });
            }
            editor.select_area(&run);
        });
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

    /// Replaces a slot. Wherever it is shown, a new width takes cells from the spaces after it, or
    /// gives them back.
    pub fn set_slot(&mut self, index: usize, slot: Slot) {
        let slot = Slot {
            name: self.free_slot_name(&slot.name, Some(index)),
            width: slot.width.clamp(1, Slot::WIDEST),
            ..slot
        };
        let old = self.design.menu.slots[index].width;
        let new = slot.width;
        let place = |offset| Content::Slot(SlotPlace { slot: index as u16, offset });
        self.edit("Change field", |design| {
            design.menu_mut().slots[index] = slot;
            design.change_texts(|text| {
                let ends: Vec<_> = (0..text.cells.len())
                    .rev()
                    .filter(|&column| text.cells[column].content == place(old - 1))
                    .collect();
                for end in ends {
                    let style = text.cells[end].style;
                    for (column, offset) in (end + 1..).zip(old..new) {
                        let cell = Cell { content: place(offset), style };
                        typing::insert(&mut text.cells, column, cell);
                    }
                }
            });
            glyphs::clear_dangling_cells(design);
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
    fn add_value_with_default(&mut self, name: &str, default: Option<i16>) {
        let mut value =
            Value::new(free_name(name, |name| self.design.menu.value_index(name).is_some()));
        value.default = default.unwrap_or(value.default);
        value.range.min = value.range.min.min(value.default);
        value.range.max = value.range.max.max(value.default);
        self.edit("Add value", |design| design.menu_mut().values.push(value));
    }

    /// Replaces a value. A new name follows through to the fields and items that use the value.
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
        value.default = value.start();
        let new = value.name.clone();
        self.edit("Change value", |design| {
            design.menu_mut().values[index] = value;
            if old == new {
                return;
            }
            let rename = |name: &mut String| {
                if *name == old {
                    name.clone_from(&new);
                }
            };
            design.menu_mut().slots.iter_mut().filter_map(Slot::value_name_mut).for_each(rename);
            design.change_rows(|row| row.value.iter_mut().for_each(rename));
            design.change_actions(|action| {
                if let Action::Adjust(name) | Action::Set(name, _) = action {
                    rename(name);
                }
            });
        });
    }
}
