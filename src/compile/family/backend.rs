//! What the compiler and the decompiler ask of a chip family.

use std::collections::HashSet;
use std::ops::Range;

use crate::chip::{Address, Image, Memory};
use crate::compile::encoder::Encoder;
use crate::compile::pieces::{Arena, Code, TablePiece};
use crate::compile::reading::{ReadCell, RegisterChange};
use crate::compile::recogniser::Recogniser;
use crate::compile::table::Entry;
use crate::compile::{Layout, Linked, Problem};
use crate::design::{Design, Page, Setup, Strip};
use crate::signal::Screen;
use crate::video::Failure;

/// A family's half of compiling and decompiling. Each family implements it for the timings of a
/// design's modes, and `mode` is an index into those.
pub(in crate::compile) trait FamilyBackend {
    /// The screen in each mode.
    fn screens(&self) -> Vec<Screen>;

    /// A mode's timing registers: each one's name, value and meaning.
    fn timing_fields(&self, mode: usize) -> Vec<(&'static str, u16, &'static str)>;

    fn pixel_clock_hz(&self, mode: usize) -> f64;

    /// The crystal that the first mode's registers would suit best, within the chip's range.
    fn implied_crystal_hz(&self, setup: &Setup) -> f64;

    /// Why the chip's scan would not keep step with the screen's, the worst first.
    fn failures(&self, mode: usize, is_over_broadcast: bool) -> Vec<Failure>;

    fn drives_lcd(&self, _mode: usize) -> bool {
        false
    }

    /// The RAM, with the addresses at which tables and glyphs can start.
    fn arena(&self, setup: &Setup) -> Arena;

    /// Where the page lies in each mode.
    fn layouts(&self, setup: &Setup, page: &Page, problems: &mut Vec<Problem>) -> Vec<Layout>;

    /// The leftmost dot at which a page can start, if pages can be moved sideways.
    fn leftmost_dot(&self) -> Option<usize> {
        None
    }

    /// The horizontal delay that starts a page nearest to `dot`, if pages can be moved sideways.
    fn nearest_delay(&self, _dot: f64) -> Option<u8> {
        None
    }

    /// Writes the registers that were scaled for `mode` into the design, if the family scales any.
    fn fix_geometry(&self, _design: &mut Design, _mode: usize) {}

    /// Gives `encoder` the codes of each row, and returns the space that the table needs.
    fn encode(&self, encoder: &mut Encoder, layouts: &[Layout], screens: &[Screen]) -> TablePiece;

    /// The codes of a strip with nothing in it.
    fn empty_string(&self, setup: &Setup) -> Vec<Code>;

    /// The bits of one entry of a page's table. `strings` has the address of each text strip.
    fn descriptor(
        &self,
        setup: &Setup,
        entry: Entry,
        page: &Page,
        layout: &Layout,
        strings: &[Address],
    ) -> u16;

    /// Adds the registers that show a page to an image whose RAM is complete.
    fn write_registers(&self, linked: &mut Linked, setup: &Setup, shown: ShownPage);

    /// The strip that a descriptor stands for. A text strip is pinned, and has no cells.
    fn read_descriptor(&self, setup: &Setup, word: u16) -> Strip;

    /// The cells that the codes at these addresses show.
    fn read_string(&self, setup: &Setup, memory: &Memory, string: Range<Address>) -> Vec<ReadCell>;

    /// Changes the setup and the expanded page so that a register comes as near to its new value as
    /// it can. The error says why no design has such a value.
    fn set_register(
        &self,
        setup: &mut Setup,
        page: &mut Page,
        change: RegisterChange,
    ) -> Result<(), &'static str>;

    /// The `plain` setup, with whatever the image's registers set otherwise.
    fn decompile_setup(&self, image: &Image, memory: &Memory, plain: Setup) -> Setup;

    /// The table that the page register points to, as strips.
    fn decompile_table(
        &self,
        memory: &Memory,
        frame_lines: usize,
        recogniser: &mut Recogniser,
    ) -> DecompiledTable;

    /// Gives `recogniser` the glyphs in RAM that lie outside `reads`, if the family can spot them.
    fn decompile_spare_glyphs(
        &self,
        _image: &Image,
        _memory: &Memory,
        _reads: &HashSet<Address>,
        _recogniser: &mut Recogniser,
    ) {
    }
}

/// The page that an image's registers are to show.
pub(in crate::compile) struct ShownPage<'a> {
    pub page: &'a Page,
    pub mode: usize,
    /// Where the page lies in that mode.
    pub layout: &'a Layout,
    pub table_number: u16,
}

/// A descriptor table as a family reads it.
pub(in crate::compile) struct DecompiledTable {
    pub strips: Vec<Strip>,
    /// The address of each strip's descriptor.
    pub descriptors: Vec<Address>,
    /// The addresses of the table's descriptors, its strings and their glyphs.
    pub reads: HashSet<Address>,
    pub start: Address,
    /// Whether someone could have meant each descriptor, and none lies in a string or a
    /// glyph.
    pub is_well_formed: bool,
}
