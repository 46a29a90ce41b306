//! The dark gaps between the lines of a tube that is not interlaced.

use super::Picture;
use crate::signal::Window;

/// How much light the middle of a gap loses.
const DEPTH: f64 = 0.55;

/// Black with the gaps' darkness as alpha, one pixel wide, to stretch over a picture of `window`. Lines of less than two
/// pixels would only beat against the screen's own, so they get none.
pub fn line_gaps(window: &Window, height: usize) -> Picture {
    let pixels_per_line = height as f64 / window.height;
    Picture::from_fn(1, height as u32, |_, y| {
        let place_in_line = (window.top + f64::from(y) / pixels_per_line).fract();
        let darkness =
            if pixels_per_line < 2.0 { 0.0 } else { DEPTH * (std::f64::consts::PI * place_in_line).sin().powi(4) };
        image::Rgba([0, 0, 0, (255.0 * darkness) as u8])
    })
}
