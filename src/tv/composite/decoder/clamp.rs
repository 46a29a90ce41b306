//! Brings a line to our levels: the back porch gives black, and the height of the sync gives the
//! scale.

use std::ops::Range;

use super::sampler::Line;
use crate::tv::composite::timing::{SYNC_HEIGHT, samples_during};

const TIP_SAMPLES: Range<usize> = samples_during(1.0..3.7);
/// The back porch. It spans the whole burst, which then averages out.
const PORCH_SAMPLES: Range<usize> = samples_during(5.3..9.8);

/// The share of its error that the clamp corrects on each line. More would turn noise into streaks,
/// and less would let hum through. It is a guess, which the outputs' recovery from a step in the
/// input's DC level would settle.
const CLAMP_GAIN: f64 = 1.0 / 8.0;

#[derive(Clone, Copy)]
pub struct Clamp {
    /// The black level, in the signal's own units.
    black: f64,
    scale: f64,
}

impl Clamp {
    /// Settles on the first lines of a field.
    pub fn new(lines: &[Line]) -> Self {
        let heights: Vec<f64> =
            lines.iter().map(|line| porch(line) - mean(&line.levels[TIP_SAMPLES])).collect();
        // A signal that drops out has no height at all.
        Self {
            black: lines.first().map_or(0.0, porch),
            scale: SYNC_HEIGHT / mean(&heights).max(1.0),
        }
    }

    pub fn apply(&mut self, line: &mut Line) {
        self.black += CLAMP_GAIN * (porch(line) - self.black);
        for level in &mut line.levels {
            *level = (*level - self.black) * self.scale;
        }
    }
}

fn porch(line: &Line) -> f64 {
    mean(&line.levels[PORCH_SAMPLES])
}

fn mean(levels: &[f64]) -> f64 {
    levels.iter().sum::<f64>() / levels.len() as f64
}
