//! The window without a display: all that eframe has the app and egui do for a frame, up to the
//! triangles and textures that go to the graphics driver.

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
        storage: Option<&dyn Storage>,
        make_app: impl FnOnce(&CreationContext) -> App,
    ) -> Self {
        let mut creation = CreationContext::_new_kittest(ctx.clone());
        creation.storage = storage;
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
