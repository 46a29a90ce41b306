//! The picture that a menu appears over.

use std::sync::Arc;

use image::imageops::{self, FilterType};

use super::{Picture, scenery};
use crate::signal::{Colour, Size};

/// The picture that a menu appears over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Backdrop {
    #[default]
    Desktop,
    /// A TV programme.
    Tv,
    ColourBars,
    Black,
    White,
    /// What a TV shows when it receives nothing.
    Snow,
    Own(Arc<Picture>),
    /// Composite video, which is black until a [`crate::tv::VideoInput`] has decoded it.
    Capture(Capture),
}

/// Composite video, as little-endian 16-bit samples.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Capture {
    pub bytes: Arc<Vec<u8>>,
    pub rate_hz: u32,
}

impl Capture {
    /// The usual sample rate, very nearly four times PAL's subcarrier.
    pub const USUAL_RATE_HZ: u32 = 17_750_000;
}

impl Backdrop {
    pub const BUILT_IN: [Self; 6] =
        [Self::Desktop, Self::Tv, Self::ColourBars, Self::Black, Self::White, Self::Snow];

    pub fn label(&self) -> &'static str {
        match self {
            Self::Desktop => "Desktop",
            Self::Tv => "TV picture",
            Self::ColourBars => "Colour bars",
            Self::Black => "Black",
            Self::White => "White",
            Self::Snow => "No signal",
            Self::Own(_) => "Own picture",
            Self::Capture(_) => "Composite capture",
        }
    }

    /// The backdrop's name on the command line. One that comes from a file has none.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Desktop => "desktop",
            Self::Tv => "tv",
            Self::ColourBars => "bars",
            Self::Black => "black",
            Self::White => "white",
            Self::Snow => "snow",
            Self::Own(_) | Self::Capture(_) => "",
        }
    }

    /// Paints the backdrop at `size`, without transparency.
    pub fn picture(&self, size: Size) -> Picture {
        let (width, height) = (size.width as u32, size.height as u32);
        match self {
            Self::Desktop => scenery::desktop(size),
            Self::Tv => scenery::regatta(size),
            Self::ColourBars => scenery::colour_bars(size),
            Self::Black | Self::Capture(_) => scenery::plain(size, Colour::Black),
            Self::White => scenery::plain(size, Colour::White),
            Self::Snow => scenery::snow(size),
            Self::Own(picture) => on_black(resized(picture, width, height)),
        }
    }
}

/// Smooth resizing holds 16 bytes for each old column of each new row. Where that would be too
/// many, the columns are first merged in a plainer way.
fn resized(picture: &Picture, width: u32, height: u32) -> Picture {
    const MOST_HELD_PIXELS: u64 = 1 << 24;
    let held_pixels = u64::from(picture.width()) * u64::from(height);
    let narrowed = (held_pixels > MOST_HELD_PIXELS && width < picture.width())
        .then(|| imageops::thumbnail(picture, width, picture.height()));
    imageops::resize(narrowed.as_ref().unwrap_or(picture), width, height, FilterType::Triangle)
}

fn on_black(mut picture: Picture) -> Picture {
    for pixel in picture.pixels_mut() {
        let dim = |channel: u8| (u16::from(channel) * u16::from(pixel[3]) / 255) as u8;
        pixel.0 = [dim(pixel[0]), dim(pixel[1]), dim(pixel[2]), u8::MAX];
    }
    picture
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_very_wide_picture_keeps_its_halves_on_a_very_tall_screen() {
        let halves = Picture::from_fn(8192, 2, |x, _| [255 * u8::from(x < 4096), 0, 0, 255].into());
        let painted = Backdrop::Own(Arc::new(halves)).picture(Size::new(2, 8192));
        let reds = [(0, 0), (1, 0), (0, 8191), (1, 8191)].map(|place| painted[place][0]);
        assert_eq!(reds, [255, 0, 255, 0]);
    }
}
