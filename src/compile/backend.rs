//! What follows from a design's chip, board and modes, whatever its pages hold.

use std::ops::Range;
use std::sync::Arc;

use super::family::{FamilyBackend, Timings};
use super::pieces::{Arena, GlyphPiece, Grid};
use super::reading::{ReadCell, RegisterChange};
use super::{Layout, Problem};
use crate::chip::{Address, Memory};
use crate::design::{Design, Page, Setup, Strip};
use crate::signal::{Bitmap, Screen};

/// A design's setup with everything worked out that follows from it alone.
#[derive(Debug)]
pub struct Backend {
    pub setup: Arc<Setup>,
    /// The screen in each mode.
    pub screens: Vec<Screen>,
    /// The problems of the setup itself.
    pub problems: Vec<Problem>,
    pub timings: Timings,
    pub(super) arena: Arena,
}

impl Backend {
    pub fn new(setup: Arc<Setup>) -> Self {
        let mut problems = Vec::new();
        let timings = Timings::solve(&setup, &mut problems);
        let screens = timings.family().screens();
        let arena = timings.family().arena(&setup);
        Self { setup, screens, problems, timings, arena }
    }

    pub(super) fn family(&self) -> &dyn FamilyBackend {
        self.timings.family()
    }

    /// Where the page lies in each mode.
    pub fn layouts(&self, page: &Page, problems: &mut Vec<Problem>) -> Vec<Layout> {
        self.family().layouts(&self.setup, page, problems)
    }

    /// The timing registers that were worked out for a mode: each one's name, value and meaning.
    pub fn timing_fields(&self, mode: usize) -> Vec<(&'static str, u16, &'static str)> {
        self.family().timing_fields(mode)
    }

    pub fn pixel_clock_hz(&self, mode: usize) -> f64 {
        self.family().pixel_clock_hz(mode)
    }

    /// How many user glyphs the chip can hold at once.
    pub fn glyph_capacity(&self) -> usize {
        self.arena.glyph_sets.iter().map(|set| usize::from(set.count)).sum()
    }

    /// The addresses at which a descriptor table can start.
    pub fn table_grid(&self) -> Grid {
        self.arena.tables
    }

    /// The leftmost dot at which a page can start, where pages can be moved sideways at all.
    pub fn leftmost_dot(&self) -> Option<usize> {
        self.family().leftmost_dot()
    }

    /// The horizontal delay that starts a page as near to `dot` as it can, where the chip has one.
    pub fn nearest_delay(&self, dot: f64) -> Option<u8> {
        self.family().nearest_delay(dot)
    }

    /// How many cells a strip has, where the chip fixes their number.
    pub fn strip_cells(&self) -> Option<usize> {
        self.setup.chip.spec().strip_cells
    }

    /// Makes the design's numbers those of `mode`, so that its pages stay in place when that mode
    /// becomes the first.
    pub fn rebase(&self, design: &mut Design, mode: usize) {
        let old = design.clone();
        for (index, page) in old.pages.iter().enumerate() {
            let expansion = old.expand(page);
            let layout = self.layouts(&expansion.page, &mut Vec::new()).swap_remove(mode);
            let new_delay =
                |own: Option<u8>| own.and_then(|_| self.nearest_delay(layout.first_dot as f64));
            design.page_mut(index).horizontal_delay = new_delay(page.horizontal_delay);
            let master = page.master.as_ref().and_then(|name| old.master_index(name));
            if let Some(master) = master.filter(|_| page.horizontal_delay.is_none()) {
                let delay = new_delay(old.masters[master].horizontal_delay);
                design.master_mut(master).horizontal_delay = delay;
            }
            for (source, lines) in expansion.strips.iter().zip(&layout.strips) {
                if let Some(Strip::Spacing(spacing)) = design.strip_mut(index, source.origin) {
                    spacing.lines = lines.len().try_into().unwrap_or(u16::MAX);
                }
            }
        }
        self.family().fix_geometry(design, mode);
    }

    /// Where each user glyph starts, by its number.
    pub fn glyph_addresses(&self) -> impl Iterator<Item = Address> {
        self.arena
            .glyph_sets
            .iter()
            .flat_map(|set| (0..set.count).map(|number| set.address(number)))
    }

    /// The strip that a descriptor stands for. A text strip is pinned, and has no cells.
    pub fn read_descriptor(&self, word: u16) -> Strip {
        self.family().read_descriptor(&self.setup, word)
    }

    /// The cells that the codes at these addresses show.
    pub fn read_string(&self, memory: &Memory, string: Range<Address>) -> Vec<ReadCell> {
        self.family().read_string(&self.setup, memory, string)
    }

    /// Changes the setup and the expanded page so that a register comes as near to its new value as
    /// it can. The error says why no design has such a value.
    pub fn set_register(
        &self,
        setup: &mut Setup,
        page: &mut Page,
        change: RegisterChange,
    ) -> Result<(), &'static str> {
        self.family().set_register(setup, page, change)
    }

    pub(super) fn glyph_piece(&self, set: usize, dots: &Bitmap) -> GlyphPiece {
        GlyphPiece { set, bytes: self.setup.chip.glyph_bytes(None, dots), pinned_number: None }
    }
}
