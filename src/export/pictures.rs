//! Pictures to show to other people, as PNG and GIF files.

use std::path::Path;

use crate::chip::FLASH_PERIOD_FRAMES;
use crate::formats::picture;
use crate::preview::Preview;
use crate::signal::Size;
use crate::tv::VideoInput;
use crate::util::files;
use crate::video::{Picture, tube};

const SHEET_GAP_PIXELS: usize = 8;
const SHEET_GROUND: image::Rgba<u8> = image::Rgba([24, 25, 30, 255]);

/// The kinds of file that can show a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScreenFormat {
    Png,
    Gif,
    /// What [`crate::preview::text`] reads.
    Text,
}

impl ScreenFormat {
    pub fn named_by(path: &Path) -> Option<Self> {
        match files::extension(path).as_str() {
            "png" => Some(Self::Png),
            "gif" => Some(Self::Gif),
            "txt" => Some(Self::Text),
            _ => None,
        }
    }
}

/// Where along its way to the eye the chip's output is pictured.
#[derive(Clone, Copy)]
pub enum Viewpoint<'a> {
    /// At the chip's pins: one pixel a dot, with fast blanking as alpha.
    Raster,
    /// On a flat screen, over the picture from this input.
    Screen(&'a VideoInput),
    /// Like `Screen`, with the scan lines and the glow of a picture tube.
    Tube(&'a VideoInput),
}

impl Viewpoint<'_> {
    /// One frame, as a PNG file.
    pub fn still(self, preview: &Preview, frame: u64) -> Vec<u8> {
        picture::png(&self.draw(preview, frame, preview.screen.picture))
    }

    /// One period of flashing, as a GIF file.
    pub fn flashing(self, preview: &Preview) -> Vec<u8> {
        let frames_alike = |frame| preview.phase(frame).1;
        let changes = std::iter::successors(Some(0), |&frame| {
            Some(frame + frames_alike(frame)?).filter(|&next| next < FLASH_PERIOD_FRAMES)
        });
        picture::gif(changes.map(|frame| {
            let frames = frames_alike(frame).unwrap_or(FLASH_PERIOD_FRAMES);
            let millis = 1000.0 * frames as f64 / preview.screen.frame_rate_hz;
            (self.draw(preview, frame, preview.screen.picture), millis as u32)
        }))
    }

    /// A run through a menu, as a GIF file of this `size`. Each screen comes with the milliseconds
    /// that it stays.
    pub fn recording<'p>(
        self,
        size: Size,
        screens: impl Iterator<Item = (&'p Preview, u32)>,
    ) -> Vec<u8> {
        picture::gif(screens.map(|(preview, millis)| (self.draw(preview, 0, size), millis)))
    }

    /// All of a design's `pages` on one sheet, row by row, as a PNG file. Each has `size`, unless
    /// the sheet would then be too large to open.
    pub fn sheet(
        self,
        pages: usize,
        size: Size,
        frame: u64,
        preview_of: impl Fn(usize) -> Preview,
    ) -> Vec<u8> {
        let columns = (pages as f64).sqrt().ceil() as usize;
        let most_pixels =
            (picture::LONGEST_SIDE_PIXELS as usize - SHEET_GAP_PIXELS) / columns - SHEET_GAP_PIXELS;
        let shrunk = |side: usize| {
            (side * most_pixels / size.width.max(size.height).max(most_pixels)).max(1)
        };
        let size = Size::new(shrunk(size.width), shrunk(size.height));
        let offset = |count: usize, side: usize| {
            (SHEET_GAP_PIXELS + count * (side + SHEET_GAP_PIXELS)) as u32
        };
        let corner =
            |column: usize, row: usize| (offset(column, size.width), offset(row, size.height));

        let (width, height) = corner(columns, pages.div_ceil(columns));
        let mut sheet = Picture::from_pixel(width, height, SHEET_GROUND);
        for page in 0..pages {
            let (x, y) = corner(page % columns, page / columns);
            image::imageops::replace(
                &mut sheet,
                &self.draw(&preview_of(page), frame, size),
                x.into(),
                y.into(),
            );
        }
        picture::png(&sheet)
    }

    /// A raster keeps its own size, whatever `size` says.
    fn draw(self, preview: &Preview, frame: u64, size: Size) -> Picture {
        match self {
            Self::Raster => picture::of_raster(&preview.raster(frame)),
            Self::Screen(input) => preview.labelled(preview.picture(frame, input, size)),
            Self::Tube(input) => {
                let glow = preview.glow(frame, input, &preview.path(input));
                let flat = preview.picture(frame, input, size);
                preview.labelled(tube::on_tube(flat, &preview.screen, &glow))
            }
        }
    }
}
