//! Takes one field through the luminance and chroma paths.

use super::clamp::Clamp;
use super::sampler::{Line, Sampler};
use super::scan::{Field, Parity};
use super::{pal, secam};
use crate::tv::composite::Standard;
use crate::tv::composite::filter::{self, Section};
use crate::tv::composite::standard::pal::SUBCARRIER_HZ;
use crate::tv::composite::timing::{LINE_SAMPLES, PICTURE_SAMPLES, PICTURE_SIZE};

/// The level, the chroma gain and the killer settle on the back porches of this many lines at the
/// top of each field. It stands for the chip's capacitors and is a guess, which the time that
/// colour takes to return would settle.
const SETTLING_LINES: usize = 48;

/// The chroma traps are outside the chip, so they are guesses, as is that they stay in when colour
/// is killed. A sweep of a real set's luminance would settle it. SECAM's subcarrier wanders, and
/// needs a row of notches.
const TRAP_WIDTH_HZ: f64 = 1.5e6;
const SECAM_TRAPS_HZ: [f64; 3] = [4.04e6, 4.33e6, 4.67e6];
/// How late SECAM's row of notches makes the luminance. PAL's one trap takes less than half a
/// sample.
const SECAM_TRAP_DELAY_SAMPLES: usize = 1;

enum Demodulator {
    Pal(pal::Demodulator),
    Secam(secam::Demodulator),
}

pub struct FieldDecoder<'a> {
    sampler: &'a Sampler<'a>,
    field: &'a Field,
    standard: Standard,
    clamp: Clamp,
    /// The colour's demodulator, or none while the colour killer acts.
    demodulator: Option<Demodulator>,
}

impl<'a> FieldDecoder<'a> {
    /// Tries `standard` on the field. This reads only back porches, so it is cheap.
    pub fn new(sampler: &'a Sampler, field: &'a Field, standard: Standard) -> Self {
        let starts_micros = field.line_starts_micros.iter().take(SETTLING_LINES);
        let mut porches: Vec<Line> =
            starts_micros.map(|&start| sampler.line(start, PICTURE_SAMPLES.start)).collect();
        let clamp = Clamp::new(&porches);
        // Drawing starts again from the top of the field, so the clamp must not keep what it learns
        // further down.
        let mut trial_clamp = clamp;
        for porch in &mut porches {
            trial_clamp.apply(porch);
        }
        let demodulator = match standard {
            Standard::Pal => pal::Demodulator::lock(&porches).map(Demodulator::Pal),
            Standard::Secam => secam::Demodulator::lock(&porches).map(Demodulator::Secam),
        };
        Self { sampler, field, standard, clamp, demodulator }
    }

    pub fn has_colour(&self) -> bool {
        self.demodulator.is_some()
    }

    pub fn kill_colour(&mut self) {
        self.demodulator = None;
    }

    /// Draws the field's own rows of a black frame.
    pub fn draw(mut self, frame: &mut [[f32; 3]]) {
        let first_row = usize::from(self.field.parity == Parity::Lower);
        let rows = frame.chunks_mut(PICTURE_SIZE.width).skip(first_row).step_by(2);
        for (&start_micros, row) in self.field.line_starts_micros.iter().zip(rows) {
            let mut line = self.sampler.line(start_micros, LINE_SAMPLES);
            self.clamp.apply(&mut line);
            match &mut self.demodulator {
                Some(Demodulator::Pal(demodulator)) => demodulator.demodulate(&line, row),
                Some(Demodulator::Secam(demodulator)) => demodulator.demodulate(&line, row),
                None => {}
            }
            for (pixel, &luminance) in
                row.iter_mut().zip(visible_luminance(self.standard, &mut line.levels))
            {
                pixel[0] = luminance as f32;
            }
        }
    }
}

/// Traps the chroma in a line, and returns what is left from the start of the picture on.
fn visible_luminance(standard: Standard, levels: &mut [f64]) -> &[f64] {
    let trap = |centre_hz| Section::notch(centre_hz, TRAP_WIDTH_HZ);
    match standard {
        Standard::Pal => {
            filter::run(&[trap(SUBCARRIER_HZ)], levels);
            &levels[PICTURE_SAMPLES.start..]
        }
        Standard::Secam => {
            filter::run(&SECAM_TRAPS_HZ.map(trap), levels);
            &levels[PICTURE_SAMPLES.start + SECAM_TRAP_DELAY_SAMPLES..]
        }
    }
}
