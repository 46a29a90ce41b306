//! The horizontal delay, DD, which moves a page sideways.

use crate::chip::stv942x::layout::{self, SMALLEST_DELAY};
use crate::signal::Screen;

/// The leftmost dot at which a page can start.
pub fn leftmost_dot() -> usize {
    layout::first_dot(SMALLEST_DELAY)
}

/// The DD, of those that the chip takes, that starts a page nearest to `dot`.
pub fn nearest_delay(dot: f64) -> u8 {
    layout::nearest_delay(dot).clamp(SMALLEST_DELAY.into(), u8::MAX.into()) as u8
}

/// The DD that starts a page at the same place on the screen `to` as `delay` does on `from`.
pub fn scaled_delay(delay: u8, from: &Screen, to: &Screen) -> i64 {
    let share = (layout::first_dot(delay) as f64 - from.window.left) / from.window.width;
    layout::nearest_delay(to.window.left + share * to.window.width)
}
