//! Where the cells of an expanded page show. The editor and the problems count columns in reading
//! order in every language, and only the screen has them mirrored and reordered.

use std::ops::Range;

use super::Expansion;
use crate::design::direction::visual_order;
use crate::design::menu::{Shows, Slot};
use crate::design::{Design, cell_count};

/// For each strip, the column of the screen in which each of its cells shows. It is empty for a
/// design with no language that is read from the right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ScreenOrder(Vec<Vec<usize>>);

impl ScreenOrder {
    /// Whether every cell is known to show in its own column.
    pub fn is_plain(&self) -> bool {
        self.0.is_empty()
    }

    /// The column in which a cell shows.
    pub fn shown_column(&self, strip: usize, column: usize) -> usize {
        self.0.get(strip).and_then(|columns| columns.get(column)).copied().unwrap_or(column)
    }

    /// The columns from the leftmost of some cells to the rightmost, unless there are no cells.
    pub fn shown_span(&self, strip: usize, columns: Range<usize>) -> Option<Range<usize>> {
        let shown = columns.map(|column| self.shown_column(strip, column));
        Some(shown.clone().min()?..shown.max()? + 1)
    }

    /// The column of the cell that shows in the column `shown`.
    pub fn source_column(&self, strip: usize, shown: usize) -> usize {
        let position = |columns: &Vec<usize>| columns.iter().position(|&own| own == shown);
        self.0.get(strip).and_then(position).unwrap_or(shown)
    }
}

impl Expansion {
    pub fn screen_order(&self, design: &Design, language: usize) -> ScreenOrder {
        if design.menu.right_to_left.is_empty() {
            return ScreenOrder::default();
        }
        let of_strip = |strip| self.shown_columns(design, strip, language);
        ScreenOrder((0..self.page.strips.len()).map(of_strip).collect())
    }

    fn shown_columns(&self, design: &Design, strip: usize, language: usize) -> Vec<usize> {
        let Some(text) = self.page.text(strip) else { return Vec::new() };
        let is_mirrored = self.is_mirrored_in(design, language);
        let mut columns = Vec::from_iter(0..text.cells.len());
        if is_mirrored {
            let sources = self.reflection(design, (strip, text), language).sources;
            columns.resize(sources.len(), 0);
            for (shown, source) in sources.into_iter().enumerate() {
                columns[source] = shown;
            }
        }
        let runs = design.menu.slot_runs(&self.page.slots, &text.cells);
        for run in runs.into_iter().filter(|run| run.is_whole && run.scale == 1) {
            let slot = design.slot(&self.page, run.slot);
            let Shows::Label(phrase) = &slot.shows else { continue };
            let (words, width) = (phrase.text(language), slot.width.into());
            let order: Vec<_> = match (design.menu.reads_from_right(phrase, language), is_mirrored)
            {
                (true, _) => visual_order(words, width).iter().map(|own| own.index).collect(),
                (false, true) => (0..cell_count(words).min(width)).collect(),
                (false, false) => continue,
            };
            let places = columns[run.columns.clone()].to_vec();
            for (offset, shown) in label_offsets(slot, &order, is_mirrored) {
                columns[run.columns.start + offset] = places[shown];
            }
        }
        columns
    }
}

/// Each cell of a label, with the one in which it shows. `order` has the indices of the letters as
/// they stand from the left. The blanks after the last letter show left of the text while there is
/// room, since that is where typing goes on.
fn label_offsets(
    slot: &Slot,
    order: &[usize],
    is_mirrored: bool,
) -> impl Iterator<Item = (usize, usize)> {
    let (width, length) = (usize::from(slot.width), order.len());
    let start = slot.justify.indent(width, length);
    let shown_start = slot.justify.mirrored_if(is_mirrored).indent(width, length);
    let letters = order.iter().map(move |index| start + index).zip(shown_start..);
    let blanks = (start + length..width).chain((0..start).rev());
    let shown_blanks = (0..shown_start).rev().chain(shown_start + length..width);
    letters.chain(blanks.zip(shown_blanks))
}
