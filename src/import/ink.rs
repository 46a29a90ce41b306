//! Telling a picture's ink from its ground, whatever colours the two have.

use image::Rgba;

use crate::video::Picture;

pub type Pixel = Rgba<u8>;

/// Channels that differ by no more than this are one colour with noise, as a JPEG has.
const NOISE: u8 = 24;
/// The tolerance for finding a ground, which is flatter than [`NOISE`]. The dim edge of a
/// photograph is not.
const GROUND_NOISE: u8 = 6;
const HALF: u8 = 128;

/// What lies behind a picture's subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Clear,
    Flat([u8; 3]),
    /// No ground at all, as in a photograph.
    None,
}

impl Ground {
    /// The ground of a picture with one subject, which shows around the picture's edge.
    pub fn around(picture: &Picture) -> Self {
        let (width, height) = picture.dimensions();
        let rows = (0..width).flat_map(|x| [(x, 0), (x, height - 1)]);
        let columns = (0..height).flat_map(|y| [(0, y), (width - 1, y)]);
        Self::of(picture, rows.chain(columns).map(|(x, y)| picture[(x, y)]))
    }

    /// The ground of a sheet, whose glyphs may well reach its edge but cover the lesser part of it.
    pub fn throughout(picture: &Picture) -> Self {
        const ENOUGH_PIXELS: usize = 1 << 18;
        // An odd step does not keep to the same columns of cells whose width is even.
        let step = (picture.pixels().len() / ENOUGH_PIXELS) | 1;
        Self::of(picture, picture.pixels().copied().step_by(step))
    }

    fn of(picture: &Picture, likely_ground: impl Iterator<Item = Pixel>) -> Self {
        if picture.pixels().any(|&pixel| !is_opaque(pixel)) {
            return Self::Clear;
        }
        let mut colours: Vec<_> = likely_ground.map(rgb).collect();
        let first = colours[0];
        colours.sort_unstable_by_key(|&colour| luma(colour));
        let median = colours[colours.len() / 2];
        // The first pixel settles a tie, so that a picture and its negative have the same ink.
        let is_usual = |&candidate: &[u8; 3]| {
            let is_alike = |&&colour: &&[u8; 3]| distance(colour, candidate) <= GROUND_NOISE;
            2 * colours.iter().filter(is_alike).count() >= colours.len()
        };
        [first, median].into_iter().find(is_usual).map_or(Self::None, Self::Flat)
    }

    pub fn includes(self, pixel: Pixel) -> bool {
        match self {
            Self::Clear => pixel[3] <= NOISE,
            Self::Flat(ground) => distance(rgb(pixel), ground) <= NOISE,
            Self::None => false,
        }
    }
}

/// Gives each pixel a level, from 0 for the ground to 255 for the picture's strongest ink.
#[derive(Clone, Copy, Debug)]
pub struct Ink {
    measure: Measure,
    strongest: u8,
}

/// What makes a pixel count as ink.
#[derive(Clone, Copy, Debug)]
enum Measure {
    Opacity,
    DistanceFrom([u8; 3]),
    /// Brightness above a level. It suits photographs, and white letters in a black outline, which
    /// would otherwise be blots.
    LighterThan(u8),
}

impl Ink {
    pub const ON_BLACK: Self = Self { measure: Measure::DistanceFrom([0; 3]), strongest: u8::MAX };

    pub fn on(ground: Ground, picture: &Picture) -> Self {
        let measure = match ground {
            Ground::Clear if has_inner_tone(picture) => Measure::LighterThan(0),
            Ground::Clear => Measure::Opacity,
            Ground::Flat(colour) if lies_between_tones(colour, picture) => {
                Measure::LighterThan(luma(colour))
            }
            Ground::Flat(colour) => Measure::DistanceFrom(colour),
            Ground::None => Measure::LighterThan(luma_range(picture).0),
        };
        let strongest = picture.pixels().map(|&pixel| measure.of(pixel)).max().unwrap_or(0);
        Self { measure, strongest: if strongest > NOISE { strongest } else { u8::MAX } }
    }

