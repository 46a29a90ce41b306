//! The window without a display: all that eframe has the app and egui do for a frame, up to the
//! triangles and textures that go to the graphics driver.

use std::collections::BTreeMap;

use eframe::egui::{ClippedPrimitive, Context, Event, Pos2, RawInput, Rect, Vec2, vec2};
use eframe::{App as _, CreationContext, Frame, Storage};
use osd_designer::internals::App;

pub const SIZE: Vec2 = vec2(1440.0, 880.0);

pub struct Window {
    pub app: App,
    pub ctx: Context,
    frame: Frame,
}

impl Window {
    pub fn new(
        ctx: Context,
        storage: &Stored,
        make_app: impl FnOnce(&CreationContext) -> App,
    ) -> Self {
        let mut creation = CreationContext::_new_kittest(ctx.clone());
        creation.storage = Some(storage);
        Self { app: make_app(&creation), ctx, frame: Frame::_new_kittest() }
    }

    /// Runs one frame, and tessellates it.
    pub fn draw(&mut self, events: Vec<Event>) -> Vec<ClippedPrimitive> {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, SIZE));
        let input = RawInput { screen_rect, events, ..RawInput::default() };
        let mut output = self.ctx.run_ui(input, |ui| {
            self.app.logic(ui, &mut self.frame);
            self.app.ui(ui, &mut self.frame);
        });
        output.textures_delta.clear();
        self.ctx.tessellate(output.shapes, output.pixels_per_point)
    }
}

/// What the window remembers between runs, as eframe's file holds it.
#[derive(Default)]
pub struct Stored(pub BTreeMap<String, String>);

impl Storage for Stored {
    fn get_string(&self, key: &str) -> Option<String> {
        self.0.get(key).cloned()
    }

    fn set_string(&mut self, key: &str, value: String) {
        self.0.insert(key.into(), value);
    }

    fn remove_string(&mut self, key: &str) {
        self.0.remove(key);
    }

    fn flush(&mut self) {}
}
