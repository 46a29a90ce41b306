//! The picture, dot by dot.

use super::code::Code;
use super::layout::{
    CELL, COLUMNS, CURS, Cursor, CursorLook, Descriptor, DisplayControl, Insertion,
};
use super::pattern::{Half, Pattern};
use super::walk::{self, Cell};
use crate::chip::{FLASH_PERIOD_FRAMES, Memory};
use crate::signal::{Colour, Dot, Raster, Size, expand};

/// The longest line that the registers can ask for before the raster cuts it: margins of 8 cells.
const LONGEST_LINE: usize = (1 + 8 + COLUMNS + 8) * CELL.width;

pub fn raster(memory: &Memory, frame: u64) -> Raster {
    let (timebase, control) = (walk::timebase(memory), walk::control(memory));
    let mut raster =
        Raster::filled(Size::new(timebase.line_dots(), timebase.frame_lines.into()), Dot::BLANK);
    if !walk::is_on(memory) {
        return raster;
    }
    let is_late = frame % FLASH_PERIOD_FRAMES >= FLASH_PERIOD_FRAMES / 2;
    let cursor =
        Cursor::decode(memory.word(CURS)).filter(|cursor| !(cursor.look.blinks && is_late));
    let mut painter = Painter { memory, control, cursor, is_late, halves_above: [None; COLUMNS] };
    let mut line = [Dot::BLANK; LONGEST_LINE];
    let width = raster.size().width.min(LONGEST_LINE);
    line[timebase.lit_dots()].fill(control.margin);
    for strip in walk::strips(memory) {
        let (stamps, repeats) = match strip.descriptor {
            Descriptor::Uniform { dot: None, .. } => continue,
            Descriptor::Uniform { dot: Some(dot), .. } => {
                (vec![Stamp::plain(dot); COLUMNS], strip.lines.len())
            }
            Descriptor::Text { shown: true, zoom, string } => {
                (painter.stamps(&walk::cells(memory, string)), 1 + usize::from(zoom))
            }
            Descriptor::Text { shown: false, .. } => {
                painter.skip_strip();
                (vec![Stamp::plain(control.margin); COLUMNS], strip.lines.len())
            }
        };
        for (index, number) in strip.lines.enumerate() {
            if index % repeats == 0 {
                let (cells, _) = line[timebase.active_dots()].as_chunks_mut();
                for (dots, stamp) in cells.iter_mut().zip(&stamps) {
                    *dots = stamp.dots(index / repeats);
                }
            }
            raster.line_mut(number)[..width].copy_from_slice(&line[..width]);
        }
    }
    raster
}

pub fn flash_changes(memory: &Memory) -> Vec<u64> {
    let flashes = walk::control(memory).flashes;
    let cursor = Cursor::decode(memory.word(CURS));
    let changes = |cell: Cell| {
        flashes && has_flash_bit(cell.code)
            || cursor
                .is_some_and(|cursor| cursor.look.blinks && cell.address == Some(cursor.address))
    };
    if walk::shown_cells(memory).any(changes) {
        vec![0, FLASH_PERIOD_FRAMES / 2]
    } else {
        Vec::new()
    }
}

fn has_flash_bit(code: Code) -> bool {
    matches!(code, Code::Alphanumeric { flash: true, .. } | Code::Graphic { flash: true, .. })
}

/// A cell with everything looked up that stays the same from line to line.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub pattern: Pattern,
    pub lit: Dot,
    pub unlit: Dot,
}

impl Stamp {
    fn plain(dot: Dot) -> Self {
        Self { pattern: Pattern::BLANK, lit: dot, unlit: dot }
    }

    fn dots(&self, slice: usize) -> [Dot; CELL.width] {
        expand(self.pattern.0[slice], self.lit, self.unlit)
    }
}

/// Works out how the cells look, one text strip after another from the top.
pub struct Painter<'a> {
    memory: &'a Memory,
    control: DisplayControl,
    /// The cursor, if it shows in this frame.
    cursor: Option<Cursor>,
    /// Whether the frame is in the second half of the flash period.
    is_late: bool,
    /// What each column of the last text strip showed of a character of double height.
    halves_above: [Option<Half>; COLUMNS],
}

impl<'a> Painter<'a> {
    /// A painter that leaves out flashing and the cursor.
    pub fn steady(memory: &'a Memory) -> Self {
        let control = DisplayControl { flashes: false, ..walk::control(memory) };
        Self { memory, control, cursor: None, is_late: false, halves_above: [None; COLUMNS] }
    }

    /// Passes a text strip that does not show, which ends any character of double height.
    pub fn skip_strip(&mut self) {
        self.halves_above = [None; COLUMNS];
    }

    pub fn stamps(&mut self, cells: &[Cell]) -> Vec<Stamp> {
        let mut half_before = None;
        let mut stamps = Vec::with_capacity(cells.len());
        for (column, cell) in cells.iter().enumerate() {
            stamps.push(self.stamp(cell, column, &mut half_before));
        }
        stamps
    }

    /// How a cell looks in this frame. The order of these steps is a guess. A photograph of an
    /// underlined, inverted letter of double height would settle it.
    fn stamp(&mut self, cell: &Cell, column: usize, half_before: &mut Option<Half>) -> Stamp {
        let (is_letter, invert, wide, tall) = match cell.code {
            Code::Alphanumeric { invert, wide, tall, .. } => (true, invert, wide, tall),
            _ => (false, false, false, false),
        };
        let cursor = self
            .cursor
            .filter(|cursor| cell.address == Some(cursor.address))
            .map(|cursor| cursor.look);
        let is_underlined = (is_letter && cell.serial.underline)
            != matches!(cursor, Some(CursorLook { is_block: false, .. }));
        self.halves_above[column] = Half::after(self.halves_above[column], tall);
        *half_before = Half::after(*half_before, wide);
        let is_flashed_off =
            self.control.flashes && has_flash_bit(cell.code) && self.is_late != invert;
        let pattern = if is_flashed_off || cell.serial.conceal && self.control.conceals {
            Pattern::BLANK
        } else {
            walk::pattern(self.memory, cell.source)
                .underlined(is_underlined)
                .tall(self.halves_above[column])
                .wide(*half_before)
        };

        let (fg, bg) = if is_letter && self.control.high_contrast {
            (Colour::White, Colour::Black)
        } else {
            (cell.fg, cell.bg)
        };
        let dot = |colour: Colour, is_keyed: bool| {
            let colour =
                if cursor.is_some_and(|look| look.is_block) { colour.complement() } else { colour };
            match self.control.insertion {
                Insertion::Everywhere => Dot::solid(colour),
                Insertion::Masked if !is_keyed => Dot::OFF,
                _ => Dot::new(colour, is_keyed),
            }
        };
        let pattern = if invert { pattern.inverted() } else { pattern };
        Stamp { pattern, lit: dot(fg, cell.serial.fg_keyed), unlit: dot(bg, cell.serial.bg_keyed) }
    }
}
