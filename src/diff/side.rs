//! One of the two designs, and its parts in words that mean the same in both.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt::{self, Write};

use rustc_hash::FxHashMap;

use super::change::{printable, quoted};
use super::pairing::{Renames, fingerprint, renamed};
use crate::design::menu::{Action, Drive, Value};
use crate::design::{Content, Design, Glyph, Tile};
use crate::font::{BAR_LETTERS, LEFTWARD_BAR_LETTERS};

pub struct Side<'a> {
    pub design: &'a Design,
    /// What the new design calls the things of this one. Only the old side has any.
    pub renames: AllRenames<'a>,
    value_indices: HashMap<&'a str, usize>,
    shapes: RefCell<FxHashMap<Content, u64>>,
}

#[derive(Default)]
pub struct AllRenames<'a> {
    pub languages: Renames<'a>,
    pub glyphs: Renames<'a>,
    pub values: Renames<'a>,
    pub pages: Renames<'a>,
}

/// What a cell shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Character<'a> {
    pub symbol: Symbol<'a>,
    /// A fingerprint of the dots.
    pub shape: u64,
}

/// A character by its name, whichever way the file has it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol<'a> {
    Letter(char),
    Rom(u8),
    Tile { glyph: &'a str, column: u8, row: u8 },
}

impl<'a> Side<'a> {
    pub fn new(design: &'a Design) -> Self {
        let value_indices = design.menu.values.iter().map(|value| &*value.name).zip(0..).collect();
        Self { design, renames: Default::default(), value_indices, shapes: Default::default() }
    }

    /// The value of this name, with its index.
    pub fn value(&self, name: &str) -> Option<(usize, &'a Value)> {
        self.value_indices.get(name).map(|&index| (index, &self.design.menu.values[index]))
    }

    pub fn value_name(&self, name: &str) -> String {
        quoted(renamed(&self.renames.values, name))
    }

    pub fn page_name(&self, name: &str) -> String {
        quoted(renamed(&self.renames.pages, name))
    }

    pub fn language_name(&self, index: usize) -> String {
        let name = self.design.menu.languages.get(index).map_or("", String::as_str);
        quoted(renamed(&self.renames.languages, name))
    }

    /// One of a value's numbers. A number that chooses a language goes by that language's name,
    /// since it changes with their order.
    pub fn number(&self, value: &Value, number: i32) -> String {
        let is_language = |&index: &usize| {
            value.drives == Some(Drive::Language) && index < self.design.menu.languages.len()
        };
        let language = usize::try_from(number).ok().filter(is_language);
        language.map_or(number.to_string(), |index| self.language_name(index))
    }

    /// Like [`Side::number`], for a value that may not exist.
    pub fn number_of(&self, name: &str, number: i32) -> String {
        self.value(name).map_or(number.to_string(), |(_, value)| self.number(value, number))
    }

    pub fn action(&self, action: &Action) -> String {
        match action {
            Action::Open(page) => format!("opens {}", self.page_name(page)),
            Action::Back => "goes back".into(),
            Action::Close => "closes the menu".into(),
            Action::Adjust(value) => format!("adjusts {}", self.value_name(value)),
            Action::AdjustPair(across, upwards) => {
                format!("adjusts {} and {}", self.value_name(across), self.value_name(upwards))
            }
            Action::Enter => "enters its text".into(),
            Action::Set(value, number) => {
                format!("sets {} to {}", self.value_name(value), self.number_of(value, *number))
            }
            Action::Event(event) => format!("sends the event {}", quoted(event)),
        }
    }

    pub fn character(&self, content: Content) -> Character<'a> {
        let shape = *self.shapes.borrow_mut().entry(content).or_insert_with(|| self.shape(content));
        Character { symbol: self.symbol(content), shape }
    }

    fn symbol(&self, content: Content) -> Symbol<'a> {
        let font = self.design.setup.font();
        match content {
            Content::Letter(letter) => Symbol::Letter(letter),
            Content::Rom(code) => (font.charset.character(code))
                .filter(|&letter| font.code(letter) == Some(code))
                .map_or(Symbol::Rom(code), Symbol::Letter),
            Content::Tile(Tile { glyph, column, row }) => {
                let name = self.design.glyphs.get(glyph).map_or("", |glyph| &glyph.name);
                Symbol::Tile { glyph: renamed(&self.renames.glyphs, name), column, row }
            }
            Content::Slot(_) => Symbol::SPACE,
        }
    }

    fn shape(&self, content: Content) -> u64 {
        let tile = match content {
            Content::Tile(tile) => Some(tile),
            Content::Letter(letter) => self.design.glyph_for(letter).map(Glyph::first_tile),
            Content::Rom(_) | Content::Slot(_) => None,
        };
        // The row above a tile casts its shadow into it.
        let cell = self.design.chip().cell();
        let above = tile.and_then(|tile| self.design.glyphs.get(tile.glyph)?.row_above(tile, cell));
        let above = above.filter(|dots| !dots.is_blank()).map(|dots| dots.art());
        fingerprint((self.design.dots_of(content).art(), above))
    }
}

impl Symbol<'_> {
    pub const SPACE: Self = Self::Letter(' ');
}

/// A symbol as the design's file writes it, but with the cells of a bar as blocks.
impl fmt::Display for Symbol<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const BLOCKS: [char; 5] = ['░', '▎', '▌', '▊', '█'];
        match *self {
            Self::Letter(letter) => {
                let fill = |cells: [char; 5]| cells.iter().position(|&cell| cell == letter);
                match fill(BAR_LETTERS).or(fill(LEFTWARD_BAR_LETTERS)) {
                    Some(fill) => f.write_char(BLOCKS[fill]),
                    None => f.write_str(&printable(letter.encode_utf8(&mut [0; 4]))),
                }
            }
            Self::Rom(code) => write!(f, "{{#{code:02X}}}"),
            Self::Tile { glyph, column: 0, row: 0 } => write!(f, "{{{}}}", printable(glyph)),
            Self::Tile { glyph, column, row } => {
                write!(f, "{{{}:{column},{row}}}", printable(glyph))
            }
        }
    }
}
