//! The rows of cells that a page needs codes for: those that it shows, and those that a running
//! menu will put in their place. The others take no RAM, but their glyphs do.

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::design::menu::{ItemIndex, ItemState};
use crate::design::{Cell, Content, Design, Page, PageState, Text};

/// A row of codes that a running menu can write, beside those that the page starts with.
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

/// Cells that need codes: a strip as the page shows it, or a variant of one.
pub(super) struct Row {
    pub strip: usize,
    pub text: Text,
    /// Which variant this is, or `None` for the row that the page shows.
    pub variant: Option<Variant>,
    /// Whether a running menu rewrites the row, which is then never shared, and has a code for
    /// every cell.
    pub is_live: bool,
    /// The cells whose character the menu changes, and whose attributes must suit any.
    pub fields: Vec<bool>,
    /// Whether the row shows a state of one item, in a strip that has others.
    pub shares_its_strip: bool,
    /// Whether spaces are to have the colours of their style, though these do not show. That makes
    /// the row's attributes the same in every language, and so the menu's tables small.
    pub colours_spaces: bool,
}

impl Row {
    pub fn is_field(&self, column: usize) -> bool {
        self.fields.get(column) == Some(&true)
    }
}

/// All the rows of `page`, of which `shown` is the resolved form. Each variant comes just before
/// the row that it can replace.
pub(super) fn of(design: &Design, page: &Page, shown: &Page, shown_state: &PageState) -> Vec<Row> {
    let list = page.list();
    let PageState { language, bar_detail, .. } = *shown_state;
    let at_rest = PageState { language, bar_detail, ..PageState::default() };
    let mut rows = Rows { design, page, at_rest, list: list.clone(), rows: Vec::new() };
    // Resolving leaves a page that is no menu as it is.
    let is_plain = std::ptr::eq(page, shown);
    let first_listed = shown.texts().map(|(strip, _)| strip).find(|strip| list.contains(strip));
    for (strip, text) in shown.texts() {
        let fields = if is_plain { Vec::new() } else { rows.fields(strip, &rows.source(strip)) };
        let is_listed = list.contains(&strip);
        let is_live = is_listed || fields.contains(&true) || !page.items_in(strip).is_empty();
        if first_listed == Some(strip) {
            for entry in list.clone() {
                rows.add_variants(entry);
            }
            rows.add_variant(strip, &page.list_entry(None), Variant::NoEntry, false);
        } else if is_live && !is_listed {
            rows.add_variants(strip);
        }
        rows.rows.push(Row {
            strip,
            text: text.clone(),
            variant: None,
            is_live,
            fields,
            shares_its_strip: false,
            colours_spaces: false,
        });
    }
    rows.add_alphabet();
    rows.rows
}

/// The rows of one page in one language, as they are gathered.
struct Rows<'a> {
    design: &'a Design,
    page: &'a Page,
    /// The page with nothing selected.
    at_rest: PageState,
    list: Range<usize>,
    rows: Vec<Row>,
}

impl Rows<'_> {
    /// A strip's text, before it is resolved.
    fn source(&self, strip: usize) -> Text {
        if self.list.contains(&strip) {
            self.page.list_entry(Some(strip))
        } else {
            self.page.text(strip).cloned().unwrap_or_default()
        }
    }

    /// For each cell, whether the menu changes its character: in a field, or where a list has its
    /// marks.
    fn fields(&self, strip: usize, text: &Text) -> Vec<bool> {
        let is_field = |cell: &Cell| {
            cell.content.slot().is_some_and(|slot| self.design.slot(self.page, slot).is_field())
        };
        let mut fields: Vec<_> = text.cells.iter().map(is_field).collect();
        if let Some(column) = self.page.mark_column(fields.len()) {
            fields[column] |= self.list.contains(&strip);
        }
        fields
    }

    /// Adds a strip with nothing selected, and then with each of its items in each other state.
    fn add_variants(&mut self, strip: usize) {
        let text = self.source(strip);
        let colours_spaces = !self.selecting_only_recolours(&text);
        self.add_variant(strip, &text, Variant::Normal(strip), colours_spaces);
        for item in text.items() {
            let is_edited = self.design.menu.has_editing_look(&self.page.items[usize::from(item)]);
            let editing = is_edited.then_some(ItemState::Editing);
            for state in ItemState::UNUSUAL.into_iter().chain(editing) {
                self.add_variant(strip, &text, Variant::Item(strip, item, state), colours_spaces);
            }
        }
    }

    /// Whether selecting changes a cell's letter colour and not its background. Coloured spaces
    /// would then be written to the chip for nothing.
    fn selecting_only_recolours(&self, text: &Text) -> bool {
        text.cells.iter().any(|cell| {
            let Some(item) = cell.style.item else { return false };
            let look = self.page.items[usize::from(item)].highlight(&self.design.menu.styles);
            let selected = look.over(cell.style);
            selected != cell.style && selected.bg == cell.style.bg
        })
    }

    fn add_variant(&mut self, strip: usize, source: &Text, variant: Variant, colours_spaces: bool) {
        let mut page_state = self.at_rest.clone();
        if let Variant::Item(_, item, state) = variant {
            page_state.states.insert(item, state);
        }
        let text = self.design.resolve_text(self.page, source, &page_state);
        self.rows.push(Row {
            strip,
            text,
            variant: Some(variant),
            is_live: true,
            fields: self.fields(strip, source),
            shares_its_strip: matches!(variant, Variant::Item(..)) && source.items().len() > 1,
            colours_spaces,
        });
    }

    /// Adds a row of one cell for each character that a field or a mark can show, at the first
    /// strip that needs it.
    fn add_alphabet(&mut self) {
        let mut letters = Vec::new();
        let mut slots = FxHashSet::default();
        for (strip, text) in self.page.texts() {
            for slot in text.cells.iter().filter_map(|cell| cell.content.slot()) {
                let is_new = slots.insert(slot);
                if !is_new {
                    continue;
                }
                let slot = self.design.slot(self.page, slot);
                let values = self.design.values_of(self.page, slot).into_iter().map(Some);
                for value in [None].into_iter().chain(values) {
                    let contents = self.design.field_letters(self.page, slot, value, &self.at_rest);
                    letters.extend(contents.into_iter().map(|content| (strip, content)));
                }
            }
        }
        let can_scroll = self.page.list_window(0) != self.list;
        if can_scroll {
            letters.extend(
                self.design
                    .list_marks(self.page, self.at_rest.bar_detail)
                    .map(|mark| (self.list.start, mark)),
            );
        }
        let mut seen = FxHashSet::default();
        for (strip, content) in letters {
            let is_new = seen.insert(content);
            if !is_new {
                continue;
            }
            let text = Text { cells: vec![Cell { content, ..Cell::default() }], ..Text::default() };
            let variant = Some(Variant::Letter(content));
            self.rows.push(Row {
                strip,
                text,
                variant,
                is_live: true,
                fields: vec![true],
                shares_its_strip: false,
                colours_spaces: false,
            });
        }
    }
}
