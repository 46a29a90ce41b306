//! The frame around a dialog, and the parts that dialogs share.

use eframe::egui::{self, Frame, Id, Modal, ScrollArea, Ui, Vec2, vec2};

/// What is to become of a dialog after this frame.
pub enum Flow<T = ()> {
    Stay,
    Close,
    /// The dialog closes with an answer for the app to act on.
    Answer(T),
}

impl<T> Flow<T> {
    pub fn close_if(is_done: bool) -> Self {
        if is_done { Self::Close } else { Self::Stay }
    }

    pub fn map<U>(self, act: impl FnOnce(T) -> U) -> Flow<U> {
        match self {
            Self::Stay => Flow::Stay,
            Self::Close => Flow::Close,
            Self::Answer(answer) => Flow::Answer(act(answer)),
        }
    }
}

/// Shows `body` over the whole window. Escape closes the dialog.
pub fn show(ctx: &egui::Context, title: &str, body: impl FnOnce(&mut Ui) -> Flow) -> Flow {
    let frame = Frame::popup(&ctx.global_style()).inner_margin(16);
    let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
        ui.heading(title);
        ui.add_space(6.0);
        // A dialog that is higher than the window scrolls.
        let height = largest_body(ctx).y;
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, body).inner
    });
    let is_escaped =
        !modal.any_popup_open && ctx.input(|input| input.key_pressed(egui::Key::Escape));
    if is_escaped { Flow::Close } else { modal.inner }
}

/// The most space that a dialog can have below its title.
pub fn largest_body(ctx: &egui::Context) -> Vec2 {
    (ctx.content_rect().size() - vec2(56.0, 80.0)).max(vec2(400.0, 200.0))
}

/// A scroll area for a dialog's body, so that its [`buttons`] stay in view however long that is.
pub fn scroll_above_buttons(ctx: &egui::Context) -> ScrollArea {
    const BUTTONS_HEIGHT: f32 = 44.0;
    let height = largest_body(ctx).y - BUTTONS_HEIGHT;
    ScrollArea::vertical().max_height(height).min_scrolled_height(height)
}

/// The row at a dialog's foot, filled from the right.
pub fn buttons<T>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> T) -> T {
    ui.add_space(10.0);
    let size = vec2(ui.min_rect().width(), 24.0);
    ui.allocate_ui_with_layout(size, egui::Layout::right_to_left(egui::Align::Center), add).inner
}

pub fn is_enter_pressed(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(egui::Key::Enter))
}
