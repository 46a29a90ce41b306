//! Edits of bytes, made to small designs by name and to the examples at random.

mod by_name;
mod random;

use super::*;
use crate::chip::Chip;
use crate::compile::{Linked, Owner};
use crate::design::examples::EXAMPLES;
use crate::design::samples::{design, text};
use crate::design::{Background, Content, Design, Effect, file};
use crate::signal::Colour;

/// An editor and its compiled design, kept in step as the window keeps them.
struct Desk {
    editor: Editor,
    compiled: Compiled,
    mode: usize,
}

impl Desk {
    fn new(design: Design) -> Self {
        let editor = Editor::new(design);
        Self { compiled: Compiled::unlogged(editor.design(), editor.menu_state()), editor, mode: 0 }
    }

    fn hello(chip: Chip) -> Self {
        let strips = format!("Spacing(lines: 100), {}, {}", text("Hi Łu"), text("Hi Łu"));
        Self::new(design(chip, "", &[&strips]))
    }

    fn view(&self) -> View {
        View { page: self.editor.page_index(), mode: self.mode }
    }

    fn linked(&self) -> Linked {
        self.compiled.link(self.view())
    }

    fn place(&self, owner: Owner, word: u16) -> WordPlace {
        WordPlace::owned(self.linked().map.addresses_of(owner).unwrap().start + 2 * word, owner)
    }

    fn descriptor(&self, strip: usize) -> WordPlace {
        self.place(Owner::Descriptor { page: self.editor.page().id, strip: Some(strip) }, 0)
    }

    fn code(&self, strip: usize, column: usize) -> WordPlace {
        self.place(Owner::String { page: self.editor.page().id, strip }, column as u16)
    }

    /// The strip and the column at which `word` shows.
    fn find(&self, word: &str) -> (usize, usize) {
        let wanted: Vec<_> = word.chars().map(Content::Letter).collect();
        let page = &self.compiled.page(self.view().page).page;
        let found = page.texts().find_map(|(strip, text)| {
            let contents: Vec<_> = text.cells.iter().map(|cell| cell.content).collect();
            Some((strip, contents.windows(wanted.len()).position(|own| own == wanted)?))
        });
        found.unwrap()
    }

    fn edit(&mut self, edit: WordEdit) -> Result<(), Unbuildable> {
        self.editor.edit_word(&self.compiled, self.view(), edit)?;
        self.compiled = self.compiled.follow(self.editor.design(), self.compiled.menu_state());
        if !self.compiled.is_settled() {
            self.compiled = self.compiled.settle();
        }
        Ok(())
    }

    fn set_word(&mut self, place: WordPlace, word: u16) -> Result<(), Unbuildable> {
        self.edit(WordEdit { place, word, bits: u16::MAX, stays: true, detaches: false })?;
        assert_eq!(place.read(&self.linked().image), Some(word));
        Ok(())
    }

    fn set_field(&mut self, place: WordPlace, name: &str, number: u16) -> Result<(), Unbuildable> {
        let old = place.read(&self.linked().image).unwrap_or(0);
        let fields = self.editor.design().chip().fields(place.kind.unwrap(), old);
        let field = fields.iter().find(|field| field.name == name).unwrap();
        let (word, bits) = (field.set(old, number), field.mask());
        self.edit(WordEdit { place, word, bits, stays: false, detaches: false })
    }

    fn cell(&self, strip: usize, column: usize) -> crate::design::Cell {
        self.editor.page().text(strip).unwrap().cell(column)
    }
}
