//! The field that takes the place of a line's text while that is renamed.

use eframe::egui::{Align2, Id, Key, Margin, Rect, TextEdit, Ui};

use crate::edit::Editor;
use crate::edit::outline::Node;
use crate::gui::widgets;

pub struct Renaming {
    pub node: Node,
    draft: String,
    /// Whether the field is yet to get the keyboard.
    is_new: bool,
}

impl Renaming {
    pub fn new(node: Node, text: &str) -> Self {
        Self { node, draft: text.into(), is_new: true }
    }

    /// Draws the field, and returns itself unless the renaming has ended.
    pub fn show(mut self, ui: &mut Ui, editor: &mut Editor, rect: Rect) -> Option<Self> {
        let field = TextEdit::singleline(&mut self.draft)
            .id(Id::unique("renamed in the outline"))
            .margin(Margin::symmetric(2, 0))
            .align(Align2::LEFT_CENTER);
        let field = ui.place(rect, field).accessible_name("New name");
        if std::mem::take(&mut self.is_new) {
            widgets::focus_and_select_all(&field, &self.draft);
            return Some(self);
        }
        if field.has_focus() {
            return Some(self);
        }
        if field.lost_focus() && !ui.input(|input| input.key_pressed(Key::Escape)) {
            editor.rename_node(self.node, &self.draft);
        }
        None
    }
}
