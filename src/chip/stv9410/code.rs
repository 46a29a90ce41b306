//! The three kinds of character code (datasheet, 5).

use super::layout::{colour, colour_bits};
use crate::chip::flag;
use crate::signal::Colour;

/// Character numbers from here on are user glyphs.
pub const FIRST_USER: u8 = 0x80;
const FIRST_CONTROL: u8 = 0xE0;

/// The attributes that a control code sets for itself and for the rest of its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Serial {
    /// IF: lit dots raise the I output.
    pub fg_keyed: bool,
    /// IB: unlit dots raise the I output.
    pub bg_keyed: bool,
    /// UL: letters are underlined.
    pub underline: bool,
    /// CC: the text is concealed.
    pub conceal: bool,
}

/// The word that stands for one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    /// A letter, which stands on the background that the row has at that point. `wide` and `tall`
    /// are DW and DH.
    Alphanumeric { number: u8, fg: Colour, flash: bool, invert: bool, wide: bool, tall: bool },
    /// A mosaic or a graphic glyph. Its background becomes the row's, and its pattern the held one.
    Graphic { number: u8, fg: Colour, bg: Colour, flash: bool },
    /// A code that sets the serial attributes. It shows the held pattern with `holds`, and else all
    /// its dots lit. Its background becomes the row's.
    Control { fg: Colour, bg: Colour, holds: bool, serial: Serial, ends_line: bool },
}

const GRAPHIC: u16 = 1 << 7;
pub(super) const IV: u16 = 1 << 6;
const DW: u16 = 1 << 5;
const DH: u16 = 1 << 4;
const FL: u16 = 1 << 3;
const HG: u16 = 1 << 3;
const EOL: u16 = 1 << 12;
const IF: u16 = 1 << 11;
const IB: u16 = 1 << 10;
const UL: u16 = 1 << 9;
const CC: u16 = 1 << 8;

impl Code {
    pub fn decode(word: u16) -> Self {
        let number = (word >> 8) as u8;
        let fg = colour(word);
        let bg = colour(word >> 4);
        let has = |bit: u16| word & bit != 0;
        if !has(GRAPHIC) {
            Self::Alphanumeric {
                number,
                fg,
                flash: has(FL),
                invert: has(IV),
                wide: has(DW),
                tall: has(DH),
            }
        } else if number < FIRST_CONTROL {
            Self::Graphic { number, fg, bg, flash: has(FL) }
        } else {
            let serial = Serial {
                fg_keyed: has(IF),
                bg_keyed: has(IB),
                underline: has(UL),
                conceal: has(CC),
            };
            Self::Control { fg, bg, holds: has(HG), serial, ends_line: has(EOL) }
        }
    }

    pub fn encode(self) -> u16 {
        let graphic = |number: u8, fg, bg| {
            u16::from(number) << 8 | GRAPHIC | colour_bits(bg) << 4 | colour_bits(fg)
        };
        match self {
            Self::Alphanumeric { number, fg, flash, invert, wide, tall } => {
                u16::from(number) << 8
                    | flag(invert, IV)
                    | flag(wide, DW)
                    | flag(tall, DH)
                    | flag(flash, FL)
                    | colour_bits(fg)
            }
            Self::Graphic { number, fg, bg, flash } => graphic(number, fg, bg) | flag(flash, FL),
            Self::Control { fg, bg, holds, serial, ends_line } => {
                let keying = flag(serial.fg_keyed, IF) | flag(serial.bg_keyed, IB);
                let flags = flag(holds, HG)
                    | flag(ends_line, EOL)
                    | flag(serial.underline, UL)
                    | flag(serial.conceal, CC);
                graphic(FIRST_CONTROL, fg, bg) | keying | flags
            }
        }
    }
}
