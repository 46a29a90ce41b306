//! The Glyph Bitmap Distribution Format of Adobe and X11.
//!
//! Real files leave out counts, miscount and misquote, so only what places a dot is read.

mod header;
mod measures;

use header::Header;
use measures::{Bounds, advance, numbers};

use super::Typeface;
use super::catalogue::Catalogue;
use super::charset::Charset;
use super::drawing::Span;
use super::strike::Sprite;
use crate::util::Fault;
use crate::util::text::numbered_lines;

pub fn parse(text: &str) -> Result<Typeface, Fault> {
    let mut reader = Reader::default();
    for (number, line) in numbered_lines(text) {
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        match keyword.to_ascii_uppercase().as_str() {
            "ENDFONT" => break,
            "COMMENT" => {}
            keyword => reader
                .read(number, keyword, rest.trim())
                .map_err(|fault| Fault::at(number, fault.cause))?,
        }
    }
    reader.finish()
}

/// What has been read of a font so far.
#[derive(Default)]
struct Reader<'a> {
    header: Header<'a>,
    open_glyph: Option<OpenGlyph<'a>>,
    catalogue: Catalogue,
    sprites: Vec<Sprite>,
}

/// What stands between STARTCHAR and ENDCHAR.
#[derive(Default)]
struct OpenGlyph<'a> {
    first_line: usize,
    name: &'a str,
    code: Option<u32>,
    bounds: Bounds,
    advance: Option<usize>,
    /// The rows that have been read, or `None` before BITMAP.
    bits: Option<Vec<u8>>,
}

impl<'a> Reader<'a> {
    /// Takes in one line of the file.
    fn read(&mut self, line: usize, keyword: &str, rest: &'a str) -> Result<(), Fault> {
        match (keyword, &mut self.open_glyph) {
            ("STARTCHAR", Some(_)) => {
                return Err(Fault::new("the glyph before this one has no ENDCHAR"));
            }
            ("ENDCHAR", _) => return self.close(),
            (_, Some(glyph)) => return glyph.read(keyword, rest),
            ("STARTCHAR", None) => {
                let bounds = self.header.bounds().unwrap_or_default();
                let advance = self.header.advance;
                self.open_glyph = Some(OpenGlyph {
                    first_line: line,
                    name: rest,
                    bounds,
                    advance,
                    ..OpenGlyph::default()
                });
            }
            (_, None) => return self.header.read(keyword, rest),
        }
        Ok(())
    }

    /// Adds the open glyph to the font, at its ENDCHAR.
    fn close(&mut self) -> Result<(), Fault> {
        let glyph =
            self.open_glyph.take().ok_or_else(|| Fault::new("this ENDCHAR has no STARTCHAR"))?;
        let stated = self.header.charset();
        let charset = stated.unwrap_or(Charset::Unicode);
        let characters = glyph.code.map(|code| charset.characters(code)).unwrap_or_default();
        let character = characters.first().copied();
        // A letter is its own best name, but a font that states no character set may well have an
        // icon at its code.
        let is_letter = stated.is_some() && character.is_some_and(char::is_alphanumeric);
        let codes = character.zip(glyph.code).into_iter().flat_map(|(it, code)| [it.into(), code]);
        let name = Some(glyph.name).filter(|name| !is_letter && is_informative(name, codes));
        self.catalogue.push(&characters, name)?;
        self.sprites.push(glyph.into_sprite(self.header.bounds())?);
        Ok(())
    }

    fn finish(self) -> Result<Typeface, Fault> {
        if let Some(glyph) = self.open_glyph {
            return Err(Fault::at(glyph.first_line, "the font ends in the middle of this glyph"));
        }
        let stated =
            self.header.bounds().map(|bounds| bounds.rows).filter(|rows| rows.length() > 0);
        let line = stated.or_else(|| self.sprites.iter().map(Sprite::rows).reduce(Span::union));
        Typeface::of_letters(self.catalogue, self.sprites, line.unwrap_or_default())
    }
}

impl OpenGlyph<'_> {
    fn read(&mut self, keyword: &str, rest: &str) -> Result<(), Fault> {
        match (keyword, &mut self.bits) {
            (row, Some(bits)) => bits.extend(self.bounds.row(row)?),
            // -1 marks a glyph that has no code.
            ("ENCODING", None) => {
                self.code = numbers(keyword, rest).map(|[code]| code.try_into().ok())?;
            }
            ("DWIDTH", None) => self.advance = Some(advance(rest)?),
            ("BBX", None) => {
                self.bounds = Bounds::parse(keyword, rest)?;
                Sprite::check_size(self.bounds.size())?;
            }
            ("BITMAP", None) => self.bits = Some(Vec::new()),
            _ => {}
        }
        Ok(())
    }

    fn into_sprite(self, font_bounds: Option<Bounds>) -> Result<Sprite, Fault> {
        let (size, bits) = (self.bounds.size(), self.bits.unwrap_or_default());
        Sprite::check_size(size)?;
        let rows = bits.len().checked_div(size.width.div_ceil(8)).unwrap_or(size.height);
        if rows != size.height {
            return Err(Fault::new(format!(
                "the glyph's box has {} rows, and its bitmap has {rows}",
                size.height
            )));
        }
        let advance = self.advance.unwrap_or(font_bounds.unwrap_or(self.bounds).size().width);
        Ok(Sprite {
            size,
            bits,
            left: self.bounds.columns.start,
            top: self.bounds.rows.start,
            advance,
        })
    }
}

/// Whether a name is short, and says more than `uni0041`, `char65` or `LATIN CAPITAL LETTER A`.
/// `codes` are those of the glyph's character, in Unicode and in the font.
fn is_informative(name: &str, mut codes: impl Iterator<Item = u32>) -> bool {
    const LONGEST: usize = 32;
    let repeats = |code: u32| {
        name.contains(' ')
            || name.ends_with(&code.to_string())
            || name.to_ascii_uppercase().ends_with(&format!("{code:02X}"))
    };
    name.len() <= LONGEST && !codes.any(repeats)
}
