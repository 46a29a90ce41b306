//! The characters that stand for what is no letter. None of them is a letter or a digit, so no word
//! is found where there is none.

use crate::chip::{Chip, Rom};
use crate::font::Face;

/// A user glyph that is neither a letter nor a known icon.
pub const PICTURE: char = '▣';
/// A ROM code whose character is not known, or the box for a letter that no font has.
pub const UNKNOWN: char = '⍰';
/// The cells of a bar, from empty to full.
pub const BAR: [char; 5] = ['░', '▎', '▌', '▊', '█'];
pub const LEFTWARD_BAR: [char; 5] = ['░', '▕', '▐', '▓', '█'];

/// The symbol for an icon of the library. An icon of two cells has it in both.
pub fn of_icon(name: &str) -> Option<char> {
    Some(match name {
        "brightness" | "sun" => '☼',
        "contrast" => '◐',
        "colour" => '◍',
        "volume" => '♫',
        "mute" => '⊘',
        "h-position" => '⇆',
        "v-position" => '⇅',
        "h-size" => '↔',
        "v-size" => '↕',
        "pincushion" => '⋈',
        "trapezoid" => '⏢',
        "rotation" => '↻',
        "degauss" => '∩',
        "input" => '⇥',
        "language" => '⚑',
        "reset" => '↺',
        "exit" => '⎋',
        "information" => '※',
        "settings" => '⚙',
        "power" => '⏻',
        "arrow-left" => '←',
        "arrow-right" => '→',
        "arrow-up" => '↑',
        "arrow-down" => '↓',
        "pointer" => '▶',
        "tick" => '✓',
        "cross" => '✗',
        "box-empty" => '☐',
        "box-ticked" => '☑',
        "radio-off" => '○',
        "radio-on" => '●',
        "lock" => '⚿',
        "bar-left" => '▕',
        "bar-right" => '▏',
        "frame-top-left" => '┌',
        "frame-top-right" => '┐',
        "frame-bottom-left" => '└',
        "frame-bottom-right" => '┘',
        "frame-horizontal" => '─',
        "frame-vertical" => '│',
        _ => return None,
    })
}

/// The symbol for a ROM code that is a mosaic, or that the datasheet shows a picture for.
pub fn of_rom(chip: Chip, code: u8) -> Option<char> {
    if let Some(number) = code.checked_sub(Rom::LETTERS) {
        return of_mosaic(number);
    }
    Face::of(chip).rom_symbol(chip, code)?;
    Some(match code {
        0x00 => '▕',
        0x01 => '░',
        0x02 | 0x10 => '▏',
        0x11 => '▎',
        0x12 => '▍',
        0x2C => '▌',
        0x2D => '▋',
        0x3F => '▊',
        0x5F => '█',
        0x03 | 0x13 => '↔',
        0x04 | 0x14 => '⇆',
        0x05 => '←',
        0x15 => '→',
        0x06 => '↑',
        0x16 => '↓',
        0x07 | 0x17 => '⇅',
        0x08 | 0x18 => '↕',
        0x09 | 0x19 => '✥',
        0x0A | 0x1A => '◐',
        0x0B | 0x1B => '☼',
        0x0C | 0x1C => '⋈',
        0x0D => '●',
        0x1D => '○',
        0x0E | 0x1E => '⏢',
        0x0F => '▔',
        0x1F => '▁',
        0x7F => '▱',
        _ => return None,
    })
}

/// Unicode's sextant for a mosaic. It has them in the chip's order, but for the four that it had
/// before.
fn of_mosaic(number: u8) -> Option<char> {
    const LEFT: u32 = 0b01_0101;
    const RIGHT: u32 = 0b10_1010;
    const ALL: u32 = LEFT | RIGHT;
    match u32::from(number) & ALL {
        0 => Some(' '),
        LEFT => Some('▌'),
        RIGHT => Some('▐'),
        ALL => Some('█'),
        blocks => {
            let left_out = [0, LEFT, RIGHT].iter().filter(|&&other| other < blocks).count();
            char::from_u32(0x1FB00 + blocks - left_out as u32)
        }
    }
}
