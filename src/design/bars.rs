//! The cells of a bar.

use std::iter;

use super::menu::{Range, proportion};
use super::{Content, Design};
use crate::font::{BAR_LETTERS, LEFTWARD_BAR_LETTERS};

/// How many glyphs a bar is drawn with. A page gets the finest bars that fit the RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray)]
pub enum BarDetail {
    #[default]
    QuarterCells,
    HalfCells,
    WholeCells,
    /// No glyph at all, for the scroll marks of a master's body either.
    RomLetters,
}

impl BarDetail {
    /// Those of the `finest` cells that a bar is drawn with, from empty to full.
    fn cells(self, finest: [char; 5]) -> Vec<Content> {
        let every = |step| finest.into_iter().step_by(step).map(Content::Letter).collect();
        match self {
            Self::QuarterCells => every(1),
            Self::HalfCells => every(2),
            Self::WholeCells => every(4),
            Self::RomLetters => ['-', '#'].map(Content::Letter).into(),
        }
    }

    /// What a cell can show to the right of a centred bar's middle, and to the left of it.
    pub(super) fn centred_cells(self) -> [Vec<Content>; 2] {
        [BAR_LETTERS, LEFTWARD_BAR_LETTERS].map(|finest| self.cells(finest))
    }
}

impl Design {
    /// What a cell of a bar that grows from the left can show, from empty to full.
    pub(super) fn bar_cells(&self, detail: BarDetail) -> Vec<Content> {
        if self.has_menu_symbols() {
            return [0x01, 0x02, 0x11, 0x12, 0x2C, 0x2D, 0x3F, 0x5F].map(Content::Rom).into();
        }
        detail.cells(BAR_LETTERS)
    }

    /// A bar of `width` cells for a number within `range`. A centred bar's middle cell is always
    /// full.
    pub(super) fn bar(
        &self,
        (range, number): (Range, i32),
        width: usize,
        is_centred: bool,
        detail: BarDetail,
    ) -> Vec<Content> {
        let number = number.clamp(range.min, range.max);
        if !is_centred {
            return stretch(&self.bar_cells(detail), width, [range.min, number, range.max]);
        }
        let [rightward, leftward] = detail.centred_cells();
        let (centre, left_width) = (range.centre(), (width - 1) / 2);
        let left = stretch(&leftward, left_width, [centre, number.min(centre), range.min]);
        let right =
            stretch(&rightward, width - 1 - left_width, [centre, number.max(centre), range.max]);
        let middle = iter::once(rightward[rightward.len() - 1]);
        left.into_iter().rev().chain(middle).chain(right).collect()
    }
}

/// `width` of `cells`, filled as far as `number` has come from `start` towards `end`.
fn stretch(cells: &[Content], width: usize, [start, number, end]: [i32; 3]) -> Vec<Content> {
    let levels = cells.len() - 1;
    let filled = proportion(number.abs_diff(start), end.abs_diff(start), (width * levels) as u16);
    let level = |cell: usize| usize::from(filled).saturating_sub(cell * levels).min(levels);
    (0..width).map(|cell| cells[level(cell)]).collect()
}
