//! The line oscillator and its phase-locked loop, which keep lines coming evenly when pulses jitter
//! or go missing.

use std::ops::Range;

use super::separator::Pulse;
use crate::tv::composite::NoLock;
use crate::tv::composite::lock::{LINE_RATES_HZ, check_line_rate};
use crate::tv::composite::timing::{LINE_SYNC_MICROS, MICROS_PER_SECOND};

/// The widths of a line's sync pulse. They leave out equalising and broad pulses, so the flywheel
/// coasts through the field sync.
const LINE_PULSE_MICROS: Range<f64> = 3.2..7.0;

/// A signal has sync if at least this many pulses, and half of all, come after the usual gap, give
/// or take this share of it.
const FEWEST_REGULAR_PULSES: usize = 100;
const GAP_TOLERANCE: f64 = 0.02;

/// The shares of a timing error that correct the phase and the period. They are guesses, as are the
/// two constants that follow. The line output's response to a step in the phase of the sync would
/// settle all four.
const PHASE_GAIN: f64 = 1.0 / 8.0;
const PERIOD_GAIN: f64 = 1.0 / 256.0;
/// A pulse that is further than this from its expected time is taken for noise.
const GATE_MICROS: f64 = 2.0;
/// After this many lines without a pulse, which is longer than a field sync, the flywheel jumps to
/// any that comes.
const LONGEST_COAST_LINES: usize = 10;

pub struct Lines {
    pub period_micros: f64,
    /// The leading edge of each line's sync, from the first pulse until `end_micros`.
    pub starts_micros: Vec<f64>,
}

pub fn lock(pulses: &[Pulse], end_micros: f64) -> Result<Lines, NoLock> {
    // A pulse is timed by its centre because that, unlike an edge, does not move with the slicing
    // level.
    let edges_micros: Vec<f64> = pulses
        .iter()
        .filter(|pulse| LINE_PULSE_MICROS.contains(&pulse.width_micros()))
        .map(|pulse| pulse.centre_micros() - LINE_SYNC_MICROS / 2.0)
        .collect();
    let period_micros = usual_period_micros(&edges_micros).ok_or(NoLock::NoSync)?;
    check_line_rate(MICROS_PER_SECOND / period_micros)?;
    Ok(Lines { period_micros, starts_micros: follow(&edges_micros, period_micros, end_micros) })
}

/// The median time between neighbours, which a few missing or false pulses do not disturb.
pub fn median_gap(times: &[f64]) -> Option<f64> {
    let mut gaps: Vec<f64> = gaps(times).collect();
    let middle = gaps.len().checked_sub(1)? / 2;
    Some(*gaps.select_nth_unstable_by(middle, f64::total_cmp).1)
}

fn gaps(times: &[f64]) -> impl Iterator<Item = f64> {
    times.array_windows().map(|[earlier, later]| later - earlier)
}

fn usual_period_micros(edges_micros: &[f64]) -> Option<f64> {
    let median = median_gap(edges_micros)?;
    let regular: Vec<f64> =
        gaps(edges_micros).filter(|gap| (gap / median - 1.0).abs() < GAP_TOLERANCE).collect();
    let is_sync = regular.len() >= FEWEST_REGULAR_PULSES.max(edges_micros.len() / 2);
    is_sync.then(|| regular.iter().sum::<f64>() / regular.len() as f64)
}

fn follow(edges_micros: &[f64], mut period_micros: f64, end_micros: f64) -> Vec<f64> {
    let shortest_micros = MICROS_PER_SECOND / LINE_RATES_HZ.end();
    let longest_micros = MICROS_PER_SECOND / LINE_RATES_HZ.start();
    let mut edges = edges_micros.iter().peekable();
    let mut starts_micros = Vec::new();
    let mut start_micros = edges_micros.first().copied().unwrap_or(end_micros);
    let mut coasted_lines = 0;
    while start_micros < end_micros {
        let this_line = std::iter::from_fn(|| {
            edges.next_if(|&&edge| edge < start_micros + period_micros / 2.0)
        });
        let nearest_error =
            this_line.map(|edge| edge - start_micros).min_by(|a, b| a.abs().total_cmp(&b.abs()));
        match nearest_error {
            Some(error_micros) if coasted_lines >= LONGEST_COAST_LINES => {
                start_micros += error_micros;
                coasted_lines = 0;
            }
            Some(error_micros) if error_micros.abs() < GATE_MICROS => {
                start_micros += PHASE_GAIN * error_micros;
                period_micros = (period_micros + PERIOD_GAIN * error_micros)
                    .clamp(shortest_micros, longest_micros);
                coasted_lines = 0;
            }
            _ => coasted_lines += 1,
        }
        starts_micros.push(start_micros);
        start_micros += period_micros;
    }
    starts_micros
}

#[cfg(test)]
mod tests {
    use super::*;

    fn regular_edges() -> Vec<f64> {
        (0..40).map(|line| 64.0 * f64::from(line)).collect()
    }

    #[test]
    fn missing_and_false_pulses_do_not_move_the_lines() {
        let mut edges = regular_edges();
        edges.splice(10..18, [700.0, 790.0]);
        assert_eq!(follow(&edges, 64.0, 2560.0), regular_edges());
    }

    #[test]
    fn one_late_pulse_moves_its_line_only_a_little() {
        let mut edges = regular_edges();
        edges[10] += 1.0;
        assert_eq!(follow(&edges, 64.0, 2560.0)[10], 640.125);
    }

    #[test]
    fn a_lasting_jump_is_followed() {
        let mut edges = regular_edges();
        for edge in &mut edges[10..] {
            *edge += 20.0;
        }
        assert_eq!(follow(&edges, 64.0, 2560.0)[20..], edges[20..]);
    }
}
