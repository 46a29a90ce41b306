//! The word that is being edited, with all that is known of it beforehand.

use std::fmt;
use std::ops::Range;

use super::WordEdit;
use crate::chip::{Address, Image, Run};
use crate::compile::{Compiled, Linked, Owner, View};
use crate::design::Page;
use crate::edit::Editor;

pub struct Subject<'a> {
    pub compiled: &'a Compiled,
    pub view: View,
    pub linked: Linked,
    pub edit: WordEdit,
    /// The word before the edit, unless the image leaves it out.
    pub old: Option<u16>,
    pub new: u16,
}

impl<'a> Subject<'a> {
    pub fn new(compiled: &'a Compiled, view: View, edit: WordEdit) -> Self {
        let linked = compiled.link(view);
        let (old, new) = (edit.place.read(&linked.image), edit.word_in(&linked.image));
        Self { compiled, view, linked, edit, old, new }
    }

    /// The word before the edit and after it.
    pub fn words(&self) -> [u16; 2] {
        [self.old.unwrap_or(0), self.new]
    }

    pub fn edited_run(&self) -> Run {
        let addresses = self.edit.place.addresses(self.linked.image.chip());
        Run { address: addresses.start, bytes: self.new.to_le_bytes()[..addresses.len()].into() }
    }

    pub fn edited_image(&self) -> Image {
        let mut image = self.linked.image.clone();
        image.extend(self.edited_run().iter());
        image
    }

    /// The index of the page that the word belongs to. Registers belong to the one that shows.
    pub fn page_index(&self) -> usize {
        let page = self.edit.place.owner.and_then(|owner| owner.page());
        page.and_then(|page| self.compiled.design().page_index(page)).unwrap_or(self.view.page)
    }

    /// The addresses of each table, string or glyph in `linked` that is of the word's owner.
    pub fn pieces(&self, linked: &Linked) -> Vec<Range<Address>> {
        let Some(owner) = self.edit.place.owner else { return Vec::new() };
        let is_table = |owner| matches!(owner, Owner::Descriptor { .. });
        let is_its = |other: Owner| {
            other == owner || is_table(owner) && is_table(other) && other.page() == owner.page()
        };
        let spans = linked.map.spans().iter().filter(|span| is_its(span.owner));
        let pieces = spans.map(|span| span.addresses.clone());
        if is_table(owner) {
            pieces.reduce(|first, later| first.start..later.end).into_iter().collect()
        } else {
            pieces.collect()
        }
    }

    /// The addresses of the table, the string or the glyph that has the word.
    pub fn piece(&self) -> Result<Range<Address>, Obstacle> {
        let mut pieces = self.pieces(&self.linked).into_iter();
        let piece = pieces.find(|piece| piece.contains(&self.edit.place.address));
        piece.ok_or("The word has moved since it was shown. Edit it again.".into())
    }
}

/// What keeps a design from building a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    LaidOut,
    Other(String),
}

impl<S: Into<String>> From<S> for Obstacle {
    fn from(reason: S) -> Self {
        Self::Other(reason.into())
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::LaidOut => {
                "This strip is laid out by a row, a grid or a master's frame, and its cells \
                 follow from their styles."
            }
            Self::Other(reason) => reason,
        })
    }
}

/// A design that may build the word, in an editor of its own, or why none could be drafted.
pub type Draft = Result<Editor, Obstacle>;

/// Drafts what `edits` make of `base`. They must be kept whole, and within the design's limits.
pub fn draft(base: &Editor, edits: impl FnOnce(&mut Editor) -> Result<(), Obstacle>) -> Draft {
    let mut editor = base.fork();
    edits(&mut editor)?;
    if editor.take_drawn_on_row() {
        return Err(Obstacle::LaidOut);
    }
    match editor.take_refusal() {
        Some(fault) => Err(format!("With that, {fault}.").into()),
        None => Ok(editor),
    }
}

/// The name of the steps in a draft's editor, which nobody sees.
pub const STEP: &str = "Draft";

/// Like [`draft`], for one change of the expanded page.
pub fn draft_page(base: &Editor, change: impl FnOnce(&mut Page)) -> Draft {
    draft(base, |editor| {
        editor.edit_page(STEP, change);
        Ok(())
    })
}
