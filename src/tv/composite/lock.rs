//! The scans that the STV2110B can follow, and the reasons why it may not.

use std::ops::RangeInclusive;

use super::timing::LINE_RATE_HZ;

const LINE_RATE_TOLERANCE_HZ: f64 = 700.0;
pub const LINE_RATES_HZ: RangeInclusive<f64> =
    LINE_RATE_HZ - LINE_RATE_TOLERANCE_HZ..=LINE_RATE_HZ + LINE_RATE_TOLERANCE_HZ;

/// The window for the field sync (datasheet, "Vertical Scanning"). It ends at 314 until video is
/// identified, which we guess to happen as soon as the lines lock. Switching the chip on with
/// fields of 330 lines would settle it.
const FIELD_LINES: RangeInclusive<f64> = 248.0..=352.0;

/// Why the STV2110B cannot follow a signal or a video mode.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum NoLock {
    #[error(
        "The signal lasts only {millis:.1} ms and holds too little of a field. Capture at least \
         60 ms."
    )]
    TooShort { millis: f64 },
    #[error(
        "No sync was found. Check the sample rate, and that this is composite video whose sync \
         points down."
    )]
    NoSync,
    #[error("The lines lock, but no field sync was found.")]
    NoFieldSync,
    #[error(
        "The line rate of {rate_hz:.0} Hz is outside the STV2110B's {LINE_RATE_HZ} ± \
         {LINE_RATE_TOLERANCE_HZ} Hz."
    )]
    LineRate { rate_hz: f64 },
    #[error(
        "A field of {lines} lines is outside the STV2110B's {} to {}.",
        FIELD_LINES.start(),
        FIELD_LINES.end()
    )]
    FieldLength { lines: f64 },
}

/// Whether the chip can follow a scan, be it a signal's or a video mode's. An interlaced field ends
/// in half a line.
pub fn check_lock(line_rate_hz: f64, field_lines: f64) -> Result<(), NoLock> {
    check_line_rate(line_rate_hz)?;
    if FIELD_LINES.contains(&field_lines) {
        Ok(())
    } else {
        Err(NoLock::FieldLength { lines: field_lines })
    }
}

pub fn check_line_rate(rate_hz: f64) -> Result<(), NoLock> {
    if LINE_RATES_HZ.contains(&rate_hz) { Ok(()) } else { Err(NoLock::LineRate { rate_hz }) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limits_themselves_lock() {
        assert_eq!((check_lock(14_925.0, 248.0), check_lock(16_325.0, 352.0)), (Ok(()), Ok(())));
        for (rate_hz, lines) in
            [(14_924.0, 312.5), (16_326.0, 312.5), (15_625.0, 247.5), (15_625.0, 352.5)]
        {
            assert!(check_lock(rate_hz, lines).is_err(), "{rate_hz} Hz, {lines} lines");
        }
    }

    #[test]
    fn a_refusal_names_the_figure_and_its_limits() {
        let message = |rate_hz, lines| check_lock(rate_hz, lines).unwrap_err().to_string();
        assert_eq!(
            message(31_468.75, 525.0),
            "The line rate of 31469 Hz is outside the STV2110B's 15625 ± 700 Hz."
        );
        assert_eq!(
            message(15_625.0, 400.5),
            "A field of 400.5 lines is outside the STV2110B's 248 to 352."
        );
    }
}
