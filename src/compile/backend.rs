//! The one door through which the compiler reaches a chip family.

use std::sync::Arc;

use super::encode::Encoder;
use super::family::{stv942x, stv9410};
use super::pieces::{Arena, Code, GlyphPiece, Slots, TablePiece};
use super::table::Entry;
use super::{Layout, Linked, Problem};
use crate::chip::stv9410::layout::COLUMNS;
use crate::chip::{Address, Family};
use crate::design::{Design, Page, Setup, Strip};
use crate::signal::{Bitmap, Screen};

/// A design's setup with everything worked out that follows from it alone.
#[derive(Debug)]
pub struct Backend {
    pub setup: Arc<Setup>,
    /// The screen in each mode.
    pub screens: Vec<Screen>,
    pub problems: Vec<Problem>,
    pub timings: Timings,
    pub(super) arena: Arena,
}

/// Each mode's registers.
#[derive(Debug)]
pub enum Timings {
    Stv942x(Vec<stv942x::Timing>),
    Stv9410(Vec<stv9410::Timing>),
}

impl Backend {
    pub fn new(setup: Arc<Setup>) -> Self {
        let mut problems = Vec::new();
        let (timings, arena) = match setup.chip.family() {
            Family::Stv942x => {
                (Timings::Stv942x(stv942x::solve(&setup, &mut problems)), stv942x::arena(&setup))
            }
            Family::Stv9410 => {
                (Timings::Stv9410(stv9410::solve(&setup, &mut problems)), stv9410::arena(&setup))
            }
        };
        let screens = match &timings {
            Timings::Stv942x(timings) => timings.iter().map(|timing| timing.screen).collect(),
            Timings::Stv9410(timings) => timings.iter().map(|timing| timing.screen).collect(),
        };
        Self { setup, screens, problems, timings, arena }
    }

    /// Where the page lies in each mode.
    pub fn layouts(&self, page: &Page, problems: &mut Vec<Problem>) -> Vec<Layout> {
        match &self.timings {
            Timings::Stv942x(timings) => stv942x::layouts(&self.setup, timings, page, problems),
            Timings::Stv9410(timings) => stv9410::layouts(&self.setup, timings, page),
        }
    }

    /// The timing registers that were worked out for a mode: each one's name, value and meaning.
    pub fn timing_fields(&self, mode: usize) -> Vec<(&'static str, u16, &'static str)> {
        match &self.timings {
            Timings::Stv942x(timings) => timings[mode].fields(),
            Timings::Stv9410(timings) => timings[mode].fields(),
        }
    }

    pub fn pixel_clock_hz(&self, mode: usize) -> f64 {
        match &self.timings {
            Timings::Stv942x(timings) => timings[mode].pixel_clock_hz,
            Timings::Stv9410(timings) => timings[mode].pixel_clock_hz,
        }
    }

    /// How many user glyphs the chip can hold at once.
    pub fn glyph_capacity(&self) -> usize {
        self.arena.glyph_sets.iter().map(|set| usize::from(set.count)).sum()
    }

    pub fn table_grid(&self) -> Slots {
        self.arena.tables
    }

    /// The leftmost dot at which a page can start, where pages can be moved sideways at all.
    pub fn leftmost_dot(&self) -> Option<usize> {
        match self.timings {
            Timings::Stv942x(_) => Some(stv942x::leftmost_dot()),
            Timings::Stv9410(_) => None,
        }
    }

    /// The horizontal delay that starts a page as near to `dot` as it can, where the chip has one.
    pub fn delay_for(&self, dot: f64) -> Option<u8> {
        match self.timings {
            Timings::Stv942x(_) => Some(stv942x::nearest_delay(dot)),
            Timings::Stv9410(_) => None,
        }
    }

    /// The cells of a strip, where the chip fixes their number.
    pub fn strip_cells(&self) -> Option<usize> {
        match self.timings {
            Timings::Stv942x(_) => None,
            Timings::Stv9410(_) => Some(COLUMNS),
        }
    }

    /// Makes the design's numbers those of `mode`, so that its pages stay in place when that mode
    /// becomes the first.
    pub fn rebase(&self, design: &mut Design, mode: usize) {
        for page in &mut design.pages {
            let layout = self.layouts(page, &mut Vec::new()).swap_remove(mode);
            let page = Arc::make_mut(page);
            page.horizontal_delay =
                page.horizontal_delay.and_then(|_| self.delay_for(layout.first_dot as f64));
            for (strip, lines) in page.strips.iter_mut().zip(layout.strips) {
                if let Strip::Spacing(spacing) = Arc::make_mut(strip) {
                    spacing.lines = lines.len().try_into().unwrap_or(u16::MAX);
                }
            }
        }
        if let Timings::Stv942x(timings) = &self.timings {
            timings[mode].fix_geometry(&mut design.setup_mut().modes[mode].registers);
        }
    }

    /// Gives `encoder` a string for each text strip, and returns the room that the table needs.
    pub(super) fn encode(&self, encoder: &mut Encoder, layouts: &[Layout]) -> TablePiece {
        match self.timings {
            Timings::Stv942x(_) => stv942x::encode(encoder, layouts, &self.screens),
            Timings::Stv9410(_) => stv9410::encode(encoder, layouts, &self.screens),
        }
    }

    pub(super) fn glyph_piece(&self, set: usize, dots: &Bitmap) -> GlyphPiece {
        GlyphPiece { set, bytes: self.setup.chip.glyph_bytes(None, dots), pinned_slot: None }
    }

    /// The string of a strip with nothing in it.
    pub(super) fn empty_string(&self) -> Vec<Code> {
        match self.timings {
            Timings::Stv942x(_) => vec![stv942x::END_OF_LINE],
            Timings::Stv9410(_) => stv9410::empty_string(&self.setup),
        }
    }

    pub(super) fn descriptor(
        &self,
        entry: Entry,
        page: &Page,
        layout: &Layout,
        strings: &[Address],
    ) -> u16 {
        match self.timings {
            Timings::Stv942x(_) => stv942x::descriptor(entry, page, layout, strings),
            Timings::Stv9410(_) => stv9410::descriptor(&self.setup, entry, page, layout, strings),
        }
    }

    pub(super) fn write_registers(
        &self,
        linked: &mut Linked,
        page: &Page,
        layout: &Layout,
        mode: usize,
        table_slot: u16,
    ) {
        match &self.timings {
            Timings::Stv942x(timings) => {
                stv942x::write_registers(
                    &mut linked.image,
                    &self.setup,
                    &timings[mode],
                    page,
                    layout,
                    table_slot,
                );
            }
            Timings::Stv9410(timings) => {
                stv9410::write_registers(linked, &self.setup, &timings[mode], page, table_slot);
            }
        }
    }
}
