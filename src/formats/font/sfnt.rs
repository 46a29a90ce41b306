//! The files of TrueType and OpenType, whose glyphs are outlines or bitmaps.

use std::collections::{BTreeMap, HashMap};

use skrifa::{FontRef, GlyphId, GlyphName, MetadataProvider, Tag};

use super::catalogue::Catalogue;
use super::drawing::BODY_LETTERS;
use crate::util::Fault;

/// Whether a file has a table directory with a character map. The signature alone is four bytes
/// that a memory dump could well start with.
pub fn is_sfnt(bytes: &[u8]) -> bool {
    FontRef::from_index(bytes, 0).is_ok_and(|font| {
        let tables = font.table_directory().table_records();
        tables.iter().any(|record| record.tag() == Tag::new(b"cmap"))
    })
}

/// The first font of a file.
pub struct Face {
    bytes: Vec<u8>,
    /// The glyphs, in the order of the catalogue.
    ids: Vec<GlyphId>,
}

impl Face {
    pub fn parse(bytes: Vec<u8>) -> Result<(Catalogue, Self), Fault> {
        let font = FontRef::from_index(&bytes, 0)
            .map_err(|cause| Fault::new(format!("the font is damaged: {cause}")))?;
        let mappings = font.charmap().mappings().take(char::MAX as usize);
        let ids: BTreeMap<_, _> =
            mappings.filter_map(|(code, id)| Some((char::from_u32(code)?, id))).collect();
        let names = icon_names(&font, &ids);

        let mut catalogue = Catalogue::default();
        for (&character, id) in &ids {
            let name = names.get(id).filter(|_| is_private(character));
            catalogue.push(&[character], name.map(GlyphName::as_str))?;
        }
        Ok((catalogue, Self { bytes, ids: ids.into_values().collect() }))
    }

    pub fn font(&self) -> FontRef<'_> {
        FontRef::from_index(&self.bytes, 0).expect("the font was read from these bytes")
    }

    pub fn id(&self, index: usize) -> GlyphId {
        self.ids[index]
    }

    /// The glyphs that the font has of [`BODY_LETTERS`].
    pub fn body_letters(&self) -> impl Iterator<Item = GlyphId> {
        let charmap = self.font().charmap();
        BODY_LETTERS.into_iter().filter_map(move |letter| charmap.map(letter))
    }

    /// Enough glyphs to judge the font by: its Latin letters, and others from all over it.
    pub fn sample(&self) -> Vec<GlyphId> {
        const OTHERS: usize = 48;
        let charmap = self.font().charmap();
        let letters = ('A'..='Z').chain('a'..='z').filter_map(|letter| charmap.map(letter));
        let others = self.ids.iter().step_by(self.ids.len().div_ceil(OTHERS).max(1));
        let mut sample: Vec<_> = letters.chain(others.copied()).collect();
        sample.sort();
        sample.dedup();
        sample
    }
}

/// The font's own names for its glyphs, if it has icons. Icon fonts use codes that mean nothing,
/// and name their glyphs instead.
fn icon_names(font: &FontRef, ids: &BTreeMap<char, GlyphId>) -> HashMap<GlyphId, GlyphName> {
    if !ids.keys().copied().any(is_private) {
        return HashMap::new();
    }
    font.glyph_names()
        .iter()
        .filter(|(_, name)| !name.is_synthesized() && !name.starts_with("uni"))
        .collect()
}

/// Whether `character` is in one of Unicode's private use areas.
fn is_private(character: char) -> bool {
    matches!(character, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..)
}
