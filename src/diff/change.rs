//! One difference, in words, with where it can be seen.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

use crate::design::menu::ItemState;

/// What a change is about. A page lists its changes in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Text,
    Look,
    /// What can be selected, and what OK then does.
    Link,
    Behaviour,
    Value,
    Language,
    Glyph,
    Mode,
    /// The chip, its board and its registers.
    Setting,
    Tv,
    CName,
    Ram,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Edit {
    Added,
    Removed,
    Renamed,
    Changed,
}

#[derive(Clone, Debug, Serialize)]
pub struct Change {
    pub kind: Kind,
    pub edit: Edit,
    /// What has changed: `row 3 ("gain"), text`.
    pub subject: String,
    pub before: Option<String>,
    pub after: Option<String>,
    /// The languages that have the change. The list is empty if all have it.
    pub languages: Vec<String>,
    #[serde(skip)]
    pub(super) sights: [Sight; 2],
    /// The index, in each design, of the first language that has the change.
    #[serde(skip)]
    pub(super) language: [usize; 2],
}

/// Where and when a page shows something.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sight {
    pub marks: Vec<Mark>,
    /// The state of the item that has the first of the marked cells.
    pub state: ItemState,
    /// The index of a value, and the number that it must have.
    pub choice: Option<(usize, i32)>,
    /// The index of the video mode, if it matters.
    pub mode: Option<usize>,
}

/// Cells of an expanded page. With no columns, this only says which strip to scroll to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub strip: usize,
    pub columns: Range<usize>,
}

impl Sight {
    pub fn of(marks: Vec<Mark>) -> Self {
        Self { marks, ..Self::default() }
    }

    pub fn in_state(&self, state: ItemState) -> Self {
        Self { state, ..self.clone() }
    }
}

impl Change {
    /// A change from one wording to another. What has only one of the two was added or removed.
    pub(super) fn new(kind: Kind, subject: impl Into<String>, texts: [Option<String>; 2]) -> Self {
        let edit = match texts {
            [None, Some(_)] => Edit::Added,
            [Some(_), None] => Edit::Removed,
            _ => Edit::Changed,
        };
        let [before, after] = texts;
        Self { before, after, ..Self::bare(kind, subject, edit) }
    }

    /// A change that has no words for before and after.
    pub(super) fn bare(kind: Kind, subject: impl Into<String>, edit: Edit) -> Self {
        Self {
            kind,
            edit,
            subject: subject.into(),
            before: None,
            after: None,
            languages: Vec::new(),
            sights: Default::default(),
            language: [0, 0],
        }
    }

    pub(super) fn seen(self, sights: [Sight; 2]) -> Self {
        Self { sights, ..self }
    }

    /// The subject, with what became of it if no before and after say so, and with the languages.
    pub fn title(&self) -> String {
        let mut title = self.subject.clone();
        if self.edit != Edit::Changed || self.before.is_none() {
            title += &format!(" {}", self.edit);
        }
        if !self.languages.is_empty() {
            title += &format!(", in {}", printable(&self.languages.join(", ")));
        }
        title
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.title())?;
        match (&self.before, &self.after) {
            (Some(before), Some(after)) => write!(f, ": {before} → {after}"),
            (Some(only), None) | (None, Some(only)) => write!(f, ": {only}"),
            (None, None) => Ok(()),
        }
    }
}

/// A user's text in quotes, on one line.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(text))
}

/// `text` with its control characters spelt out, since a terminal would obey them.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_control() { shown.extend(letter.escape_debug()) } else { shown.push(letter) }
    }
    shown
}
