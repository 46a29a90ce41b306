//! Operations on grids of icons.

use std::sync::Arc;

use super::row_kind::RowKind;
use super::row_links::row_mut;
use super::{Editor, Wording, adopt};
use crate::design::expand::{Origin, RowPlace};
use crate::design::{Cell, Content, Design, Glyph, GlyphId, IconGrid, Strip};
use crate::font::Face;

const USUAL_COLUMNS: u8 = 4;

impl Editor {
    /// The grid that the caret is in, with its index among the page's own strips.
    pub fn grid_at_caret(&self) -> Option<(usize, &IconGrid)> {
        let Origin::Own(strip) = self.origin()? else { return None };
        let Strip::Grid(grid) = &*self.source_page().strips[strip] else { return None };
        Some((strip, grid))
    }

    /// The icon at the caret, unless a selection stands for its whole grid.
    pub(super) fn icon_at_caret(&self) -> Option<RowPlace> {
        let is_meant = |place: &RowPlace| {
            place.icon.is_some()
                && self.area().spots().all(|spot| self.row_at(spot) == Some(*place))
        };
        self.row_at_caret().filter(is_meant)
    }

    pub(super) fn duplicate_grid(&mut self, strip: usize) {
        let index = self.page_index();
        self.edit("Duplicate grid", |design| {
            let grid = Strip::clone(&design.pages[index].strips[strip]);
            let copy = adopt::own_copy_of_strip(design, index, grid);
            design.page_mut(index).strips.insert(strip + 1, copy);
        });
    }

    /// Adds a grid below the caret's strip, with one entry that waits for its icon.
    pub fn add_grid(&mut self) {
        if self.is_page_full() {
            return;
        }
        self.in_one_step(|editor| {
            editor.give_empty_page_a_master();
            let strip = editor.next_own_strip();
            let grid = Strip::Grid(IconGrid { columns: USUAL_COLUMNS, items: Vec::new() });
            editor.edit_source_page("Add grid", |page| page.strips.insert(strip, Arc::new(grid)));
            editor.insert_row(RowPlace { strip, icon: Some(0) }, RowKind::Setting);
        });
    }

    /// Adds an entry to the grid at the caret: after the caret's and of its kind, or else last.
    pub(super) fn add_icon(&mut self) {
        let Some((strip, grid)) = self.grid_at_caret() else { return };
        let at = self.row_at_caret().and_then(|place| place.icon);
        let before = at.or(grid.items.len().checked_sub(1));
        let kind = before.map(|icon| RowKind::of(&grid.items[icon], &self.design).next());
        let kind = kind.filter(|kind| kind.suits_an_icon()).unwrap_or(RowKind::Command);
        self.insert_row(RowPlace { strip, icon: Some(before.map_or(0, |icon| icon + 1)) }, kind);
    }

    /// Puts `glyph` in the grid at the caret: on the caret's entry if that has no icon, and else on
    /// a new one after it.
    pub fn add_to_grid(&mut self, glyph: GlyphId) {
        self.in_one_step(|editor| {
            if editor.row_at_caret().is_none_or(|place| editor.row(place).icon.is_some()) {
                editor.add_icon();
            }
            let vacant = editor.row_at_caret().filter(|&place| editor.row(place).icon.is_none());
            if let Some(place) = vacant {
                editor.set_icon(place, Some(glyph));
            }
        });
    }

    /// Gives a row or an entry of a grid an icon. One without a label takes the glyph's name, which
    /// typing then replaces.
    pub fn set_icon(&mut self, place: RowPlace, icon: Option<GlyphId>) {
        let wording = Wording::Label(place);
        let glyph = icon.and_then(|id| self.design.glyphs.get(id));
        let label = glyph.map(|glyph| capitalised(&glyph.name));
        self.in_one_step(|editor| {
            editor.edit_row("Choose icon", place, |design, index| {
                let old = std::mem::replace(&mut row_mut(design.page_mut(index), place).icon, icon);
                if let Some(old) = old {
                    drop_unused_library_glyph(design, old);
                }
            });
            let is_new = editor.row(place).label.longest() == 0 && editor.names_follow(wording);
            if let Some(label) = label.filter(|_| is_new) {
                editor.set_wording(wording, &label);
                editor.select_wording(wording, true);
            }
        });
    }

    pub fn set_grid_columns(&mut self, strip: usize, columns: u8) {
        let at = self.row_at_caret().unwrap_or(RowPlace { strip, icon: Some(0) });
        self.edit_source_page("Change grid", |page| {
            if let Strip::Grid(grid) = page.strip_mut(strip) {
                grid.columns = columns.clamp(1, IconGrid::MOST_COLUMNS);
            }
        });
        self.go_to_row(at);
    }
}

/// Removes a glyph that nothing shows and that the library has too, so that trying out icons leaves
/// nothing behind.
fn drop_unused_library_glyph(design: &mut Design, id: GlyphId) {
    let Some(glyph) = design.glyphs.get(id) else { return };
    let mut library = Face::of(design.chip()).icons().iter();
    let shows_it = |cell: Cell| matches!(cell.content, Content::Tile(tile) if tile.glyph == id);
    if library.any(|(name, dots)| Glyph::new(*name, dots.clone()) == **glyph)
        && !design.cells().any(shows_it)
    {
        design.glyphs.remove(id);
    }
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
