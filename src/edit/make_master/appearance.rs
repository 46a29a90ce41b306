//! The test that a master must pass: that a page looks the same with it.

use std::sync::Arc;

use crate::design::menu::Slot;
use crate::design::{Cell, Content, Design, Page, PageState, Strip, Text};

/// All that can be seen of a page, in any state.
#[derive(PartialEq)]
pub struct Appearance {
    /// The strips in each language, also those that are scrolled out of view.
    strips: Vec<Strip>,
    /// The fields, each with its strip and column. They may be blank until the menu runs.
    fields: Vec<(usize, usize, Slot)>,
    flaws: usize,
}

pub fn appearance(design: &Design, page: &Arc<Page>) -> Appearance {
    let expansion = design.expand(page);
    let field_at = |(strip, column): (usize, usize)| {
        let index = expansion.page.text(strip)?.cell(column).content.slot()?;
        let slot = design.slot(&expansion.page, index);
        slot.is_field().then(|| (strip, column, slot.clone()))
    };
    let is_start = |cell: &Cell| matches!(cell.content, Content::Slot(place) if place.offset == 0);
    let fields = expansion.page.find(is_start).filter_map(field_at).collect();
    let mut strips = Vec::new();
    for language in 0..design.menu.language_count() {
        let state = PageState { language, ..PageState::default() };
        strips.extend(expansion.page.strips.iter().map(|strip| {
            let Some(text) = strip.as_text() else { return Strip::clone(strip) };
            let mut shown =
                Text { listed: text.listed, ..design.resolve_text(&expansion.page, text, &state) };
            for (cell, own) in shown.cells.iter_mut().zip(&text.cells) {
                cell.style.item = own.style.item;
                if cell.is_void() {
                    *cell = Cell::default();
                }
            }
            shown.trim();
            Strip::Text(shown)
        }));
    }
    Appearance { strips, fields, flaws: expansion.flaws.len() }
}
