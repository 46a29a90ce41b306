//! The STV9410's answers to what the compiler asks of a family.

use std::ops::Range;

use super::{Timing, codes, decompile, grids, link, reading, registers, solver};
use crate::chip::stv9410::layout::{self, BLANK_TABLE, RAM_BYTES, TABLE_STRIDE};
use crate::chip::stv9410::timing::CLOCKS_HZ;
use crate::chip::{Address, Image, Memory};
use crate::compile::encoder::Encoder;
use crate::compile::family::backend::{DecompiledTable, FamilyBackend, ShownPage};
use crate::compile::pieces::{Arena, Code, Grid, TablePiece};
use crate::compile::reading::{ReadCell, RegisterChange};
use crate::compile::recogniser::Recogniser;
use crate::compile::table::Entry;
use crate::compile::{Layout, Linked, Problem};
use crate::design::{Page, Setup, Strip};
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

    fn implied_crystal_hz(&self, setup: &Setup) -> f64 {
        let wanted_hz = self[0].timebase.line_dots() as f64 * setup.modes[0].video.line_rate_hz();
        wanted_hz.clamp(*CLOCKS_HZ.start(), *CLOCKS_HZ.end())
    }

    fn failures(&self, mode: usize, is_over_broadcast: bool) -> Vec<Failure> {
        let Timing { timebase, lines_slip, .. } = self[mode];
        let (own_lines, own_frames) = (!timebase.pins.follows_lines, !timebase.pins.follows_frames);
        let is_master = is_over_broadcast && !timebase.lcd && (own_lines || own_frames);
        let master = is_master.then_some(Failure::SyncMaster { own_lines, own_frames });
        master.into_iter().chain(lines_slip.then_some(Failure::SlippingLines)).collect()
    }

    fn drives_lcd(&self, mode: usize) -> bool {
        self[mode].timebase.lcd
    }

    fn arena(&self, setup: &Setup) -> Arena {
        let blank_table = BLANK_TABLE..BLANK_TABLE + layout::blank_table().len() as u16;
        Arena {
            ram_bytes: RAM_BYTES,
            tables: Grid { base: 0, stride: TABLE_STRIDE, count: RAM_BYTES / TABLE_STRIDE },
            glyph_sets: grids(setup.display.glyph_sets).into(),
            reserved: setup.reserved.iter().cloned().chain([blank_table]).collect(),
        }
    }

    fn layouts(&self, setup: &Setup, page: &Page, _problems: &mut Vec<Problem>) -> Vec<Layout> {
        solver::layouts(setup, self, page)
    }

    fn encode(&self, encoder: &mut Encoder, layouts: &[Layout], screens: &[Screen]) -> TablePiece {
        codes::encode(encoder, layouts, screens)
    }

    fn empty_string(&self, setup: &Setup) -> Vec<Code> {
        codes::empty_string(setup)
    }

    fn descriptor(
        &self,
        setup: &Setup,
        entry: Entry,
        page: &Page,
        layout: &Layout,
        strings: &[Address],
    ) -> u16 {
        link::descriptor(setup, entry, page, layout, strings)
    }

    fn write_registers(&self, linked: &mut Linked, setup: &Setup, shown: ShownPage) {
        link::write_registers(linked, setup, &self[shown.mode], shown);
    }

    fn read_descriptor(&self, setup: &Setup, word: u16) -> Strip {
        reading::descriptor(setup, word)
    }

    fn read_string(&self, setup: &Setup, memory: &Memory, string: Range<Address>) -> Vec<ReadCell> {
        reading::string(setup, memory, string)
    }

    fn set_register(
        &self,
        setup: &mut Setup,
        page: &mut Page,
        change: RegisterChange,
    ) -> Result<(), &'static str> {
        registers::set(setup, page, change)
    }

    fn decompile_setup(&self, _image: &Image, memory: &Memory, plain: Setup) -> Setup {
        decompile::setup(memory, plain)
    }

    fn decompile_table(
        &self,
        memory: &Memory,
        _frame_lines: usize,
        recogniser: &mut Recogniser,
    ) -> DecompiledTable {
        decompile::table(memory, recogniser)
    }
}