    pub fn level(self, pixel: Pixel) -> u8 {
        (u32::from(self.measure.of(pixel)) * 255 / u32::from(self.strongest)) as u8
    }
}

impl Measure {
    fn of(self, pixel: Pixel) -> u8 {
        let strength = match self {
            Self::Opacity => u8::MAX,
            Self::DistanceFrom(ground) => distance(rgb(pixel), ground),
            Self::LighterThan(ground) => luma(rgb(pixel)).saturating_sub(ground),
        };
        (u16::from(strength) * u16::from(pixel[3]) / 255) as u8
    }
}

/// Whether there is ink well above the ground and well below it, as on the grey of a MAX7456 sheet.
fn lies_between_tones(ground: [u8; 3], picture: &Picture) -> bool {
    const WELL_APART: u8 = 80;
    let (darkest, lightest) = luma_range(picture);
    let ground = luma(ground);
    (lightest - ground).min(ground - darkest) >= WELL_APART
}

/// Whether the subject is part dark and part light, with one of the two inside the other. Its
/// silhouette would then lose what it shows.
fn has_inner_tone(picture: &Picture) -> bool {
    const LEAST_AREA_SHARE: f32 = 0.05;
    const MOST_RIM_SHARE: f32 = 0.2;
    let (mut areas, mut rims) = ([0_u32; 2], [0_u32; 2]);
    for (x, y, &pixel) in picture.enumerate_pixels().filter(|(.., pixel)| is_opaque(**pixel)) {
        let tone = usize::from(luma(rgb(pixel)) >= HALF);
        let neighbours = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
        let is_clear =
            |(x, y)| picture.get_pixel_checked(x, y).is_some_and(|&pixel| !is_opaque(pixel));
        areas[tone] += 1;
        rims[tone] += u32::from(neighbours.into_iter().any(is_clear));
    }
    let lesser_share =
        |[dark, light]: [u32; 2]| dark.min(light) as f32 / (dark + light).max(1) as f32;
    lesser_share(areas) >= LEAST_AREA_SHARE && lesser_share(rims) <= MOST_RIM_SHARE
}

/// The lowest level that counts as ink, by Otsu's method: the two classes are as far apart as they
/// can be.
pub fn automatic_threshold(levels: impl Iterator<Item = u8>) -> u8 {
    let mut counts = [0.0_f64; 256];
    for level in levels {
        counts[usize::from(level)] += 1.0;
    }
    let count_and_sum = |levels: std::ops::Range<usize>| {
        levels.fold((0.0, 0.0), |(count, sum), level| {
            (count + counts[level], sum + counts[level] * level as f64)
        })
    };
    let split = |threshold: usize| {
        let (below, sum_below) = count_and_sum(0..threshold);
        let (above, sum_above) = count_and_sum(threshold..256);
        let means = (sum_below / below, sum_above / above);
        (below * above > 0.0)
            .then(|| (below * above * (means.1 - means.0).powi(2), means.0.midpoint(means.1)))
    };
    let best = (1..256).filter_map(split).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map_or(HALF, |(_, between_means)| between_means.ceil() as u8)
}

pub fn is_opaque(pixel: Pixel) -> bool {
    pixel[3] >= HALF
}

pub fn rgb(Rgba([red, green, blue, _]): Pixel) -> [u8; 3] {
    [red, green, blue]
}

/// The brightness of a colour, with the weights of ITU-R BT.601.
fn luma(colour: [u8; 3]) -> u8 {
    let [red, green, blue] = colour.map(u32::from);
    ((299 * red + 587 * green + 114 * blue) / 1000) as u8
}

fn luma_range(picture: &Picture) -> (u8, u8) {
    let lumas = picture.pixels().map(|&pixel| luma(rgb(pixel)));
    lumas.fold((u8::MAX, 0), |(darkest, lightest), luma| (darkest.min(luma), lightest.max(luma)))
}

/// The difference of two colours in the channel that differs most, so that yellow on white counts
/// as much as black does.
fn distance(a: [u8; 3], b: [u8; 3]) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}
