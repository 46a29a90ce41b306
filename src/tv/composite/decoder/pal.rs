//! The PAL demodulator: a crystal locked to the burst, and a delay line that averages each line
//! with the one above.

use std::ops::Range;

use num_complex::Complex64;

use super::gain::{Bursts, flip_flop};
use super::sampler::Line;
use crate::tv::composite::carrier::Carrier;
use crate::tv::composite::filter::{self, Section};
use crate::tv::composite::standard::COLOUR_BANDWIDTH_HZ;
use crate::tv::composite::standard::pal::{
    BURST_AMPLITUDE, BURST_DIRECTION, SUBCARRIER_HZ, Switch, U_PER_BLUE_DIFFERENCE,
    V_PER_RED_DIFFERENCE,
};
use crate::tv::composite::timing::{PICTURE_SAMPLES, PICTURE_SIZE, samples_during};

/// How late the filters make the chroma. A TV delays its luminance to match; we read the chroma
/// this much further on.
const DELAY_SAMPLES: usize = 5;
/// The steady middle of the burst, as it leaves the filters.
const BURST_GATE: Range<usize> = samples_during(6.4..7.6);

/// The share of each burst in the crystal's phase. It is a guess, which the loop filter's response
/// to a step in the burst's phase would settle.
const LOOP_GAIN: f64 = 1.0 / 8.0;

pub struct Demodulator {
    carrier: Carrier,
    gain: f64,
    switch: Switch,
    /// A phasor with the angle of the U axis against the free-running crystal.
    reference: Complex64,
    /// How far the reference turns in a line, because neither the sender's clock nor the capture's
    /// is exact.
    drift: Complex64,
    /// U + jV of the line above.
    delay_line: Vec<Complex64>,
}

impl Demodulator {
    /// Locks to the first `lines` of a field, if their bursts are PAL's.
    pub fn lock(lines: &[Line]) -> Option<Self> {
        let carrier = Carrier::new(SUBCARRIER_HZ);
        let bursts: Vec<_> =
            lines.iter().map(|line| burst(&carrier, line, &envelope(&carrier, line))).collect();
        let power = bursts.iter().map(Complex64::norm_sqr).sum::<f64>() / bursts.len() as f64;

        // From an upright line to an inverted one the burst turns a quarter forwards, and then it
        // turns back. Taking those quarters away leaves the drift, with the opposite sign if the
        // first line is an inverted one.
        let turns = bursts.array_windows().map(|[earlier, later]| later * earlier.conj());
        let sum: Complex64 =
            turns.zip(flip_flop()).map(|(turn, sign)| turn * Complex64::new(0.0, -sign)).sum();
        let turn = sum / (bursts.len() - 1) as f64;

        let gain =
            Bursts { strength: turn.norm().sqrt() / BURST_AMPLITUDE, alternation: turn.re / power }
                .gain()?;
        let (switch, drift) =
            if turn.re > 0.0 { (Switch::Upright, turn) } else { (Switch::Inverted, -turn) };
        Some(Self {
            carrier,
            gain,
            switch,
            reference: Complex64::ZERO,
            drift: Complex64::cis(drift.arg()),
            delay_line: vec![Complex64::ZERO; PICTURE_SIZE.width],
        })
    }

    /// Takes the field's lines in order, and fills in R−Y and B−Y of `row`.
    pub fn demodulate(&mut self, line: &Line, row: &mut [[f32; 3]]) {
        let envelope = envelope(&self.carrier, line);
        let u_axis =
            burst(&self.carrier, line, &envelope) * self.switch.apply(BURST_DIRECTION).conj();
        self.reference = self.reference * self.drift * (1.0 - LOOP_GAIN) + u_axis * LOOP_GAIN;
        let phase = self.carrier.free_running_phase(line.start_micros)
            * Complex64::cis(self.reference.arg());
        let correction = phase.conj() * self.gain;

        let visible = &envelope[PICTURE_SAMPLES.start + DELAY_SAMPLES..];
        for ((pixel, chroma), above) in row.iter_mut().zip(visible).zip(&mut self.delay_line) {
            // The switch mirrors a phase error on alternate lines, so the mean of two has the right
            // hue.
            let direct = self.switch.apply(chroma * correction);
            let delayed = std::mem::replace(above, direct);
            let mean = (direct + delayed) * 0.5;
            pixel[1] = (mean.im / V_PER_RED_DIFFERENCE) as f32;
            pixel[2] = (mean.re / U_PER_BLUE_DIFFERENCE) as f32;
        }
        self.switch = self.switch.on_next_line();
    }
}

fn envelope(carrier: &Carrier, line: &Line) -> Vec<Complex64> {
    let mut envelope = carrier.demodulate(&line.levels);
    filter::run(&[Section::low_pass(COLOUR_BANDWIDTH_HZ)], &mut envelope);
    envelope
}

/// The burst's amplitude, and its phase against the free-running crystal.
fn burst(carrier: &Carrier, line: &Line, envelope: &[Complex64]) -> Complex64 {
    let mean = envelope[BURST_GATE].iter().sum::<Complex64>() / BURST_GATE.len() as f64;
    mean * carrier.free_running_phase(line.start_micros).conj()
}
