//! Rows and grids: the entries of a menu, given by what they mean rather than by their cells.

use serde::{Deserialize, Serialize};

use super::glyph::GlyphId;
use super::menu::{Action, Phrase, Value};
use super::style_link::StyleId;
use crate::util::fields::is_default;

/// One entry of a menu: a row of a page, or an icon of a grid.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MenuRow {
    /// The name of the row's item, and of the text that the firmware fills in.
    pub name: String,
    pub label: Phrase,
    pub icon: Option<GlyphId>,
    /// What OK does. A row without an action cannot be selected.
    pub action: Option<Action>,
    /// What OK does after that.
    pub then: Vec<Action>,
    /// What follows the label, or `None` for what suits the action.
    pub shows: Option<Vec<RowPart>>,
    /// The value that the row shows, if that is not the one of its action.
    pub value: Option<String>,
    /// The style of the label, in place of `body`.
    pub style: Option<StyleId>,
    /// The style of what follows the label, in place of `value`.
    pub value_style: Option<StyleId>,
    /// What the row's text can show beside the ASCII of the chip's ROM.
    pub letters: String,
    /// The name in C of the row's item and of its text.
    pub c_name: Option<String>,
}

/// Something that a row shows after its label.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RowPart {
    Bar,
    /// A bar that grows from its middle.
    CentredBar,
    Number,
    /// The number of the second value of an `AdjustPair`.
    SecondNumber,
    /// A number with a plus if it is above zero.
    Signed,
    Choice,
    /// A radio mark.
    Mark,
    /// A mark that the row leads to another page.
    More,
    /// A text that the firmware fills in, with a sample for the preview.
    Text(String),
}

impl RowPart {
    /// The most that one row shows.
    pub const MOST: usize = 6;

    /// A text that the firmware fills in, with a sample to be replaced.
    pub fn sample_text() -> Self {
        Self::Text("0000".into())
    }

    pub fn is_bar(&self) -> bool {
        matches!(self, Self::Bar | Self::CentredBar)
    }

    pub fn needs_a_value(&self) -> bool {
        !matches!(self, Self::More | Self::Text(_))
    }
}

impl MenuRow {
    /// A row that is named after its label.
    pub fn new(label: &str, action: Option<Action>) -> Self {
        Self { name: label.into(), label: Phrase::new(label), action, ..Self::default() }
    }

    /// The name of the value that the row shows.
    pub fn value_name(&self) -> Option<&String> {
        self.value.as_ref().or_else(|| self.action.as_ref()?.value_name())
    }

    /// The names of the value that the row shows and of those that its first action changes.
    pub fn own_value_names(&self) -> impl Iterator<Item = &String> {
        let changed = self.action.iter().flat_map(Action::value_names);
        self.value.iter().chain(changed.filter(|&name| Some(name) != self.value.as_ref()))
    }

    /// Each name of a value in the row, also in what follows its first action.
    pub fn value_names_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let actions = self.action.iter_mut().chain(&mut self.then);
        actions.flat_map(Action::value_names_mut).chain(&mut self.value)
    }

    /// The name of the value that one of the row's parts shows.
    pub fn value_name_of(&self, part: &RowPart) -> Option<&String> {
        match (part, &self.action) {
            (RowPart::SecondNumber, Some(Action::AdjustPair(_, second))) => Some(second),
            _ => self.value_name(),
        }
    }

    /// What follows the label. `value` is the one that the row shows, if there is such a value.
    pub fn parts(&self, value: Option<&Value>) -> Vec<RowPart> {
        if let Some(parts) = &self.shows {
            return parts.clone();
        }
        let readout = value
            .map(|value| if value.choices.is_empty() { RowPart::Number } else { RowPart::Choice });
        match (&self.action, readout) {
            (Some(Action::Adjust(_)), Some(RowPart::Number)) => vec![RowPart::Bar, RowPart::Number],
            (Some(Action::AdjustPair(..)), Some(_)) => vec![RowPart::Number, RowPart::SecondNumber],
            (Some(Action::Enter), _) => vec![RowPart::Text("NAME".into())],
            (Some(Action::Set(..)), Some(_)) => vec![RowPart::Mark],
            (Some(Action::Open(_)), readout) => {
                readout.into_iter().chain([RowPart::More]).collect()
            }
            (_, readout) => readout.into_iter().collect(),
        }
    }

    pub fn actions_mut(&mut self) -> impl Iterator<Item = &mut Action> {
        self.action.iter_mut().chain(&mut self.then)
    }
}

/// Rows of icons, with the selected one's label below. An entry without an icon is a button that
/// shows its label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IconGrid {
    /// How many icons stand side by side, from 1 to [`IconGrid::MOST_COLUMNS`].
    pub columns: u8,
    pub items: Vec<MenuRow>,
}

impl IconGrid {
    pub const MOST_COLUMNS: u8 = 16;
    /// The most cells that an icon has each way.
    pub const LARGEST_ICON: usize = 4;
}

/// The widths of the columns in which a page's rows line up, in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RowColumns {
    #[serde(skip_serializing_if = "is_default")]
    pub icon: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub label: u8,
    /// The width of the numbers that follow bars.
    #[serde(skip_serializing_if = "is_default")]
    pub number: u8,
}
