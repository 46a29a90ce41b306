//! The shape of a 625-line signal, and the clock on which we handle its lines.

use std::ops::Range;

use crate::signal::Size;

pub const MICROS_PER_SECOND: f64 = 1e6;

pub const LINE_RATE_HZ: f64 = 15_625.0;
pub const FRAME_LINES: usize = 625;
pub const LINE_SYNC_MICROS: f64 = 4.7;
/// How far the sync reaches below black: 0.3 V, where white is 0.7 V above it.
pub const SYNC_HEIGHT: f64 = 0.3 / 0.7;

/// The usual clock for square pixels. Each line is handled at this rate, with sample 0 on its
/// sync's leading edge, so the filters need not know the rate of a capture.
pub const CLOCK_HZ: f64 = 14_750_000.0;
pub const LINE_SAMPLES: usize = (CLOCK_HZ / LINE_RATE_HZ) as usize;

/// The visible 52 µs of the visible lines of both fields.
pub const PICTURE_SIZE: Size = Size::new(768, 576);
pub const PICTURE_SAMPLES: Range<usize> = PICTURE_START..PICTURE_START + PICTURE_SIZE.width;
const PICTURE_START: usize = sample_at(10.45);
pub const FIELD_ROWS: usize = PICTURE_SIZE.height / 2;
/// The lines from the start of the upper field's sync to its picture. The lower field takes half a
/// line more.
pub const LINES_BEFORE_PICTURE: usize = 22;

/// The sample that is nearest to a time within a line.
pub const fn sample_at(micros: f64) -> usize {
    (micros * CLOCK_HZ / MICROS_PER_SECOND).round() as usize
}

pub const fn samples_during(micros: Range<f64>) -> Range<usize> {
    sample_at(micros.start)..sample_at(micros.end)
}
