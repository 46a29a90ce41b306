//! Colours with opacity, as points between which distances can be measured and means taken.

use crate::design::Background;
use crate::import::ink::{Pixel, rgb};
use crate::signal::Colour;

/// Red, green and blue from 0 to 1, each multiplied by the opacity, and then the weighted opacity
/// itself.
pub type Tint = [f32; 4];

pub const CLEAR: Tint = [0.0; 4];
/// A hole in a logo is worse than any wrong colour, so clear is further from black than white is.
const OPACITY_WEIGHT: f32 = 1.8;

pub fn of_pixel(pixel: Pixel) -> Tint {
    let [red, green, blue, opacity] = pixel.0.map(|channel| f32::from(channel) / 255.0);
    [red, green, blue, OPACITY_WEIGHT].map(|channel| channel * opacity)
}

pub fn of_background(background: Background) -> Tint {
    background.colour().map_or(CLEAR, |colour| {
        let [red, green, blue] = colour.rgb().map(|is_on| f32::from(u8::from(is_on)));
        [red, green, blue, OPACITY_WEIGHT]
    })
}

/// The chip's colour that a person would name for `pixel`: navy is blue and pink is red, though
/// black and white are nearer.
pub fn hue(pixel: Pixel) -> Colour {
    /// The least difference between the strongest channel and the weakest. With less, a colour is a
    /// grey.
    const LEAST_CHROMA: u8 = 64;
    let [red, green, blue] = rgb(pixel);
    let (weakest, strongest) = (red.min(green).min(blue), red.max(green).max(blue));
    let middle = weakest.midpoint(strongest);
    if strongest - weakest < LEAST_CHROMA {
        return Colour::from_rgb([middle > u8::MAX / 2; 3]);
    }
    Colour::from_rgb([red, green, blue].map(|channel| channel > middle))
}

pub fn nearest(tint: Tint) -> Background {
    let distance = |&background: &Background| squared_distance(tint, of_background(background));
    let choices = Background::SOLID.into_iter().chain([Background::Clear]);
    choices.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or_default()
}

pub fn squared_distance(a: Tint, b: Tint) -> f32 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}
