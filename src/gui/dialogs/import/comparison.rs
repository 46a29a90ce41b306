//! A picture as it came, beside what the chip makes of it.

use eframe::egui::{Rect, TextureFilter, TextureOptions, Ui, UiBuilder};
use image::Pixel;

use crate::edit::Editor;
use crate::gui::widgets;
use crate::gui::widgets::monitor::{self, Cached};
use crate::preview::{GROUND, Preview};
use crate::signal::{Size, Window};
use crate::video::Picture;

#[derive(Default)]
pub struct Comparison {
    original: Cached<()>,
    shows_whole_screen: bool,
}

impl Comparison {
    /// Draws the original in one part of the space, and has `result` fill the other. That is told
    /// whether the user wants to see the whole screen.
    pub fn show(&mut self, ui: &mut Ui, original: &Picture, result: impl FnOnce(&mut Ui, bool)) {
        const ORIGINAL_SHARE: f32 = 0.38;
        let aspect = f64::from(original.width()) / f64::from(original.height());
        let space = ui.available_rect_before_wrap();
        let (first, second) = if aspect > f64::from(space.aspect_ratio()) {
            space.split_top_bottom_at_fraction(ORIGINAL_SHARE)
        } else {
            space.split_left_right_at_fraction(ORIGINAL_SHARE)
        };
        let mut part = |rect: Rect| ui.new_child(UiBuilder::new().max_rect(rect.shrink(3.0)));

        let ui = &mut part(first);
        let size = format!("{} × {} pixels", original.width(), original.height());
        ui.horizontal_wrapped(|ui| (widgets::caption(ui, "Original"), ui.weak(size)));
        let rect = monitor::fit(ui.painter(), ui.available_rect_before_wrap(), aspect);
        let options =
            TextureOptions { magnification: TextureFilter::Nearest, ..TextureOptions::LINEAR };
        self.original.paint(ui.painter(), rect, (), options, || on_ground(original));

        let ui = &mut part(second);
        ui.horizontal_wrapped(|ui| {
            widgets::caption(ui, "Result");
            ui.checkbox(&mut self.shows_whole_screen, "Whole screen");
        });
        result(ui, self.shows_whole_screen);
    }
}

/// `picture` over a plain ground, with few enough pixels to be made within a frame.
fn on_ground(picture: &Picture) -> Picture {
    const LONGEST_SIDE: u32 = 1024;
    let step = picture.width().max(picture.height()).div_ceil(LONGEST_SIDE);
    Picture::from_fn(picture.width().div_ceil(step), picture.height().div_ceil(step), |x, y| {
        let mut pixel = GROUND;
        pixel.blend(picture.get_pixel(x * step, y * step));
        pixel
    })
}

/// The left, top, right and bottom edge of the editor's selection on the raster, with half a cell
/// around it.
pub fn edges_of_selection(editor: &Editor) -> [f64; 4] {
    let (grid, area, order) = (editor.grid(), editor.area(), editor.screen_order());
    let [a, b] = [area.first(), area.last()].map(|spot| grid.shown_spot(&order, spot).column);
    let Size { width, height } = grid.layout.cell;
    [
        grid.dot_of(a.min(b)) - width as f64 / 2.0,
        grid.rows[area.first().row].lines.start as f64 - height as f64 / 2.0,
        grid.dot_of(a.max(b) + 1) + width as f64 / 2.0,
        grid.rows[area.last().row].lines.end as f64 + height as f64 / 2.0,
    ]
}

/// A part of the screen, as large as there is space for.
pub struct CloseUp {
    window: Window,
    picture: Cached<Size>,
}

impl CloseUp {
    /// The part within `edges`, or else all that the page draws.
    pub fn new(preview: &Preview, edges: Option<[f64; 4]>) -> Self {
        let part = edges.map(|edges| preview.screen.window.part(edges));
        Self { window: part.unwrap_or_else(|| preview.menu_window()), picture: Cached::default() }
    }

    pub fn show(&mut self, ui: &Ui, preview: &Preview) {
        let rect = monitor::fit(ui.painter(), ui.available_rect_before_wrap(), self.window.aspect);
        let size = monitor::pixels(ui.painter(), rect);
        let draw = || preview.cropped(&self.window, size);
        self.picture.paint(ui.painter(), rect, size, TextureOptions::NEAREST, draw);
    }
}
