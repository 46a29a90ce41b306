//! The Glyph Bitmap Distribution Format of Adobe and X11.
//!
//! Real files leave out counts, miscount and misquote, so only what places a dot is read.

use super::Typeface;
use super::catalogue::Catalogue;
use super::drawing::Span;
use super::strike::Sprite;
use crate::signal::Size;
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
    bounds: Option<Bounds>,
    advance: Option<usize>,
    registry: Option<&'a str>,
    encoding: Option<&'a str>,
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

/// A bounding box, in dots from a glyph's origin.
#[derive(Clone, Copy, Default)]
struct Bounds {
    columns: Span,
    rows: Span,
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
                let bounds = self.bounds.unwrap_or_default();
                let advance = self.advance;
                self.open_glyph = Some(OpenGlyph {
                    first_line: line,
                    name: rest,
                    bounds,
                    advance,
                    ..OpenGlyph::default()
                });
            }
            ("FONTBOUNDINGBOX", None) => self.bounds = Some(Bounds::parse(keyword, rest)?),
            ("DWIDTH", None) => self.advance = Some(advance(rest)?),
            ("CHARSET_REGISTRY", None) => self.registry = Some(rest.trim_matches('"')),
            ("CHARSET_ENCODING", None) => self.encoding = Some(rest.trim_matches('"')),
            ("SIZE", None) if has_greys(rest) => {
                return Err(Fault::new(
                    "the font has shades of grey. Save it again with one bit a pixel",
                ));
            }
            _ => {}
        }
        Ok(())
    }

    /// Adds the open glyph to the font, at its ENDCHAR.
    fn close(&mut self) -> Result<(), Fault> {
        let glyph =
            self.open_glyph.take().ok_or_else(|| Fault::new("this ENDCHAR has no STARTCHAR"))?;
        let character = glyph.code.and_then(|code| self.character(code));
        // A letter is its own best name, but a font that states no character set may well have an
        // icon at its code.
        let is_letter = self.registry.is_some() && character.is_some_and(char::is_alphanumeric);
        let name = Some(glyph.name).filter(|name| !is_letter && is_informative(name, character));
        self.catalogue.push(character.as_slice(), name)?;
        self.sprites.push(glyph.into_sprite(self.bounds)?);
        Ok(())
    }

    /// The character that `code` stands for. Of the older character sets, only the part that they
    /// share with ASCII is known.
    fn character(&self, code: u32) -> Option<char> {
        let registry = self.registry.unwrap_or_default().to_ascii_uppercase();
        let is_unicode = match registry.as_str() {
            "" | "UNICODE" => true,
            "ISO8859" => self.encoding == Some("1"),
            other => other.starts_with("ISO10646"),
        };
        char::from_u32(code).filter(|character| is_unicode || (' '..='~').contains(character))
    }

    fn finish(self) -> Result<Typeface, Fault> {
        if let Some(glyph) = self.open_glyph {
            return Err(Fault::at(glyph.first_line, "the font ends in the middle of this glyph"));
        }
        let stated = self.bounds.map(|bounds| bounds.rows).filter(|rows| rows.length() > 0);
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

impl Bounds {
    /// Reads a width, a height, a left and a bottom edge. The file counts up from the baseline to
    /// the bottom row.
    fn parse(keyword: &str, text: &str) -> Result<Self, Fault> {
        let [width, height, left, bottom] = distances(keyword, text)?;
        if width < 0 || height < 0 {
            return Err(Fault::new(format!("{keyword} has a negative size")));
        }
        Ok(Self {
            columns: Span { start: left, end: left + width },
            rows: Span { start: -bottom - height, end: -bottom },
        })
    }

    fn size(self) -> Size {
        Size::new(self.columns.length(), self.rows.length())
    }

    /// Reads one row of a bitmap. Some programs pad a row to 16 or 32 bits, and some give an empty
    /// box a row.
    fn row(self, hex: &str) -> Result<Vec<u8>, Fault> {
        let width = if self.rows.length() == 0 { 0 } else { self.columns.length() };
        let digits: Option<Vec<_>> =
            hex.chars().map(|digit| Some(digit.to_digit(16)? as u8)).collect();
        let digits =
            digits.ok_or_else(|| Fault::new("expected a row of hexadecimal digits, or ENDCHAR"))?;
        if digits.len() * 4 < width {
            return Err(Fault::new(format!("the row is too short for a box {width} dots wide")));
        }
        Ok(digits
            .chunks(2)
            .take(width.div_ceil(8))
            .map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0))
            .collect())
    }
}

/// Whether the arguments of SIZE have a fourth, the bits per pixel, that is above 1.
fn has_greys(arguments: &str) -> bool {
    numbers("SIZE", arguments).is_ok_and(|[_, _, _, bits_per_pixel]| bits_per_pixel > 1)
}

/// Whether a name is short, and says more than `uni0041`, `char65` or `LATIN CAPITAL LETTER A`.
fn is_informative(name: &str, character: Option<char>) -> bool {
    const LONGEST: usize = 32;
    let repeats = |code: u32| {
        name.contains(' ')
            || name.ends_with(&code.to_string())
            || name.to_ascii_uppercase().ends_with(&format!("{code:02X}"))
    };
    name.len() <= LONGEST && !character.map(u32::from).is_some_and(repeats)
}

/// Reads DWIDTH, the distance to the next letter. Its sign is dropped: some fonts that run from
/// right to left make it negative.
fn advance(text: &str) -> Result<usize, Fault> {
    distances("DWIDTH", text).map(|[dots]| dots.unsigned_abs() as usize)
}

/// Reads `N` numbers of dots, and refuses any that no real font has.
fn distances<const N: usize>(keyword: &str, text: &str) -> Result<[i32; N], Fault> {
    const FARTHEST: u32 = 4096;
    let distances = numbers(keyword, text)?;
    match distances.iter().find(|dots| dots.unsigned_abs() > FARTHEST) {
        Some(dots) => {
            Err(Fault::new(format!("{dots} in {keyword} is past the limit of {FARTHEST} dots")))
        }
        None => Ok(distances),
    }
}

/// Reads the first `N` numbers of `text`, and ignores any more.
fn numbers<const N: usize>(keyword: &str, text: &str) -> Result<[i32; N], Fault> {
    let numbers: Vec<_> =
        text.split_whitespace().take(N).map_while(|word| word.parse().ok()).collect();
    let wanted = || if N == 1 { "a whole number".into() } else { format!("{N} whole numbers") };
    numbers.try_into().map_err(|_| Fault::new(format!("{keyword} needs {}", wanted())))
}
