//! Making, placing and deleting the glyph in the painter.

use crate::design::{Cell, Content, Glyph};
use crate::gui::desk::{Desk, Room};
use crate::gui::dialogs::{Choice, Question};
use crate::signal::Bitmap;

impl Desk {
    pub fn new_glyph(&mut self) {
        let editor = &mut self.work.editor;
        self.work.glyph =
            Some(editor.add_glyph("glyph", Bitmap::blank(editor.design().chip().cell())));
        self.room = Room::Glyphs;
    }

    /// A letter first becomes a glyph that looks the same, so that the strokes show on the page.
    pub fn paint_cell(&mut self) {
        let editor = &mut self.work.editor;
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
        self.work.glyph = Some(id);
        self.room = Room::Glyphs;
    }

    pub fn duplicate_glyph(&mut self) {
        let editor = &mut self.work.editor;
        if let Some(original) = self.work.glyph.and_then(|id| editor.design().glyphs.get(id)) {
            let copy = Glyph { pinned_number: None, ..Glyph::clone(original) };
            self.work.glyph =
                Some(editor.edit("Duplicate glyph", |design| design.glyphs.add(copy)));
        }
    }

    pub fn place_glyph(&mut self) {
        if let Some(id) = self.work.glyph {
            self.work.editor.place_glyph(id);
        }
    }

    pub fn delete_glyph(&mut self) {
        let editor = &mut self.work.editor;
        let Some((id, glyph)) =
            self.work.glyph.and_then(|id| Some((id, editor.design().glyphs.get(id)?)))
        else {
            return;
        };
        let Some(&uses) = editor.glyph_uses().get(&id) else { return editor.delete_glyph(id) };
        let title = format!("Delete \"{}\"?", glyph.name);
        let text = format!(
            "It is in use in {uses} {}, where spaces will take its place.",
            if uses == 1 { "place" } else { "places" }
        );
        self.ask(Question {
            title,
            text,
            choices: vec![Choice::new("Delete", move |desk| desk.work.editor.delete_glyph(id))],
        });
    }
}
