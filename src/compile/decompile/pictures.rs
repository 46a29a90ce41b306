//! Puts a logo that was cut into glyphs together again.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::compile::recogniser::UNNAMED;
use crate::design::{Content, Design, Glyph, GlyphId, Page, Tile};
use crate::signal::{Bitmap, Size};

/// A strip and a column.
type Place = (usize, usize);

/// Makes one picture of each patch of nameless glyphs whose dots touch. Hidden rows are lost in
/// that, so the caller checks the result.
pub fn join_tiles(design: &mut Design) {
    let mut joined = HashSet::new();
    for index in 0..design.pages.len() {
        let mut loose = loose_tiles(design, &design.pages[index]);
        while let Some(patch) = take_patch(design, &mut loose) {
            let Some(dots) = patch.dots(design) else { continue };
            let known =
                design.glyphs.iter().find(|(_, glyph)| glyph.dots == dots).map(|(id, _)| id);
            let glyph = known.unwrap_or_else(|| design.glyphs.add(Glyph::new("picture", dots)));
            let (top, left) = patch.corner();
            for (&(strip, column), &old) in &patch.0 {
                let tile = Tile { glyph, column: (column - left) as u8, row: (strip - top) as u8 };
                let text = design.page_mut(index).text_mut(strip).expect("the tile is in it");
                text.cells[column].content = Content::Tile(tile);
                joined.insert(old);
            }
        }
    }
    for cell in design.cells() {
        if let Content::Tile(tile) = cell.content {
            joined.remove(&tile.glyph);
        }
    }
    for id in joined {
        design.glyphs.remove(id);
    }
}

fn loose_tiles(design: &Design, page: &Page) -> BTreeMap<Place, GlyphId> {
    let is_nameless =
        |id| design.glyphs.get(id).is_some_and(|glyph| glyph.name.starts_with(UNNAMED));
    let mut tiles = BTreeMap::new();
    for (strip, text) in page.texts() {
        for (column, cell) in text.cells.iter().enumerate() {
            if let Content::Tile(tile) = cell.content
                && is_nameless(tile.glyph)
            {
                tiles.insert((strip, column), tile.glyph);
            }
        }
    }
    tiles
}

fn dots_of(design: &Design, id: GlyphId) -> &Bitmap {
    &design.glyphs.get(id).expect("cells show only glyphs of their own design").dots
}

/// Takes the first of the loose tiles, with all that its dots are joined to.
fn take_patch(design: &Design, loose: &mut BTreeMap<Place, GlyphId>) -> Option<Patch> {
    let Size { width, height } = design.chip().cell();
    let mut patch = BTreeMap::new();
    let mut open = vec![loose.pop_first()?];
    let side_by_side = |left, right| {
        (0..height)
            .any(|y| dots_of(design, left).get(width - 1, y) && dots_of(design, right).get(0, y))
    };
    let stacked = |upper, lower| {
        (0..width)
            .any(|x| dots_of(design, upper).get(x, height - 1) && dots_of(design, lower).get(x, 0))
    };
    while let Some(((strip, column), id)) = open.pop() {
        patch.insert((strip, column), id);
        let neighbours: [(Place, &dyn Fn(GlyphId) -> bool); 4] = [
            ((strip, column + 1), &|other| side_by_side(id, other)),
            ((strip, column.wrapping_sub(1)), &|other| side_by_side(other, id)),
            ((strip + 1, column), &|other| stacked(id, other)),
            ((strip.wrapping_sub(1), column), &|other| stacked(other, id)),
        ];
        for (place, touches) in neighbours {
            if loose.get(&place).is_some_and(|&other| touches(other)) {
                open.extend(loose.remove_entry(&place));
            }
        }
    }
    Some(Patch(patch))
}

/// Tiles whose dots touch.
struct Patch(BTreeMap<Place, GlyphId>);

impl Patch {
    fn corner(&self) -> Place {
        self.0.keys().fold((usize::MAX, usize::MAX), |corner, place| {
            (corner.0.min(place.0), corner.1.min(place.1))
        })
    }

    /// The patch as one picture, or `None` for one tile alone, and for a frame or a bar, which
    /// repeats a few.
    fn dots(&self, design: &Design) -> Option<Bitmap> {
        let (cell, (top, left)) = (design.chip().cell(), self.corner());
        let (rows, columns) = self.0.keys().fold((0, 0), |most, place| {
            (most.0.max(place.0 - top + 1), most.1.max(place.1 - left + 1))
        });
        let distinct = self.0.values().collect::<BTreeSet<_>>().len();
        if distinct == 1 || 2 * distinct <= self.0.len() || rows.max(columns) > Glyph::LARGEST {
            return None;
        }
        let mut dots = Bitmap::blank(Size::new(columns * cell.width, rows * cell.height));
        for (&(strip, column), &id) in &self.0 {
            dots.paste(
                (column - left) * cell.width,
                (strip - top) * cell.height,
                dots_of(design, id),
            );
        }
        Some(dots)
    }
}
