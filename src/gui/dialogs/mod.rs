//! Questions that need an answer before the work goes on.

mod about;
mod browser;
mod change_chip;
mod file;
mod import;
mod new_design;
mod no_picture;
mod palette;
mod question;
mod recolour;
mod rename_page;
mod rom_character;
mod shortcuts;
mod wiring;

pub use about::About;
pub use change_chip::ChangeChip;
use eframe::egui::{self, Frame, Id, Modal, ScrollArea, Ui, Vec2, vec2};
pub use file::FileRequest;
pub use import::{ImportDialog, Origin};
pub use new_design::NewDesign;
pub use no_picture::NoPicture;
pub use palette::Palette;
pub use question::{Choice, Question};
pub use recolour::Recolour;
pub use rename_page::RenamePage;
pub use rom_character::RomCharacter;
pub use shortcuts::Shortcuts;
pub use wiring::WiringSheet;

use super::desk::Desk;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Stay,
    Close,
}

impl Flow {
    pub fn close_if(is_done: bool) -> Self {
        if is_done { Self::Close } else { Self::Stay }
    }
}

pub trait Dialog {
    fn title(&self) -> String;
    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow;
}

/// Shows the topmost dialog. Escape closes it.
pub fn show(desk: &mut Desk) {
    let Some(mut dialog) = desk.dialogs.pop() else { return };
    let ctx = desk.ctx.clone();
    let depth = desk.dialogs.len();
    let frame = Frame::popup(&ctx.global_style()).inner_margin(16);
    let modal = Modal::new(Id::unique(dialog.title())).frame(frame).show(&ctx, |ui| {
        ui.heading(dialog.title());
        ui.add_space(6.0);
        // A dialog that is higher than the window scrolls.
        let height = room(&ctx).y;
        ScrollArea::vertical()
            .max_height(height)
            .min_scrolled_height(height)
            .show(ui, |ui| dialog.show(ui, desk))
            .inner
    });
    let is_escaped =
        !modal.any_popup_open && ctx.input(|input| input.key_pressed(egui::Key::Escape));
    if modal.inner == Flow::Stay && !is_escaped {
        // It may have asked a question of its own, which belongs on top.
        desk.dialogs.insert(depth, dialog);
    } else {
        ctx.request_repaint();
    }
}

/// The most that a dialog can have below its title.
fn room(ctx: &egui::Context) -> Vec2 {
    ctx.content_rect().size() - vec2(56.0, 80.0)
}

/// For a dialog's body, so that its [`buttons`] stay in view however long that is.
fn scroll_above_buttons(ctx: &egui::Context) -> ScrollArea {
    const BUTTONS_HEIGHT: f32 = 44.0;
    let height = room(ctx).y - BUTTONS_HEIGHT;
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
