//! An expanded page as a mirroring master shows it in a language that is read from the right.
//!
//! Mirroring only moves cells within their strips. Items, strips and slots keep their numbers, so
//! the menu's players run a mirrored page without knowing it.

use std::ops::Range;
use std::sync::Arc;

use super::Expansion;
use super::blocks::{blocks, facing_back};
use crate::design::menu::{Justify, Shows};
use crate::design::{Cell, Content, Design, Mirrored, Page, Strip, Text, cell_count};

/// How the cells of one strip change places.
pub(super) struct Reflection {
    /// For each column of the mirrored strip, the column that its cell comes from.
    pub sources: Vec<usize>,
    /// The columns whose cells stand alone, and so turn to face the other way.
    turning: Vec<usize>,
    /// The columns that take part. A frame's sides do not.
    columns: Range<usize>,
}

impl Expansion {
    pub fn is_mirrored_in(&self, design: &Design, language: usize) -> bool {
        self.mirrors && design.menu.is_right_to_left(language)
    }

    /// The page with its cells where `language` has them.
    pub fn page_in(&self, design: &Design, language: usize) -> Arc<Page> {
        if !self.is_mirrored_in(design, language) {
            return self.page.clone();
        }
        let mut page = Page::clone(&self.page);
        page.mirrored = Some(Mirrored { mark_column: self.mirrored_mark_column(design) });
        for (strip, text) in self.page.texts() {
            let reflection = self.reflection(design, (strip, text), language);
            let cells = reflection.cells(design, text);
            page.strips[strip] = Arc::new(Strip::Text(Text { cells, ..*text }));
            if let ([item], false) = (&text.items()[..], self.has_items_side_by_side(text))
                && let Some(marker) = &mut page.items[usize::from(*item)].marker
                && let Some(old) = self.page.items[usize::from(*item)].marker
            {
                let is_its = |column: &usize| text.cell(*column).style.item == Some(*item);
                let source = (0..text.cells.len()).filter(is_its).nth(old.column.into());
                let mut sources = reflection.sources.iter().copied().filter(is_its);
                let column = sources.position(|own| Some(own) == source);
                marker.column = column.and_then(|own| own.try_into().ok()).unwrap_or(old.column);
                marker.content = facing_back(design, old.content);
            }
        }
        Arc::new(page)
    }

    /// Where the scroll marks go, if the page has any.
    fn mirrored_mark_column(&self, design: &Design) -> Option<usize> {
        let page = &self.page;
        let usual = page.mark_column(page.list_entry(None).cells.len())?;
        let for_background = usize::from(design.chip().spec().has_serial_attributes);
        let column = self.inside.start + self.inside.end.saturating_sub(usual + 1) + for_background;
        (page.list_window(0) != page.list()).then_some(column)
    }

    /// Whether the left and right keys go along the strip. Its items then keep their order.
    fn has_items_side_by_side(&self, text: &Text) -> bool {
        let items = text.items();
        items.len() > 1 || items.iter().any(|&item| self.page.items[usize::from(item)].in_grid)
    }

    pub(super) fn reflection(
        &self,
        design: &Design,
        (strip, text): (usize, &Text),
        language: usize,
    ) -> Reflection {
        let length = text.cells.len().max(self.inside.end);
        let Range { start, mut end } = self.inside;
        if !self.strips[strip].origin.is_master() {
            end = end.max(length.saturating_sub(self.right_side));
        }
        let mut blocks = blocks(design, &self.page, text, length, [start, end]);
        let is_border = |column| column == length || blocks.iter().any(|own| own.start == column);
        // What reaches into a side takes as much of the other side along.
        let mut columns = (0..=length)
            .map(|reach| start.saturating_sub(reach)..length.min(end + reach))
            .find(|columns| is_border(columns.start) && is_border(columns.end))
            .unwrap_or(0..length);
        if self.keeps_first_space(design, text, &columns, language) {
            columns.start += 1;
        }
        blocks.retain(|block| columns.contains(&block.start));
        if self.has_items_side_by_side(text) {
            let for_marks = if text.listed { self.mark_cells } else { 0 };
            let end = columns.end.saturating_sub(for_marks);
            let whole = blocks.partition_point(|block| block.start < end);
            let whole = blocks.drain(..whole).reduce(|first, last| first.start..last.end);
            blocks.splice(..0, whole);
        }
        let turning = blocks.iter().filter(|block| block.len() == 1).map(|block| block.start);
        let turning = turning.collect();
        let reversed = blocks.into_iter().rev().flatten();
        let sources = (0..columns.start).chain(reversed).chain(columns.end..length).collect();
        Reflection { sources, turning, columns }
    }

    /// Whether the first of `columns` is a space in which the chip starts a background, while the
    /// last is none that could take over.
    fn keeps_first_space(
        &self,
        design: &Design,
        text: &Text,
        columns: &Range<usize>,
        language: usize,
    ) -> bool {
        let ends_blank = match text.cell(columns.end - 1).content {
            Content::Slot(place) => {
                let slot = design.slot(&self.page, place.slot.into());
                matches!(&slot.shows, Shows::Label(phrase) if slot.justify == Justify::Left
                    && cell_count(phrase.text(language)) < slot.width.into())
            }
            content => content == Content::SPACE,
        };
        design.chip().spec().has_serial_attributes
            && text.cell(columns.start).content == Content::SPACE
            && !ends_blank
    }
}

impl Reflection {
    fn cells(&self, design: &Design, text: &Text) -> Vec<Cell> {
        let cell = |column: &usize| {
            let mut cell = text.cell(*column);
            if self.turning.contains(column) {
                cell.content = facing_back(design, cell.content);
            }
            cell
        };
        let mut cells: Vec<_> = self.sources.iter().map(cell).collect();
        if design.chip().spec().has_serial_attributes {
            start_backgrounds_in_spaces(&mut cells[self.columns.clone()]);
        }
        cells
    }
}

/// Gives the space before each word the word's background. Mirroring has put the space that had it
/// after the word.
fn start_backgrounds_in_spaces(cells: &mut [Cell]) {
    for column in 1..cells.len() {
        let (before, cell) = (cells[column - 1], cells[column]);
        if before.content == Content::SPACE
            && cell.content != Content::SPACE
            && before.style.item == cell.style.item
        {
            cells[column - 1] = cell.emptied();
        }
    }
}
