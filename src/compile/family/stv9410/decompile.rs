//! The registers, tables and codes of the STV9410, read back.

use std::collections::HashSet;

use super::reading::ground;
use super::solve;
use crate::chip::stv9410::code::{Code, FIRST_USER};
use crate::chip::stv9410::layout::{
    self, Bases, CURS, Cursor, Descriptor, DisplayControl, GlyphSets, SET_STRIDE,
};
use crate::chip::stv9410::pattern::Pattern;
use crate::chip::stv9410::timing::Port;
use crate::chip::stv9410::walk::{self, Source};
use crate::chip::{Flashing, Memory, Rom};
use crate::compile::family::backend::DecompiledTable;
use crate::compile::recogniser::Recogniser;
use crate::design::{
    Background, Cell, Content, Display, Effect, Effects, Mode, Registers, Setup, Spacing, Strip,
    Style, Text,
};
use crate::signal::{Colour, Dot};

/// The longest frame that counts as NTSC: halfway between the two television standards.
const MOST_NTSC_LINES: u16 = 287;

/// The setup that gives these registers. It spells out those that differ from the nearest preset.
pub fn setup(memory: &Memory, mut setup: Setup) -> Setup {
    let (timebase, control) = (walk::timebase(memory), walk::control(memory));
    let name = match timebase.frame_lines {
        _ if timebase.lcd => "LCD",
        ..=MOST_NTSC_LINES => "NTSC",
        _ => "PAL",
    };
    setup.modes = vec![Mode::new(name.parse().expect("the presets are standard modes"))];
    setup.board.sync_pins = timebase.pins;
    setup.board.port = Port::decode(memory.word(layout::PORT));
    let preset = solve(&setup, &mut Vec::new()).swap_remove(0);
    let unless = |own: u8, usual| (own != usual).then_some(own);
    setup.modes[0].registers = Registers {
        interlaced: timebase.interlaced,
        frame_lines: Some(timebase.frame_lines).filter(|&own| own != preset.timebase.frame_lines),
        line_duration: unless(timebase.line_duration, preset.timebase.line_duration),
        margin: unless(timebase.margin, preset.timebase.margin),
        sync_fall: unless(timebase.sync_fall, preset.timebase.sync_fall),
        sync_rise: unless(timebase.sync_rise, preset.timebase.sync_rise),
        flyback_lines: unless(flyback_lines(memory) as u8, preset.flyback_lines),
        ..Registers::default()
    };
    let has_margin = control.margin != Dot::OFF;
    setup.display = Display {
        flashing: if control.flashes { Flashing::default() } else { Flashing::Off },
        margin: if has_margin { control.margin.colour().into() } else { Background::Clear },
        margin_see_through: has_margin && !control.margin.is_keyed(),
        high_contrast: control.high_contrast,
        reveal: !control.conceals,
        insertion: control.insertion,
        brightness: unless(control.brightness, 0),
        cursor: Cursor::decode(memory.word(CURS)).map(|cursor| cursor.look).unwrap_or_default(),
        glyph_sets: glyph_sets(memory).unwrap_or_default(),
        ..Display::default()
    };
    setup
}

/// The places of the two sets of user glyphs, unless they cannot be meant: both in one place, as
/// after a reset, or one above the RAM.
fn glyph_sets(memory: &Memory) -> Option<GlyphSets> {
    let bases = Bases::decode(memory.word(layout::ADDR));
    let [alphanumeric, graphic] =
        [bases.alphanumeric_set, bases.graphic_set].map(|start| (start / SET_STRIDE) as u8);
    (alphanumeric != graphic && alphanumeric.max(graphic) <= GlyphSets::LAST)
        .then_some(GlyphSets { alphanumeric, graphic })
}

fn is_blank(strip: &walk::Strip) -> bool {
    matches!(strip.descriptor, Descriptor::Uniform { dot: None, .. })
}

fn raises_port(memory: &Memory, strip: &walk::Strip) -> bool {
    strip.address < layout::RAM_BYTES && memory.word(strip.address) & Descriptor::RTP != 0
}

/// The lines of the blank strips at the top, as far as one descriptor could stand for them.
fn flyback_lines(memory: &Memory) -> usize {
    let is_flyback = |strip: &walk::Strip| {
        is_blank(strip) && strip.lines.end <= u8::MAX.into() && !raises_port(memory, strip)
    };
    walk::strips(memory).take_while(is_flyback).last().map_or(0, |strip| strip.lines.end)
}

