//! Whether a part of the window shows the engineer's details: addresses, bytes, and the names of
//! registers and of C. Like a style, this passes from a `Ui` to all that is drawn within it.

use eframe::egui::{Ui, UiBuilder, UiStackInfo};

const WITHOUT_BYTES: &str = "without bytes";

pub fn with_bytes_if(ui: &mut Ui, shows_bytes: bool, body: impl FnOnce(&mut Ui)) {
    let info = UiStackInfo::default();
    let info = if shows_bytes { info } else { info.with_tag(WITHOUT_BYTES) };
    ui.scope_builder(UiBuilder::new().ui_stack_info(info), body);
}

pub fn shows_bytes(ui: &Ui) -> bool {
    !ui.stack().iter().any(|outer| outer.tags().contains(WITHOUT_BYTES))
}
