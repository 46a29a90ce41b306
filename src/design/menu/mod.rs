//! What makes pages a menu: values, the slots that show them, items and languages.
//!
//! Values and pages are referred to by name, so a link can lead nowhere. That is a problem to
//! report, not a reason to refuse a file.

mod item;
mod slot;
mod value;

pub use item::{Action, Highlight, Item, ItemState};
use serde::{Deserialize, Serialize};
pub use slot::{Justify, Shows, Slot};
pub use value::{Drive, Value};

pub use super::cell::{ItemIndex, SlotPlace};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Menu {
    /// The names of the languages. With none, there is one language without a name.
    pub languages: Vec<String>,
    /// The menu's settings. No two have the same name.
    pub values: Vec<Value>,
    /// The runs of cells whose text is translated or changes. No two have the same name.
    pub slots: Vec<Slot>,
}

impl Menu {
    pub fn language_count(&self) -> usize {
        self.languages.len().max(1)
    }

    pub fn value_index(&self, name: &str) -> Option<usize> {
        self.values.iter().position(|value| value.name == name)
    }

    /// The language that the menu starts in.
    pub fn first_language(&self) -> usize {
        let chooser = self.values.iter().find(|value| value.drives == Some(Drive::Language));
        chooser.map_or(0, |value| self.language_for(value.start()))
    }

    /// The language that a value of this number chooses. A number that is no language chooses the
    /// first.
    pub fn language_for(&self, value: i16) -> usize {
        usize::try_from(value)
            .ok()
            .filter(|&language| language < self.language_count())
            .unwrap_or(0)
    }
}

/// A text in each of the design's languages, in their order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Phrase(pub Vec<String>);

impl Phrase {
    pub fn new(text: impl Into<String>) -> Self {
        Self(vec![text.into()])
    }

    pub fn translation(&self, language: usize) -> Option<&str> {
        self.0.get(language).map(String::as_str).filter(|text| !text.is_empty())
    }

    /// The text in `language`, or in the first language if it has no translation.
    pub fn text(&self, language: usize) -> &str {
        self.translation(language).or(self.translation(0)).unwrap_or_default()
    }

    pub fn set(&mut self, language: usize, text: String) {
        self.0.resize(self.0.len().max(language + 1), String::new());
        self.0[language] = text;
        while self.0.pop_if(|last| last.is_empty()).is_some() {}
    }
}
