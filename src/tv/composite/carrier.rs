//! Moves chroma between its subcarrier and its complex envelope.
//!
//! The envelope holds the subcarrier's amplitude and phase. On it, a filter that is tuned to the
//! subcarrier becomes a plain low-pass, and a shift of frequency becomes a steady turning.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::filter::{self, Section};
use super::timing::{CLOCK_HZ, LINE_SAMPLES, MICROS_PER_SECOND};

/// The width of the band-pass ahead of the demodulators. It is a guess, since the filter is outside
/// the chip; a sweep of a real set's chroma input would settle it.
const CHROMA_BAND_HZ: f64 = 3e6;

/// An oscillator that starts each line at phase zero.
pub struct Carrier {
    frequency_hz: f64,
    phasors: Vec<Complex64>,
}

impl Carrier {
    pub fn new(frequency_hz: f64) -> Self {
        let phasor = |sample| Complex64::cis(radians_per_sample(frequency_hz) * sample as f64);
        Self { frequency_hz, phasors: (0..LINE_SAMPLES).map(phasor).collect() }
    }

    /// The phase that an oscillator which never restarts has reached, `micros` into the signal.
    pub fn free_running_phase(&self, micros: f64) -> Complex64 {
        Complex64::cis(TAU * (self.frequency_hz * micros / MICROS_PER_SECOND).fract())
    }

    /// Adds the modulated subcarrier to a line.
    pub fn modulate(&self, envelope: &[Complex64], line: &mut [f64]) {
        for ((level, envelope), phasor) in line.iter_mut().zip(envelope).zip(&self.phasors) {
            *level += envelope.re * phasor.re - envelope.im * phasor.im;
        }
    }

    /// The envelope of a line's chroma. Mixing also leaves an image at twice the subcarrier, for
    /// the caller's low-pass to remove.
    pub fn demodulate(&self, line: &[f64]) -> Vec<Complex64> {
        let mut chroma = line.to_vec();
        filter::run(&[Section::band_pass(self.frequency_hz, CHROMA_BAND_HZ)], &mut chroma);
        // Half of the amplitude goes to the image.
        chroma
            .iter()
            .zip(&self.phasors)
            .map(|(level, phasor)| phasor.conj() * (2.0 * level))
            .collect()
    }
}

pub const fn radians_per_sample(frequency_hz: f64) -> f64 {
    TAU * frequency_hz / CLOCK_HZ
}
