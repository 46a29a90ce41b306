//! What a page needs in RAM by itself, wherever it is placed.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::pieces::Code;
use super::{Compiled, EncodedPage, pack};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RamNeeds {
    /// The bytes of the page's table, strings and glyphs, with nothing padded.
    pub bytes: usize,
    /// A fingerprint of all codes that the page can come to show, and of the glyphs that they name.
    pub codes: u64,
}

/// How the RAM would be spent if one page had it alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageBudget {
    pub page_bytes: usize,
    /// The RAM that is not reserved.
    pub usable_bytes: usize,
    pub page_glyphs: usize,
}

impl Compiled {
    pub fn budget(&self, page: usize) -> PageBudget {
        let (arena, pieces) = (&self.backend().arena, &self.page(page).pieces);
        PageBudget {
            page_bytes: pack::least_bytes(pieces),
            usable_bytes: arena.usable_bytes(),
            page_glyphs: pieces.glyphs.len(),
        }
    }
}

impl EncodedPage {
    pub fn ram_needs(&self) -> RamNeeds {
        let fingerprint = |codes: &Vec<Code>| {
            let mut hasher = DefaultHasher::new();
            for &code in codes {
                match code {
                    Code::Fixed(word) => word.hash(&mut hasher),
                    Code::Glyph { glyph, attributes } => {
                        (&self.pieces.glyphs[glyph], attributes).hash(&mut hasher);
                    }
                }
            }
            hasher.finish()
        };
        let strings = self.pieces.strings.iter().map(|string| &string.codes);
        let rows = strings.chain(self.variants.iter().map(|(_, codes)| codes));
        let codes = rows.map(fingerprint).fold(0, u64::wrapping_add);
        RamNeeds { bytes: pack::least_bytes(&self.pieces), codes }
    }
}
