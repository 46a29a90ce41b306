//! Adds SECAM's frequency-modulated subcarrier to each line.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::Row;
use super::frame::FrameLine;
use crate::tv::composite::carrier::{Carrier, radians_per_sample};
use crate::tv::composite::filter::{self, Section};
use crate::tv::composite::standard::secam::{
    AMPLITUDE, BELL_CENTRE_HZ, BELL_HALF_WIDTH_HZ, Difference, EMPHASIS_END_HZ, EMPHASIS_START_HZ,
};
use crate::tv::composite::timing::sample_at;

/// Pre-emphasis overshoots at a sharp change of colour, and is clipped to these frequencies. That
/// is why such an edge smears in SECAM.
const LOWEST_HZ: f64 = 3_900_000.0;
const HIGHEST_HZ: f64 = 4_756_250.0;

/// The anti-bell stops rising this far from its centre, as a circuit with a Q of 1.26 does.
const ANTI_BELL_LIMIT_HZ: f64 = BELL_CENTRE_HZ / (2.0 * 1.26);

/// The subcarrier starts on the back porch, so that its rest frequency identifies the line.
const FIRST_SAMPLE: usize = sample_at(5.6);

/// A receiver would take fine detail near the subcarrier for colour, so this band of luminance is
/// not sent.
const LUMINANCE_NOTCH_WIDTH_HZ: f64 = 1.5e6;

pub struct Modulator {
    carrier: Carrier,
    difference: Difference,
    lines_sent: usize,
}

impl Modulator {
    pub fn new() -> Self {
        Self { carrier: Carrier::new(BELL_CENTRE_HZ), difference: Difference::Red, lines_sent: 0 }
    }

    /// Adds the subcarrier to a line. Every line must pass through here, since the colour
    /// differences alternate through the blanking.
    pub fn add_chroma(&mut self, place: FrameLine, row: &Row, line: &mut [f64]) {
        if let Some(row_number) = place.picture_row() {
            filter::run_without_delay(
                Section::notch(BELL_CENTRE_HZ, LUMINANCE_NOTCH_WIDTH_HZ),
                line,
            );
            // Inverting the subcarrier on every third line and every other field makes its pattern
            // harder to see.
            let inversions = usize::from(self.lines_sent.is_multiple_of(3)) + row_number % 2;
            self.carrier.modulate(&self.envelope(row, PI * inversions as f64), line);
        }
        self.difference = self.difference.on_next_line();
        self.lines_sent += 1;
    }

    fn envelope(&self, row: &Row, mut phase_radians: f64) -> Vec<Complex64> {
        let mut colour = row.colour(|red, blue| match self.difference {
            Difference::Red => red,
            Difference::Blue => blue,
        });
        filter::run(&[Section::shelf(EMPHASIS_START_HZ, EMPHASIS_END_HZ)], &mut colour);

        let rest_hz = self.difference.rest_hz();
        let deviation_hz = self.difference.deviation_hz();
        let advance = |level: &f64| {
            let frequency_hz = (rest_hz + deviation_hz * level).clamp(LOWEST_HZ, HIGHEST_HZ);
            phase_radians += radians_per_sample(frequency_hz - BELL_CENTRE_HZ);
            Complex64::from_polar(AMPLITUDE, phase_radians)
        };
        let mut envelope: Vec<_> = colour[..row.samples.end].iter().map(advance).collect();
        filter::run(&[Section::shelf(BELL_HALF_WIDTH_HZ, ANTI_BELL_LIMIT_HZ)], &mut envelope);
        // It is gated after the anti-bell, which would turn a sudden start into a spike.
        envelope[..FIRST_SAMPLE].fill(Complex64::ZERO);
        envelope
    }
}
