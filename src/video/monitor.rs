//! The monitor: it stretches the visible part of a raster over its screen, and keys it into the picture.

use std::ops::Range;

use super::Picture;
use crate::signal::{Dot, Raster, Size, Window};

type Rgba = [u8; 4];

/// An LCD's darkest grey, and the step to each of the seven others.
const LCD_BLACK: [u8; 3] = [22, 30, 26];
const LCD_STEP: u8 = 27;

/// Which of a chip's outputs reach the screen.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Output {
    /// A dot shows where its fast-blanking output is high, and the picture behind it elsewhere.
    #[default]
    Keyed,
    /// The colours alone.
    Rgb,
    /// The STV9410's Y output, on a monochrome tube.
    Luminance,
    /// Its eight greys, on an LCD.
    Lcd,
}

impl Output {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Keyed => "Keyed over a picture",
            Self::Rgb => "RGB alone",
            Self::Luminance => "Monochrome tube",
            Self::Lcd => "Eight-grey LCD",
        }
    }
}

/// What each kind of dot looks like on a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette([Rgba; Dot::KINDS]);

impl Palette {
    pub fn from_fn(look: impl Fn(Dot) -> Rgba) -> Self {
        Self(std::array::from_fn(|index| look(Dot::from_index(index))))
    }

    /// `brightness` is the STV9410's BR.
    pub fn new(output: Output, brightness: u8) -> Self {
        let opaque = |[red, green, blue]: [u8; 3]| [red, green, blue, u8::MAX];
        Self::from_fn(|dot| {
            let [red, green, blue] = dot.colour().rgb().map(u8::from);
            let level = 4 * green + 2 * red + blue;
            match output {
                Output::Keyed if !dot.is_keyed() => [0; 4],
                Output::Keyed | Output::Rgb => opaque(dot.colour().rgb8()),
                Output::Luminance if dot == Dot::BLANK => opaque([0; 3]),
                // That the sum is held at the converter's 15 is a guess.
                Output::Luminance => opaque([17 * (level + 3 * level.min(1) + brightness % 8).min(15); 3]),
                // So is that the greys are in the order of their luminance.
                Output::Lcd => opaque(LCD_BLACK.map(|black| black + LCD_STEP * level)),
            }
        })
    }

    pub fn look(&self, dot: Dot) -> Rgba {
        self.0[dot.index()]
    }
}

/// The dots or lines under one pixel, and the share of the pixel that each covers.
struct Coverage {
    sources: Range<usize>,
    shares: Vec<f32>,
}

/// Spreads the stretch from `start` to `start + length` of `source_count` dots or lines over `pixels`.
fn coverages(start: f64, length: f64, pixels: usize, source_count: usize) -> Vec<Coverage> {
    let step = length / pixels as f64;
    let coverage = |pixel: usize| {
        let (from, to) = (start + step * pixel as f64, start + step * (pixel + 1) as f64);
        let sources = (from.floor() as usize).min(source_count)..(to.ceil() as usize).min(source_count);
        let share = |source: usize| ((to.min(source as f64 + 1.0) - from.max(source as f64)) / step) as f32;
        Coverage { shares: sources.clone().map(share).collect(), sources }
    };
    (0..pixels).map(coverage).collect()
}

fn blend(parts: impl Iterator<Item = (Rgba, f32)>) -> Rgba {
    let add =
        |sum: [f32; 4], (colour, share): (Rgba, f32)| std::array::from_fn(|i| sum[i] + f32::from(colour[i]) * share);
    parts.fold([0.5; 4], add).map(|channel| channel as u8)
}

/// The part of `raster` under `window` as a picture of `size`. Each pixel averages the dots that it covers, so strokes
/// stay sharp and equally thick at any scale.
pub fn overlay(raster: &Raster, window: &Window, palette: &Palette, size: Size) -> Picture {
    let columns = coverages(window.left, window.width, size.width, raster.size().width);
    let stretch = |line: &[Dot]| -> Vec<Rgba> {
        let looks = |column: &Coverage| line[column.sources.clone()].iter().map(|&dot| palette.look(dot));
        columns.iter().map(|column| blend(looks(column).zip(column.shares.iter().copied()))).collect()
    };
    // Most lines repeat the one above, so each different one is stretched once.
    let mut stretched: Vec<Vec<Rgba>> = Vec::new();
    let mut stretched_of_line = Vec::new();
    for line in 0..raster.size().height {
        if line == 0 || raster.line(line) != raster.line(line - 1) {
            stretched.push(stretch(raster.line(line)));
        }
        stretched_of_line.push(stretched.len() - 1);
    }

    let mut pixels: Vec<Rgba> = Vec::with_capacity(size.width * size.height);
    for row in coverages(window.top, window.height, size.height, raster.size().height) {
        match stretched_of_line[row.sources] {
            [first, ref rest @ ..] if rest.iter().all(|&other| other == first) => pixels.extend(&stretched[first]),
            ref lines => pixels.extend(
                (0..size.width)
                    .map(|x| blend(lines.iter().map(|&line| stretched[line][x]).zip(row.shares.iter().copied()))),
            ),
        }
    }
    Picture::from_raw(size.width as u32, size.height as u32, pixels.into_flattened()).expect("one pixel for each place")
}

/// Lays an [`overlay`] on a picture of the same size.
pub fn key_over(mut backdrop: Picture, overlay: &Picture) -> Picture {
    for (below, above) in backdrop.pixels_mut().zip(overlay.pixels()) {
        let through = u32::from(u8::MAX - above[3]);
        below.0 = std::array::from_fn(|i| above[i].saturating_add(((u32::from(below[i]) * through + 127) / 255) as u8));
    }
    backdrop
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Colour;

    #[test]
    fn a_pixel_between_two_dots_takes_its_share_of_each() {
        let mut raster = Raster::filled(Size::new(4, 2), Dot::OFF);
        raster.line_mut(1)[1] = Dot::solid(Colour::Red);
        let window = Window { left: 1.0, top: 1.0, width: 2.0, height: 1.0, aspect: 1.0 };
        let blue = Picture::from_pixel(3, 1, image::Rgba([0, 0, 255, 255]));
        let seen = key_over(blue, &overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 1)));
        assert_eq!(seen.as_raw().as_chunks().0, [[255, 0, 0, 255], [128, 0, 127, 255], [0, 0, 255, 255]]);
    }

    #[test]
    fn luminance_follows_the_datasheets_sum() {
        let levels = |brightness| {
            let dots = [
                Dot::BLANK,
                Dot::OFF,
                Dot::solid(Colour::Blue),
                Dot::new(Colour::Yellow, false),
                Dot::solid(Colour::White),
            ];
            dots.map(|dot| Palette::new(Output::Luminance, brightness).look(dot)[0] / 17)
        };
        assert_eq!((levels(0), levels(15)), ([0, 0, 4, 9, 10], [0, 7, 11, 15, 15]));
    }

    #[test]
    fn a_window_beyond_the_raster_shows_nothing_there() {
        let raster = Raster::filled(Size::new(1, 1), Dot::solid(Colour::White));
        let window = Window { left: -1.0, top: -1.0, width: 3.0, height: 3.0, aspect: 1.0 };
        let alphas: Vec<_> = overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 3))
            .pixels()
            .map(|p| p[3])
            .collect();
        assert_eq!(alphas, [0, 0, 0, 0, 255, 0, 0, 0, 0]);
    }
}
