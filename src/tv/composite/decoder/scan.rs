//! Finds the fields of a signal, and the lines in each that carry the picture.

use super::flywheel::{self, Lines, median_gap};
use super::separator::{self, Pulse};
use crate::tv::composite::timing::{FIELD_ROWS, LINES_BEFORE_PICTURE, MICROS_PER_SECOND};
use crate::tv::composite::{NoLock, Signal, check_lock};

/// A shorter signal cannot hold the two field syncs that give a field's length.
const SHORTEST_SIGNAL_MICROS: f64 = 15_000.0;
/// A signal of this length must hold two field syncs, however long its fields and wherever it
/// starts.
const AMPLE_SIGNAL_MICROS: f64 = 48_000.0;

/// A pulse that is wider than this is part of a field sync. It is a guess, which shortening the
/// broad pulses until a real chip's picture rolls would settle.
const NARROWEST_BROAD_MICROS: f64 = 12.0;
/// Broad pulses that are closer than this belong to the same field sync.
const FIELD_SYNC_LINES: f64 = 8.0;
/// A field sync counts if it is a field's length from its neighbour, give or take this. It allows
/// for a signal that opens part of the way through its first field sync.
const FIELD_TOLERANCE_LINES: f64 = 2.75;
/// The whole lines between the end of the picture and the next field sync.
const LINES_AFTER_PICTURE: usize = 2;

/// Which of each two rows of the frame a field draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parity {
    Upper,
    Lower,
}

pub struct Field {
    pub parity: Parity,
    /// When each visible line starts. A short field leaves the bottom of the screen black.
    pub line_starts_micros: Vec<f64>,
}

pub struct Scan {
    pub line_rate_hz: f64,
    pub field_lines: f64,
    /// The fields whose picture is complete, of which there is at least one.
    pub fields: Vec<Field>,
}

impl Scan {
    pub fn find(signal: &Signal) -> Result<Self, NoLock> {
        let length_micros = signal.length_micros();
        let too_short = NoLock::TooShort { millis: length_micros / 1000.0 };
        if length_micros < SHORTEST_SIGNAL_MICROS {
            return Err(too_short);
        }
        let no_fields =
            if length_micros < AMPLE_SIGNAL_MICROS { too_short } else { NoLock::NoFieldSync };

        let pulses = separator::find_pulses(signal);
        let lines = flywheel::lock(&pulses, length_micros)?;
        let line_rate_hz = MICROS_PER_SECOND / lines.period_micros;

        let syncs_micros = field_syncs_micros(&pulses, lines.period_micros);
        let field_micros = median_gap(&syncs_micros).ok_or(no_fields)?;
        let field_lines = (2.0 * field_micros / lines.period_micros).round() / 2.0;
        check_lock(line_rate_hz, field_lines)?;

        let rows =
            FIELD_ROWS.min(field_lines as usize - LINES_BEFORE_PICTURE - LINES_AFTER_PICTURE);
        let fields: Vec<_> =
            regular_syncs(&syncs_micros, field_micros, FIELD_TOLERANCE_LINES * lines.period_micros)
                .filter_map(|sync_micros| field_after(sync_micros, &lines, rows))
                .collect();
        if fields.is_empty() {
            Err(no_fields)
        } else {
            Ok(Self { line_rate_hz, field_lines, fields })
        }
    }
}

/// The start of each group of broad pulses.
fn field_syncs_micros(pulses: &[Pulse], period_micros: f64) -> Vec<f64> {
    let broad = pulses.iter().filter(|pulse| pulse.width_micros() > NARROWEST_BROAD_MICROS);
    let mut starts_micros: Vec<f64> = broad.map(|pulse| pulse.start_micros).collect();
    starts_micros.dedup_by(|later, first| *later - *first < FIELD_SYNC_LINES * period_micros);
    starts_micros
}

/// Leaves out interference that looks like a field sync but comes at the wrong time, as the chip's
/// window does.
fn regular_syncs(
    syncs_micros: &[f64],
    field_micros: f64,
    tolerance_micros: f64,
) -> impl Iterator<Item = f64> {
    let has_sync_near = move |micros: f64| {
        let next = syncs_micros.partition_point(|&sync| sync < micros - tolerance_micros);
        syncs_micros.get(next).is_some_and(|&sync| sync <= micros + tolerance_micros)
    };
    let has_neighbour =
        move |&sync: &f64| has_sync_near(sync - field_micros) || has_sync_near(sync + field_micros);
    syncs_micros.iter().copied().filter(has_neighbour)
}

/// The field that follows a field sync, or none if the signal ends before the field's picture does.
fn field_after(sync_micros: f64, lines: &Lines, rows: usize) -> Option<Field> {
    // The upper field's picture starts a whole number of lines after its sync, and the lower
    // field's half a line later. The boundaries lie a quarter of a line to either side of the upper
    // field's start.
    let lateness_lines = |start_micros: f64| {
        (start_micros - sync_micros) / lines.period_micros - LINES_BEFORE_PICTURE as f64
    };
    let first = lines.starts_micros.partition_point(|&start| lateness_lines(start) < -0.25);
    // The last line is known to be whole once the one after it has started.
    let (_, visible) = lines.starts_micros.get(first..=first + rows)?.split_last()?;
    let parity = if lateness_lines(visible[0]) < 0.25 { Parity::Upper } else { Parity::Lower };
    Some(Field { parity, line_starts_micros: visible.to_vec() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_sync_out_of_turn_is_ignored() {
        let kept: Vec<_> =
            regular_syncs(&[0.0, 7_000.0, 20_000.0, 40_010.0, 55_000.0], 20_000.0, 100.0).collect();
        assert_eq!(kept, [0.0, 20_000.0, 40_010.0]);
    }
}
