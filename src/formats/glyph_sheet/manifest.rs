//! What a sheet of our own knows beyond its pixels, as JSON in a text chunk of the PNG file.
//!
//! It holds no visible dot, so whatever a paint program does to the pixels is what comes back. A
//! program that drops the chunk leaves an ordinary sheet, with one glyph for each cell.

use serde::{Deserialize, Serialize};

use super::Grid;
use crate::chip::Chip;
use crate::font::glyph_rules::{LARGEST_CELLS, name_fault};
use crate::formats::picture;

/// The keyword of the PNG text chunk that holds the manifest.
pub const KEYWORD: &str = "osd-designer glyphs";
/// The most glyphs that one sheet, or any other import, may bring.
pub const MOST_GLYPHS: usize = 20_000;

/// The names and sizes of the glyphs on a sheet.
#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub chip: Chip,
    /// The glyphs in order. Each takes the sheet's next cells for its tiles, row by row.
    pub glyphs: Vec<Entry>,
}

/// One glyph of a manifest, with its size in cells.
#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    pub columns: usize,
    pub rows: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hidden_row: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none", rename = "slot")]
    pub pinned_number: Option<u8>,
}

impl Manifest {
    /// The manifest of a PNG file, if the file has a valid one.
    pub fn of_file(bytes: &[u8]) -> Option<Self> {
        let manifest: Self = serde_json::from_str(&picture::png_text(bytes, KEYWORD)?).ok()?;
        let sides = 1..=LARGEST_CELLS;
        let is_valid = |entry: &Entry| {
            name_fault(&entry.name).is_none()
                && sides.contains(&entry.columns)
                && sides.contains(&entry.rows)
        };
        (manifest.glyphs.len() <= MOST_GLYPHS && manifest.glyphs.iter().all(is_valid))
            .then_some(manifest)
    }

    /// Whether a PNG file has a manifest that is not valid.
    pub fn is_damaged_in(bytes: &[u8]) -> bool {
        picture::png_text(bytes, KEYWORD).is_some() && Self::of_file(bytes).is_none()
    }

    /// The manifest as JSON, in ASCII alone.
    pub fn text(&self) -> String {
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

    /// The number of the sheet's cells that the glyphs take.
    pub fn tiles(&self) -> usize {
        self.glyphs.iter().map(|entry| entry.columns * entry.rows).sum()
    }
}
