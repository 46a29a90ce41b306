//! What a level 1 decoder shows for one row.
//!
//! A control code takes a cell, and changes an attribute either for that cell ("set-at") or from
//! the next ("set-after").

use crate::chip::Rom;
use crate::chip::stv9410::pattern::SOLID;
use crate::design::{Cell, Content, Effect, Style};
use crate::formats::teletext::national::Alphabet;
use crate::formats::teletext::page::{COLUMNS, Code, DOUBLE_HEIGHT, Page};
use crate::signal::Colour;

/// The first code for text. The other colours follow in the order of [`Colour::ALL`].
const BLACK_TEXT: u8 = 0x00;
/// The first code for mosaics. The other colours follow in the same order as for text.
const BLACK_MOSAICS: u8 = 0x10;
const WHITE_TEXT: u8 = 0x07;
const WHITE_MOSAICS: u8 = 0x17;
const FLASH: u8 = 0x08;
const STEADY: u8 = 0x09;
const END_BOX: u8 = 0x0A;
const START_BOX: u8 = 0x0B;
const NORMAL_SIZE: u8 = 0x0C;
pub const DOUBLE_WIDTH: u8 = 0x0E;
pub const DOUBLE_SIZE: u8 = 0x0F;
const CONCEAL: u8 = 0x18;
const CONTIGUOUS: u8 = 0x19;
const SEPARATED: u8 = 0x1A;
const BLACK_BACKGROUND: u8 = 0x1C;
const NEW_BACKGROUND: u8 = 0x1D;
const HOLD: u8 = 0x1E;
const RELEASE: u8 = 0x1F;

/// Set in the codes that are mosaics in mosaic mode. The capitals lack it, and stay letters.
const MOSAIC_BIT: u8 = 0x20;

/// A decoded cell, and whether it lies in a box of a newsflash or subtitle.
#[derive(Clone, Copy, Debug)]
pub struct Shown {
    pub cell: Cell,
    pub is_in_box: bool,
}

pub fn decode(page: &Page, row: usize, allows_double_height: bool) -> [Shown; COLUMNS] {
    let codes = &page.rows[row];
    let mut decoder = Decoder {
        alphabet: page.alphabet.unwrap_or(Alphabet::ENGLISH),
        allows_black: page.allows_black,
        allows_double_height,
        style: Style { bg: Colour::Black.into(), ..Style::default() },
        shows_mosaics: false,
        is_separated: false,
        holds: false,
        held: Content::SPACE,
        is_in_box: false,
    };
    std::array::from_fn(|column| decoder.show(codes[column], codes.get(column + 1).copied()))
}

/// The attributes in force at one point of a row.
struct Decoder {
    alphabet: Alphabet,
    allows_black: bool,
    allows_double_height: bool,
    style: Style,
    shows_mosaics: bool,
    is_separated: bool,
    holds: bool,
    /// The latest mosaic, in the contiguous or separated form that it had.
    held: Content,
    is_in_box: bool,
}

impl Decoder {
    fn show(&mut self, code: Code, next: Option<Code>) -> Shown {
        match code {
            Code::Typed(letter) => self.shown(Content::Letter(letter)),
            Code::SevenBit(control @ ..b' ') => {
                self.set_at(control);
                let shown = self.shown(if self.holds { self.held } else { Content::SPACE });
                self.set_after(control, next == Some(code));
                shown
            }
            Code::SevenBit(code) if self.shows_mosaics && code & MOSAIC_BIT != 0 => {
                self.held = mosaic(code, self.is_separated);
                self.shown(self.held)
            }
            Code::SevenBit(code) => self.shown(Content::Letter(self.alphabet.letter(code))),
        }
    }

    fn shown(&self, content: Content) -> Shown {
        Shown { cell: Cell { content, style: self.style }, is_in_box: self.is_in_box }
    }

    fn set_at(&mut self, control: u8) {
        match control {
            STEADY => self.style.flash = false,
            NORMAL_SIZE => self.set_tall(false),
            CONCEAL => self.set_effect(Effect::Conceal, true),
            CONTIGUOUS | SEPARATED => self.is_separated = control == SEPARATED,
            BLACK_BACKGROUND => self.style.bg = Colour::Black.into(),
            NEW_BACKGROUND => self.style.bg = self.style.fg.into(),
            HOLD => self.holds = true,
            _ => {}
        }
    }

    fn set_after(&mut self, control: u8, is_repeated: bool) {
        match control {
            BLACK_TEXT | BLACK_MOSAICS if !self.allows_black => {}
            BLACK_TEXT..=WHITE_TEXT => self.set_colour(control - BLACK_TEXT, false),
            BLACK_MOSAICS..=WHITE_MOSAICS => self.set_colour(control - BLACK_MOSAICS, true),
            FLASH => self.style.flash = true,
            START_BOX | END_BOX if is_repeated => self.is_in_box = control == START_BOX,
            DOUBLE_HEIGHT if self.allows_double_height => self.set_tall(true),
            RELEASE => self.holds = false,
            _ => {}
        }
    }

    fn set_colour(&mut self, colour: u8, shows_mosaics: bool) {
        if shows_mosaics != self.shows_mosaics {
            self.held = Content::SPACE;
        }
        self.style.fg = Colour::ALL[usize::from(colour)];
        self.shows_mosaics = shows_mosaics;
        self.set_effect(Effect::Conceal, false);
    }

    fn set_tall(&mut self, is_tall: bool) {
        if is_tall != self.style.effects.has(Effect::Tall) {
            self.held = Content::SPACE;
        }
        self.set_effect(Effect::Tall, is_tall);
    }

    fn set_effect(&mut self, effect: Effect, is_on: bool) {
        self.style.effects = self.style.effects.with(effect, is_on);
    }
}

/// The chip's mosaic for a teletext code. Teletext has the sixth block in bit 6, where the chip has
/// it in bit 5.
fn mosaic(code: u8, is_separated: bool) -> Content {
    match code & 0x1F | (code & 0x40) >> 1 {
        0 => Content::SPACE,
        blocks => Content::Rom(Rom::LETTERS + if is_separated { blocks } else { SOLID | blocks }),
    }
}
