//! What a sheet of our own knows beyond its pixels, as JSON in a text chunk of the PNG file.
//!
//! It holds no visible dot, so whatever a paint program does to the pixels is what comes back. A program that drops the
//! chunk leaves an ordinary sheet, with one glyph for each cell.

use serde::{Deserialize, Serialize};

use super::{Grid, in_whole_cells};
use crate::chip::Chip;
use crate::design::Glyph;
use crate::formats::picture;
use crate::import::MOST_GLYPHS;
use crate::signal::{Bitmap, Size};

pub const KEYWORD: &str = "osd-designer glyphs";

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub chip: Chip,
    /// Each takes the sheet's next cells for its tiles, row by row.
    glyphs: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    name: String,
    columns: usize,
    rows: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    hidden_row: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    slot: Option<u8>,
}

impl Manifest {
    pub(super) fn new(glyphs: &[&Glyph], chip: Chip) -> Self {
        let entry = |glyph: &&Glyph| {
            let Size { width: columns, height: rows } = glyph.extent(chip.cell());
            let hidden_row = glyph.hidden_row.as_ref().map(|row| row.art().concat());
            Entry { name: glyph.name.clone(), columns, rows, hidden_row, slot: glyph.slot }
        };
        Self { chip, glyphs: glyphs.iter().map(entry).collect() }
    }

    /// Nothing, unless the file has one that is sound.
    pub fn of_file(bytes: &[u8]) -> Option<Self> {
        let manifest: Self = serde_json::from_str(&picture::png_text(bytes, KEYWORD)?).ok()?;
        let is_sound = |entry: &Entry| {
            Glyph::name_fault(&entry.name).is_none()
                && [entry.columns, entry.rows].iter().all(|cells| (1..=Glyph::LARGEST).contains(cells))
        };
        (manifest.glyphs.len() <= MOST_GLYPHS && manifest.glyphs.iter().all(is_sound)).then_some(manifest)
    }

    /// In ASCII.
    pub(super) fn text(&self) -> String {
        let json = serde_json::to_string(self).expect("JSON holds any names and numbers");
        let escaped = |unit: u16| match u8::try_from(unit) {
            Ok(byte @ b' '..=b'~') => char::from(byte).to_string(),
            _ => format!("\\u{unit:04X}"),
        };
        json.encode_utf16().map(escaped).collect()
    }

    pub fn grid(&self) -> Grid {
        Grid { cell: self.chip.cell(), gap: 1, margin: 1 }
    }

    pub(super) fn tiles(&self) -> usize {
        self.glyphs.iter().map(|entry| entry.columns * entry.rows).sum()
    }

    /// For a chip with this `cell`, which need not be the sheet's.
    pub(super) fn glyphs(&self, tiles: &[Bitmap], cell: Size) -> Vec<Glyph> {
        let own_cell = self.chip.cell();
        let mut rest = tiles.iter().enumerate();
        let largest = Size::new(Glyph::LARGEST * cell.width, Glyph::LARGEST * cell.height);
        let mut glyphs = Vec::new();
        for entry in &self.glyphs {
            let size = in_whole_cells(Size::new(entry.columns * own_cell.width, entry.rows * own_cell.height), cell);
            let size = Size::new(size.width.min(largest.width), size.height.min(largest.height));
            let mut dots = Bitmap::blank(size);
            for (index, (_, tile)) in (0..entry.columns * entry.rows).zip(&mut rest) {
                dots.paste(index % entry.columns * own_cell.width, index / entry.columns * own_cell.height, tile);
            }
            let hidden_row = entry.hidden_row.as_ref().filter(|_| cell == own_cell);
            glyphs.push(Glyph {
                name: entry.name.clone(),
                dots,
                hidden_row: hidden_row.map(|art| Bitmap::from_art(&[art]).crop(0, 0, Size::new(size.width, 1))),
                slot: entry.slot.filter(|_| cell == own_cell),
            });
        }
        // The cells after the last glyph are filler, unless someone has since drawn there.
        let drawn = rest.filter(|(_, tile)| !tile.is_blank()).take(MOST_GLYPHS - glyphs.len());
        let padded = |tile: &Bitmap| tile.crop(0, 0, in_whole_cells(own_cell, cell));
        glyphs.extend(drawn.map(|(place, tile)| Glyph::new(format!("0x{place:02X}"), padded(tile))));
        glyphs
    }
}
