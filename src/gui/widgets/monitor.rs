//! Pictures of the emulated monitor, kept as textures until they change.

use eframe::egui::emath::GuiRounding;
use eframe::egui::{
    self, Color32, Painter, Pos2, Rect, TextureHandle, TextureId, TextureOptions, vec2,
};

use super::overlay_texture::{OverlayTexture, colour_image};
use crate::preview::Preview;
use crate::signal::{Size, Window};
use crate::tv::Path;
use crate::video::{Backdrop, Picture};

/// A texture that is made again only when its key changes.
pub struct Cached<K>(Option<(K, TextureHandle)>);

impl<K> Default for Cached<K> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq> Cached<K> {
    pub fn paint(
        &mut self,
        painter: &Painter,
        rect: Rect,
        key: K,
        options: TextureOptions,
        draw: impl FnOnce() -> Picture,
    ) {
        if self.0.as_ref().is_none_or(|(known, _)| *known != key) {
            self.0 = Some((key, texture(painter.ctx(), &draw(), options)));
        }
        if let Some((_, texture)) = &self.0 {
            paint_texture(painter, rect, texture.id());
        }
    }
}

fn paint_texture(painter: &Painter, rect: Rect, texture: TextureId) {
    let whole = Rect::from_min_max(Pos2::ZERO, Pos2::new(1.0, 1.0));
    painter.image(texture, rect, whole, Color32::WHITE);
}

fn texture(ctx: &egui::Context, picture: &Picture, options: TextureOptions) -> TextureHandle {
    let limit = ctx.input(|input| input.max_texture_side) as u32;
    if picture.width().max(picture.height()) > limit {
        let smaller = image::imageops::thumbnail(
            picture,
            picture.width().min(limit),
            picture.height().min(limit),
        );
        return texture(ctx, &smaller, options);
    }
    ctx.load_texture("picture", colour_image(picture), options)
}

/// The largest rectangle of whole pixels in the middle of `space` that has this shape.
pub fn fit(painter: &Painter, space: Rect, aspect: f64) -> Rect {
    let width = space.width().min(space.height() * aspect as f32).max(1.0);
    Rect::from_center_size(space.center(), vec2(width, width / aspect as f32))
        .round_to_pixels(painter.pixels_per_point())
}

/// The size of a texture that fills `rect`, as far as a texture can be that large.
pub fn pixels(painter: &Painter, rect: Rect) -> Size {
    let most = painter.ctx().input(|input| input.max_texture_side);
    let side =
        |points: f32| ((points * painter.pixels_per_point()).round() as usize).clamp(1, most);
    Size::new(side(rect.width()), side(rect.height()))
}

/// Which part of the raster to draw, and how.
#[derive(Clone, Copy, PartialEq)]
pub struct Framing {
    pub window: Window,
    /// Whether `window` lies on whole dots, each of which gets whole pixels.
    pub is_dot_exact: bool,
}

/// The chip's output over a backdrop, with no TV between them. `K` changes whenever the preview
/// does.
pub struct Monitor<K> {
    backdrop: Cached<(Backdrop, Size)>,
    overlay: Option<OverlayTexture>,
    /// What `overlay` was last brought up to date for.
    overlay_key: Option<(K, u64, Window, Size, Path)>,
}

impl<K> Default for Monitor<K> {
    fn default() -> Self {
        Self { backdrop: Cached::default(), overlay: None, overlay_key: None }
    }
}

impl<K: PartialEq> Monitor<K> {
    /// Paints the visible picture so that it fills `rect`.
    pub fn paint(
        &mut self,
        painter: &Painter,
        rect: Rect,
        backdrop: &Backdrop,
        (key, preview): (K, &Preview),
        frame: u64,
    ) {
        self.paint_backdrop(painter, rect, backdrop, pixels(painter, rect));
        self.paint_overlay(
            painter,
            rect,
            (key, preview),
            frame,
            Framing { window: preview.screen.window, is_dot_exact: false },
            Path::DIRECT,
        );
    }

    /// Draws the backdrop at `size`, and stretches it over `rect`.
    pub fn paint_backdrop(
        &mut self,
        painter: &Painter,
        rect: Rect,
        backdrop: &Backdrop,
        size: Size,
    ) {
        self.backdrop.paint(
            painter,
            rect,
            (backdrop.clone(), size),
            TextureOptions::LINEAR,
            || backdrop.picture(size),
        );
    }

    pub fn paint_overlay(
        &mut self,
        painter: &Painter,
        rect: Rect,
        (key, preview): (K, &Preview),
        frame: u64,
        framing: Framing,
        path: Path,
    ) {
        let Framing { window, is_dot_exact } = framing;
        let size = if is_dot_exact {
            let most = painter.ctx().input(|input| input.max_texture_side);
            let side = |dots: f64| (dots as usize).clamp(1, most);
            Size::new(side(window.width), side(window.height))
        } else {
            pixels(painter, rect)
        };
        let key = Some((key, frame, window, size, path));
        if self.overlay_key != key {
            let (earlier, frame) = (self.overlay.take(), preview.overlay_frame(frame, &path));
            self.overlay = Some(OverlayTexture::new(painter.ctx(), earlier, frame, window, size));
            self.overlay_key = key;
        }
        if let Some(overlay) = &self.overlay {
            paint_texture(painter, rect, overlay.id());
        }
    }
}

/// The number of the video frame that is being drawn now. This asks for a repaint when the picture
/// next changes.
pub fn current_frame(ctx: &egui::Context, preview: &Preview) -> u64 {
    let rate_hz = preview.screen.frame_rate_hz.clamp(1.0, 240.0);
    let (first_alike, frames_left) = preview.phase((ctx.time() * rate_hz) as u64);
    if let Some(frames) = frames_left {
        ctx.request_repaint_after_secs((frames as f64 / rate_hz) as f32);
    }
    first_alike
}
