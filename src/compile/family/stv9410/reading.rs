//! Single descriptors and codes, in a design's terms.

use std::ops::Range;

use super::{ALPHANUMERIC, grids};
use crate::chip::stv9410::code::{Code, FIRST_USER};
use crate::chip::stv9410::layout::Descriptor;
use crate::chip::stv9410::walk::{self, Source};
use crate::chip::{Address, Memory, Rom};
use crate::compile::reading::{ReadCell, ReadCharacter};
use crate::design::{Background, Effect, Setup, Spacing, Strip, Style, Text};
use crate::signal::Dot;

/// The background that gives `dot`, and whether it must be see-through for that.
pub fn ground(dot: Dot, margin: Dot) -> (Background, bool) {
    if dot == Dot::new(margin.colour(), false) {
        (Background::Clear, false)
    } else {
        (dot.colour().into(), !dot.is_keyed())
    }
}

pub fn descriptor(setup: &Setup, word: u16) -> Strip {
    let port = word & Descriptor::RTP != 0;
    match Descriptor::decode(word) {
        Descriptor::Uniform { lines, dot } => {
            let margin = setup.display.margin_dot();
            let (bg, see_through) = dot.map(|dot| ground(dot, margin)).unwrap_or_default();
            let (lines, blank) = (lines.into(), dot.is_none());
            Strip::Spacing(Spacing { lines, bg, see_through, blank, port, ..Spacing::default() })
        }
        Descriptor::Text { shown, zoom, string } => {
            Strip::Text(Text { shown, zoom, port, address: Some(string), ..Text::default() })
        }
    }
}

/// The cells of the codes at `addresses`, and those that an end of line among them fills.
pub fn string(setup: &Setup, memory: &Memory, addresses: Range<Address>) -> Vec<ReadCell> {
    let margin = walk::control(memory).margin;
    let first_graphic = grids(setup.display.glyph_sets)[ALPHANUMERIC].count as u8;
    let is_its = |cell: &walk::Cell| cell.address.is_none_or(|at| addresses.contains(&at));
    let cells = walk::cells(memory, addresses.start).into_iter().take_while(is_its);
    cells.map(|code| cell(code, margin, first_graphic)).collect()
}

/// `first_graphic` is the glyph number that the graphic set starts with.
fn cell(code: walk::Cell, margin: Dot, first_graphic: u8) -> ReadCell {
    let walk::Cell { source, fg, bg, serial, .. } = code;
    let character = match source {
        Source::Alphanumeric(number @ ..FIRST_USER) => ReadCharacter::Rom(number),
        Source::Alphanumeric(number) => ReadCharacter::User(number - FIRST_USER),
        Source::Graphic(number @ ..FIRST_USER) => ReadCharacter::Rom(Rom::LETTERS + number),
        Source::Graphic(number) => ReadCharacter::User(first_graphic + (number - FIRST_USER)),
        Source::Blank | Source::Full => ReadCharacter::Space,
    };
    // A cell with all its dots lit is a space on their colour.
    let is_full = source == Source::Full;
    let paper = if is_full { Dot::new(fg, serial.fg_keyed) } else { Dot::new(bg, serial.bg_keyed) };
    let (bg, see_through) = ground(paper, margin);
    let (flash, invert, wide, tall, underline) = match code.code {
        Code::Alphanumeric { flash, invert, wide, tall, .. } => {
            (flash, invert, wide, tall, serial.underline)
        }
        Code::Graphic { flash, .. } => (flash, false, false, false, false),
        Code::Control { .. } => Default::default(),
    };
    let has_ink = character != ReadCharacter::Space;
    let effects = [
        (Effect::Invert, invert),
        (Effect::Underline, underline),
        (Effect::Conceal, serial.conceal && has_ink),
        (Effect::Wide, wide),
        (Effect::Tall, tall),
        (Effect::SeeThroughText, !serial.fg_keyed && has_ink),
        (Effect::SeeThroughBackground, see_through),
    ];
    let effects = effects.into_iter().filter_map(|(effect, is_on)| is_on.then_some(effect));
    let style = Style { fg, bg, flash, effects: effects.collect(), ..Style::default() };
    ReadCell { character, style }
}
