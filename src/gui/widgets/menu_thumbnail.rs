//! A small picture of a page, cropped to its menu.

use eframe::egui::{Color32, Painter, Rect, TextureOptions};

use super::monitor::{Cached, fit, pixels};
use crate::preview::{GROUND, Preview};
use crate::signal::{Size, Window};

/// A thumbnail's height over its width. Most menus are wider than they are high.
pub const SHAPE: f32 = 0.56;

pub struct MenuThumbnail {
    preview: Preview,
    window: Window,
    picture: Cached<Size>,
}

impl MenuThumbnail {
    pub fn new(preview: Preview) -> Self {
        Self { window: preview.menu_window(), preview, picture: Cached::default() }
    }

    /// Paints the menu as large as it fits, in the middle of `space`.
    pub fn paint(&mut self, painter: &Painter, space: Rect) {
        painter.rect_filled(space, 0, Color32::from_rgb(GROUND[0], GROUND[1], GROUND[2]));
        let rect = fit(painter, space, self.window.aspect);
        let size = pixels(painter, rect);
        let draw = || self.preview.cropped(&self.window, size);
        self.picture.paint(painter, rect, size, TextureOptions::NEAREST, draw);
    }
}
