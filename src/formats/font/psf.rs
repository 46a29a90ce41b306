//! The Linux console's PC Screen Fonts, versions 1 and 2: a header, the glyphs, and perhaps a table
//! of characters.

use super::Typeface;
use super::catalogue::Catalogue;
use super::drawing::Span;
use super::strike::Sprite;
use crate::signal::Size;
use crate::util::Fault;

const MAGIC_2: [u8; 4] = [0x72, 0xB5, 0x4A, 0x86];
/// Bounds the work on a damaged table. Real fonts give a glyph a few dozen at most.
const MOST_CHARACTERS_PER_GLYPH: usize = 1024;

/// The characters that each glyph stands for.
type Table<'a> = Box<dyn Iterator<Item = Vec<char>> + 'a>;

struct Header {
    length: usize,
    glyphs: usize,
    glyph_bytes: usize,
    size: Size,
    read_table: Option<fn(&[u8]) -> Table<'_>>,
}

pub fn is_psf(bytes: &[u8]) -> bool {
    Header::version_1(bytes).is_some() || bytes.starts_with(&MAGIC_2)
}

pub fn parse(bytes: &[u8]) -> Result<Typeface, Fault> {
    let header = Header::version_1(bytes).or_else(|| Header::version_2(bytes));
    let header = header.ok_or_else(|| Fault::new("the font ends in the middle of its header"))?;
    let (shapes, table) = header.sections(bytes)?;
    let mut table = header.read_table.map_or_else(ascii_table, |read| read(table));

    let (mut catalogue, mut sprites) = (Catalogue::default(), Vec::new());
    for bits in shapes.chunks(header.glyph_bytes) {
        catalogue.push(&table.next().unwrap_or_default(), None)?;
        sprites.push(Sprite::new(header.size, bits.to_vec()));
    }
    // The format has no baseline, so take it from a letter that stands on it.
    let capital = catalogue.index_of('H').map(|index| sprites[index].ink());
    let ascent = match capital {
        Some(ink) if !ink.dots.is_blank() => ink.rows().end,
        _ => (header.size.height - header.size.height / 5) as i32,
    };
    for sprite in &mut sprites {
        sprite.top = -ascent;
    }
    Typeface::of_letters(catalogue, sprites, Span::at(-ascent, header.size.height))
}

impl Header {
    fn version_1(bytes: &[u8]) -> Option<Self> {
        const HAS_512_GLYPHS: u8 = 0b001;
        const HAS_TABLE: u8 = 0b110;
        let &[0x36, 0x04, mode @ 0..8, height, ..] = bytes else { return None };
        Some(Self {
            length: 4,
            glyphs: if mode & HAS_512_GLYPHS == 0 { 256 } else { 512 },
            glyph_bytes: height.into(),
            size: Size::new(8, height.into()),
            read_table: (mode & HAS_TABLE != 0).then_some(ucs2_table),
        })
    }

    fn version_2(bytes: &[u8]) -> Option<Self> {
        const HAS_TABLE: usize = 1;
        let words =
            bytes.as_chunks().0.first_chunk()?.map(|word| u32::from_le_bytes(word) as usize);
        let [_magic, _version, length, flags, glyphs, glyph_bytes, height, width] = words;
        let read_table = (flags & HAS_TABLE != 0).then_some(utf8_table as fn(&[u8]) -> Table<'_>);
        Some(Self { length, glyphs, glyph_bytes, size: Size::new(width, height), read_table })
    }

    /// Splits the file into its glyphs and the table that follows them.
    fn sections<'a>(&self, bytes: &'a [u8]) -> Result<(&'a [u8], &'a [u8]), Fault> {
        let Self { length, glyphs, glyph_bytes, size: Size { width, height }, .. } = *self;
        Sprite::check_size(self.size)?;
        if !(1..=glyph_bytes).contains(&(width.div_ceil(8) * height)) {
            return Err(Fault::new(format!(
                "the header gives {glyph_bytes} bytes to a glyph of {width}x{height} dots"
            )));
        }
        let sections = bytes
            .get(length..)
            .and_then(|rest| rest.split_at_checked(glyphs.saturating_mul(glyph_bytes)));
        sections.ok_or_else(|| Fault::new(format!("the file is too short for its {glyphs} glyphs")))
    }
}

/// The table for a font that has none. The font could be in any code page, but all of them agree on
/// ASCII.
fn ascii_table<'a>() -> Table<'a> {
    Box::new(
        ('\0'..='~').map(|character| if character.is_control() { vec![] } else { vec![character] }),
    )
}

/// Reads the table of version 1. An entry ends at FFFF. From FFFE on it lists sequences of several
/// characters, which a cell cannot hold.
fn ucs2_table(bytes: &[u8]) -> Table<'_> {
    Box::new(bytes.as_chunks().0.split(|&unit| unit == [0xFF, 0xFF]).map(|entry| {
        let codes =
            entry.iter().map(|&unit| u16::from_le_bytes(unit)).take_while(|&code| code != 0xFFFE);
        codes
            .filter_map(|code| char::from_u32(code.into()))
            .take(MOST_CHARACTERS_PER_GLYPH)
            .collect()
    }))
}

/// Reads the table of version 2, which is like [`ucs2_table`] but in UTF-8, with FF and FE as
/// marks.
fn utf8_table(bytes: &[u8]) -> Table<'_> {
    Box::new(bytes.split(|&byte| byte == 0xFF).map(|entry| {
        let singles = entry.split(|&byte| byte == 0xFE).next().unwrap_or_default();
        singles
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars())
            .take(MOST_CHARACTERS_PER_GLYPH)
            .collect()
    }))
}
