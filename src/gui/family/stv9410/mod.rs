//! The window's controls and words for the STV9410.

pub mod buzzer;
pub mod registers;
pub mod time_base;

use eframe::egui::Ui;

use crate::chip::stv9410::code::Code;
use crate::compile::family::stv9410::PRESETS;
use crate::design::Content;
use crate::edit::Editor;
use crate::gui::state::ViewState;
use crate::gui::widgets::theme::{self, Icon};
use crate::signal::VideoMode;

/// The chip makes its own syncs, so it has a button for each preset mode that the design lacks.
pub fn presets(ui: &mut Ui, editor: &mut Editor, view: &mut ViewState) {
    for video in VideoMode::standard().filter(|video| PRESETS.contains(&video.name.as_str())) {
        let is_new = editor.design().setup.modes.iter().all(|mode| mode.video.name != video.name);
        if is_new
            && ui
                .button(format!("{}  {}", theme::icon(Icon::Plus), video.name))
                .accessible_name(format!("Add {}", video.name))
                .clicked()
        {
            view.mode = editor.edit("Add video mode", |design| design.include_mode(video));
        }
    }
}

/// The mark for a code that changes its row's attributes: C for a control code, ¶ for one that ends
/// the line, and G for a letter or a space that the compiler made a graphic.
pub fn control_code_mark(word: u16, content: Content) -> Option<&'static str> {
    match (Code::decode(word), content) {
        (Code::Control { ends_line: true, .. }, _) => Some("¶"),
        (Code::Control { .. }, _) => Some("C"),
        (Code::Graphic { .. }, Content::Letter(_)) => Some("G"),
        _ => None,
    }
}

pub fn no_picture_hints(mode: &str) -> [String; 4] {
    [
        format!("The screen is made for {mode}, the mode that was sent."),
        "CSYNC reaches the screen, and under Timing it is set to composite.".into(),
        "A SCART input is switched to RGB: 1 to 3 V on its pin 16.".into(),
        "As a slave, the chip has a signal on SYNC IN. For an LCD, \"Brightness\" sets \
                 the contrast."
            .into(),
    ]
}
