//! The rows of cells that a page needs codes for: those that it shows, and those that a running menu will put in their
//! place. The others take no RAM, but their glyphs do.

use crate::design::menu::{ItemIndex, ItemState, LIST_MARKS, Moment, Shows};
use crate::design::{Cell, Content, Design, Page, Text};

/// The characters of a number, in the order of the players' tables. A digit's place is its value.
pub mod numerals {
    pub const ALL: &str = "0123456789 -+";
    pub const SPACE: usize = 10;
    pub const MINUS: usize = 11;
    pub const PLUS: usize = 12;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variant {
    /// A strip with nothing selected.
    Normal(usize),
    /// A strip with one of its items in another state.
    Item(usize, ItemIndex, ItemState),
    /// A row of the list that has no entry.
    NoEntry,
    /// A character that a field can show.
    Letter(Content),
}

pub(super) struct Row {
    pub strip: usize,
    pub text: Text,
    /// `None` for the row that the page shows now.
    pub variant: Option<Variant>,
    /// Whether a running menu rewrites it. It is then never shared, and has a code for every cell.
    pub is_live: bool,
    /// The cells whose character the menu changes, and whose attributes must suit any.
    pub fields: Vec<bool>,
}

impl Row {
    pub fn is_field(&self, column: usize) -> bool {
        self.fields.get(column) == Some(&true)
    }
}

/// `shown` is `page` resolved. Each variant comes just before the row that it can replace.
pub(super) fn of(design: &Design, page: &Page, shown: &Page, language: usize) -> Vec<Row> {
    let (list, mut rows) = (page.list(), Vec::new());
    let source = |strip| {
        if list.contains(&strip) { page.list_entry(Some(strip)) } else { page.text(strip).cloned().unwrap_or_default() }
    };
    let fields = |strip, text: &Text| {
        let is_field = |cell: &Cell| matches!(cell.content, Content::Slot(place) if design.menu.slots[usize::from(place.slot)].is_field());
        let is_mark = |column| list.contains(&strip) && column + 1 == text.cells.len();
        text.cells.iter().enumerate().map(|(column, cell)| is_field(cell) || is_mark(column)).collect::<Vec<_>>()
    };
    let variant = |strip, text: &Text, variant| {
        let states =
            if let Variant::Item(_, item, state) = variant { [(item, state)].into() } else { Default::default() };
        let resolved = design.resolve_text(page, text, &Moment { language, states, ..Moment::default() });
        Row { strip, text: resolved, variant: Some(variant), is_live: true, fields: fields(strip, text) }
    };
    let first_listed = shown.texts().map(|(strip, _)| strip).find(|strip| list.contains(strip));
    for (strip, text) in shown.texts() {
        let own_fields = if std::ptr::eq(page, shown) { Vec::new() } else { fields(strip, &source(strip)) };
        let is_live = own_fields.contains(&true) || list.contains(&strip) || !page.items_in(strip).is_empty();
        let replacements = if first_listed == Some(strip) {
            list.clone()
        } else {
            strip..strip + usize::from(is_live && !list.contains(&strip))
        };
        for strip in replacements {
            let states = |item| {
                [ItemState::Disabled, ItemState::Hidden, ItemState::Selected]
                    .map(|state| Variant::Item(strip, item, state))
            };
            let (text, variants) = (source(strip), page.items_in(strip).into_iter().flat_map(states));
            rows.extend([Variant::Normal(strip)].into_iter().chain(variants).map(|kind| variant(strip, &text, kind)));
        }
        rows.extend((first_listed == Some(strip)).then(|| variant(strip, &page.list_entry(None), Variant::NoEntry)));
        rows.push(Row { strip, text: text.clone(), variant: None, is_live, fields: own_fields });
    }
    rows.extend(alphabet(design, page, language).into_iter().map(|(strip, content)| {
        let text = Text { cells: vec![Cell { content, ..Cell::default() }], ..Text::default() };
        Row { strip, text, variant: Some(Variant::Letter(content)), is_live: true, fields: vec![true] }
    }));
    rows
}

/// The characters that a slot can come to show, in the order of the players' tables.
pub fn field_letters(design: &Design, page: &Page, slot: usize, language: usize) -> Vec<Content> {
    let slot = &design.menu.slots[slot];
    match &slot.shows {
        Shows::Label(_) => Vec::new(),
        Shows::Number { .. } => numerals::ALL.chars().map(Content::Letter).collect(),
        Shows::Bar { .. } => design.bar_cells(),
        Shows::Text { .. } => (b' '..=0x7F).map(|byte| design.firmware_letter(byte)).collect(),
        Shows::Choice { value } => {
            let choices = design.menu.value_index(value).map(|index| &design.menu.values[index].choices);
            choices.into_iter().flatten().flat_map(|choice| slot.justified(choice.text(language))).collect()
        }
        Shows::Caption => {
            let captions =
                page.item_order().into_iter().map(|item| page.items[usize::from(item)].caption.text(language));
            captions.chain([""]).flat_map(|caption| slot.justified(caption)).collect()
        }
    }
}

/// Each with the first strip that needs it.
fn alphabet(design: &Design, page: &Page, language: usize) -> Vec<(usize, Content)> {
    let (mut slots, mut seen) = (std::collections::HashSet::new(), std::collections::HashSet::new());
    let cells = page.texts().flat_map(|(strip, text)| text.cells.iter().map(move |cell| (strip, cell.content)));
    let used = cells.filter_map(|(strip, content)| {
        if let Content::Slot(place) = content { slots.insert(place.slot).then_some((strip, place.slot)) } else { None }
    });
    let letters = used.flat_map(|(strip, slot)| {
        field_letters(design, page, slot.into(), language).into_iter().map(move |content| (strip, content))
    });
    let marks =
        LIST_MARKS.into_iter().filter(|_| page.list_window(0) != page.list()).map(|mark| (page.list().start, mark));
    letters.chain(marks).filter(|&(_, content)| seen.insert(content)).collect()
}
