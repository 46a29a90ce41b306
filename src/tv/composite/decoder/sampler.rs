//! Cuts lines out of a signal and brings them to our own clock. The same filter gives the chip's
//! luminance limit.

use std::f64::consts::PI;

use crate::tv::composite::Signal;
use crate::tv::composite::timing::CLOCK_HZ;

/// A windowed sinc of this length and cut-off is 3 dB down at the datasheet's 6 MHz. The shape of
/// the slope is a guess, which a sweep from the chip's luminance input to its outputs would settle.
const KERNEL_MICROS: f64 = 0.8;
const CUT_OFF_HZ: f64 = 6.45e6;

/// The places between two samples that have a kernel of their own. Taking the nearest turns the
/// subcarrier by less than a degree.
const PHASES: usize = 128;
/// Places along a line are counted in whole ticks, which is quicker than rounding a float for each
/// sample.
const TICKS_PER_SAMPLE: u64 = 1 << 32;
const TICKS_PER_PHASE: u64 = TICKS_PER_SAMPLE / PHASES as u64;
/// Taps come in groups that the processor can multiply at once.
const LANES: usize = 4;

/// One line, or the start of it, with sample 0 on the leading edge of its sync.
pub struct Line {
    pub start_micros: f64,
    pub levels: Vec<f64>,
}

pub struct Sampler<'a> {
    signal: &'a Signal,
    taps: usize,
    kernels: Vec<Vec<f32>>,
}

impl<'a> Sampler<'a> {
    pub fn new(signal: &'a Signal) -> Self {
        let span_samples = KERNEL_MICROS * signal.samples_per_micro();
        let taps = (span_samples.ceil() as usize).next_multiple_of(LANES);
        let cut_off = (CUT_OFF_HZ / signal.rate_hz()).min(0.5);
        let kernel = |phase: usize| {
            let centre = (taps / 2 - 1) as f64 + (phase as f64 + 0.5) / PHASES as f64;
            let weights: Vec<_> = (0..taps)
                .map(|tap| windowed_sinc(tap as f64 - centre, cut_off, span_samples))
                .collect();
            let sum: f64 = weights.iter().sum();
            weights.iter().map(|weight| (weight / sum) as f32).collect()
        };
        Self { signal, taps, kernels: (0..PHASES).map(kernel).collect() }
    }

    /// The first `length` samples of the line that starts at `start_micros`, still in the signal's
    /// own levels.
    pub fn line(&self, start_micros: f64, length: usize) -> Line {
        let step = self.signal.rate_hz() / CLOCK_HZ;
        let first_tap =
            (start_micros * self.signal.samples_per_micro() - (self.taps / 2 - 1) as f64).max(0.0);
        let source =
            self.source(first_tap as usize, (length as f64 * step) as usize + self.taps + 1);

        let in_ticks = |samples: f64| (samples * TICKS_PER_SAMPLE as f64) as u64;
        let first_tick = in_ticks(first_tap.fract());
        let step_ticks = in_ticks(step);
        let level = |sample: usize| {
            let tick = first_tick + step_ticks * sample as u64;
            let phase = (tick / TICKS_PER_PHASE) as usize % PHASES;
            let samples = &source[(tick / TICKS_PER_SAMPLE) as usize..][..self.taps];
            f64::from(dot_product(&self.kernels[phase][..self.taps], samples))
        };
        Line { start_micros, levels: (0..length).map(level).collect() }
    }

    /// The signal's own samples from `first` on. Beyond its end, the signal keeps its last level.
    fn source(&self, first: usize, length: usize) -> Vec<f32> {
        let remaining = self.signal.samples().get(first..).unwrap_or_default();
        let mut source: Vec<f32> =
            remaining.iter().take(length).map(|&sample| sample.into()).collect();
        source.resize(length, source.last().copied().unwrap_or_default());
        source
    }
}

/// One tap of a low-pass kernel. `offset` and `span` are in samples, and `cut_off` in cycles per
/// sample. No phase puts a tap at an offset of zero.
fn windowed_sinc(offset: f64, cut_off: f64, span: f64) -> f64 {
    let hann_window =
        if offset.abs() < span / 2.0 { (PI * offset / span).cos().powi(2) } else { 0.0 };
    hann_window * (2.0 * PI * cut_off * offset).sin() / offset
}

/// Multiplies `samples` by `kernel`. It keeps a sum for each lane, since the compiler may not
/// reorder additions of floats to do so itself.
fn dot_product(kernel: &[f32], samples: &[f32]) -> f32 {
    let kernel = kernel.as_chunks::<LANES>().0;
    let samples = samples.as_chunks::<LANES>().0;
    let mut sums = [0.0; LANES];
    for (weights, samples) in kernel.iter().zip(samples) {
        sums[0] += weights[0] * samples[0];
        sums[1] += weights[1] * samples[1];
        sums[2] += weights[2] * samples[2];
        sums[3] += weights[3] * samples[3];
    }
    (sums[0] + sums[2]) + (sums[1] + sums[3])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gain_db(frequency_hz: f64, rate_hz: f64) -> f64 {
        let tone = |sample| {
            (10_000.0 * (2.0 * PI * frequency_hz * f64::from(sample) / rate_hz).sin()) as i16
        };
        let signal = Signal { samples: (0..4000).map(tone).collect(), rate_hz };
        let line = Sampler::new(&signal).line(5.0, 900);
        let power = line.levels.iter().map(|level| (level / 10_000.0).powi(2)).sum::<f64>() / 900.0;
        10.0 * (2.0 * power).log10()
    }

    #[test]
    fn luminance_is_limited_to_six_megahertz_at_any_rate() {
        for rate_hz in [17.75e6, 20e6, 54e6] {
            let gains = [3e6, 6e6].map(|frequency_hz| gain_db(frequency_hz, rate_hz).round());
            assert_eq!(gains, [0.0, -3.0], "{rate_hz}");
            assert!(gain_db(8.5e6, rate_hz) < -30.0, "{rate_hz}");
        }
    }
}
