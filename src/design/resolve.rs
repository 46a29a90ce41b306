//! A menu's page in one state, as a plain page: slots filled in, items styled, and the list
//! scrolled.

use std::collections::HashMap;
use std::iter;
use std::sync::Arc;

use super::menu::{Item, ItemIndex, ItemState, Shows, Slot, Value};
use super::{Content, Design, Page, Strip, Text, letters};
use crate::chip::RomKind;
use crate::font::BAR_LETTERS;

/// The marks that say that a list has more entries above, and below.
pub const LIST_MARKS: [Content; 2] = [Content::Letter('▲'), Content::Letter('▼')];

/// The state of a running menu, as far as one page shows it. Values, texts and items that are left
/// out are as when the menu starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PageState {
    pub language: usize,
    pub selected: Option<ItemIndex>,
    /// The entries of the list that are above its window.
    pub scroll: usize,
    pub values: Vec<i16>,
    /// What the firmware has filled in, by the index of the slot.
    pub texts: HashMap<usize, String>,
    pub states: HashMap<ItemIndex, ItemState>,
}

impl PageState {
    fn state(&self, item: ItemIndex) -> ItemState {
        if self.selected == Some(item) {
            ItemState::Selected
        } else {
            self.states.get(&item).copied().unwrap_or_default()
        }
    }
}

impl Design {
    /// The page as it looks in `page_state`, in plain cells. A page without slots, items or a list
    /// comes back as it is.
    pub fn resolve(&self, page: &Arc<Page>, page_state: &PageState) -> Arc<Page> {
        let list = page.list();
        let has_slots = || page.find(|cell| cell.content.slot().is_some()).next().is_some();
        if page.items.is_empty() && list.is_empty() && !has_slots() {
            return page.clone();
        }
        let mut plain = page.windowed(page_state.scroll);
        for (strip, text) in page.texts().filter(|(strip, _)| !list.contains(strip)) {
            plain.strips[strip] = Arc::new(Strip::Text(self.resolve_text(page, text, page_state)));
        }
        for (strip, text) in
            page.list_window(page_state.scroll).zip(self.resolve_list(page, page_state))
        {
            // A pin stays with its row, whichever entry that shows.
            let address = page.text(strip).and_then(|own| own.address);
            plain.strips[strip] = Arc::new(Strip::Text(Text { address, ..text }));
        }
        Arc::new(Page { items: Vec::new(), list_rows: None, ..plain })
    }

    /// What each row of the list's window shows.
    fn resolve_list(&self, page: &Page, page_state: &PageState) -> Vec<Text> {
        let is_hidden = |strip: usize| {
            page.item_in(strip).is_some_and(|item| page_state.state(item) == ItemState::Hidden)
        };
        let entries: Vec<usize> = page.list().filter(|&strip| !is_hidden(strip)).collect();
        let row_count = page.list_window(0).len();
        let scroll = page_state.scroll.min(entries.len().saturating_sub(row_count));
        let resolve = |index| {
            self.resolve_text(page, &page.list_entry(entries.get(index).copied()), page_state)
        };
        let mut rows: Vec<_> = (scroll..scroll + row_count).map(resolve).collect();

        let [more_above, more_below] = LIST_MARKS;
        let mark = |row: Option<&mut Text>, mark| {
            if let Some(last) = row.and_then(|row| row.cells.last_mut()) {
                last.content = mark;
            }
        };
        if scroll > 0 {
            mark(rows.first_mut(), more_above);
        }
        if scroll + row_count < entries.len() {
            mark(rows.last_mut(), more_below);
        }
        rows
    }

    /// One of the page's texts, with its slots filled in and its items styled.
    pub fn resolve_text(&self, page: &Page, text: &Text, page_state: &PageState) -> Text {
        let mut filled_slots = HashMap::new();
        let mut cells = text.cells.clone();
        for cell in &mut cells {
            if let Content::Slot(place) = cell.content {
                let filled = filled_slots
                    .entry(place.slot)
                    .or_insert_with(|| self.fill(page, place.slot.into(), page_state));
                cell.content = filled[usize::from(place.offset)];
            }
            if let Some(item) = cell.style.item {
                *cell = page.items[usize::from(item)]
                    .style_cell(*cell, page_state.state(item))
                    .without_item();
            }
        }
        Text { cells, listed: false, ..*text }
    }

