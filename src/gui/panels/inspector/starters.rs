//! What a page with nothing of its own can start as.

use eframe::egui::Ui;
use strum::VariantArray;

use crate::design::Strip;
use crate::edit::{Editor, Starter};

pub fn is_page_empty(editor: &Editor) -> bool {
    let is_void = |strip: &Strip| {
        strip.is_plain_spacing()
            || strip.as_text().is_some_and(|text| text.inked_columns().is_none())
    };
    editor.source_page().strips.iter().all(|strip| is_void(strip))
}

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let has_master = editor.master().is_some();
    ui.horizontal_wrapped(|ui| {
        for &starter in Starter::VARIANTS {
            let is_offered = starter != Starter::Blank || !has_master;
            if is_offered && ui.button(starter.to_string()).clicked() {
                editor.fill_page(starter);
            }
        }
    });
    if has_master {
        ui.weak("Or press Enter for a first row.");
    }
}
