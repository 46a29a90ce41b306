//! What a slot shows in one state of the menu, and all that it can come to show.

use std::collections::HashMap;

use super::direction::visual_order;
use super::menu::{Item, Phrase, Shows, Slot, Value, sign};
use super::{Content, Design, Page, PageState, TextCode, cell_count, letters};

/// The places of a number's characters in the players' tables. The digits follow these, and then
/// the unit.
pub mod numerals {
    pub const SPACE: u8 = 0;
    pub const MINUS: u8 = 1;
    pub const PLUS: u8 = 2;
    pub const POINT: u8 = 3;
    pub const ZERO: u8 = 4;
}

impl Slot {
    /// The cells of a number that are left for its sign and digits, beside its unit.
    pub fn digit_cells(&self, value: &Value) -> usize {
        usize::from(self.width).saturating_sub(cell_count(&value.unit)).max(1)
    }

    /// Whether the slot shows `value` as the text of a choice.
    pub fn shows_choice_of(&self, value: &Value) -> bool {
        match self.shows {
            Shows::Choice { .. } => true,
            Shows::Number { .. } => self.while_adjusting && !value.choices.is_empty(),
            _ => false,
        }
    }
}

impl Design {
    /// The slot that a cell of `page` names by `index`: one of the design's, or of the page's own.
    pub fn slot<'a>(&'a self, page: &'a Page, index: usize) -> &'a Slot {
        match index.checked_sub(Slot::FIRST_OF_PAGE) {
            Some(own) => &page.slots[own],
            None => &self.menu.slots[index],
        }
    }

    /// The slots that the firmware fills in, in the order of their numbers. Slots of one name show
    /// one text, and the widest stands for them all.
    pub fn firmware_texts(&self) -> Vec<&Slot> {
        let slots = self.menu.slots.iter().chain(self.pages.iter().flat_map(|page| &page.slots));
        let mut texts: Vec<&Slot> = Vec::new();
        let mut numbers = HashMap::new();
        for slot in slots.filter(|slot| matches!(slot.shows, Shows::Text { .. })) {
            let number = *numbers.entry(&slot.name).or_insert(texts.len());
            match texts.get_mut(number) {
                Some(known) if known.width < slot.width => *known = slot,
                Some(_) => {}
                None => texts.push(slot),
            }
        }
        texts
    }

    /// The index of the value that `slot` shows while `item` is selected, and adjusted if need be.
    pub fn shown_value(&self, slot: &Slot, item: Option<&Item>) -> Option<usize> {
        self.menu.value_index(slot.value_name().or_else(|| item?.action.adjusted_name())?)
    }

    /// What each cell of the slot at `index` shows.
    pub fn fill(&self, page: &Page, index: usize, page_state: &PageState) -> Vec<Content> {
        let slot = self.slot(page, index);
        let width = usize::from(slot.width);
        let worded = |phrase| self.phrase_cells(page, slot, phrase, page_state);
        if slot.while_adjusting && slot.follows_selection() && !page_state.is_adjusting {
            return worded(None);
        }
        let selected = page_state.selected.map(|item| &page.items[usize::from(item)]);
        let shown = || {
            let index = self.shown_value(slot, selected)?;
            let value = &self.menu.values[index];
            Some((value, page_state.values.get(index).copied().unwrap_or(value.start())))
        };
        match &slot.shows {
            Shows::Label(phrase) => worded(Some(phrase)),
            Shows::Caption => worded(selected.map(|item| &item.caption)),
            Shows::Text { sample, .. } => {
                let code = TextCode::of(slot);
                let bytes = code.encode(page_state.texts.get(&slot.name).unwrap_or(sample), width);
                bytes.into_iter().map(|byte| code.shown(byte, self.setup.font())).collect()
            }
            Shows::Mark { number, .. } => {
                self.mark_cells(shown().is_some_and(|(_, present)| present == *number), width)
            }
            &Shows::Bar { centred, .. } => {
                let shown = shown().map(|(value, number)| (value.limits(), number));
                self.bar(shown.unwrap_or_default(), width, centred, page_state.bar_detail)
            }
            Shows::Choice { .. } | Shows::Number { .. } => match shown() {
                Some((value, number)) if slot.shows_choice_of(value) => {
                    worded(value.choices.get(number as usize))
                }
                Some((value, number)) => number_cells(slot, value, number),
                None => worded(None),
            },
        }
    }

