//! Something on a page that can be selected. Its cells say that they belong to it, so it moves and
//! grows with them.

use serde::{Deserialize, Serialize};

use super::Phrase;
use crate::design::{Background, Cell, Style};
use crate::signal::Colour;
use crate::util::fields::is_default;

/// Something on a page that the keys can select.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Item {
    /// A name that no other item of the page has.
    pub name: String,
    pub action: Action,
    #[serde(default, skip_serializing_if = "is_default")]
    pub selected: Highlight,
    /// What a `Caption` slot shows while the item is selected, as below a row of icons.
    #[serde(default, skip_serializing_if = "is_default")]
    pub caption: Phrase,
}

/// What the keys do to an item while it is selected.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    Open(String),
    Back,
    Close,
    Adjust(String),
    /// Gives a value a number, as in a list of radio buttons.
    Set(String, i16),
    /// Tells the firmware, which decides what it means.
    Event(String),
}

impl Action {
    pub fn value_name(&self) -> Option<&String> {
        if let Self::Adjust(name) | Self::Set(name, _) = self { Some(name) } else { None }
    }

    /// The name of the value that the arrow keys change.
    pub fn adjusted_name(&self) -> Option<&String> {
        if let Self::Adjust(name) = self { Some(name) } else { None }
    }

    pub fn page_name(&self) -> Option<&str> {
        if let Self::Open(name) = self { Some(name) } else { None }
    }

    pub fn event_name(&self) -> Option<&str> {
        if let Self::Event(name) = self { Some(name) } else { None }
    }
}

/// How an item looks while it is selected. A colour that is `None` stays as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Highlight {
    #[serde(default, skip_serializing_if = "is_default")]
    pub fg: Option<Colour>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub bg: Option<Background>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub flash: bool,
}

impl Default for Highlight {
    fn default() -> Self {
        Self { fg: Some(Colour::Blue), bg: Some(Background::White), flash: false }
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
}

impl ItemState {
    /// The states that change an item's cells, in the order of the players' tables.
    pub const UNUSUAL: [Self; 3] = [Self::Disabled, Self::Hidden, Self::Selected];
}

impl Item {
    /// The most items on one page.
    pub const MOST: usize = 250;

    /// One of the item's cells as it looks in `state`.
    pub fn style_cell(&self, cell: Cell, state: ItemState) -> Cell {
        let style = cell.style;
        let Highlight { fg, bg, flash } = self.selected;
        // The chips have no grey, so a disabled item gets a dark colour that its background is not.
        let dim = if style.bg.colour().is_none_or(|bg| bg == Colour::Black) {
            Colour::Blue
        } else {
            Colour::Black
        };
        match state {
            ItemState::Normal => cell,
            ItemState::Disabled => Cell { style: Style { fg: dim, flash: false, ..style }, ..cell },
            ItemState::Hidden => cell.emptied(),
            ItemState::Selected => Cell {
                style: Style {
                    fg: fg.unwrap_or(style.fg),
                    bg: bg.unwrap_or(style.bg),
                    flash: flash || style.flash,
                    ..style
                },
                ..cell
            },
        }
    }
}
