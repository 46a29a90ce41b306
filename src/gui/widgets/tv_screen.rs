//! The main screen: the [`Monitor`], or the picture and the menu as the design's TV shows them.

use eframe::egui::{Painter, Rect, TextureOptions};

use super::monitor::{Cached, Framing, Monitor, current_frame, pixels};
use crate::preview::Preview;
use crate::signal::{Screen, Window};
use crate::tv::{Path, Tuning, VideoInput};
use crate::video::{Backdrop, Failure, tube};

/// Where the parts of a screen go in the window.
#[derive(Clone, Copy)]
pub struct Placement {
    /// The visible picture.
    pub picture: Rect,
    /// The part of the raster that `framing` names.
    pub raster: Rect,
    pub framing: Framing,
}

impl Placement {
    /// Places the visible picture, and no more of the raster, in `rect`.
    pub fn filling(rect: Rect, preview: &Preview) -> Self {
        Self {
            picture: rect,
            raster: rect,
            framing: Framing { window: preview.screen.window, is_dot_exact: false },
        }
    }
}

/// What a screen shows beside the menu.
#[derive(Clone, Copy)]
pub struct Scenery<'a> {
    pub backdrop: &'a Backdrop,
    /// The backdrop as the TV receives it, unless the plain one will do.
    pub video_input: Option<&'a VideoInput>,
    pub shows_tube: bool,
}

#[derive(Default)]
pub struct TvScreen {
    failure: Option<Failure>,
    monitor: Monitor<u64>,
    path: Option<((u64, Tuning), Path)>,
    picture: Cached<(Tuning, Path)>,
    line_gaps: Cached<(Screen, Window, usize)>,
    glow: Cached<(u64, u64, Tuning)>,
}

impl TvScreen {
    /// Shows the menu as `failure` leaves it from now on, or else steady.
    pub fn set_failure(&mut self, failure: Option<Failure>) {
        if self.failure != failure {
            *self = Self { failure, ..Self::default() };
        }
    }

    /// Paints the screen. `revision` changes whenever the preview does.
    pub fn paint(
        &mut self,
        painter: &Painter,
        scenery: Scenery,
        place: Placement,
        (revision, preview): (u64, &Preview),
    ) {
        let failing = self.failure.map(|failure| preview.clone().failing(Some(failure)));
        let preview = failing.as_ref().unwrap_or(preview);
        let frame = current_frame(painter.ctx(), preview);
        let Some(video_input) = scenery.video_input else {
            let size = if place.framing.is_dot_exact {
                preview.screen.picture
            } else {
                pixels(painter, place.picture)
            };
            self.monitor.paint_backdrop(painter, place.picture, scenery.backdrop, size);
            self.monitor.paint_overlay(
                painter,
                place.raster,
                (revision, preview),
                frame,
                place.framing,
                Path::DIRECT,
            );
            return;
        };
        let tuning = &video_input.tuning;
        let path = self.path(revision, preview, video_input);
        let draw = || path.backdrop(&video_input.picture);
        self.picture.paint(
            painter,
            place.picture,
            (tuning.clone(), path),
            TextureOptions::LINEAR,
            draw,
        );
        self.monitor.paint_overlay(
            painter,
            place.raster,
            (revision, preview),
            frame,
            place.framing,
            path,
        );
        if scenery.shows_tube {
            let window = place.framing.window;
            let height = pixels(painter, place.raster).height;
            let gaps = || tube::line_gaps(&preview.screen, &window, height);
            self.line_gaps.paint(
                painter,
                place.raster,
                (preview.screen, window, height),
                TextureOptions::NEAREST,
                gaps,
            );
            let glow = || preview.glow(frame, video_input, &path);
            self.glow.paint(
                painter,
                place.picture,
                (revision, frame, tuning.clone()),
                TextureOptions::LINEAR,
                glow,
            );
        }
    }

    fn path(&mut self, revision: u64, preview: &Preview, video_input: &VideoInput) -> Path {
        let key = (revision, video_input.tuning.clone());
        self.path.take_if(|(known, _)| *known != key);
        self.path.get_or_insert_with(|| (key, preview.path(video_input))).1
    }
}
