//! The files that carry glyphs out and in again.

use std::path::Path;

use super::glyph_sheet;
use crate::design::{Design, Glyph};
use crate::formats::font::{self, NamedBitmap};
use crate::util::{Fault, files};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GlyphFormat {
    Sheet,
    Max7456,
}

impl GlyphFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Sheet => "png",
            Self::Max7456 => "mcm",
        }
    }

    pub fn named_by(path: &Path) -> Option<Self> {
        [Self::Sheet, Self::Max7456]
            .into_iter()
            .find(|form| form.extension() == files::extension(path))
    }

    pub fn write(self, design: &Design) -> Result<Vec<u8>, Fault> {
        let glyphs: Vec<_> = design.glyphs.iter().map(|(_, glyph)| &**glyph).collect();
        match self {
            _ if glyphs.is_empty() => Err(Fault::new("the design has no glyphs")),
            Self::Sheet => glyph_sheet::write(&glyphs, design.chip()),
            Self::Max7456 => {
                let plain = |glyph: &&Glyph| NamedBitmap {
                    name: glyph.name.clone(),
                    dots: glyph.dots.clone(),
                };
                font::write_mcm(&glyphs.iter().map(plain).collect::<Vec<_>>()).map(Into::into)
            }
        }
    }
}
