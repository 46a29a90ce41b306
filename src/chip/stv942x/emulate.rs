//! The picture, dot by dot.

use super::layout::{
    self, CELL, Character, Descriptor, Ground, HORIZONTAL_DELAY, LINE_DURATION, SLICE_DOTS,
};
use super::walk::{self, Cell, Strip};
use crate::chip::{FLASH_PERIOD_FRAMES, Flashing, Memory};
use crate::signal::{Colour, Dot, Raster, Size, expand, stencil};

pub fn raster(memory: &Memory, frame_lines: usize, frame: u64) -> Raster {
    let size = Size::new(layout::line_dots(memory.byte(LINE_DURATION)), frame_lines);
    let control = walk::control(memory);
    if !control.on {
        return Raster::filled(size, Dot::OFF);
    }
    let empty = Dot::new(Colour::Black, control.black_screen);
    let flash_is_dark = frame % FLASH_PERIOD_FRAMES >= lit_frames(control.flashing);
    let mut raster = Raster::filled(size, empty);
    for strip in walk::strips(memory, frame_lines) {
        let cells = walk::cells(memory, &strip);
        let letters = cells.iter().filter(|cell| cell.character != Character::EndOfLine);
        let stamps: Vec<_> =
            letters.map(|cell| Stamp::new(memory, cell, empty, flash_is_dark)).collect();
        if !stamps.is_empty() {
            draw_strip(&mut raster, memory, &strip, &stamps);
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

fn draw_strip(raster: &mut Raster, memory: &Memory, strip: &Strip, stamps: &[Stamp]) {
    let zoom = matches!(strip.descriptor, Descriptor::Text { zoom: true, .. });
    let character_height = walk::character_height(memory);
    let first_dot = layout::first_dot(memory.byte(HORIZONTAL_DELAY));
    let mut slice_above = None;
    for (index, line) in strip.lines.clone().enumerate() {
        let slice = slice_at(index >> usize::from(zoom), character_height);
        if slice_above == Some(slice) {
            raster.repeat_line(line);
            continue;
        }
        slice_above = Some(slice);
        let (whole_cells, cut_cell) = raster.line_mut(line)[first_dot..].as_chunks_mut();
        let mut left_slice = 0;
        for (dots, stamp) in whole_cells.iter_mut().zip(stamps) {
            *dots = stamp.dots(slice, left_slice);
            left_slice = stamp.slices[slice];
        }
        if let Some(stamp) = stamps.get(whole_cells.len()) {
            cut_cell.copy_from_slice(&stamp.dots(slice, left_slice)[..cut_cell.len()]);
        }
    }
}

/// A cell with everything looked up that stays the same from line to line.
struct Stamp {
    slices: [u16; CELL.height + 1],
    lit: Dot,
    unlit: Dot,
    shadow_below: bool,
    shadow_right: bool,
}

impl Stamp {
    fn new(memory: &Memory, cell: &Cell, empty: Dot, flash_is_dark: bool) -> Self {
        let glyph =
            cell.character.glyph_address().filter(|_| !(cell.attributes.flash && flash_is_dark));
        let slices = glyph
            .map(|start| memory.words(start))
            .unwrap_or_default()
            .map(|word| word & SLICE_DOTS);
        let (unlit, shadow_below, shadow_right) = match cell.attributes.ground {
            Ground::Solid(colour) => (Dot::solid(colour), false, false),
            Ground::Clear { shadow_below, shadow_right } => {
                (empty, shadow_below && memory.chip().spec().has_shadow_below, shadow_right)
            }
        };
        let lit = Dot::solid(cell.attributes.foreground);
        Self { slices, lit, unlit, shadow_below, shadow_right }
    }

    /// One slice of the cell. The shape of the shadow is a guess: one dot right, also out of the
    /// cell before, one slice down, and no diagonal. A photograph of a single shadowed dot would
    /// settle it.
    #[inline]
    fn dots(&self, slice: usize, left_cell_slice: u16) -> [Dot; CELL.width] {
        let lit = self.slices[slice];
        let from_above = if self.shadow_below { self.slices[slice - 1] } else { 0 };
        let from_left =
            if self.shadow_right { (left_cell_slice << CELL.width | lit) >> 1 } else { 0 };
        let shadow = from_above | from_left;
        let eight = |shift: usize| {
            let ground = expand((shadow >> shift) as u8, Dot::solid(Colour::Black), self.unlit);
            stencil((lit >> shift) as u8, self.lit, ground)
        };
        // The first eight dots and the last eight overlap.
        let mut dots = [Dot::OFF; CELL.width];
        dots[..8].copy_from_slice(&eight(CELL.width - 8));
        dots[CELL.width - 8..].copy_from_slice(&eight(0));
        dots
    }
}
