//! What one language takes of the RAM.

use std::collections::BTreeSet;

use super::{Compiled, Extent};
use crate::compile::{MenuState, Problem, misfit, pack};
use crate::design::{Content, Design};
use crate::font::is_bar_letter;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LanguageCost {
    /// For each page, the bytes that it needs by itself.
    pub page_bytes: Vec<usize>,
    /// The letters and digits that the ROM lacks. Each takes a glyph on a page that shows it.
    pub glyph_letters: BTreeSet<char>,
    /// An error for each page that does not fit.
    pub misfits: Vec<Problem>,
}

impl LanguageCost {
    pub fn of(design: &Design, language: usize) -> Self {
        let Compiled { backend, pages, .. } =
            Compiled::encode(design, MenuState::opening(language), None, Extent::All);
        let contents = pages.iter().flat_map(|page| &page.glyph_contents);
        let glyph_letters = contents.filter_map(|content| match *content {
            Content::Letter(letter) if letter.is_alphanumeric() && !is_bar_letter(letter) => {
                Some(letter)
            }
            _ => None,
        });
        let misfits = pages.iter().filter_map(|page| {
            let misfit = pack::misfit_of(&backend.arena, &page.pieces)?;
            Some(misfit::problem(design, &backend, page, misfit))
        });
        Self {
            page_bytes: pages.iter().map(|page| pack::least_bytes(&page.pieces)).collect(),
            glyph_letters: glyph_letters.collect(),
            misfits: misfits.collect(),
        }
    }

    /// The index and the bytes of the page that needs the most.
    pub fn largest_page(&self) -> (usize, usize) {
        let pages = self.page_bytes.iter().copied().enumerate();
        pages.rev().max_by_key(|&(_, bytes)| bytes).unwrap_or_default()
    }
}
