//! The glyph on the easel, in the colours that its cells have on the page.

use eframe::egui::{Color32, Painter, Rect, vec2};

use crate::design::Style;
use crate::gui::widgets::{dots, theme};
use crate::preview::GROUND;
use crate::signal::{Bitmap, Size};

/// Fills `rect` with `glyph`. `styles` has an entry for each of its cells, row by row.
pub fn paint(painter: &Painter, rect: Rect, glyph: &Bitmap, cell: Size, styles: &[Style]) {
    let Size { width, height } = glyph.size();
    let dot = rect.size() / vec2(width as f32, height as f32);
    let columns = width / cell.width;
    for (index, style) in styles.iter().enumerate() {
        let (left, top) = (index % columns * cell.width, index / columns * cell.height);
        let corner = rect.min + vec2(left as f32, top as f32) * dot;
        let size = vec2(cell.width as f32, cell.height as f32) * dot;
        let (ink, ground) = ink_and_ground(style);
        painter.rect_filled(Rect::from_min_size(corner, size), 0, ground);
        dots::paint(painter, corner, dot, &glyph.crop(left, top, cell), ink);
    }
}

/// Two colours that always differ, so that no stroke is painted blind.
fn ink_and_ground(style: &Style) -> (Color32, Color32) {
    let ink = if style.bg == style.fg.into() { style.fg.complement() } else { style.fg };
    let video = Color32::from_rgb(GROUND[0], GROUND[1], GROUND[2]);
    (theme::chip_colour(ink), style.bg.colour().map_or(video, theme::chip_colour))
}
