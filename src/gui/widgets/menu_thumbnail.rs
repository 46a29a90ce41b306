//! A small picture of a page, cropped to its menu.

use eframe::egui::{Color32, Painter, Rect};

use super::monitor::{Framing, Monitor, fit};
use crate::preview::{GROUND, Preview};
use crate::signal::Window;
use crate::tv::Path;

/// A thumbnail's height over its width. Most menus are wider than they are high.
pub const SHAPE: f32 = 0.56;

pub struct MenuThumbnail {
    preview: Preview,
    window: Window,
    /// How often the preview has been replaced.
    revision: u64,
    monitor: Monitor<u64>,
}

impl MenuThumbnail {
    pub fn new(preview: Preview) -> Self {
        Self { window: preview.menu_window(), preview, revision: 0, monitor: Monitor::default() }
    }

    /// Shows the page as an edit has left it. Only what has changed is drawn again.
    pub fn replace(&mut self, preview: Preview) {
        self.window = preview.menu_window();
        self.preview = preview;
        self.revision += 1;
    }

    /// Paints the menu as large as it fits, in the middle of `space`.
    pub fn paint(&mut self, painter: &Painter, space: Rect) {
        painter.rect_filled(space, 0, Color32::from_rgb(GROUND[0], GROUND[1], GROUND[2]));
        let rect = fit(painter, space, self.window.aspect);
        let framing = Framing { window: self.window, is_dot_exact: false };
        let preview = (self.revision, &self.preview);
        self.monitor.paint_overlay(painter, rect, preview, 0, framing, Path::DIRECT);
    }
}
