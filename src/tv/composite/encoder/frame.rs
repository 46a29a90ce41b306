//! What each of a frame's 625 lines holds: its sync pulses and its row of the picture.

use std::ops::Range;

use crate::tv::composite::timing::{
    FRAME_LINES, LINE_SAMPLES, LINE_SYNC_MICROS, PICTURE_SAMPLES, SYNC_HEIGHT, sample_at,
};

const EQUALISING_MICROS: f64 = 2.35;
const BROAD_MICROS: f64 = 27.3;
const HALF_LINE_SAMPLES: usize = LINE_SAMPLES / 2;

/// A line's number, counted from 1 as the standards do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameLine(usize);

impl FrameLine {
    /// Lines without end, starting `lines` before a frame.
    pub fn before_frame(lines: usize) -> impl Iterator<Item = Self> {
        (1..=FRAME_LINES).cycle().skip(FRAME_LINES - lines).map(Self)
    }

    pub fn picture_row(self) -> Option<usize> {
        match self.0 {
            number @ 23..=310 => Some(2 * (number - 23)),
            number @ 336..=623 => Some(2 * (number - 336) + 1),
            _ => None,
        }
    }

    /// Where a line with a picture row shows it. The frame begins and ends with half a line.
    pub fn unblanked_samples(self) -> Range<usize> {
        match self.0 {
            23 => HALF_LINE_SAMPLES + PICTURE_SAMPLES.start..PICTURE_SAMPLES.end,
            623 => PICTURE_SAMPLES.start..PICTURE_SAMPLES.end - HALF_LINE_SAMPLES,
            _ => PICTURE_SAMPLES,
        }
    }

    /// Whether this is one of the lines around a field sync, which have no time for a burst.
    pub fn is_in_field_sync(self) -> bool {
        self.pulses_micros() != [Some(LINE_SYNC_MICROS), None]
    }

    pub fn add_sync(self, line: &mut [f64]) {
        for (half, micros) in line.chunks_mut(HALF_LINE_SAMPLES).zip(self.pulses_micros()) {
            let Some(micros) = micros else { continue };
            // Each edge is timed at half its height, so the sample that falls on it goes half way.
            let end = sample_at(micros);
            half[..=end].fill(-SYNC_HEIGHT);
            half[0] = -SYNC_HEIGHT / 2.0;
            half[end] = -SYNC_HEIGHT / 2.0;
        }
    }

    /// The width of the pulse that opens each half of the line. A field sync is five broad pulses,
    /// with five equalising pulses on either side.
    fn pulses_micros(self) -> [Option<f64>; 2] {
        let [line, equalising, broad] =
            [LINE_SYNC_MICROS, EQUALISING_MICROS, BROAD_MICROS].map(Some);
        match self.0 {
            1 | 2 | 314 | 315 => [broad, broad],
            3 => [broad, equalising],
            4 | 5 | 311 | 312 | 316 | 317 | 624 | 625 => [equalising, equalising],
            313 => [equalising, broad],
            318 => [equalising, None],
            623 => [line, equalising],
            _ => [line, None],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_field_syncs_have_five_pulses_of_each_kind() {
        let symbol = |micros| match micros {
            Some(EQUALISING_MICROS) => 'e',
            Some(BROAD_MICROS) => 'B',
            Some(_) => 'l',
            None => '.',
        };
        let half_lines = |lines_before_frame| -> String {
            let lines = FrameLine::before_frame(lines_before_frame).take(10);
            lines.flat_map(FrameLine::pulses_micros).map(symbol).collect()
        };
        assert_eq!(
            [half_lines(4), half_lines(316)],
            ["l.leeeeeBBBBBeeeeel.", "l.eeeeeBBBBBeeeee.l."]
        );
    }
}
