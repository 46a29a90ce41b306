//! Making and placing the glyph in the painter.

use super::view::{ViewState, Workspace};
use crate::design::{Cell, Content, Glyph};
use crate::edit::Editor;
use crate::signal::Bitmap;

pub fn new_glyph(editor: &mut Editor, view: &mut ViewState) {
    view.glyph = Some(editor.add_glyph("glyph", Bitmap::blank(editor.design().chip().cell())));
    view.workspace = Workspace::Glyphs;
}

/// Opens the caret's character in the painter. A letter first becomes a glyph that looks the same,
/// so that the strokes show on the page.
pub fn paint_cell(editor: &mut Editor, view: &mut ViewState) {
    let caret = editor.focus().caret;
    let cell = editor.cell(caret);
    let id = match cell.content {
        Content::Tile(tile) => tile.glyph,
        content => editor.in_one_step(|editor| {
            let id = editor.add_glyph("glyph", editor.design().dots_of(content));
            let style = if cell.is_void() { editor.pen.style } else { cell.style };
            editor.put(
                "Add glyph",
                [(caret, Cell { content: Content::Tile(Glyph::first_tile(id)), style })],
            );
            id
        }),
    };
    view.glyph = Some(id);
    view.workspace = Workspace::Glyphs;
}

pub fn duplicate_glyph(editor: &mut Editor, view: &mut ViewState) {
    if let Some(original) = view.glyph.and_then(|id| editor.design().glyphs.get(id)) {
        let copy = Glyph { pinned_number: None, ..Glyph::clone(original) };
        view.glyph = Some(editor.edit("Duplicate glyph", |design| design.glyphs.add(copy)));
    }
}

pub fn place_glyph(editor: &mut Editor, view: &ViewState) {
    if let Some(id) = view.glyph {
        editor.place_glyph(id);
    }
}
