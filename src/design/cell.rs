//! One character's place on the screen.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::direction::takes_no_cell;
use super::{Effects, StyleLink, Tile};
use crate::signal::Colour;

/// One character of a text strip, and how it looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    pub content: Content,
    pub style: Style,
}

impl Cell {
    /// Whether the cell looks like no cell at all.
    pub fn is_void(&self) -> bool {
        self.content == Content::SPACE
            && self.style.bg == Background::Clear
            && self.style.effects == Effects::default()
            && self.style.item.is_none()
            && !self.style.stretch
    }

    pub fn without_item(self) -> Self {
        Self { style: Style { item: None, ..self.style }, ..self }
    }

    /// The cell with a space in place of its character, in the same colours.
    pub fn emptied(&self) -> Self {
        let effects =
            self.style.effects.iter().filter(|effect| effect.is_part_of_background()).collect();
        let mut style = Style { flash: false, effects, ..self.style };
        if let Some(StyleLink { overrides, .. }) = &mut style.named {
            overrides.flash |= self.style.flash;
            overrides.effects |= effects != self.style.effects;
        }
        Self { content: Content::SPACE, style }
    }
}

/// The character that a cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Content {
    /// A letter, which comes from the ROM if that has it, and else from a user glyph that the
    /// compiler makes.
    Letter(char),
    /// Whatever the ROM has at this code. The STV9410's mosaics are the codes from 80 on.
    Rom(u8),
    Tile(Tile),
    /// A place in a slot. [`super::Design::resolve`] turns it into one of the other variants before
    /// any chip's code sees it.
    Slot(SlotPlace),
}

impl Content {
    pub const SPACE: Self = Self::Letter(' ');
    /// In a master, the one cell that stands for the whole title of each page.
    pub const TITLE: Self = Self::Slot(SlotPlace { slot: 0x7FFF, offset: 0 });

    /// Whether this is in Unicode's block of box-drawing letters.
    pub fn is_frame_piece(self) -> bool {
        matches!(self, Self::Letter('\u{2500}'..='\u{257F}'))
    }

    /// The index of the slot that the cell is part of, if it is.
    pub fn slot(self) -> Option<usize> {
        if let Self::Slot(place) = self { Some(place.slot.into()) } else { None }
    }
}

impl Default for Content {
    fn default() -> Self {
        Self::SPACE
    }
}

/// One cell of a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SlotPlace {
    /// An index for [`super::Design::slot`].
    pub slot: u16,
    pub offset: u8,
}

/// An index into a page's items.
pub type ItemIndex = u8;

/// The content of each cell that `text` takes.
pub fn letters(text: &str) -> impl Iterator<Item = Content> {
    text.nfc().filter(|&letter| !letter.is_control() && !takes_no_cell(letter)).map(Content::Letter)
}

/// How many cells `text` takes.
pub fn cell_count(text: &str) -> usize {
    // No letter before the combining accents merges with its neighbour.
    let is_plain = text.chars().all(|letter| letter < '\u{300}' && !letter.is_control());
    if is_plain { text.chars().count() } else { letters(text).count() }
}

/// A cell's colours and effects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Style {
    pub fg: Colour,
    pub bg: Background,
    pub flash: bool,
    pub effects: Effects,
    /// The item that the cell is part of, whose highlight it takes.
    pub item: Option<ItemIndex>,
    /// The named style that the colours and effects come from.
    pub named: Option<StyleLink>,
    /// Whether the cell, or the slot that it ends, grows until its strip has the master's width.
    pub stretch: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            fg: Colour::White,
            bg: Background::Clear,
            flash: false,
            effects: Effects::default(),
            item: None,
            named: None,
            stretch: false,
        }
    }
}

/// What is behind a cell's character. The colours are variants of their own, rather than one
/// variant that holds a [`Colour`], because files say `bg: Blue`.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, strum::Display,
)]
pub enum Background {
    Black,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    White,
    #[default]
    Clear,
    Shadow,
    #[strum(to_string = "Shadow right")]
    ShadowRight,
    #[strum(to_string = "Shadow below")]
    ShadowBelow,
}

impl Background {
    /// The backgrounds that are a colour, in the order of [`Colour::ALL`].
    pub const SOLID: [Self; 8] = [
        Self::Black,
        Self::Red,
        Self::Green,
        Self::Yellow,
        Self::Blue,
        Self::Magenta,
        Self::Cyan,
        Self::White,
    ];

    /// The background's colour, or `None` where the picture shows through.
    pub fn colour(self) -> Option<Colour> {
        Colour::ALL.get(self as usize).copied()
    }

    /// A colour for disabled text on this background. The chips have no grey, so it is a dark one.
    pub fn dim_colour(self) -> Colour {
        if self.colour().is_none_or(|bg| bg == Colour::Black) {
            Colour::Blue
        } else {
            Colour::Black
        }
    }

    pub fn is_shadow(self) -> bool {
        self.has_shadow_right() || self.has_shadow_below()
    }

    pub fn has_shadow_right(self) -> bool {
        matches!(self, Self::Shadow | Self::ShadowRight)
    }

    pub fn has_shadow_below(self) -> bool {
        matches!(self, Self::Shadow | Self::ShadowBelow)
    }
}

impl From<Colour> for Background {
    fn from(colour: Colour) -> Self {
        Self::SOLID[colour as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counting_cells_agrees_with_making_them_up_to_and_among_the_combining_accents() {
        for letter in '\0'..'\u{370}' {
            let text = format!("e{letter}{letter}");
            assert_eq!(cell_count(&text), letters(&text).count(), "{text:?}");
        }
    }
}
