//! Pictures to show to other people: a page as it flashes, and all pages on one sheet.

use super::picture;
use crate::chip::FLASH_PERIOD_FRAMES;
use crate::preview::Preview;
use crate::signal::Size;
use crate::video::Picture;

const GAP_PIXELS: usize = 8;
const GROUND: image::Rgba<u8> = image::Rgba([24, 25, 30, 255]);

/// One flash period as a GIF. `draw` gets a frame's number.
pub fn flashing(preview: &Preview, draw: impl Fn(u64) -> Picture) -> Vec<u8> {
    let phases = std::iter::successors(Some(0), |&frame| {
        Some(frame + preview.phase(frame).1?).filter(|&next| next < FLASH_PERIOD_FRAMES)
    });
    let millis =
        |frame| 1000.0 * preview.phase(frame).1.unwrap_or(FLASH_PERIOD_FRAMES) as f64 / preview.screen.frame_rate_hz;
    picture::gif(phases.map(|frame| (draw(frame), millis(frame) as u32)))
}

/// Row by row. `draw` gets a page's index and its size, which is `size` unless the sheet would be too large to open.
pub fn sheet(pages: usize, size: Size, draw: impl Fn(usize, Size) -> Picture) -> Picture {
    let columns = (pages as f64).sqrt().ceil() as usize;
    let room = (picture::LONGEST_SIDE_PIXELS as usize - GAP_PIXELS) / columns - GAP_PIXELS;
    let shrunk = |side: usize| (side * room / size.width.max(size.height).max(room)).max(1);
    let size = Size::new(shrunk(size.width), shrunk(size.height));
    let corner = |column: usize, row: usize| {
        [(column, size.width), (row, size.height)]
            .map(|(count, side)| (GAP_PIXELS + count * (side + GAP_PIXELS)) as u32)
    };
    let [width, height] = corner(columns, pages.div_ceil(columns));
    let mut sheet = Picture::from_pixel(width, height, GROUND);
    for page in 0..pages {
        let [x, y] = corner(page % columns, page / columns);
        image::imageops::replace(&mut sheet, &draw(page, size), x.into(), y.into());
    }
    sheet
}
