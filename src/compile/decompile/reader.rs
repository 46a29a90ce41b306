//! Reads a chip's memory through its family's code.

use crate::chip::{Address, Image, Memory, Rom, screen};
use crate::compile::family::{DecompiledTable, FamilyBackend, Timings};
use crate::compile::recogniser::Recogniser;
use crate::design::{Cell, Content, Mode, Setup};
use crate::font::Font;
use crate::signal::VideoMode;

pub struct Reader {
    /// The setup before any register is read: the chip, its ROM and the video mode.
    plain: Setup,
    timings: Timings,
}

impl Reader {
    pub fn new(rom: &Rom, video: &VideoMode) -> Self {
        let chip = rom.chip();
        let own_font = Font { rom: rom.clone(), ..Font::stand_in(chip).clone() }.unless_stand_in();
        let plain = Setup { own_font, modes: vec![Mode::new(video.clone())], ..Setup::new(chip) };
        Self { timings: Timings::solve(&plain, &mut Vec::new()), plain }
    }

    pub fn family(&self) -> &dyn FamilyBackend {
        self.timings.family()
    }

    pub fn recogniser(&self) -> Recogniser<'_> {
        Recogniser::new(self.plain.font())
    }

    pub fn memory(&self, image: &Image) -> Memory {
        screen::memory_of(image, &self.plain.font().rom)
    }

    /// The setup that gives the registers of `image`.
    pub fn setup(&self, image: &Image) -> Setup {
        self.family().decompile_setup(image, &self.memory(image), self.plain.clone())
    }

    /// The table that the page register points to.
    pub fn table(&self, memory: &Memory, recogniser: &mut Recogniser) -> DecompiledTable {
        self.family().decompile_table(memory, self.plain.modes[0].video.frame_lines(), recogniser)
    }
}

/// The image with its page register pointing to `table`.
pub fn turned_to(image: &Image, table: Address) -> Image {
    let (chip, mut turned) = (image.chip(), image.clone());
    let register = screen::page_register(chip);
    let own = screen::memory_of(image, &Rom::blank(chip)).byte(register);
    turned.set(register, screen::page_register_for(chip, own, table));
    turned
}

/// Whether a cell has a character, in another colour than its ground.
pub fn is_ink(cell: &Cell) -> bool {
    cell.content != Content::SPACE && cell.style.bg.colour() != Some(cell.style.fg)
}

/// Whether a cell shows a letter or a glyph. Cleared RAM shows the ROM's other symbols too.
pub fn is_text(cell: &Cell) -> bool {
    is_ink(cell) && !matches!(cell.content, Content::Rom(_))
}
