//! The ways in which an import can enter the design.

use eframe::egui::{Button, Ui};

use crate::gui::desk::{Desk, Room};
use crate::gui::widgets;
use crate::import::{Addition, Imported};

const LABEL: &str = "Import";

#[derive(Clone, Copy)]
pub enum Way {
    Add,
    Replace,
}

/// Each with the text of its button, the main one first.
fn ways(addition: Option<&Addition>) -> &'static [(Way, &'static str)] {
    match addition {
        Some(Addition::Pages) => {
            &[(Way::Replace, "Replace the design"), (Way::Add, "Add its pages")]
        }
        Some(Addition::Cells(_)) => &[(Way::Add, "Place at the caret")],
        Some(Addition::OnePage) => &[(Way::Add, "Add the page")],
        Some(Addition::Letters(_)) => &[(Way::Add, "Use for missing letters")],
        Some(Addition::Glyphs) | None => &[(Way::Add, "Add to the design")],
    }
}

/// Returns the way that was clicked.
pub fn buttons(ui: &mut Ui, addition: Option<&Addition>, is_ready: bool) -> Option<Way> {
    let mut chosen = None;
    for (index, &(way, text)) in ways(addition).iter().enumerate() {
        let button = if index == 0 { widgets::main_button(ui, text) } else { Button::new(text) };
        if ui
            .add_enabled(is_ready, button)
            .on_disabled_hover_text("There is nothing to import yet")
            .clicked()
        {
            chosen = Some(way);
        }
    }
    chosen
}

impl Way {
    /// As one step to undo. The window then shows what came in.
    pub fn apply(self, imported: &Imported, desk: &mut Desk) {
        let editor = &mut desk.work.editor;
        match self {
            Self::Add => imported.add_to(editor),
            Self::Replace => editor.replace_design(LABEL, imported.design.clone()),
        }
        // Its name may have been numbered to keep it apart from one of the design's.
        let first = imported.design.glyphs.iter().find(|(_, glyph)| !glyph.dots.is_blank());
        let twin = first.and_then(|(_, first)| {
            editor.design().glyphs.iter().rfind(|(_, own)| own.dots == first.dots)
        });
        desk.work.glyph = twin.map(|(id, _)| id).or(desk.work.glyph);
        desk.room =
            if matches!(imported.addition, Addition::Glyphs) { Room::Glyphs } else { Room::Design };
    }
}
