//! The coils and capacitors of a TV, as recursive filters that run along one line.

use std::f64::consts::{PI, SQRT_2, TAU};
use std::ops::{Add, Mul, Sub};

use super::timing::CLOCK_HZ;

/// A level, or the complex envelope of a subcarrier.
pub trait Sample:
    Copy + Default + Add<Output = Self> + Sub<Output = Self> + Mul<f64, Output = Self>
{
}

impl<T: Copy + Default + Add<Output = T> + Sub<Output = T> + Mul<f64, Output = T>> Sample for T {}

/// A filter of up to two poles and two zeros, made from its analogue counterpart by the bilinear
/// transform.
#[derive(Clone, Copy, Debug)]
pub struct Section {
    /// The weights of the present input and the two before it.
    forward: [f64; 3],
    /// The weights of the last two outputs.
    feedback: [f64; 2],
}

impl Section {
    /// A Butterworth filter, 3 dB down at `corner_hz`.
    pub fn low_pass(corner_hz: f64) -> Self {
        let corner = warped(corner_hz);
        let square = corner * corner;
        let denominator =
            [square + SQRT_2 * corner + 1.0, 2.0 * (square - 1.0), square - SQRT_2 * corner + 1.0];
        Self::new([square, 2.0 * square, square], denominator)
    }

    /// A tuned circuit that passes `centre_hz` unchanged. Its width is measured 3 dB down.
    pub fn band_pass(centre_hz: f64, width_hz: f64) -> Self {
        let width = warped(width_hz);
        Self::new([width, 0.0, -width], resonance(centre_hz, width_hz))
    }

    /// Removes what [`Self::band_pass`] keeps.
    pub fn notch(centre_hz: f64, width_hz: f64) -> Self {
        let denominator = resonance(centre_hz, width_hz);
        Self::new([1.0, denominator[1], 1.0], denominator)
    }

    /// One resistor and one capacitor, 3 dB down at `corner_hz`.
    pub fn pole(corner_hz: f64) -> Self {
        Self::new([1.0, 1.0, 0.0], first_order(corner_hz))
    }

    /// The response (1 + jf / `zero_hz`) / (1 + jf / `pole_hz`). Swapping the two gives its
    /// inverse.
    pub fn shelf(zero_hz: f64, pole_hz: f64) -> Self {
        Self::new(first_order(zero_hz), first_order(pole_hz))
    }

    fn new(numerator: [f64; 3], [scale, first, second]: [f64; 3]) -> Self {
        Self {
            forward: numerator.map(|weight| weight / scale),
            feedback: [first / scale, second / scale],
        }
    }

    fn step<T: Sample>(&self, past: &mut Past<T>, input: T) -> T {
        let fed_forward = input * self.forward[0]
            + past.inputs[0] * self.forward[1]
            + past.inputs[1] * self.forward[2];
        // The last output is the term that arrives latest, so it goes in last.
        let output =
            fed_forward - past.outputs[1] * self.feedback[1] - past.outputs[0] * self.feedback[0];
        *past = Past { inputs: [input, past.inputs[0]], outputs: [output, past.outputs[0]] };
        output
    }
}

/// What a section remembers, newest first.
#[derive(Clone, Copy, Default)]
struct Past<T> {
    inputs: [T; 2],
    outputs: [T; 2],
}

/// The bilinear transform bends the frequency axis, and this bends a frequency to match.
fn warped(frequency_hz: f64) -> f64 {
    (PI * frequency_hz / CLOCK_HZ).tan()
}

fn first_order(corner_hz: f64) -> [f64; 3] {
    let time_constant = 1.0 / warped(corner_hz);
    [1.0 + time_constant, 1.0 - time_constant, 0.0]
}

fn resonance(centre_hz: f64, width_hz: f64) -> [f64; 3] {
    let width = warped(width_hz);
    [1.0 + width, -2.0 * (TAU * centre_hz / CLOCK_HZ).cos(), 1.0 - width]
}

/// Passes `samples` through each of `sections`, starting from rest. The sections share one loop
/// because each must wait for its own last output, and the processor can work on the others
/// meanwhile.
pub fn run<T: Sample, const N: usize>(sections: &[Section; N], samples: &mut [T]) {
    let mut pasts = [Past::default(); N];
    for sample in samples {
        for index in 0..N {
            *sample = sections[index].step(&mut pasts[index], *sample);
        }
    }
}

/// Filters forwards and then backwards, which applies the loss twice and cancels the delay. No
/// circuit can do that, but it stands in for the delay lines that keep a studio's luminance and
/// colour together.
pub fn run_without_delay<T: Sample>(section: Section, samples: &mut [T]) {
    for _direction in 0..2 {
        run(&[section], samples);
        samples.reverse();
    }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;

    fn gain_percent(section: Section, frequency_hz: f64) -> f64 {
        let phasor = |sample| Complex64::cis(TAU * frequency_hz * f64::from(sample) / CLOCK_HZ);
        let mut tone: Vec<_> = (0..500).map(phasor).collect();
        run(&[section], &mut tone);
        (100.0 * tone[499].norm()).round()
    }

    #[test]
    fn each_section_has_the_response_of_its_circuit() {
        let gains = |section| [0.0, 4e6].map(|frequency_hz| gain_percent(section, frequency_hz));
        assert_eq!(gains(Section::low_pass(4e6)), [100.0, 71.0]);
        assert_eq!(gains(Section::pole(4e6)), [100.0, 71.0]);
        assert_eq!(gains(Section::band_pass(4e6, 1e6)), [0.0, 100.0]);
        assert_eq!(gains(Section::notch(4e6, 1e6)), [100.0, 0.0]);
        assert_eq!(gains(Section::shelf(85e3, 255e3)), [100.0, 300.0]);
    }
}
