//! From an edit of the compiled bytes back to the design.
//!
//! The source map says what a word stands for, and its chip's family what the new word means. From
//! those, `descriptor`, `code`, `slice` and `register` each draft a few designs. `trial` compiles
//! them, and one counts only if its image then has the word. So nothing here need know what the
//! compiler will do.

mod code;
mod descriptor;
mod glyphs;
mod register;
mod slice;
mod subject;
mod trial;

#[cfg(test)]
mod tests;

use subject::{Obstacle, Subject};

use super::Editor;
use crate::chip::{Address, Image, Run};
use crate::compile::{Compiled, View, WordPlace};

/// A new value for some or all bits of a word in a design's image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordEdit {
    pub place: WordPlace,
    pub word: u16,
    /// The bits of `word` that are meant. The others stay as they are if a design can build that,
    /// and else follow as the compiler has them.
    pub bits: u16,
    /// Whether the word must keep its address, which may take a pin. Otherwise it goes wherever the
    /// packer puts its owner.
    pub stays: bool,
    /// Whether the row or the grid that lays the word's strip out may become plain cells.
    pub detaches: bool,
}

impl WordEdit {
    /// An edit of the one byte at `address`, which is in the word at `place`.
    pub fn of_byte(place: WordPlace, address: Address, byte: u8) -> Self {
        let shift = 8 * (address - place.address);
        let (word, bits) = (u16::from(byte) << shift, 0xFF << shift);
        Self { place, word, bits, stays: true, detaches: false }
    }

    /// The address of the first byte that has a bit which is meant.
    pub fn first_address(self) -> Address {
        self.place.address + u16::from(self.bits & 0xFF == 0)
    }

    /// The whole word that this edit makes of what `image` holds.
    fn word_in(self, image: &Image) -> u16 {
        self.place.read(image).unwrap_or(0) & !self.bits | self.word & self.bits
    }
}

/// Why no design builds an edited word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unbuildable {
    /// The reason, in whole sentences.
    pub reason: String,
    /// The same edit with its row detached, if a design builds that.
    pub detaching: Option<WordEdit>,
    /// The edited word, for an image that lives on as bytes alone.
    pub run: Run,
}

impl Editor {
    /// Changes the design, as one step, so that its image has the edited word. `compiled` is the
    /// design as it stands, and `view` picks the image.
    pub fn edit_word(
        &mut self,
        compiled: &Compiled,
        view: View,
        edit: WordEdit,
    ) -> Result<(), Unbuildable> {
        let subject = Subject::new(compiled, view, edit);
        if subject.old == Some(subject.new) {
            return Ok(());
        }
        match trial::search(self, &subject, edit.detaches) {
            Ok(found) => {
                self.edit("Edit bytes", |design| *design = found);
                Ok(())
            }
            Err(obstacle) => {
                let can_detach =
                    obstacle == Obstacle::LaidOut && trial::search(self, &subject, true).is_ok();
                Err(Unbuildable {
                    reason: obstacle.to_string(),
                    detaching: can_detach.then_some(WordEdit { detaches: true, ..edit }),
                    run: subject.edited_run(),
                })
            }
        }
    }
}
