//! The picture, dot by dot.

use super::layout::{self, CELL, Character, Descriptor, HORIZONTAL_DELAY, LINE_DURATION};
use super::slices::Slices;
use super::walk::{self, Cell, Strip};
use crate::chip::{FLASH_PERIOD_FRAMES, Flashing, Memory};
use crate::signal::{Colour, Dot, Raster, Size};

pub fn raster(memory: &Memory, frame_lines: usize, frame: u64) -> Raster {
    let size = Size::new(layout::line_dots(memory.byte(LINE_DURATION)), frame_lines);
    let control = walk::control(memory);
    if !control.on {
        return Raster::filled(size, Dot::OFF);
    }
    let empty = Dot::new(Colour::Black, control.black_screen);
    let flash_is_dark = frame % FLASH_PERIOD_FRAMES >= lit_frames(control.flashing);
    let mut raster = Raster::filled(size, empty);
    let mut slices = Slices::new(memory, empty, flash_is_dark);
    for strip in walk::strips(memory, frame_lines) {
        let mut cells = walk::cells(memory, &strip);
        cells.pop_if(|last| last.character == Character::EndOfLine);
        if !cells.is_empty() {
            slices.draw(&cells);
            copy_slices(&mut raster, memory, &strip, &slices, cells.len());
        }
    }
    raster
}

pub fn flash_changes(memory: &Memory, frame_lines: usize) -> Vec<u64> {
    let control = walk::control(memory);
    let flashes = |cell: &Cell| cell.attributes.flash && cell.character.glyph_address().is_some();
    let has_flashing_cell = |strip: Strip| walk::cells(memory, &strip).iter().any(flashes);
    if control.on
        && control.flashing != Flashing::Off
        && walk::strips(memory, frame_lines).any(has_flashing_cell)
    {
        vec![0, lit_frames(control.flashing)]
    } else {
        Vec::new()
    }
}

/// For how many frames, from the start of each period, a flashing cell shows.
fn lit_frames(flashing: Flashing) -> u64 {
    let quarters = match flashing {
        Flashing::Quarter => 1,
        Flashing::Half => 2,
        Flashing::ThreeQuarters => 3,
        Flashing::Off => 4,
    };
    FLASH_PERIOD_FRAMES / 4 * quarters
}

/// The slice of a glyph that a line shows. The datasheet gives round(18 n / CH); that n counts from
/// 1, and that the result is held within the slices that show, are guesses. A photograph of a
/// numbered ladder glyph would settle them.
fn slice_at(line_in_strip: usize, character_height: usize) -> usize {
    let n = line_in_strip + 1;
    ((2 * CELL.height * n + character_height) / (2 * character_height)).clamp(1, CELL.height)
}

/// Fills the strip's lines with the slices of its `cell_count` cells, as far as the lines go.
fn copy_slices(
    raster: &mut Raster,
    memory: &Memory,
    strip: &Strip,
    slices: &Slices,
    cell_count: usize,
) {
    let zoom = matches!(strip.descriptor, Descriptor::Text { zoom: true, .. });
    let character_height = walk::character_height(memory);
    let first_dot = layout::first_dot(memory.byte(HORIZONTAL_DELAY));
    let width = (cell_count * CELL.width).min(raster.size().width - first_dot);
    for (index, line) in strip.lines.clone().enumerate() {
        let slice = slice_at(index >> usize::from(zoom), character_height);
        raster.line_mut(line)[first_dot..][..width].copy_from_slice(&slices.row(slice)[..width]);
    }
}