    /// The cells of a slot that shows `phrase`, or nothing. What is read last is cut off if it does
    /// not fit.
    fn phrase_cells(
        &self,
        page: &Page,
        slot: &Slot,
        phrase: Option<&Phrase>,
        page_state: &PageState,
    ) -> Vec<Content> {
        let PageState { language, in_reading_order, .. } = *page_state;
        let width = usize::from(slot.width);
        let text: Vec<_> = match phrase {
            Some(phrase) if !in_reading_order && self.menu.reads_from_right(phrase, language) => {
                let shown = visual_order(phrase.text(language), width);
                shown.iter().map(|own| Content::Letter(own.letter)).collect()
            }
            Some(phrase) => letters(phrase.text(language)).take(width).collect(),
            None => Vec::new(),
        };
        let before = slot.justify.mirrored_if(page.mirrored.is_some()).indent(width, text.len());
        let mut cells = vec![Content::SPACE; width];
        cells[before..][..text.len()].copy_from_slice(&text);
        cells
    }

    /// The characters that a slot can come to show for `value`, in the order of the players'
    /// tables.
    pub fn field_letters(
        &self,
        page: &Page,
        slot: &Slot,
        value: Option<&Value>,
        page_state: &PageState,
    ) -> Vec<Content> {
        let worded = |phrase| self.phrase_cells(page, slot, phrase, page_state);
        match (&slot.shows, value) {
            (_, Some(value)) if slot.shows_choice_of(value) => {
                value.choices.iter().map(Some).flat_map(worded).collect()
            }
            (Shows::Label(_) | Shows::Choice { .. }, _) => Vec::new(),
            (Shows::Number { .. }, _) => numerals_of(slot, value),
            (Shows::Bar { centred: false, .. }, _) => self.bar_cells(page_state.bar_detail),
            (Shows::Bar { centred: true, .. }, _) => page_state.bar_detail.centred_cells().concat(),
            (Shows::Mark { .. }, _) => [false, true]
                .map(|is_filled| self.mark_cells(is_filled, slot.width.into()))
                .concat(),
            (Shows::Text { .. }, _) => {
                let code = TextCode::of(slot);
                code.bytes().map(|byte| code.shown(byte, self.setup.font())).collect()
            }
            (Shows::Caption, _) => {
                let caption = |item| Some(&page.items[usize::from(item)].caption);
                page.item_order().into_iter().map(caption).chain([None]).flat_map(worded).collect()
            }
        }
    }

    /// Every value that a slot of `page` can come to show.
    pub fn values_of(&self, page: &Page, slot: &Slot) -> Vec<&Value> {
        let indices: Vec<_> = match slot.value_name() {
            None if slot.follows_selection() => {
                page.items.iter().filter_map(|item| self.shown_value(slot, Some(item))).collect()
            }
            _ => self.shown_value(slot, None).into_iter().collect(),
        };
        indices.into_iter().map(|index| &self.menu.values[index]).collect()
    }
}

/// All characters of a number, in the order of [`numerals`]. A point or a letter that the value
/// never shows is left out, since it may cost a glyph.
fn numerals_of(slot: &Slot, value: Option<&Value>) -> Vec<Content> {
    let Some(value) = value else { return letters(" -+ 0123456789").collect() };
    let signs = if value.shown_decimals() > 0 || !value.unit.is_empty() { " -+." } else { " -+ " };
    let digits = if value.hex { "0123456789ABCDEF" } else { "0123456789" };
    let unit = letters(&value.unit).take(usize::from(slot.width) - slot.digit_cells(value));
    letters(signs).chain(letters(digits)).chain(unit).collect()
}

/// A number and its unit, in exactly the slot's width. One that is too long loses its start.
fn number_cells(slot: &Slot, value: &Value, number: i32) -> Vec<Content> {
    let has_plus = matches!(slot.shows, Shows::Number { sign: true, .. });
    let has_zeros = matches!(slot.shows, Shows::Number { zeros: true, .. });
    let (width, sign) = (slot.digit_cells(value), sign(number, has_plus));
    let least_digits = if has_zeros { width - sign.len() } else { 0 };
    let signed = format!("{sign}{:0>least_digits$}", value.digits(number));
    let padded = format!("{signed:>width$}");
    let digits = letters(&padded[padded.len() - width..]);
    digits.chain(letters(&value.unit)).take(slot.width.into()).collect()
}
