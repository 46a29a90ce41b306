//! The characters of radio marks and scroll marks. A glyph costs RAM, so they come from the
//! chip's ROM wherever that has something that will do.

use std::iter;

use super::{BarDetail, Content, Design, Page};
use crate::chip::RomKind;

impl Design {
    /// Whether the ROM has symbols for menus, and lacks most punctuation.
    pub(super) fn has_menu_symbols(&self) -> bool {
        self.chip().spec().rom == RomKind::Stv9425
    }

    /// The width at which a radio mark needs no glyph.
    pub fn usual_mark_width(&self) -> usize {
        if self.has_menu_symbols() { 1 } else { 3 }
    }

    /// A radio mark in `width` cells.
    pub fn mark_cells(&self, is_filled: bool, width: usize) -> Vec<Content> {
        let letters = |text: &str| text.chars().map(Content::Letter).collect();
        let mark: Vec<_> = if self.has_menu_symbols() {
            vec![Content::Rom(if is_filled { 0x0D } else { 0x1D })]
        } else if width >= self.usual_mark_width() {
            letters(if is_filled { "(*)" } else { "( )" })
        } else {
            letters(if is_filled { "●" } else { "○" })
        };
        mark.into_iter().chain(iter::repeat(Content::SPACE)).take(width).collect()
    }

    /// The mark on a row that opens another page.
    pub fn more_mark(&self) -> Content {
        if self.has_menu_symbols() { Content::Rom(0x15) } else { Content::Letter('>') }
    }

    /// The mirror image of [`Design::more_mark`].
    pub fn back_mark(&self) -> Content {
        if self.has_menu_symbols() { Content::Rom(0x05) } else { Content::Letter('<') }
    }

    /// The marks that say that the page's list has more entries above, and below.
    pub fn list_marks(&self, page: &Page, detail: BarDetail) -> [Content; 2] {
        match page.list_inside {
            Some(_) if self.has_menu_symbols() => [0x06, 0x16].map(Content::Rom),
            Some(_) if detail == BarDetail::RomLetters => [Content::Letter(':'); 2],
            _ => ['▲', '▼'].map(Content::Letter),
        }
    }
}