    /// What each cell of the slot at `index` shows.
    pub fn fill(&self, page: &Page, index: usize, page_state: &PageState) -> Vec<Content> {
        let slot = &self.menu.slots[index];
        let width = usize::from(slot.width);
        let selected = page_state.selected.map(|item| &page.items[usize::from(item)]);
        let value = self.shown_value(slot, selected, page_state);
        match &slot.shows {
            Shows::Label(phrase) => slot.justified(phrase.text(page_state.language)),
            Shows::Caption => {
                slot.justified(selected.map_or("", |item| item.caption.text(page_state.language)))
            }
            Shows::Choice { .. } => {
                let choice = value.and_then(|(value, number)| value.choices.get(number as usize));
                slot.justified(choice.map_or("", |choice| choice.text(page_state.language)))
            }
            Shows::Text { sample } => {
                let bytes = page_state
                    .texts
                    .get(&index)
                    .unwrap_or(sample)
                    .bytes()
                    .chain(iter::repeat(b' '));
                bytes.take(width).map(|byte| self.firmware_letter(byte)).collect()
            }
            Shows::Number { sign, zeros, .. } => match value {
                Some((_, number)) => letters(&number_text(number, width, *sign, *zeros)).collect(),
                None => vec![Content::SPACE; width],
            },
            Shows::Bar { .. } => {
                let cells = self.bar_cells();
                let levels = cells.len() - 1;
                let filled = value.map_or(0, |(value, number)| {
                    value.limits().share(number, (width * levels) as u16)
                });
                (0..width)
                    .map(|cell| {
                        cells[usize::from(filled).saturating_sub(cell * levels).min(levels)]
                    })
                    .collect()
            }
        }
    }

    /// The slot's own value or else the one that the selected item adjusts, with its number at the
    /// time.
    fn shown_value(
        &self,
        slot: &Slot,
        selected: Option<&Item>,
        page_state: &PageState,
    ) -> Option<(&Value, i16)> {
        let name = slot.value_name().or_else(|| selected?.action.adjusted_name())?;
        let index = self.menu.value_index(name)?;
        let value = &self.menu.values[index];
        Some((value, page_state.values.get(index).copied().unwrap_or(value.start())))
    }

    /// What a cell of a bar can show, from empty to full.
    pub fn bar_cells(&self) -> Vec<Content> {
        match self.chip().spec().rom {
            RomKind::Stv9425 => {
                [0x01, 0x02, 0x11, 0x12, 0x2C, 0x2D, 0x3F, 0x5F].map(Content::Rom).into()
            }
            RomKind::Stv9420 | RomKind::Stv9410 => BAR_LETTERS.map(Content::Letter).into(),
        }
    }

    /// What a byte of the firmware's text shows as: itself if it is ASCII that the ROM has, and
    /// else a dot.
    pub fn firmware_letter(&self, byte: u8) -> Content {
        let is_known = byte == b' '
            || byte.is_ascii_graphic() && self.setup.font().code(byte.into()).is_some();
        Content::Letter(if is_known { byte.into() } else { '.' })
    }
}

/// A number in exactly `width` characters. One that is too long loses its start.
fn number_text(number: i16, width: usize, has_plus: bool, has_zeros: bool) -> String {
    let sign = match number.signum() {
        -1 => "-",
        1 if has_plus => "+",
        _ => "",
    };
    let least_digits = if has_zeros { width - sign.len() } else { 0 };
    let signed = format!("{sign}{:0least_digits$}", number.unsigned_abs());
    let padded = format!("{signed:>width$}");
    padded[padded.len() - width..].to_owned()
}
