//! The SECAM demodulator: bell filter, limiter, discriminator and de-emphasis, then a delay line
//! and a permutator that supply the colour difference which a line lacks from the line above.

use std::ops::Range;

use num_complex::Complex64;

use super::gain::{Bursts, flip_flop};
use super::sampler::Line;
use crate::tv::composite::carrier::{Carrier, radians_per_sample};
use crate::tv::composite::filter::{self, Section};
use crate::tv::composite::standard::COLOUR_BANDWIDTH_HZ;
use crate::tv::composite::standard::secam::{
    AMPLITUDE, BELL_CENTRE_HZ, BELL_HALF_WIDTH_HZ, Difference, EMPHASIS_END_HZ, EMPHASIS_START_HZ,
};
use crate::tv::composite::timing::{PICTURE_SAMPLES, PICTURE_SIZE, samples_during};

/// How late the filters make the colour. A TV delays its luminance to match; we read the colour
/// this much further on.
const DELAY_SAMPLES: usize = 7;
/// The end of the back porch, by when the bell has rung up to the rest frequency.
const BURST_GATE: Range<usize> = samples_during(7.5..10.2);

/// Below this share of the subcarrier's amplitude the limiter lets go, so a line without one is
/// grey. It is a guess, which the outputs during a gap in the subcarrier would settle.
const LIMITER_THRESHOLD: f64 = 0.25;

pub struct Demodulator {
    carrier: Carrier,
    gain: f64,
    difference: Difference,
    /// The other colour difference, from the line above. The chip delays the subcarrier and
    /// demodulates it a second time, which comes to the same.
    delay_line: Vec<f64>,
}

impl Demodulator {
    /// Locks to the first `lines` of a field, if their back porches alternate between the two rest
    /// frequencies.
    pub fn lock(lines: &[Line]) -> Option<Self> {
        let carrier = Carrier::new(BELL_CENTRE_HZ);
        let mut bursts = Bursts { strength: 0.0, alternation: 0.0 };
        for (line, sign) in lines.iter().zip(flip_flop()) {
            let turn = mean_turn(&envelope(&carrier, line)[BURST_GATE]);
            bursts.strength += turn.norm().sqrt() / AMPLITUDE / lines.len() as f64;
            bursts.alternation += sign * redness(turn) / lines.len() as f64;
        }
        Some(Self {
            carrier,
            gain: bursts.gain()?,
            difference: if bursts.alternation > 0.0 { Difference::Red } else { Difference::Blue },
            delay_line: vec![0.0; PICTURE_SIZE.width],
        })
    }

    /// Takes the field's lines in order, and fills in R−Y and B−Y of `row`.
    pub fn demodulate(&mut self, line: &Line, row: &mut [[f32; 3]]) {
        // Before the gate there is no subcarrier, and de-emphasis would carry that noise into the
        // picture.
        let mut colour = self.discriminate(&envelope(&self.carrier, line)[BURST_GATE.start..]);
        let de_emphasis = Section::shelf(EMPHASIS_END_HZ, EMPHASIS_START_HZ);
        filter::run(&[de_emphasis, Section::low_pass(COLOUR_BANDWIDTH_HZ)], &mut colour);

        let visible = &colour[PICTURE_SAMPLES.start + DELAY_SAMPLES - BURST_GATE.start..];
        for ((pixel, &direct), above) in row.iter_mut().zip(visible).zip(&mut self.delay_line) {
            let delayed = std::mem::replace(above, direct);
            (pixel[1], pixel[2]) = match self.difference {
                Difference::Red => (direct as f32, delayed as f32),
                Difference::Blue => (delayed as f32, direct as f32),
            };
        }
        self.difference = self.difference.on_next_line();
    }

    /// A quadrature discriminator. It gives the sine of the turn that each sample makes beyond the
    /// rest frequency's, and within SECAM's deviation that is the angle itself to 1 %.
    fn discriminate(&self, envelope: &[Complex64]) -> Vec<f64> {
        let against_rest = Complex64::cis(-rest_radians(self.difference));
        let full_scale_radians = radians_per_sample(self.difference.deviation_hz());
        let least_power = (LIMITER_THRESHOLD * AMPLITUDE / self.gain).powi(2);
        let level = |[earlier, later]: &[Complex64; 2]| {
            let turn = later * earlier.conj() * against_rest;
            turn.im / (turn.norm_sqr().sqrt().max(least_power) * full_scale_radians)
        };
        envelope.array_windows().map(level).collect()
    }
}

fn envelope(carrier: &Carrier, line: &Line) -> Vec<Complex64> {
    let mut envelope = carrier.demodulate(&line.levels);
    filter::run(
        &[Section::pole(BELL_HALF_WIDTH_HZ), Section::low_pass(COLOUR_BANDWIDTH_HZ)],
        &mut envelope,
    );
    envelope
}

/// A phasor whose angle is how far the envelope turns in a sample, and whose length is the
/// envelope's power.
fn mean_turn(envelope: &[Complex64]) -> Complex64 {
    let sum: Complex64 =
        envelope.array_windows().map(|[earlier, later]| later * earlier.conj()).sum();
    sum / (envelope.len() - 1) as f64
}

/// How far the envelope turns in a sample at the rest frequency.
const fn rest_radians(difference: Difference) -> f64 {
    radians_per_sample(difference.rest_hz() - BELL_CENTRE_HZ)
}

/// Rises from −1 at the blue lines' rest frequency to 1 at the red lines'.
fn redness(turn: Complex64) -> f64 {
    let blue = rest_radians(Difference::Blue);
    let red = rest_radians(Difference::Red);
    (2.0 * (turn.arg() - blue) / (red - blue) - 1.0).clamp(-1.0, 1.0)
}
