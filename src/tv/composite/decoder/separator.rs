//! The sync separator: it finds the pulses that reach below black.

use crate::tv::composite::Signal;

/// The signal is summed in steps of two cycles of the subcarrier, and each level spans three steps.
/// That removes chroma and most noise, yet keeps the shortest pulse.
const STEP_MICROS: f64 = 0.45;
const STEPS_PER_LEVEL: usize = 3;

/// The slicing level is renewed after this many steps, about 80 lines, so that it follows hum and
/// drift.
const STEPS_PER_STRETCH: usize = 11_000;

/// Whatever the picture, sync fills the lowest 7 % of a signal and the porches the next 11 %. The
/// levels at these ranks therefore give away the sync tip and black.
const TIP_RANK_PERCENT: usize = 3;
const BLACK_RANK_PERCENT: usize = 15;

/// Noise can break a pulse, so we join pieces that are closer than this.
const LONGEST_BREAK_MICROS: f64 = 1.0;

#[derive(Clone, Copy, Debug)]
pub struct Pulse {
    pub start_micros: f64,
    pub end_micros: f64,
}

impl Pulse {
    pub fn width_micros(&self) -> f64 {
        self.end_micros - self.start_micros
    }

    pub fn centre_micros(&self) -> f64 {
        self.start_micros.midpoint(self.end_micros)
    }
}

/// Every dip below half the sync's height, in order.
pub fn find_pulses(signal: &Signal) -> Vec<Pulse> {
    let step_samples = (STEP_MICROS * signal.samples_per_micro()).round() as usize;
    let levels = smooth(signal.samples(), step_samples);
    // A level belongs to the middle of the samples that it sums.
    let middle_sample = (STEPS_PER_LEVEL * step_samples - 1) as f64 / 2.0;
    let micros_at =
        |step: f64| (step * step_samples as f64 + middle_sample) / signal.samples_per_micro();

    let mut pulses: Vec<Pulse> = Vec::new();
    let mut open_since_micros = None;
    for step in crossings(&levels) {
        let micros = micros_at(step);
        if let Some(start_micros) = open_since_micros {
            pulses.push(Pulse { start_micros, end_micros: micros });
            open_since_micros = None;
        } else {
            let broken = pulses.pop_if(|last| micros - last.end_micros < LONGEST_BREAK_MICROS);
            open_since_micros = Some(broken.map_or(micros, |pulse| pulse.start_micros));
        }
    }
    pulses
}

fn smooth(samples: &[i16], step_samples: usize) -> Vec<i32> {
    let mut recent = [0; STEPS_PER_LEVEL];
    let next_level = |step: &[i16]| {
        let sum = step.iter().map(|&sample| i32::from(sample)).sum();
        recent = [recent[1], recent[2], sum];
        recent[0] + recent[1] + recent[2]
    };
    samples.chunks_exact(step_samples).map(next_level).skip(STEPS_PER_LEVEL - 1).collect()
}

/// Where `levels` cross the slicing level, in fractional steps. The first crossing is downwards,
/// and they alternate.
fn crossings(levels: &[i32]) -> Vec<f64> {
    let mut crossings = Vec::new();
    // Starting from just above the slicing level lets a signal open in the middle of a pulse.
    let mut last_height = 0;
    for first in (0..levels.len()).step_by(STEPS_PER_STRETCH) {
        let end = levels.len().min(first + STEPS_PER_STRETCH);
        // The last stretch may be too short to judge by, so it borrows from the one before.
        let slicing_level = slicing_level(&levels[end.saturating_sub(STEPS_PER_STRETCH)..end]);
        for (step, level) in (first..).zip(&levels[first..end]) {
            let height = level - slicing_level;
            if (height < 0) != (last_height < 0) {
                crossings.push(step as f64 - f64::from(height) / f64::from(height - last_height));
            }
            last_height = height;
        }
    }
    crossings
}

/// The level below which the signal counts as sync. Half way up the sync is a guess, since
/// resistors outside the chip set the level. A set's circuit would settle it.
fn slicing_level(levels: &[i32]) -> i32 {
    let rank = |percent: usize| levels.len() * percent / 100;
    let mut ranked = levels.to_vec();
    let black = *ranked.select_nth_unstable(rank(BLACK_RANK_PERCENT)).1;
    let tip = *ranked[..=rank(BLACK_RANK_PERCENT)].select_nth_unstable(rank(TIP_RANK_PERCENT)).1;
    tip.midpoint(black)
}
