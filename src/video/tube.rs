//! The look of a picture tube: dark gaps between its lines, and a little glow.

use image::imageops::{self, FilterType};

use super::{Picture, key_over};
use crate::signal::{Screen, Window};

/// How much light the middle of a gap loses. Where fields are interlaced, each partly fills the
/// other's gaps.
const GAP_DEPTH: f64 = 0.55;
const INTERLACED_GAP_DEPTH: f64 = 0.25;
/// How far the light spreads, as a share of the picture's width.
const GLOW_RADIUS: f32 = 0.012;
/// The share of the light that spreads.
const GLOW_SHARE: f32 = 0.2;

/// A black picture with the gaps' darkness as alpha, one pixel wide, to stretch over a picture of
/// `window`. Lines of less than two pixels would only beat against the screen's own, so they get
/// none.
pub fn line_gaps(screen: &Screen, window: &Window, height: usize) -> Picture {
    let pixels_per_line = height as f64 / window.height;
    let full_depth = if screen.has_line_gaps { GAP_DEPTH } else { INTERLACED_GAP_DEPTH };
    let depth = if pixels_per_line < 2.0 { 0.0 } else { full_depth };
    Picture::from_fn(1, height as u32, |_, y| {
        let place_in_line = (window.top + f64::from(y) / pixels_per_line).fract();
        let darkness = depth * (std::f64::consts::PI * place_in_line).sin().powi(4);
        image::Rgba([0, 0, 0, (255.0 * darkness) as u8])
    })
}

/// The light that spreads from a small copy of a picture, to stretch over the picture. Its alpha is
/// 0, so it only adds.
pub fn glow(small: &Picture) -> Picture {
    let mut glow = imageops::fast_blur(small, GLOW_RADIUS * small.width() as f32);
    for pixel in glow.pixels_mut() {
        // Squaring keeps the dark parts dark.
        let light = |level: u8| (GLOW_SHARE * f32::from(level) * f32::from(level) / 255.0) as u8;
        pixel.0 = [light(pixel[0]), light(pixel[1]), light(pixel[2]), 0];
    }
    glow
}

/// Returns `picture` with its [`line_gaps`] and a [`glow`].
pub fn on_tube(picture: Picture, screen: &Screen, glow: &Picture) -> Picture {
    let (width, height) = picture.dimensions();
    let gaps = line_gaps(screen, &screen.window, height as usize);
    let lined = key_over(picture, &Picture::from_fn(width, height, |_, y| gaps[(0, y)]));
    key_over(lined, &imageops::resize(glow, width, height, FilterType::Triangle))
}
