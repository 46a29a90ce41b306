//! The registers, tables and codes of the STV9420, STV9421, STV9425 and STV9426, read back.

use std::collections::HashSet;

use super::{reading, solve};
use crate::chip::stv942x::layout::{
    self, CELL, Character, Descriptor, GLYPH_BYTES, GLYPH_COUNT, SIX_BITS, SLICE_DOTS,
};
use crate::chip::stv942x::timing::TimeConstants;
use crate::chip::stv942x::walk;
use crate::chip::{Address, Image, Memory};
use crate::compile::family::backend::DecompiledTable;
use crate::compile::recogniser::Recogniser;
use crate::design::{Cell, Content, Display, Registers, Setup, Strip, Syncs, Text};
use crate::signal::Bitmap;

/// The setup that gives these registers. Of the clock's, it spells out those that the image sets
/// otherwise than the compiler would.
pub fn setup(image: &Image, memory: &Memory, mut setup: Setup) -> Setup {
    let control = walk::control(memory);
    let line_duration = memory.byte(layout::LINE_DURATION);
    let mut pwm: Vec<_> = (layout::FIRST_PWM..)
        .take(setup.chip.spec().pwm_outputs)
        .map(|address| image.get(address))
        .collect();
    while pwm.last() == Some(&None) {
        pwm.pop();
    }
    setup.display = Display {
        flashing: control.flashing,
        black_screen: control.black_screen,
        pwm,
        ..Display::default()
    };
    setup.board.syncs = if line_duration > SIX_BITS { Syncs::Unchanged } else { Syncs::Negative };
    setup.modes[0].registers = Registers {
        line_duration: Some(line_duration & SIX_BITS),
        horizontal_delay: Some(memory.byte(layout::HORIZONTAL_DELAY)),
        character_height: Some(walk::character_height(memory).min(SIX_BITS.into()) as u8),
        ..Registers::default()
    };
    let given = |address| image.get(address).map(|_| memory.byte(address));
    let worked_out = |setup: &Setup| solve(setup, &mut Vec::new()).swap_remove(0);
    let multiplier = worked_out(&setup).multiplier;
    setup.modes[0].registers.frequency_multiplier =
        given(layout::FREQUENCY_MULTIPLIER).filter(|&own| own != multiplier);
    let timing = worked_out(&setup);
    let registers = &mut setup.modes[0].registers;
    registers.initial_pixel_period =
        given(layout::INITIAL_PIXEL_PERIOD).filter(|&own| own != timing.initial_pixel_period);
    let constants = |address, usual| {
        TimeConstants::all()
            .find(|constants| {
                Some(constants.encode()) == given(address).map(|own| own & !layout::FR)
            })
            .filter(|&own| own != usual)
    };
    registers.locking = constants(layout::LOCKING_CONSTANTS, timing.locking);
    registers.capture = constants(layout::CAPTURE_CONSTANTS, timing.capture);
    registers.free_running = memory.byte(layout::LOCKING_CONSTANTS) & layout::FR != 0;
    let own_edge = |rising_bit: u8| {
        ((line_duration ^ timing.edge_bits) & rising_bit != 0)
            .then_some(line_duration & rising_bit != 0)
    };
    registers.h_sync_rising = own_edge(layout::H_RISING);
    registers.v_sync_rising = own_edge(layout::V_RISING);
    setup
}

/// The table that the page register points to, as strips.
pub fn table(memory: &Memory, frame_lines: usize, recogniser: &mut Recogniser) -> DecompiledTable {
    let found: Vec<_> = walk::strips(memory, frame_lines).collect();
    let mut strips = Vec::new();
    let mut reads = HashSet::new();
    for strip in &found {
        strips.push(match strip.descriptor {
            Descriptor::Spacing { .. } => Strip::spacing(strip.lines.len() as u16),
            Descriptor::Text { shown, zoom, string } => {
                let descriptor = Descriptor::Text { shown: true, zoom, string };
                let codes = walk::cells(
                    memory,
                    &walk::Strip { descriptor, lines: strip.lines.clone(), ..*strip },
                );
                for code in &codes {
                    reads.extend([code.address, code.address + 1]);
                    if let (Character::User(_), Some(start)) =
                        (code.character, code.character.glyph_address())
                    {
                        reads.extend(start..start + GLYPH_BYTES);
                    }
                }
                let mut cells: Vec<_> =
                    codes.iter().filter_map(|code| cell(memory, code, recogniser)).collect();
                blank_fillers(&mut cells);
                Strip::Text(Text { cells, zoom, shown, ..Text::default() })
            }
        });
    }
    let is_meant = |strip: &walk::Strip| {
        let word = memory.word(strip.address);
        word != 0 && word == strip.descriptor.encode() && !reads.contains(&strip.address)
    };
    let is_well_formed = found.iter().all(is_meant);
    reads.extend(found.iter().flat_map(|strip| [strip.address, strip.address + 1]));
    DecompiledTable {
        strips,
        descriptors: found.iter().map(|strip| strip.address).collect(),
        reads,
        start: found.first().map_or(0, |strip| strip.address),
        is_well_formed,
    }
}

fn cell(memory: &Memory, code: &walk::Cell, recogniser: &mut Recogniser) -> Option<Cell> {
    let content = match code.character {
        Character::Rom(code) => recogniser.of_rom(code),
        Character::User(number) => user_glyph(memory, number.into(), recogniser),
        Character::Space => Content::SPACE,
        Character::EndOfLine => return None,
    };
    Some(Cell { content, style: reading::style(memory.chip(), code.attributes) })
}

/// Turns invisible symbols into spaces. Firmware often makes its spaces from any symbol in the
/// colour of the background. Letters in that colour are more likely hidden text, and stay. So does
/// a symbol whose shadow falls into the next cell.
fn blank_fillers(cells: &mut [Cell]) {
    for column in 0..cells.len() {
        let casts_shadow =
            cells.get(column + 1).is_some_and(|next| next.style.bg.has_shadow_right());
        let Cell { content, style } = &mut cells[column];
        if matches!(content, Content::Rom(_))
            && style.bg.colour() == Some(style.fg)
            && !casts_shadow
        {
            *content = Content::SPACE;
        }
    }
}

fn user_glyph(memory: &Memory, number: u16, recogniser: &mut Recogniser) -> Content {
    let slices: Vec<_> =
        glyph_words(number).map(|address| memory.word(address) & SLICE_DOTS).collect();
    let hidden_row = (slices[0] != 0).then(|| Bitmap::from_words(CELL.width, &slices[..1]));
    recogniser.of_dots(Bitmap::from_words(CELL.width, &slices[1..]), hidden_row)
}

fn glyph_words(number: u16) -> impl Iterator<Item = Address> {
    (number * GLYPH_BYTES..(number + 1) * GLYPH_BYTES).step_by(2)
}

/// Adds the glyphs that no page shows. Firmware often loads its icons once, for pages that it has
/// yet to draw.
pub fn spare_glyphs(
    image: &Image,
    memory: &Memory,
    reads: &HashSet<Address>,
    recogniser: &mut Recogniser,
) {
    let is_slice = |address| {
        !reads.contains(&address) && image.word(address).is_some_and(|word| word <= SLICE_DOTS)
    };
    // A table's padding would pass for a glyph of eight dots' width.
    let is_padding = |address| memory.word(address) <= u8::MAX.into();
    for number in 0..GLYPH_COUNT {
        if glyph_words(number).all(is_slice) && !glyph_words(number).all(is_padding) {
            user_glyph(memory, number, recogniser);
        }
    }
}
