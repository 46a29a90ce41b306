//! The monitor: it stretches the visible part of a raster over its screen, and keys it into the
//! picture.

use std::ops::Range;

use smallvec::SmallVec;

use super::Picture;
use crate::signal::{Dot, Raster, Size, Window};

type Rgba = [u8; 4];

const CLEAR: Rgba = [0; 4];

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
    /// The STV9410's eight greys, on an LCD.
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

    /// The palette of a screen on `output`. `brightness` is the STV9410's BR field.
    pub fn new(output: Output, brightness: u8) -> Self {
        let opaque = |[red, green, blue]: [u8; 3]| [red, green, blue, u8::MAX];
        Self::from_fn(|dot| {
            let [red, green, blue] = dot.colour().rgb().map(u8::from);
            let level = 4 * green + 2 * red + blue;
            match output {
                Output::Keyed if !dot.is_keyed() => CLEAR,
                Output::Keyed | Output::Rgb => opaque(dot.colour().rgb8()),
                Output::Luminance if dot == Dot::BLANK => opaque([0; 3]),
                // That the sum is held at the converter's 15 is a guess.
                Output::Luminance => {
                    opaque([17 * (level + 3 * level.min(1) + brightness % 8).min(15); 3])
                }
                // That the greys are in the order of their luminance is a guess too.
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
    shares: SmallVec<[f32; 4]>,
}

/// Spreads the stretch from `start` to `start + length` of `source_count` dots or lines over
/// `pixels`.
fn coverages(start: f64, length: f64, pixels: usize, source_count: usize) -> Vec<Coverage> {
    let step = length / pixels as f64;
    let coverage = |pixel: usize| {
        let from = start + step * pixel as f64;
        let to = start + step * (pixel + 1) as f64;
        let sources =
            (from.floor() as usize).min(source_count)..(to.ceil() as usize).min(source_count);
        let share =
            |source: usize| ((to.min(source as f64 + 1.0) - from.max(source as f64)) / step) as f32;
        Coverage { shares: sources.clone().map(share).collect(), sources }
    };
    (0..pixels).map(coverage).collect()
}

impl Coverage {
    /// The pixel, given the colours of all dots or lines.
    fn blend(&self, colour_of: impl Fn(usize) -> Rgba) -> Rgba {
        let mut sum = [0.5; 4];
        for (source, share) in self.sources.clone().zip(&self.shares) {
            let [red, green, blue, alpha] = colour_of(source);
            sum[0] += f32::from(red) * share;
            sum[1] += f32::from(green) * share;
            sum[2] += f32::from(blue) * share;
            sum[3] += f32::from(alpha) * share;
        }
        [sum[0] as u8, sum[1] as u8, sum[2] as u8, sum[3] as u8]
    }
}

/// The span from the first to the last place at which two lines differ.
fn changed_span<T: PartialEq>(above: &[T], below: &[T]) -> Range<usize> {
    let pairs = || above.iter().zip(below);
    let first = pairs().position(|(a, b)| a != b).unwrap_or(0);
    first..pairs().rposition(|(a, b)| a != b).map_or(0, |last| last + 1)
}

/// A line of the raster as a row of pixels.
struct Stretched {
    pixels: Vec<Rgba>,
    /// The pixels that may differ from those of the line above.
    changed: Range<usize>,
}

/// Stretches each different line of the raster, and returns those with an index into them for every
/// line. Most lines repeat the one above, and the others differ from it only where the menu is, so
/// only that part is worked out again.
fn stretch_lines(
    raster: &Raster,
    columns: &[Coverage],
    palette: &Palette,
) -> (Vec<Stretched>, Vec<usize>) {
    let (mut stretched, mut indices) = (Vec::new(), Vec::new());
    let mut pixels = vec![CLEAR; columns.len()];
    for line in 0..raster.size().height {
        if !raster.is_repeat(line) {
            let dots = raster.line(line);
            let changed_dots =
                if line == 0 { 0..dots.len() } else { changed_span(raster.line(line - 1), dots) };
            let changed = columns.partition_point(|column| column.sources.end <= changed_dots.start)
                ..columns.partition_point(|column| column.sources.start < changed_dots.end);
            for x in changed.clone() {
                let column = &columns[x];
                pixels[x] = match dots[column.sources.clone()] {
                    [only] => palette.look(only),
                    [left, right] if left == right => palette.look(left),
                    _ => column.blend(|dot| palette.look(dots[dot])),
                };
            }
            stretched.push(Stretched { pixels: pixels.clone(), changed });
        }
        indices.push(stretched.len() - 1);
    }
    (stretched, indices)
}

/// The part of `raster` under `window` as a picture of `size`. Each pixel averages the dots that it
/// covers, so strokes stay sharp and equally thick at any scale.
pub fn overlay(raster: &Raster, window: &Window, palette: &Palette, size: Size) -> Picture {
    let columns = coverages(window.left, window.width, size.width, raster.size().width);
    let rows = coverages(window.top, window.height, size.height, raster.size().height);
    let (stretched, indices) = stretch_lines(raster, &columns, palette);

    let mut picture = Picture::new(size.width as u32, size.height as u32);
    for (pixels, row) in picture.as_chunks_mut().0.chunks_mut(size.width.max(1)).zip(rows) {
        let covered = &indices[row.sources.clone()];
        let (Some(&first), Some(&last)) = (covered.first(), covered.last()) else { continue };
        pixels.copy_from_slice(&stretched[first].pixels);
        let changes = stretched[first + 1..=last].iter().map(|line| line.changed.clone());
        for x in changes.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default() {
            pixels[x] = row.blend(|line| stretched[indices[line]].pixels[x]);
        }
    }
    picture
}

/// Lays an [`overlay`] on a picture of the same size.
pub fn key_over(mut backdrop: Picture, overlay: &Picture) -> Picture {
    let pixels = backdrop.as_chunks_mut::<4>().0.iter_mut().zip(overlay.as_chunks::<4>().0);
    for (below, above) in pixels.filter(|(_, above)| **above != CLEAR) {
        let through = u32::from(u8::MAX - above[3]);
        *below = std::array::from_fn(|i| {
            above[i].saturating_add(((u32::from(below[i]) * through + 127) / 255) as u8)
        });
    }
    backdrop
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::signal::Colour;

    #[test]
    fn a_pixel_between_two_dots_takes_its_share_of_each() {
        let mut raster = Raster::filled(Size::new(4, 2), Dot::OFF);
        raster.line_mut(1)[1] = Dot::solid(Colour::Red);
        let window = Window { left: 1.0, top: 1.0, width: 2.0, height: 1.0, aspect: 1.0 };
        let blue = Picture::from_pixel(3, 1, image::Rgba([0, 0, 255, 255]));
        let seen = key_over(
            blue,
            &overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 1)),
        );
        assert_eq!(
            seen.as_raw().as_chunks().0,
            [[255, 0, 0, 255], [128, 0, 127, 255], [0, 0, 255, 255]]
        );
    }

    proptest! {
        #![proptest_config(crate::util::property::cases(100))]

        #[test]
        fn at_any_scale_each_pixel_is_the_average_of_what_it_covers(
            dots in prop::collection::vec((0..12usize, 0..12usize, 0..8usize), 0..30),
            width in 1..16usize,
            height in 1..16usize,
        ) {
            let mut raster = Raster::filled(Size::new(12, 12), Dot::OFF);
            for (x, y, colour) in dots {
                raster.line_mut(y)[x] = Dot::solid(Colour::ALL[colour]);
            }
            let palette = Palette::new(Output::Keyed, 0);
            let window = Window { left: 2.0, top: 1.0, width: 9.0, height: 10.0, aspect: 1.0 };
            let picture = overlay(&raster, &window, &palette, Size::new(width, height));
            for (x, y, pixel) in picture.enumerate_pixels() {
                // With each dot cut into as many parts as there are pixels, a pixel covers 9 × 10
                // whole parts.
                let look = |part: usize| {
                    let line = raster.line(1 + (10 * y as usize + part / 9) / height);
                    palette.look(line[2 + (9 * x as usize + part % 9) / width])
                };
                for channel in 0..4 {
                    let sum: f32 = (0..90).map(|part| f32::from(look(part)[channel])).sum();
                    let error = f32::from(pixel[channel]) - sum / 90.0;
                    prop_assert!(error.abs() <= 1.0, "({x}, {y}) is off by {error}");
                }
            }
        }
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
        let alphas: Vec<_> =
            overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 3))
                .pixels()
                .map(|p| p[3])
                .collect();
        assert_eq!(alphas, [0, 0, 0, 0, 255, 0, 0, 0, 0]);
    }
}
