//! From a row of codes back to cells.

use crate::chip::stv9410::code::{Code, FIRST_USER};
use crate::chip::stv9410::pattern::{Pattern, SOLID};
use crate::chip::stv9410::walk::{self, Source};
use crate::chip::{Address, Memory, Rom};
use crate::design::{Background, Cell, Content, Effect, Effects, Style};
use crate::font::Font;
use crate::signal::{Bitmap, Colour};

/// `user_glyph` gives the content that stands for some dots.
pub fn row(memory: &Memory, string: Address, font: &Font, user_glyph: &mut impl FnMut(Bitmap) -> Content) -> Vec<Cell> {
    let control = walk::control(memory);
    let cell = |cell: walk::Cell| {
        let (is_letter, flash, invert, wide, tall) = match cell.code {
            Code::Alphanumeric { flash, invert, wide, tall, .. } => (true, flash, invert, wide, tall),
            Code::Graphic { flash, .. } => (false, flash, false, false, false),
            Code::Control { .. } => (false, false, false, false, false),
        };
        let content = match cell.source {
            Source::Alphanumeric(code @ ..FIRST_USER) => {
                font.charset.character(code).map_or(Content::Rom(code), Content::Letter)
            }
            Source::Graphic(number @ ..FIRST_USER) => Content::Rom(Rom::LETTERS + number),
            Source::Blank => Content::Rom(Rom::LETTERS + SOLID),
            Source::Full if font.rom.glyph(u8::MAX) == Pattern::FULL.dots() => Content::Rom(u8::MAX),
            source => user_glyph(walk::pattern(memory, source).dots()),
        };
        let (fg, bg) =
            if is_letter && control.high_contrast { (Colour::White, Colour::Black) } else { (cell.fg, cell.bg) };
        let is_clear = !cell.serial.bg_keyed && bg == control.margin.colour();
        let effects = [
            (Effect::Invert, invert),
            (Effect::Underline, is_letter && cell.serial.underline),
            (Effect::Conceal, cell.serial.conceal),
            (Effect::Wide, wide),
            (Effect::Tall, tall),
            (Effect::SeeThroughText, !cell.serial.fg_keyed),
            (Effect::SeeThroughBackground, !cell.serial.bg_keyed && !is_clear),
        ];
        let effects: Effects = effects.into_iter().filter_map(|(effect, is_on)| is_on.then_some(effect)).collect();
        Cell {
            content,
            style: Style { fg, bg: if is_clear { Background::Clear } else { bg.into() }, flash, effects, item: None },
        }
    };
    walk::cells(memory, string).into_iter().map(cell).collect()
}