/// The table that the page register points to, as strips.
pub fn table(memory: &Memory, recogniser: &mut Recogniser) -> DecompiledTable {
    let found: Vec<_> = walk::strips(memory).collect();
    let control = walk::control(memory);
    let flyback_lines = flyback_lines(memory);
    let mut cursor = Cursor::decode(memory.word(CURS));
    let mut strips = Vec::new();
    let mut reads = HashSet::new();
    for strip in found.iter().filter(|strip| strip.lines.end > flyback_lines) {
        let port = raises_port(memory, strip);
        strips.push(match strip.descriptor {
            Descriptor::Uniform { dot, .. } => {
                let (bg, see_through) =
                    dot.map_or((Background::Clear, false), |dot| ground(dot, control.margin));
                Strip::Spacing(Spacing {
                    lines: strip.lines.len() as u16,
                    bg,
                    see_through,
                    blank: dot.is_none(),
                    port,
                    ..Spacing::default()
                })
            }
            Descriptor::Text { shown, zoom, string } => {
                let mut cells = Vec::new();
                let mut bg_before = control.margin.colour();
                for code in walk::cells(memory, string) {
                    reads.extend(
                        code.address.into_iter().flat_map(|address| [address, address + 1]),
                    );
                    let dot_addresses =
                        walk::glyph_addresses(memory, code.source).into_iter().flatten().flatten();
                    reads.extend(dot_addresses.filter(|&address| address < layout::RAM_BYTES));
                    let has_cursor = cursor.is_some_and(|at| code.address == Some(at.address));
                    if has_cursor {
                        // A design has one cursor, even where strips share its code.
                        cursor = None;
                    }
                    let context = Context { control, has_cursor, bg_before };
                    cells.push(cell(memory, &code, context, recogniser));
                    bg_before = code.bg;
                }
                Strip::Text(Text { cells, zoom, shown, port, ..Text::default() })
            }
        });
    }
    let is_meant = |strip: &walk::Strip| {
        let word = memory.word(strip.address);
        !matches!(strip.descriptor, Descriptor::Uniform { lines: 0, .. })
            && word & !Descriptor::RTP == strip.descriptor.encode()
            && !reads.contains(&strip.address)
    };
    let is_well_formed = found.iter().all(is_meant)
        && (found.first().is_some_and(is_blank) || walk::timebase(memory).lcd);
    reads.extend(found.iter().flat_map(|strip| [strip.address, strip.address + 1]));
    DecompiledTable {
        descriptors: found[found.len() - strips.len()..]
            .iter()
            .map(|strip| strip.address)
            .collect(),
        strips,
        reads,
        start: found.first().map_or(0, |strip| strip.address),
        is_well_formed,
    }
}

/// What decides a cell's meaning beside its own code.
struct Context {
    control: DisplayControl,
    has_cursor: bool,
    /// The row's background up to this cell.
    bg_before: Colour,
}

/// The cell that a code shows. The compiler goes by how a cell looks. So the tricks that a code
/// plays to suit its neighbours can be undone here: a control code or a full block that stands for
/// a space, a letter that is a graphic glyph, and inversion with swapped colours.
fn cell(memory: &Memory, code: &walk::Cell, context: Context, recogniser: &mut Recogniser) -> Cell {
    let Context { control, has_cursor, bg_before } = context;
    let (is_letter, flash, mut invert, wide, tall) = match code.code {
        Code::Alphanumeric { flash, invert, wide, tall, .. } => (true, flash, invert, wide, tall),
        Code::Graphic { flash, .. } => (false, flash, false, false, false),
        Code::Control { .. } => (false, false, false, false, false),
    };
    let (fg, bg) = if is_letter && control.high_contrast {
        (Colour::White, Colour::Black)
    } else {
        (code.fg, code.bg)
    };
    let mut lit = Dot::new(fg, code.serial.fg_keyed);
    let mut unlit = Dot::new(bg, code.serial.bg_keyed);
    let mut pattern = walk::pattern(memory, code.source);
    let underline = is_letter && code.serial.underline;
    let is_steady = !flash && !code.serial.conceal;
    // High contrast treats letters and other cells differently, so under it neither may become the
    // other.
    let is_free = !control.high_contrast;
    let is_inverted_letter = |pattern: Pattern| {
        recogniser.letter_with(&pattern.dots()).is_none()
            && recogniser.letter_with(&pattern.inverted().dots()).is_some()
    };
    let is_swapped = match code.source {
        Source::Full => true,
        // It carries the old background on, while it sets the next.
        Source::Graphic(_) if pattern == Pattern::FULL => fg == bg_before,
        Source::Graphic(FIRST_USER..) => is_inverted_letter(pattern),
        _ => false,
    };
    if is_free && is_steady && !has_cursor && (invert || is_swapped) {
        std::mem::swap(&mut lit, &mut unlit);
        if !invert {
            pattern = pattern.inverted();
        }
        invert = false;
    }
    let content = match code.source {
        _ if is_free && pattern == Pattern::BLANK => Content::SPACE,
        Source::Alphanumeric(code @ ..FIRST_USER) => recogniser.of_rom(code),
        Source::Graphic(number @ ..FIRST_USER) => Content::Rom(Rom::LETTERS + number),
        _ if is_free => recogniser.of_dots(pattern.dots(), None),
        _ => recogniser.tile(pattern.dots(), None),
    };
    let shows_ink = content != Content::SPACE || underline || invert || has_cursor;
    let (bg, see_through) = ground(unlit, control.margin);
    let effects = [
        (Effect::Invert, invert),
        (Effect::Underline, underline),
        (Effect::Conceal, code.serial.conceal && shows_ink),
        (Effect::Wide, wide),
        (Effect::Tall, tall),
        (Effect::SeeThroughText, !lit.is_keyed() && shows_ink),
        (Effect::SeeThroughBackground, see_through),
        (Effect::Cursor, has_cursor),
    ];
    let effects: Effects =
        effects.into_iter().filter_map(|(effect, is_on)| is_on.then_some(effect)).collect();
    let fg = if shows_ink { lit.colour() } else { Colour::White };
    Cell {
        content,
        style: Style { fg, bg, flash: flash && shows_ink, effects, ..Style::default() },
    }
}
