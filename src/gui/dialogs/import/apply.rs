//! The ways in which an import can enter the design.

use eframe::egui::{Button, Ui};

use crate::edit::Editor;
use crate::gui::state::{ViewState, Workspace};
use crate::gui::widgets;
use crate::import::{Addition, Imported};

const LABEL: &str = "Import";

#[derive(Clone, Copy)]
pub enum Method {
    Add,
    Replace,
}

/// The methods that suit an import, each with the text of its button, the main one first.
fn methods(addition: Option<&Addition>) -> &'static [(Method, &'static str)] {
    match addition {
        Some(Addition::Pages) => {
            &[(Method::Replace, "Replace the design"), (Method::Add, "Add its pages")]
        }
        Some(Addition::Cells(_)) => &[(Method::Add, "Place at the caret")],
        Some(Addition::OnePage) => &[(Method::Add, "Add the page")],
        Some(Addition::Letters(_)) => &[(Method::Add, "Use for missing letters")],
        Some(Addition::Glyphs) | None => &[(Method::Add, "Add to the design")],
    }
}

/// Draws a button for each method, and returns the one that was clicked.
pub fn buttons(ui: &mut Ui, addition: Option<&Addition>, is_ready: bool) -> Option<Method> {
    let mut chosen = None;
    for (index, &(method, text)) in methods(addition).iter().enumerate() {
        let button = if index == 0 { widgets::main_button(ui, text) } else { Button::new(text) };
        if ui
            .add_enabled(is_ready, button)
            .on_disabled_hover_text("There is nothing to import yet")
            .clicked()
        {
            chosen = Some(method);
        }
    }
    chosen
}

impl Method {
    /// Brings the import into the design, as one step to undo. The window then shows what came in.
    pub fn apply(self, imported: &Imported, editor: &mut Editor, view: &mut ViewState) {
        editor.if_savable(|editor| match self {
            Self::Add => imported.add_to(editor),
            Self::Replace => editor.replace_design(LABEL, imported.design.clone()),
        });
        // The first glyph's name may have been numbered to keep it apart from one of the design's.
        let first = imported.design.glyphs.iter().find(|(_, glyph)| !glyph.dots.is_blank());
        let twin = first.and_then(|(_, first)| {
            editor.design().glyphs.iter().rfind(|(_, own)| own.dots == first.dots)
        });
        view.glyph = twin.map(|(id, _)| id).or(view.glyph);
        view.workspace = if matches!(imported.addition, Addition::Glyphs) {
            Workspace::Glyphs
        } else {
            Workspace::Design
        };
    }
}
