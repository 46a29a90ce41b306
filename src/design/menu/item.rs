//! Something on a page that can be selected. Its cells say that they belong to it, so it moves and
//! grows with them.

use serde::{Deserialize, Serialize};

use super::Phrase;
use crate::design::{Cell, Content, Look, Style, StyleId, Styles};

/// Something on a page that the keys can select.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// A name that no other item of the page has.
    pub name: String,
    pub action: Action,
    /// What OK does after the action.
    pub then: Vec<Action>,
    /// How the item looks while it is selected, if not as the `selected` style says.
    pub selected: Option<Look>,
    pub marker: Option<Marker>,
    /// What a `Caption` slot shows while the item is selected, as below a row of icons.
    pub caption: Phrase,
    /// Whether all four arrows move from the item, so that OK must start any adjusting.
    pub in_grid: bool,
    pub c_name: Option<String>,
}

/// A character that shows in an item while that is selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Marker {
    pub content: Content,
    /// Which of the item's cells it takes, counted from 0.
    pub column: u8,
}

/// What the keys do to an item while it is selected.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    Open(String),
    Back,
    Close,
    Adjust(String),
    /// After OK, left and right step the first value, and down and up the second.
    AdjustPair(String, String),
    /// After OK, the arrows change the letters of the text that the item shows.
    Enter,
    /// Gives a value a number, as in a list of radio buttons.
    Set(String, i32),
    /// Tells the firmware, which decides what it means.
    Event(String),
}

impl Action {
    /// The names of the values that the action changes.
    pub fn value_names(&self) -> impl Iterator<Item = &String> {
        let names = match self {
            Self::Adjust(name) | Self::Set(name, _) => [Some(name), None],
            Self::AdjustPair(across, upwards) => [Some(across), Some(upwards)],
            _ => [None, None],
        };
        names.into_iter().flatten()
    }

    pub fn value_names_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let names = match self {
            Self::Adjust(name) | Self::Set(name, _) => [Some(name), None],
            Self::AdjustPair(across, upwards) => [Some(across), Some(upwards)],
            _ => [None, None],
        };
        names.into_iter().flatten()
    }

    /// The first of [`Action::value_names`].
    pub fn value_name(&self) -> Option<&String> {
        self.value_names().next()
    }

    /// The name of the first value that the arrow keys change.
    pub fn adjusted_name(&self) -> Option<&String> {
        self.value_name().filter(|_| !matches!(self, Self::Set(..)))
    }

    pub fn page_name(&self) -> Option<&str> {
        if let Self::Open(name) = self { Some(name) } else { None }
    }

    pub fn event_name(&self) -> Option<&str> {
        if let Self::Event(name) = self { Some(name) } else { None }
    }
}

/// An item's state in a running menu. The players number the states in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::Display, strum::VariantArray)]
pub enum ItemState {
    #[default]
    Normal,
    Disabled,
    Hidden,
    Selected,
    /// Selected, while its keys browse a number, move a pair or enter a text.
    Editing,
}

impl ItemState {
    /// The states that change the cells of any item.
    pub const UNUSUAL: [Self; 3] = [Self::Disabled, Self::Hidden, Self::Selected];

    pub fn is_selected(self) -> bool {
        matches!(self, Self::Selected | Self::Editing)
    }
}

impl Item {
    /// The most items on one page.
    pub const MOST: usize = 250;

    /// The most actions that follow an item's first.
    pub const MOST_THEN: usize = 16;

    pub fn new(name: impl Into<String>, action: Action) -> Self {
        Self {
            name: name.into(),
            action,
            then: Vec::new(),
            selected: None,
            marker: None,
            caption: Phrase::default(),
            in_grid: false,
            c_name: None,
        }
    }

    /// All that OK does, in order.
    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        std::iter::once(&self.action).chain(&self.then)
    }

    pub fn actions_mut(&mut self) -> impl Iterator<Item = &mut Action> {
        std::iter::once(&mut self.action).chain(&mut self.then)
    }

    /// How the item looks while it is selected. A marker needs no change of colour.
    pub fn highlight(&self, styles: &Styles) -> Look {
        let usual = if self.marker.is_some() { Look::default() } else { Look::usual_highlight() };
        self.selected.or(styles.given(StyleId::SELECTED)).unwrap_or(usual)
    }

    /// One of the item's cells as it looks in `state`, apart from any marker.
    pub fn style_cell(&self, cell: Cell, state: ItemState, styles: &Styles) -> Cell {
        let steady = Style { flash: false, ..cell.style };
        let style = match (state, styles.given(StyleId::DISABLED)) {
            (ItemState::Normal, _) => cell.style,
            (ItemState::Disabled, Some(look)) => look.over(steady),
            (ItemState::Disabled, None) => Style { fg: steady.bg.dim_colour(), ..steady },
            (ItemState::Hidden, _) => return cell.emptied(),
            (ItemState::Selected, _) => self.highlight(styles).over(cell.style),
            (ItemState::Editing, _) => styles.editing(self.highlight(styles).over(cell.style)),
        };
        Cell { style, ..cell }
    }
}
