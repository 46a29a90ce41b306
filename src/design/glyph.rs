//! The user's own characters and pictures.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use super::free_name;
use crate::font::glyph_rules;
use crate::formats::font::NamedBitmap;
use crate::signal::{Bitmap, Size};

/// What cells know a glyph by, so that renaming the glyph touches nothing else. Files use its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlyphId(u32);

/// One cell's worth of a glyph. A glyph of more than one tile is called a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tile {
    pub glyph: GlyphId,
    pub column: u8,
    pub row: u8,
}

/// A character or a picture that the user drew or imported, and that takes RAM in the chip.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub name: String,
    /// The glyph's picture, which is a whole number of cells wide and high.
    pub dots: Bitmap,
    /// The slice above the top row, which never shows but casts a shadow. One row, as wide as
    /// `dots`.
    pub hidden_row: Option<Bitmap>,
    /// The glyph number of the first tile, for firmware that expects it there. Further tiles
    /// follow, row by row. The file calls it `slot`.
    pub pinned_number: Option<u8>,
}

impl From<NamedBitmap> for Glyph {
    fn from(NamedBitmap { name, dots }: NamedBitmap) -> Self {
        Self::new(name, dots)
    }
}

impl Glyph {
    /// The most cells that a glyph has each way.
    pub const LARGEST: usize = glyph_rules::LARGEST_CELLS;

    pub fn new(name: impl Into<String>, dots: Bitmap) -> Self {
        Self { name: name.into(), dots, hidden_row: None, pinned_number: None }
    }

    /// Why a name could not be written between braces in a file, if it could not.
    pub fn name_fault(name: &str) -> Option<&'static str> {
        glyph_rules::name_fault(name)
    }

    /// The glyph's size in cells.
    pub fn extent(&self, cell: Size) -> Size {
        Size::new(self.dots.size().width / cell.width, self.dots.size().height / cell.height)
    }

    pub fn first_tile(id: GlyphId) -> Tile {
        Tile { glyph: id, column: 0, row: 0 }
    }

    /// All of the glyph's tiles, row by row.
    pub fn tiles(&self, id: GlyphId, cell: Size) -> impl Iterator<Item = Tile> + use<> {
        let Size { width, height } = self.extent(cell);
        (0..height as u8).flat_map(move |row| {
            (0..width as u8).map(move |column| Tile { glyph: id, column, row })
        })
    }

    /// The glyph number that one of the tiles is pinned to, if the glyph is pinned.
    pub fn pinned_number_of(&self, tile: Tile, cell: Size) -> Option<u16> {
        let earlier_tiles =
            u16::from(tile.row) * self.extent(cell).width as u16 + u16::from(tile.column);
        self.pinned_number.map(|first| u16::from(first) + earlier_tiles)
    }

    /// The dots just above a tile: the last row of another, or the hidden one.
    pub fn row_above(&self, tile: Tile, cell: Size) -> Option<Bitmap> {
        let (dots, y) = match (usize::from(tile.row) * cell.height).checked_sub(1) {
            Some(y) => (&self.dots, y),
            None => (self.hidden_row.as_ref()?, 0),
        };
        Some(dots.crop(usize::from(tile.column) * cell.width, y, Size::new(cell.width, 1)))
    }

    /// The letter that the glyph stands for. A glyph of one cell that is named after a letter is
    /// how that letter looks, unless the ROM has the letter.
    pub fn letter(&self, cell: Size) -> Option<char> {
        self.name.parse().ok().filter(|_| self.dots.size() == cell)
    }

    pub fn tile_dots(&self, tile: Tile, cell: Size) -> Bitmap {
        self.dots.crop(
            usize::from(tile.column) * cell.width,
            usize::from(tile.row) * cell.height,
            cell,
        )
    }
}

/// A design's glyphs, in the order in which they were added, which is that of their ids. No two
/// have the same name.
#[derive(Clone, Debug, Default)]
pub struct Glyphs {
    list: Arc<Vec<(GlyphId, Arc<Glyph>)>>,
    /// An index by name, made when first needed. Clones share it, and so do versions that differ
    /// only in dots.
    names: Arc<OnceLock<HashMap<String, GlyphId>>>,
}

impl PartialEq for Glyphs {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list
    }
}

impl Glyphs {
    fn position(&self, id: GlyphId) -> Option<usize> {
        self.list.binary_search_by_key(&id, |&(id, _)| id).ok()
    }

    pub fn get(&self, id: GlyphId) -> Option<&Arc<Glyph>> {
        Some(&self.list[self.position(id)?].1)
    }

    pub fn change(&mut self, id: GlyphId, change: impl FnOnce(&mut Glyph)) {
        let Some(position) = self.position(id) else { return };
        let glyph = Arc::make_mut(&mut Arc::make_mut(&mut self.list)[position].1);
        let name = glyph.name.clone();
        change(glyph);
        if glyph.name != name {
            self.names = Arc::default();
        }
    }

    pub fn iter(
        &self,
    ) -> impl DoubleEndedIterator<Item = (GlyphId, &Arc<Glyph>)> + ExactSizeIterator {
        self.list.iter().map(|(id, glyph)| (*id, glyph))
    }

    pub fn named(&self, name: &str) -> Option<GlyphId> {
        self.names
            .get_or_init(|| self.iter().map(|(id, glyph)| (glyph.name.clone(), id)).collect())
            .get(name)
            .copied()
    }

    /// The glyph that is named after `letter`, and so stands for it.
    pub fn of_letter(&self, letter: char, cell: Size) -> Option<GlyphId> {
        self.named(letter.encode_utf8(&mut [0; 4]))
            .filter(|&id| self.get(id).is_some_and(|glyph| glyph.letter(cell).is_some()))
    }

    /// Adds a glyph, with a number after its name if that is taken.
    pub fn add(&mut self, glyph: Glyph) -> GlyphId {
        let name = free_name(&glyph.name, |name| self.named(name).is_some());
        self.push(Glyph { name, ..glyph })
    }

    /// Adds a glyph whose name is known to be free.
    pub fn push(&mut self, glyph: Glyph) -> GlyphId {
        let id = GlyphId(self.list.last().map_or(0, |(id, _)| id.0 + 1));
        if let Some(names) = Arc::make_mut(&mut self.names).get_mut() {
            names.insert(glyph.name.clone(), id);
        }
        Arc::make_mut(&mut self.list).push((id, Arc::new(glyph)));
        id
    }

    /// Removes a glyph. The caller must first take it out of all cells that show it.
    pub fn remove(&mut self, id: GlyphId) {
        Arc::make_mut(&mut self.list).retain(|&(other, _)| other != id);
        self.names = Arc::default();
    }

    /// Whether one list is a clone of the other, with no change since.
    pub fn is_shared_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.list, &other.list)
    }
}
