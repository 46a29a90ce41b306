//! What makes pages a menu: values, the slots that show them, items and languages.
//!
//! Values and pages are referred to by name, so a link can lead nowhere. That is a problem to
//! report, not a reason to refuse a file.

mod drive;
mod item;
mod phrase;
mod slot;
mod value;

pub use drive::Drive;
pub use item::{Action, Item, ItemState, Marker};
pub use phrase::Phrase;
pub use slot::{Justify, Shows, Slot};
pub use value::{Range, Value, proportion, sign};

use super::Styles;
pub use super::cell::{ItemIndex, SlotPlace};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Menu {
    /// The names of the languages. With none, there is one language without a name.
    pub languages: Vec<String>,
    /// The names of the languages that are read from the right. Their texts are in reading order.
    pub right_to_left: Vec<String>,
    /// The menu's settings. No two have the same name.
    pub values: Vec<Value>,
    /// The runs of cells whose text is translated or changes. No two have the same name.
    pub slots: Vec<Slot>,
    pub styles: Styles,
}

impl Menu {
    pub fn language_count(&self) -> usize {
        self.languages.len().max(1)
    }

    pub fn is_right_to_left(&self, language: usize) -> bool {
        self.languages.get(language).is_some_and(|name| self.right_to_left.contains(name))
    }

    /// Whether what `phrase` shows in `language` is put in visual order. A text that stands in for
    /// a translation keeps its own direction, and so does the name of a language.
    pub fn reads_from_right(&self, phrase: &Phrase, language: usize) -> bool {
        let written_in = if phrase.translation(language).is_some() { language } else { 0 };
        self.is_right_to_left(written_in)
            || self.right_to_left.iter().any(|name| name == phrase.text(language))
    }

    pub fn value_index(&self, name: &str) -> Option<usize> {
        self.values.iter().position(|value| value.name == name)
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|value| value.name == name)
    }

    pub fn drives(&self, drive: Drive) -> bool {
        self.values.iter().any(|value| value.drives == Some(drive))
    }

    /// Whether a value moves the menu on the screen.
    pub fn can_move(&self) -> bool {
        self.values.iter().any(|value| matches!(value.drives, Some(Drive::MenuX | Drive::MenuY)))
    }

    /// Whether an item has a look of its own while its keys change something. One in a grid that
    /// adjusts a single value needs none, since the grid shows a bar.
    pub fn has_editing_look(&self, item: &Item) -> bool {
        match &item.action {
            Action::AdjustPair(..) | Action::Enter => true,
            Action::Adjust(name) => {
                !item.in_grid && self.value(name).is_some_and(|own| own.confirm)
            }
            _ => false,
        }
    }

    /// The language that the menu starts in.
    pub fn first_language(&self) -> usize {
        let chooser = self.values.iter().find(|value| value.drives == Some(Drive::Language));
        chooser.map_or(0, |value| self.language_for(value.start()))
    }

    /// The language that a value of this number chooses. A number that is no language chooses the
    /// first.
    pub fn language_for(&self, value: i32) -> usize {
        usize::try_from(value)
            .ok()
            .filter(|&language| language < self.language_count())
            .unwrap_or(0)
    }
}
