//! A menu's page at one moment, as a plain page: slots filled in, items dressed, and the list scrolled.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Action, ItemIndex, ItemState, Justify, Shows, Slot};
use crate::chip::RomKind;
use crate::design::{Cell, Content, Design, Page, Strip, Text, letters};
use crate::font::BAR_LETTERS;

/// For more entries above, and below.
pub const LIST_MARKS: [Content; 2] = [Content::Letter('▲'), Content::Letter('▼')];

/// The state of a running menu, as far as one page shows it. What it leaves out is as at the start.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Moment {
    pub language: usize,
    pub selected: Option<ItemIndex>,
    /// The entries of the list that are above its window.
    pub scroll: usize,
    pub values: Vec<i16>,
    /// By the index of their slot.
    pub texts: HashMap<usize, String>,
    pub states: HashMap<ItemIndex, ItemState>,
}

impl Moment {
    fn state(&self, item: ItemIndex) -> ItemState {
        if self.selected == Some(item) {
            ItemState::Selected
        } else {
            self.states.get(&item).copied().unwrap_or_default()
        }
    }
}

impl Design {
    /// A page without slots, items or a list comes back as it is.
    pub fn resolve(&self, page: &Arc<Page>, moment: &Moment) -> Arc<Page> {
        if page.items.is_empty()
            && page.list().is_empty()
            && page.find(|cell| matches!(cell.content, Content::Slot(_))).next().is_none()
        {
            return page.clone();
        }
        let mut plain = page.windowed(moment.scroll);
        let is_hidden =
            |strip: &usize| page.item_in(*strip).is_some_and(|item| moment.state(item) == ItemState::Hidden);
        let entries: Vec<usize> = page.list().filter(|strip| !is_hidden(strip)).collect();
        let rows: Vec<usize> = page.list().filter(|&strip| plain.text(strip).is_some()).collect();
        let scroll = moment.scroll.min(entries.len().saturating_sub(rows.len()));
        for (strip, text) in page.texts().filter(|(strip, _)| !page.list().contains(strip)) {
            plain.strips[strip] = Arc::new(Strip::Text(self.resolve_text(page, text, moment)));
        }
        for (row, &strip) in rows.iter().enumerate() {
            let mut text = self.resolve_text(page, &page.list_entry(entries.get(scroll + row).copied()), moment);
            let more = [row == 0 && scroll > 0, row + 1 == rows.len() && scroll + rows.len() < entries.len()];
            if let Some((last, mark)) = text.cells.last_mut().zip(more.iter().rposition(|&is_more| is_more)) {
                last.content = LIST_MARKS[mark];
            }
            let address = page.text(strip).and_then(|own| own.address);
            plain.strips[strip] = Arc::new(Strip::Text(Text { address, ..text }));
        }
        Arc::new(Page { items: Vec::new(), list_rows: None, ..plain })
    }

    pub fn resolve_text(&self, page: &Page, text: &Text, moment: &Moment) -> Text {
        let mut filled = HashMap::new();
        let mut resolve = |&cell: &Cell| {
            let content = match cell.content {
                Content::Slot(place) => filled
                    .entry(place.slot)
                    .or_insert_with(|| self.fill(page, place.slot.into(), moment))[usize::from(place.offset)],
                other => other,
            };
            let cell = Cell { content, ..cell };
            let mut dressed =
                cell.style.item.map_or(cell, |item| page.items[usize::from(item)].dress(cell, moment.state(item)));
            dressed.style.item = None;
            dressed
        };
        Text { cells: text.cells.iter().map(&mut resolve).collect(), listed: false, ..*text }
    }

    pub fn fill(&self, page: &Page, index: usize, moment: &Moment) -> Vec<Content> {
        let (slot, selected) = (&self.menu.slots[index], moment.selected.map(|item| &page.items[usize::from(item)]));
        let adjusted =
            selected.and_then(|item| if let Action::Adjust(name) = &item.action { Some(name) } else { None });
        let value = slot.value_name().or(adjusted).and_then(|name| self.menu.value_index(name));
        let value = value.map(|index| {
            (&self.menu.values[index], moment.values.get(index).copied().unwrap_or(self.menu.values[index].start()))
        });
        let width = usize::from(slot.width);
        match &slot.shows {
            Shows::Label(phrase) => slot.justified(phrase.text(moment.language)),
            Shows::Caption => slot.justified(selected.map_or("", |item| item.caption.text(moment.language))),
            Shows::Choice { .. } => slot.justified(
                value
                    .and_then(|(value, now)| value.choices.get(now as usize))
                    .map_or("", |choice| choice.text(moment.language)),
            ),
            Shows::Text { sample } => {
                let bytes = moment.texts.get(&index).unwrap_or(sample).bytes().chain(std::iter::repeat(b' '));
                bytes.take(width).map(|byte| self.firmware_letter(byte)).collect()
            }
            Shows::Number { sign, zeros, .. } => {
                let digits = value.map_or(String::new(), |(_, now)| {
                    let sign = if now < 0 {
                        "-"
                    } else if now > 0 && *sign {
                        "+"
                    } else {
                        ""
                    };
                    format!("{sign}{:01$}", now.unsigned_abs(), if *zeros { width - sign.len() } else { 0 })
                });
                let padded: Vec<_> = letters(&format!("{digits:>width$}")).collect();
                padded[padded.len() - width..].into()
            }
            Shows::Bar { .. } => {
                let cells = self.bar_cells();
                let levels = cells.len() - 1;
                let filled = value.map_or(0, |(value, now)| value.limits().share(now, (width * levels) as u16));
                (0..width).map(|cell| cells[usize::from(filled).saturating_sub(cell * levels).min(levels)]).collect()
            }
        }
    }

    /// From empty to full.
    pub fn bar_cells(&self) -> Vec<Content> {
        match self.chip().spec().rom {
            RomKind::Stv9425 => [0x01, 0x02, 0x11, 0x12, 0x2C, 0x2D, 0x3F, 0x5F].map(Content::Rom).into(),
            RomKind::Stv9420 | RomKind::Stv9410 => BAR_LETTERS.map(Content::Letter).into(),
        }
    }

    /// The firmware's text has only the ROM's ASCII. Anything else shows as a dot.
    pub fn firmware_letter(&self, byte: u8) -> Content {
        let is_known = byte == b' ' || byte.is_ascii_graphic() && self.setup.font().code(byte.into()).is_some();
        Content::Letter(if is_known { byte.into() } else { '.' })
    }
}

impl Slot {
    /// What does not fit is cut off.
    pub fn justified(&self, text: &str) -> Vec<Content> {
        let (width, text): (usize, Vec<_>) = (self.width.into(), letters(text).take(self.width.into()).collect());
        let before = match self.justify {
            Justify::Left => 0,
            Justify::Centre => (width - text.len()) / 2,
            Justify::Right => width - text.len(),
        };
        let spaces = std::iter::repeat(Content::SPACE);
        spaces.clone().take(before).chain(text).chain(spaces).take(width).collect()
    }
}
