//! Sampled composite video.

use std::fmt;
use std::ops::RangeInclusive;

use super::timing::MICROS_PER_SECOND;

/// The sample rates that are accepted. Slower sampling cannot hold 6 MHz of video. A faster rate is
/// probably a slip, and would need very long filters.
const RATES_HZ: RangeInclusive<f64> = 12e6..=200e6;

/// Why a capture cannot be read as a signal.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum BadCapture {
    #[error("The capture holds no samples. It should be raw 16-bit little-endian composite video.")]
    Empty,
    #[error(
        "A capture sampled at {rate_hz} Hz cannot be decoded. The rate must be from {} to {} MHz.",
        RATES_HZ.start() / 1e6,
        RATES_HZ.end() / 1e6
    )]
    Rate { rate_hz: f64 },
}

/// Sampled composite video. The samples may have any level and offset, as long as the sync points
/// down.
#[derive(Clone, PartialEq)]
pub struct Signal {
    pub(super) samples: Vec<i16>,
    pub(super) rate_hz: f64,
}

/// The rate is never NaN.
impl Eq for Signal {}

impl Signal {
    /// Reads little-endian samples. A capture may have been cut off anywhere, so an odd last byte
    /// is ignored.
    pub fn from_s16(bytes: &[u8], rate_hz: f64) -> Result<Self, BadCapture> {
        if !RATES_HZ.contains(&rate_hz) {
            return Err(BadCapture::Rate { rate_hz });
        }
        let (pairs, _) = bytes.as_chunks();
        if pairs.is_empty() {
            return Err(BadCapture::Empty);
        }
        Ok(Self { samples: pairs.iter().map(|&pair| i16::from_le_bytes(pair)).collect(), rate_hz })
    }

    pub fn samples(&self) -> &[i16] {
        &self.samples
    }

    pub fn rate_hz(&self) -> f64 {
        self.rate_hz
    }

    pub(super) fn samples_per_micro(&self) -> f64 {
        self.rate_hz / MICROS_PER_SECOND
    }

    pub(super) fn length_micros(&self) -> f64 {
        self.samples.len() as f64 / self.samples_per_micro()
    }
}

/// Millions of samples would bury whatever else is being printed.
impl fmt::Debug for Signal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Signal({} samples at {} Hz)", self.samples.len(), self.rate_hz)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_are_little_endian_and_half_of_one_is_dropped() {
        assert_eq!(
            Signal::from_s16(&[0x34, 0x12, 0xFE, 0xFF, 0x56], 13.5e6).unwrap().samples(),
            [0x1234, -2]
        );
    }

    #[test]
    fn an_empty_capture_or_an_impossible_rate_is_refused() {
        assert_eq!(Signal::from_s16(&[], 13.5e6), Err(BadCapture::Empty));
        for rate_hz in [0.0, -13.5e6, 8e6, 1e9, f64::INFINITY, f64::NAN] {
            assert!(
                matches!(Signal::from_s16(&[0, 0], rate_hz), Err(BadCapture::Rate { .. })),
                "{rate_hz}"
            );
        }
        assert_eq!(
            Signal::from_s16(&[0, 0], 17.75).unwrap_err().to_string(),
            "A capture sampled at 17.75 Hz cannot be decoded. The rate must be from 12 to 200 MHz."
        );
    }
}
