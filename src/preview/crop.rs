//! A page's menu alone, without the empty screen around it.

use super::Preview;
use crate::signal::{Dot, Raster, Size, Window};
use crate::tv::Path;
use crate::video::{self, Picture};

/// The screen that stays around a menu, in lines.
const MARGIN_LINES: f64 = 6.0;
/// What shows where the menu lets the video through. It is none of the chip's colours.
const GROUND: image::Rgba<u8> = image::Rgba([58, 62, 72, 255]);

impl Preview {
    /// The part of the screen that the menu takes, with a margin. An empty page takes all of it.
    pub fn menu_window(&self) -> Window {
        let screen = self.screen.window;
        let Some([left, top, right, bottom]) = drawn_edges(&self.raster(0), &screen) else {
            return screen;
        };
        let margin_dots = (MARGIN_LINES / screen.lines_per_dot()).round();
        screen.part([
            (left - margin_dots).max(screen.left),
            (top - MARGIN_LINES).max(screen.top),
            (right + margin_dots).min(screen.right()),
            (bottom + MARGIN_LINES).min(screen.bottom()),
        ])
    }

    /// The size of `window` in a picture of the whole screen.
    pub fn size_of(&self, window: &Window) -> Size {
        let (screen, whole) = (self.screen.window, self.screen.picture);
        let share = |pixels: usize, part: f64| ((pixels as f64 * part).round() as usize).max(1);
        Size::new(
            share(whole.width, window.width / screen.width),
            share(whole.height, window.height / screen.height),
        )
    }

    /// The chip's own colours within `window`, over a plain ground.
    pub fn cropped(&self, window: &Window, size: Size) -> Picture {
        let ground = Picture::from_pixel(size.width as u32, size.height as u32, GROUND);
        video::key_over(ground, &self.overlay(0, &Path::DIRECT, window, size))
    }
}

/// The left, top, right and bottom edge of what differs from the screen's first corner.
fn drawn_edges(raster: &Raster, screen: &Window) -> Option<[f64; 4]> {
    let within = |start: f64, end: f64, most: usize| {
        (start.ceil() as usize).min(most)..(end as usize).min(most)
    };
    let columns = within(screen.left, screen.right(), raster.size().width);
    let lines = within(screen.top, screen.bottom(), raster.size().height);
    let corner = *raster.line(lines.clone().next()?).get(columns.clone())?.first()?;
    let is_drawn = |&dot: &Dot| dot != corner && dot != Dot::BLANK;
    let mut edges: Option<[usize; 4]> = None;
    for line in lines {
        let dots = &raster.line(line)[columns.clone()];
        if let Some(first) = dots.iter().position(is_drawn) {
            let last = dots.iter().rposition(is_drawn).unwrap_or(first);
            let (left, right) = (columns.start + first, columns.start + last + 1);
            let [old_left, top, old_right, _] = edges.unwrap_or([left, line, right, line]);
            edges = Some([old_left.min(left), top, old_right.max(right), line + 1]);
        }
    }
    edges.map(|edges| edges.map(|edge| edge as f64))
}
