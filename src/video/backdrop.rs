//! The picture that a menu appears over.

use std::sync::Arc;

use image::imageops::{self, FilterType};

use super::Picture;
use crate::signal::{Colour, Size};

type Rgb = [f32; 3];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Backdrop {
    #[default]
    Desktop,
    ColourBars,
    Black,
    White,
    Own(Arc<Picture>),
    /// It is black until a [`super::tv::Programme`] has decoded it.
    Capture(Capture),
}

/// Composite video, as little-endian 16-bit samples.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Capture {
    pub bytes: Arc<Vec<u8>>,
    pub rate_hz: u32,
}

impl Capture {
    /// Very nearly four times PAL's subcarrier.
    pub const USUAL_RATE_HZ: u32 = 17_750_000;
}

impl Backdrop {
    pub const BUILT_IN: [Self; 4] = [Self::Desktop, Self::ColourBars, Self::Black, Self::White];

    pub fn label(&self) -> &'static str {
        match self {
            Self::Desktop => "Desktop",
            Self::ColourBars => "Colour bars",
            Self::Black => "Black",
            Self::White => "White",
            Self::Own(_) => "Own picture",
            Self::Capture(_) => "Composite capture",
        }
    }

    /// Its name on the command line.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Desktop => "desktop",
            Self::ColourBars => "bars",
            Self::Black => "black",
            Self::White => "white",
            Self::Own(_) | Self::Capture(_) => "",
        }
    }

    pub fn picture(&self, size: Size) -> Picture {
        let (width, height) = (size.width as u32, size.height as u32);
        let paint: fn(f32, f32) -> Rgb = match self {
            Self::Desktop => desktop,
            Self::ColourBars => colour_bars,
            Self::Black | Self::Capture(_) => |_, _| [0.0; 3],
            Self::White => |_, _| [255.0; 3],
            Self::Own(picture) => return on_black(imageops::resize(&**picture, width, height, FilterType::Triangle)),
        };
        Picture::from_fn(width, height, |x, y| {
            let [red, green, blue] = paint((x as f32 + 0.5) / width as f32, (y as f32 + 0.5) / height as f32);
            image::Rgba([red, green, blue, 255.0].map(|channel| channel.round() as u8))
        })
    }
}

fn on_black(mut picture: Picture) -> Picture {
    for pixel in picture.pixels_mut() {
        let dim = |channel: u8| (u16::from(channel) * u16::from(pixel[3]) / 255) as u8;
        pixel.0 = [dim(pixel[0]), dim(pixel[1]), dim(pixel[2]), u8::MAX];
    }
    picture
}

/// 75 % bars over a grey ramp. As in all that follows, `x` and `y` run from 0 to 1.
fn colour_bars(x: f32, y: f32) -> Rgb {
    use Colour::*;
    if y > 0.8 {
        return [255.0 * x; 3];
    }
    let bar = [White, Yellow, Cyan, Green, Magenta, Red, Blue, Black][(x * 8.0) as usize % 8];
    bar.rgb().map(|on| if on { 191.0 } else { 0.0 })
}

fn mix(from: Rgb, to: Rgb, share: f32) -> Rgb {
    std::array::from_fn(|i| from[i] + (to[i] - from[i]) * share.clamp(0.0, 1.0))
}

/// A wallpaper, icons, a bright window and a task bar: dark, light and busy places to read a menu against.
fn desktop(x: f32, y: f32) -> Rgb {
    let within =
        |left: f32, top: f32, right: f32, bottom: f32| (left..right).contains(&x) && (top..bottom).contains(&y);
    const ICONS: [Rgb; 4] = [[240.0, 190.0, 90.0], [110.0, 180.0, 235.0], [130.0, 205.0, 150.0], [230.0, 130.0, 130.0]];
    if y > 0.955 {
        let is_button = within(0.012, 0.965, 0.3, 0.99) && (x - 0.012) % 0.075 < 0.065;
        return if is_button { [72.0, 80.0, 104.0] } else { [22.0, 25.0, 38.0] };
    }
    if within(0.025, 0.04, 0.062, 0.42) && (y - 0.04) % 0.1 < 0.05 {
        return ICONS[((y - 0.04) / 0.1) as usize % ICONS.len()];
    }
    if within(0.62, 0.06, 0.965, 0.095) {
        return [58.0, 66.0, 92.0];
    }
    if within(0.62, 0.095, 0.965, 0.42) {
        let line = ((y - 0.12) / 0.028).floor();
        let is_text = within(0.64, 0.12, 0.93 - 0.11 * (line * 0.618).fract(), 0.4) && (y - 0.12) % 0.028 < 0.009;
        return if is_text { [168.0, 174.0, 188.0] } else { [232.0, 234.0, 240.0] };
    }
    wallpaper(x, y)
}

/// Hills at dusk.
fn wallpaper(x: f32, y: f32) -> Rgb {
    const HILLS: [Rgb; 3] = [[92.0, 84.0, 132.0], [58.0, 62.0, 108.0], [32.0, 42.0, 76.0]];
    let sky = mix([34.0, 62.0, 112.0], [226.0, 152.0, 128.0], (y / 0.72).powi(2));
    (0u8..).zip(HILLS).fold(sky, |behind, (index, colour)| {
        let n = f32::from(index);
        let ridge = 0.66 + 0.09 * n + 0.04 * (x * (7.0 - n) + 2.1 * n).sin() + 0.012 * (x * 19.0 + n).sin();
        mix(behind, colour, (y - ridge) * 400.0)
    })
}
