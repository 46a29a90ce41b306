//! The two PLLs that make the pixel clock, and how to set them (datasheet, "PLL").

use std::ops::RangeInclusive;

use super::layout::{self, CELL, SIX_BITS};
pub use super::time_constants::TimeConstants;
use crate::chip::Chip;

pub const LINE_RATES_HZ: RangeInclusive<f64> = 15e3..=120e3;
pub const CRYSTALS_HZ: RangeInclusive<f64> = 8e6..=15e6;
pub const LARGEST_MULTIPLIER: u8 = 15;
/// The frequency at which the first PLL runs best.
const IDEAL_HIGH_FREQUENCY_HZ: f64 = 200e6;
/// The second PLL divides the high frequency, and needs this many of its periods in a pixel.
pub const PERIODS_PER_PIXEL: f64 = 6.0;

pub fn pixel_clock_hz(line_duration: u8, line_rate_hz: f64) -> f64 {
    layout::line_dots(line_duration) as f64 * line_rate_hz
}

/// The longest line that keeps the pixel clock within the chip's limit.
pub fn longest_line_duration(chip: Chip, line_rate_hz: f64) -> u8 {
    let cells = chip.spec().top_pixel_clock_hz / (CELL.width as f64 * line_rate_hz);
    (cells.floor() - 1.0).clamp(0.0, SIX_BITS.into()) as u8
}

/// The first PLL's frequency, for the multiplier FM.
pub fn high_frequency_hz(multiplier: u8, crystal_hz: f64) -> f64 {
    2.0 * (f64::from(multiplier) + 3.0) * crystal_hz
}

/// The best FM: nearest to the ideal (the higher of two equally near), raised as far as the pixel
/// clock needs.
pub fn multiplier(crystal_hz: f64, pixel_clock_hz: f64) -> u8 {
    let nearest = (IDEAL_HIGH_FREQUENCY_HZ / (2.0 * crystal_hz) - 3.0).round() as u8;
    (nearest..LARGEST_MULTIPLIER)
        .find(|&multiplier| {
            high_frequency_hz(multiplier, crystal_hz) > PERIODS_PER_PIXEL * pixel_clock_hz
        })
        .unwrap_or(LARGEST_MULTIPLIER)
}

/// The best PP, whether or not the register can hold it.
pub fn initial_pixel_period(high_frequency_hz: f64, pixel_clock_hz: f64) -> i64 {
    (8.0 * high_frequency_hz / pixel_clock_hz - 24.0).round() as i64
}

/// The crystal, of those that the chip takes, with which this PP comes nearest to the best.
pub fn crystal_hz(multiplier: u8, initial_pixel_period: u8, pixel_clock_hz: f64) -> f64 {
    let wanted_hz = (f64::from(initial_pixel_period) + 24.0) * pixel_clock_hz / 8.0;
    (wanted_hz / high_frequency_hz(multiplier, 1.0)).clamp(*CRYSTALS_HZ.start(), *CRYSTALS_HZ.end())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_multiplier_is_the_datasheets_until_the_pixel_clock_needs_more() {
        assert_eq!(multiplier(8e6, 15e6), 10);
        assert_eq!(multiplier(12e6, 15e6), 5);
        assert_eq!(multiplier(8e6, 38e6), 12, "228 MHz lies between 2 × 14 × 8 and 2 × 15 × 8");
        assert_eq!(multiplier(8e6, 50e6), 15);
    }
}
