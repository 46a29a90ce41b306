//! The signal path from a TV's inputs to its tube, as the controls have set it. It has the same
//! form for every processor.
//!
//! Fast blanking switches between picture and menu, and never mixes them. So each can be processed
//! alone, and keyed together afterwards: the menu's few colours as a palette.

use std::ops::Range;

use super::amplifier::{Amplifier, components_of};
use crate::signal::{Dot, Raster, Size, Window};
use crate::video::{Components, Palette, Picture};

/// Where the other RGB source inserts its patch, as shares of the screen's width and height.
const PATCH: [Range<f64>; 2] = [0.5..0.92, 0.3..0.7];
const PATCH_RGB: [f32; 3] = [0.1, 0.5, 0.55];
/// The SCART socket's picture, from the top down. Lying bars tell it from any backdrop.
const SCART_RGB: [[f32; 3]; 4] =
    [[0.75, 0.3, 0.2], [0.75, 0.65, 0.2], [0.2, 0.6, 0.3], [0.2, 0.3, 0.75]];

/// What the video switch passes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Video {
    Tuner,
    Scart,
    SyncAlone,
}

/// Where a second RGB source's patch lies in relation to the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OtherSource {
    OverMenu,
    UnderMenu,
}

/// What a TV does to the picture and the menu between its inputs and its tube.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Path {
    pub video: Video,
    pub picture: Amplifier,
    /// The amplifier for the menu, or `None` if the TV ignores fast blanking.
    pub menu: Option<Amplifier>,
    pub menu_bandwidth_hz: Option<f64>,
    pub other_source: Option<OtherSource>,
}

/// The part of `length` places that `shares` of them covers, counted from `start`.
fn span(shares: &Range<f64>, start: f64, length: f64) -> Range<usize> {
    let place = |share: f64| (start + share * length).round() as usize;
    place(shares.start)..place(shares.end)
}

impl Path {
    /// A monitor's path, which changes nothing.
    pub const DIRECT: Self = Self {
        video: Video::Tuner,
        picture: Amplifier::NEUTRAL,
        menu: Some(Amplifier::NEUTRAL),
        menu_bandwidth_hz: None,
        other_source: None,
    };

    /// Calls `visit` with each row of what lies behind the menu, as it reaches the controls.
    fn each_row(&self, tuner: &Components, mut visit: impl FnMut(&[[f32; 3]])) {
        let Size { width, height } = tuner.size;
        let columns = span(&PATCH[0], 0.0, width as f64);
        let rows = span(&PATCH[1], 0.0, height as f64);
        let mut row = vec![[0.0; 3]; width];
        for (y, tuned) in tuner.pixels.chunks(width).enumerate() {
            match self.video {
                Video::Tuner => row.copy_from_slice(tuned),
                Video::Scart => {
                    row.fill(Components::from_rgb(SCART_RGB[y * SCART_RGB.len() / height]));
                }
                Video::SyncAlone => row.fill([0.0; 3]),
            }
            if self.other_source.is_some() && rows.contains(&y) {
                row[columns.clone()].fill(Components::from_rgb(PATCH_RGB));
            }
            visit(&row);
        }
    }

    /// What the screen shows where there is no menu, at the size of the `tuner`'s picture.
    pub fn backdrop(&self, tuner: &Components) -> Picture {
        let mut pixels = Vec::with_capacity(tuner.pixels.len());
        self.each_row(tuner, |row| {
            pixels.extend(row.iter().map(|&components| self.picture.pixel(components)));
        });
        let Size { width, height } = tuner.size;
        Picture::from_raw(width as u32, height as u32, pixels.into_flattened())
            .expect("one pixel for each place")
    }

    /// The levels at the outputs, pixel by pixel. `menu` is an overlay of the size of the `tuner`'s
    /// picture.
    pub(super) fn outputs(&self, tuner: &Components, menu: &Picture) -> Vec<[f32; 3]> {
        let mut outputs = Vec::with_capacity(tuner.pixels.len());
        let mut menu_pixels = menu.pixels();
        self.each_row(tuner, |row| {
            outputs.extend(row.iter().zip(&mut menu_pixels).map(|(&behind, pixel)| {
                let (inserted, cover) = components_of(pixel.0);
                let menu = self.menu.filter(|_| cover >= 0.5);
                menu.map_or_else(|| self.picture.outputs(behind), |menu| menu.outputs(inserted))
            }));
        });
        outputs
    }

    /// What the colours of the display chip's own `palette` become.
    pub fn palette(&self, palette: &Palette) -> Palette {
        Palette::from_fn(|dot| match (self.menu, components_of(palette.look(dot))) {
            (Some(menu), (components, 1.0)) => menu.pixel(components),
            _ => [0; 4],
        })
    }

    /// Clears the dots that the other source covers. `visible` is the part of the raster that is on
    /// the screen.
    pub fn cover(&self, raster: &mut Raster, visible: &Window) {
        if self.other_source != Some(OtherSource::OverMenu) {
            return;
        }
        let dots = span(&PATCH[0], visible.left, visible.width);
        let lines = span(&PATCH[1], visible.top, visible.height);
        for line in lines.start..lines.end.min(raster.size().height) {
            for dot in raster.line_mut(line).iter_mut().take(dots.end).skip(dots.start) {
                *dot = Dot::OFF;
            }
        }
    }

    /// Softens an overlay's edges as the RGB inputs do. That they have one pole is a guess.
    pub fn limit_bandwidth(&self, overlay: &mut Picture, pixels_per_second: f64) {
        /// A level that is too small to see. It keeps a fading level from the tiny numbers with
        /// which processors are slow.
        const FLOOR: f32 = 1e-6;
        let Some(bandwidth_hz) = self.menu_bandwidth_hz else { return };
        let lag = (-std::f64::consts::TAU * bandwidth_hz / pixels_per_second).exp() as f32;
        let width = overlay.width() as usize;
        for row in overlay.as_chunks_mut::<4>().0.chunks_mut(width) {
            if row.iter().all(|&pixel| pixel == [0; 4]) {
                continue;
            }
            let mut level = row[0].map(f32::from);
            for pixel in row {
                level = std::array::from_fn(|i| {
                    f32::from(pixel[i]) * (1.0 - lag) + level[i] * lag + FLOOR
                });
                *pixel = level.map(|level| (level + 0.5) as u8);
            }
        }
    }
}
