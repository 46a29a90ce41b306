//! The STV942x's answers to what the compiler asks of a family.

use std::collections::HashSet;
use std::ops::Range;

use super::{Timing, codes, decompile, delay, link, reading, registers, scale};
use crate::chip::stv942x::layout::{
    GLYPH_BYTES, GLYPH_COUNT, RAM_BYTES, TABLE_COUNT, TABLE_STRIDE,
};
use crate::chip::stv942x::timing;
use crate::chip::{Address, Image, Memory};
use crate::compile::encoder::Encoder;
use crate::compile::family::backend::{DecompiledTable, FamilyBackend, ShownPage};
use crate::compile::pieces::{Arena, Code, Grid, TablePiece};
use crate::compile::reading::{ReadCell, RegisterChange};
use crate::compile::recogniser::Recogniser;
use crate::compile::table::Entry;
use crate::compile::{Layout, Linked, Problem};
use crate::design::{Design, Page, Setup, Strip};
use crate::signal::Screen;
use crate::video::Failure;

impl FamilyBackend for Vec<Timing> {
    fn screens(&self) -> Vec<Screen> {
        self.iter().map(|timing| timing.screen).collect()
    }

    fn timing_fields(&self, mode: usize) -> Vec<(&'static str, u16, &'static str)> {
        self[mode].fields()
    }

    fn pixel_clock_hz(&self, mode: usize) -> f64 {
        self[mode].pixel_clock_hz
    }

    fn implied_crystal_hz(&self, _setup: &Setup) -> f64 {
        let Timing { multiplier, initial_pixel_period, pixel_clock_hz, .. } = self[0];
        timing::crystal_hz(multiplier, initial_pixel_period, pixel_clock_hz)
    }

    fn failures(&self, mode: usize, _is_over_broadcast: bool) -> Vec<Failure> {
        let Timing { locking, capture, free_running, line_duration, .. } = self[mode];
        let locks = locking.locks(line_duration) && capture.locks(line_duration) && !free_running;
        Vec::from_iter((!locks).then_some(Failure::UnlockedPll))
    }

    fn arena(&self, setup: &Setup) -> Arena {
        Arena {
            ram_bytes: RAM_BYTES,
            tables: Grid { base: 0, stride: TABLE_STRIDE, count: TABLE_COUNT },
            glyph_sets: vec![Grid { base: 0, stride: GLYPH_BYTES, count: GLYPH_COUNT }],
            reserved: setup.reserved.clone(),
        }
    }

    fn layouts(&self, setup: &Setup, page: &Page, problems: &mut Vec<Problem>) -> Vec<Layout> {
        scale::layouts(setup, self, page, problems)
    }

    fn leftmost_dot(&self) -> Option<usize> {
        Some(delay::leftmost_dot())
    }

    fn nearest_delay(&self, dot: f64) -> Option<u8> {
        Some(delay::nearest_delay(dot))
    }

    fn fix_geometry(&self, design: &mut Design, mode: usize) {
        self[mode].fix_geometry(&mut design.setup_mut().modes[mode].registers);
    }

    fn encode(&self, encoder: &mut Encoder, layouts: &[Layout], screens: &[Screen]) -> TablePiece {
        codes::encode(encoder, layouts, screens)
    }

    fn empty_string(&self, _setup: &Setup) -> Vec<Code> {
        vec![codes::END_OF_LINE]
    }

    fn descriptor(
        &self,
        _setup: &Setup,
        entry: Entry,
        page: &Page,
        layout: &Layout,
        strings: &[Address],
    ) -> u16 {
        link::descriptor(entry, page, layout, strings)
    }

    fn write_registers(&self, linked: &mut Linked, setup: &Setup, shown: ShownPage) {
        link::write_registers(&mut linked.image, setup, &self[shown.mode], shown);
    }

    fn read_descriptor(&self, _setup: &Setup, word: u16) -> Strip {
        reading::descriptor(word)
    }

    fn read_string(
        &self,
        _setup: &Setup,
        memory: &Memory,
        string: Range<Address>,
    ) -> Vec<ReadCell> {
        reading::string(memory, string)
    }

    fn set_register(
        &self,
        setup: &mut Setup,
        page: &mut Page,
        change: RegisterChange,
    ) -> Result<(), &'static str> {
        registers::set(setup, page, &self[change.mode], change)
    }

    fn decompile_setup(&self, image: &Image, memory: &Memory, plain: Setup) -> Setup {
        decompile::setup(image, memory, plain)
    }

    fn decompile_table(
        &self,
        memory: &Memory,
        frame_lines: usize,
        recogniser: &mut Recogniser,
    ) -> DecompiledTable {
        decompile::table(memory, frame_lines, recogniser)
    }

    fn decompile_spare_glyphs(
        &self,
        image: &Image,
        memory: &Memory,
        reads: &HashSet<Address>,
        recogniser: &mut Recogniser,
    ) {
        decompile::spare_glyphs(image, memory, reads, recogniser);
    }
}
