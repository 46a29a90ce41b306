//! A picture, with what has been found out about it.

use std::collections::HashMap;
use std::ops::Range;

use image::Rgba;

use super::Settings;
use super::tint::{self, Tint};
use crate::import::ink::{Ground, Ink, Pixel, is_opaque, rgb};
use crate::signal::{Colour, Size};
use crate::video::Picture;

/// A picture to convert, with its ground, its ink and the extent of its subject.
pub struct Source {
    pub picture: Picture,
    pub ground: Ground,
    pub(super) ink: Ink,
    /// The columns and the rows that hold more than ground.
    pub(super) subject: [Range<u32>; 2],
    pub(super) has_colour: bool,
}

impl Source {
    pub fn new(picture: Picture) -> Self {
        let ground = Ground::around(&picture);
        Self {
            ink: Ink::on(ground, &picture),
            subject: subject(&picture, ground),
            has_colour: has_colour(&picture, ground),
            ground,
            picture,
        }
    }

    pub fn size(&self) -> Size {
        Size::new(self.picture.width() as usize, self.picture.height() as usize)
    }

    /// What fills the cells where the picture does not.
    pub(super) fn surround(&self) -> Pixel {
        match self.ground {
            Ground::Clear => Rgba([0; 4]),
            Ground::Flat(colour) => with_opacity(colour, u8::MAX),
            Ground::None => with_opacity(Colour::Black.rgb8(), u8::MAX),
        }
    }

    pub(super) fn keeps_shades(&self, settings: &Settings) -> bool {
        settings.dithers || self.ground == Ground::None
    }

    /// The tint that a pixel counts as. A logo's flat colours become the chip's at once. The
    /// colours of a photograph, or for dithering, stay as they are.
    pub(super) fn tint(&self, pixel: Pixel, settings: &Settings) -> Tint {
        if settings.clears_ground && self.ground.includes(pixel) {
            return tint::CLEAR;
        }
        let colour = if self.keeps_shades(settings) { rgb(pixel) } else { tint::hue(pixel).rgb8() };
        let colour = if settings.inverts { colour.map(|channel| !channel) } else { colour };
        tint::of_pixel(with_opacity(colour, pixel[3]))
    }
}

fn with_opacity([red, green, blue]: [u8; 3], opacity: u8) -> Pixel {
    Rgba([red, green, blue, opacity])
}

fn subject(picture: &Picture, ground: Ground) -> [Range<u32>; 2] {
    let inked = picture.enumerate_pixels().filter(|(.., pixel)| !ground.includes(**pixel));
    let union = |a: Range<u32>, b: Range<u32>| a.start.min(b.start)..a.end.max(b.end);
    inked
        .map(|(x, y, _)| [x..x + 1, y..y + 1])
        .reduce(|[columns, rows], [column, row]| [union(columns, column), union(rows, row)])
        .unwrap_or([0..picture.width(), 0..picture.height()])
}

/// Whether a fair part of the subject has a hue that the ground has not.
fn has_colour(picture: &Picture, ground: Ground) -> bool {
    const LEAST_PERCENT: usize = 3;
    const ENOUGH_PIXELS: usize = 1 << 18;
    let pixels = picture.pixels().copied().step_by((picture.pixels().len() / ENOUGH_PIXELS) | 1);
    let mut counts = HashMap::<Colour, usize>::new();
    for pixel in pixels.filter(|&pixel| is_opaque(pixel) && !ground.includes(pixel)) {
        *counts.entry(tint::hue(pixel)).or_default() += 1;
    }
    let total: usize = counts.values().sum();
    counts.retain(|hue, _| ![Colour::Black, Colour::White].contains(hue));
    if let Ground::Flat(colour) = ground {
        counts.remove(&tint::hue(with_opacity(colour, u8::MAX)));
    }
    100 * counts.values().sum::<usize>() > LEAST_PERCENT * total
}
