//! What takes a page's bytes, in a designer's words, and what could be done to need fewer.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::pieces::Arena;
use super::{EncodedPage, pack};
use crate::design::{Content, Design, Glyph};
use crate::font::is_bar_letter;

/// What some of a page's glyphs are for.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum GlyphUse {
    /// A glyph of several cells, by its quoted name.
    Picture(String),
    Icon(String),
    Frames,
    Bars,
    Letters,
    Mosaics,
}

impl GlyphUse {
    fn of(design: &Design, content: Content) -> Self {
        match content {
            Content::Tile(tile) => {
                let name = design.name_of(Content::Tile(Glyph::first_tile(tile.glyph)));
                let size = design.glyphs.get(tile.glyph).map(|glyph| glyph.dots.size());
                let is_one_cell = size == Some(design.chip().cell());
                if is_one_cell { Self::Icon(name) } else { Self::Picture(name) }
            }
            _ if content.is_frame_piece() => Self::Frames,
            Content::Letter(letter) if is_bar_letter(letter) => Self::Bars,
            Content::Letter(_) | Content::Slot(_) => Self::Letters,
            Content::Rom(_) => Self::Mosaics,
        }
    }

    fn name(&self) -> &str {
        match self {
            Self::Picture(name) | Self::Icon(name) => name,
            Self::Frames => "frames",
            Self::Bars => "bars",
            Self::Letters => "letters that the ROM lacks",
            Self::Mosaics => "mosaics",
        }
    }

    fn advice(&self) -> String {
        match self {
            Self::Picture(name) => format!("make the picture {name} smaller"),
            Self::Icon(_) => "use fewer different icons".into(),
            Self::Frames => "do without a frame's border".into(),
            Self::Bars => "show a number in place of a bar".into(),
            Self::Letters | Self::Mosaics => format!("use fewer {}", self.name()),
        }
    }
}

/// A page's bytes by what they are for. Strips that share their bytes count once.
pub struct PageCosts {
    total_bytes: usize,
    usable_bytes: usize,
    layout_bytes: usize,
    /// The costliest comes first.
    glyphs: Vec<(GlyphUse, usize)>,
    /// The index of the first of the longest strips, and its bytes.
    longest_strip: Option<(usize, usize)>,
    has_pins: bool,
    has_reserved_ram: bool,
}

impl PageCosts {
    pub fn new(design: &Design, arena: &Arena, encoded: &EncodedPage) -> Self {
        let pieces = &encoded.pieces;
        let mut by_use = BTreeMap::new();
        for (&content, glyph) in encoded.glyph_contents.iter().zip(&pieces.glyphs) {
            *by_use.entry(GlyphUse::of(design, content)).or_default() += glyph.bytes.len();
        }
        let mut glyphs: Vec<_> = by_use.into_iter().collect();
        glyphs.sort_by_key(|&(_, bytes)| Reverse(bytes));
        let strips = encoded.page.texts().zip(&pieces.strings);
        let strips = strips.map(|((strip, _), string)| (strip, string.bytes()));
        Self {
            total_bytes: pack::least_bytes(pieces),
            usable_bytes: arena.usable_bytes(),
            layout_bytes: pieces.table.bytes.into(),
            glyphs,
            longest_strip: strips.min_by_key(|&(_, bytes)| Reverse(bytes)),
            has_pins: pieces.table.pinned_number.is_some()
                || pieces.strings.iter().any(|string| string.pinned_address.is_some())
                || pieces.glyphs.iter().any(|glyph| glyph.pinned_number.is_some()),
            has_reserved_ram: !arena.reserved.is_empty(),
        }
    }

    /// The costs of a page that the packer has found to be exactly so much too big. Pinned strips
    /// can share less than others.
    pub fn with_excess(self, excess_bytes: usize) -> Self {
        Self { total_bytes: self.usable_bytes + excess_bytes, ..self }
    }

    pub fn excess_bytes(&self) -> usize {
        self.total_bytes.saturating_sub(self.usable_bytes)
    }

    fn glyph_bytes(&self) -> usize {
        self.glyphs.iter().map(|(_, bytes)| bytes).sum()
    }

    fn text_bytes(&self) -> usize {
        self.total_bytes.saturating_sub(self.glyph_bytes() + self.layout_bytes)
    }

    /// The costs as sentences, in which the parts add up to their whole.
    pub fn in_words(&self) -> String {
        const MOST_NAMED: usize = 3;
        let parts = [
            (self.text_bytes(), "text"),
            (self.glyph_bytes(), "glyphs"),
            (self.layout_bytes, "the page's layout"),
        ];
        let mut words = format!(
            "It needs {} bytes and there are {}: {}.",
            self.total_bytes,
            self.usable_bytes,
            shares(parts)
        );
        if !self.glyphs.is_empty() {
            let (named, others) = self.glyphs.split_at(MOST_NAMED.min(self.glyphs.len()));
            let named = named.iter().map(|(purpose, bytes)| (*bytes, purpose.name()));
            let others = (others.iter().map(|(_, bytes)| bytes).sum(), "others");
            words += &format!(" The glyphs take {}.", shares(named.chain([others])));
        }
        if let Some((strip, bytes)) = self.longest_strip {
            words += &format!(" The longest text is strip {}, with {bytes}.", strip + 1);
        }
        words
    }

    /// A sentence of what would save bytes on this page, with the costliest things first.
    pub fn advice_on_bytes(&self) -> String {
        self.advice(self.text_bytes())
    }

    /// Like [`Self::advice_on_bytes`], where less text would not help.
    pub fn advice_on_glyphs(&self) -> String {
        self.advice(0)
    }

    fn advice(&self, text_bytes: usize) -> String {
        const MOST_SAVINGS: usize = 3;
        let mut savings = BTreeMap::from([("shorten or remove a strip".to_owned(), text_bytes)]);
        for (purpose, bytes) in &self.glyphs {
            *savings.entry(purpose.advice()).or_default() += bytes;
        }
        let mut savings: Vec<_> = savings.into_iter().filter(|&(_, bytes)| bytes > 0).collect();
        savings.sort_by_key(|&(_, bytes)| Reverse(bytes));
        let mut ways: Vec<_> = savings.into_iter().take(MOST_SAVINGS).map(|(way, _)| way).collect();
        ways.extend(self.has_pins.then(|| "remove a pin".into()));
        ways.extend(self.has_reserved_ram.then(|| "reserve less RAM".into()));
        ways.push("split the page in two".into());
        let mut sentence = listed(&ways, ", or ") + ".";
        sentence[..1].make_ascii_uppercase();
        sentence
    }
}

/// "180 for text and 18 for the page's layout", without what takes nothing.
fn shares<'a>(parts: impl IntoIterator<Item = (usize, &'a str)>) -> String {
    let parts = parts.into_iter().filter(|&(bytes, _)| bytes > 0);
    listed(&parts.map(|(bytes, name)| format!("{bytes} for {name}")).collect::<Vec<_>>(), " and ")
}

fn listed(things: &[String], before_last: &str) -> String {
    match things {
        [first @ .., last] if !first.is_empty() => first.join(", ") + before_last + last,
        _ => things.concat(),
    }
}
