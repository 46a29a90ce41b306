//! The character maps of Maxim's MAX7456: 256 or 512 places of 12x18 pixels, written as one byte a
//! line in binary.
//!
//! A pixel is black, white or transparent. Letters are white inside a black outline, so the white
//! ones are the dots.

use std::fmt::Write;

use super::catalogue::Catalogue;
use super::manifest::{self, Entry, PADDING_BYTES, Padding};
use super::strike::Sprite;
use super::{NamedBitmap, Typeface};
use crate::font::glyph_rules::LARGEST_CELLS;
use crate::signal::{Bitmap, Size};
use crate::util::Fault;
use crate::util::text::numbered_lines;

pub const HEADER: &str = "MAX7456";

const TILE: Size = Size::new(12, 18);
const PIXELS_PER_BYTE: usize = 4;
const PICTURE_BYTES: usize = TILE.width * TILE.height / PIXELS_PER_BYTE;
const PLACE_BYTES: usize = PICTURE_BYTES + PADDING_BYTES;
const BANK_PLACES: usize = 256;
const MOST_PLACES: usize = 2 * BANK_PLACES;

const WHITE: u8 = 0b10;
const TRANSPARENT: u8 = 0b01;

pub fn parse(text: &str) -> Result<Typeface, Fault> {
    let bytes = bytes(text)?;
    let places = bytes.as_chunks::<PLACE_BYTES>().0;
    let tiles: Vec<_> = places.iter().map(|place| white_pixels(place)).collect();
    let entries = manifest::read(places.iter().filter_map(|place| place.last_chunk()))
        .filter(|entries| could_describe(entries, tiles.len()))
        .unwrap_or_default();

    let (mut catalogue, mut sprites) = (Catalogue::default(), Vec::new());
    let mut rest = tiles.iter().enumerate();
    for Entry { size, name } in &entries {
        let mut dots = Bitmap::blank(*size);
        for ((left, top), (_, tile)) in corners(*size).zip(&mut rest) {
            dots.paste(left, top, tile);
        }
        catalogue.push(name.parse().ok().as_slice(), Some(name))?;
        sprites.push(Sprite::from_dots(&dots));
    }
    // After the listed glyphs comes filler, unless someone has since drawn there.
    let is_ascii = entries.is_empty() && seems_ascii(&tiles);
    for (code, tile) in rest.filter(|(_, tile)| entries.is_empty() || !tile.is_blank()) {
        catalogue.push(character_at(code, is_ascii).as_slice(), Some(&name_at(code, is_ascii)))?;
        sprites.push(Sprite::from_dots(tile));
    }
    Typeface::of_pictures(catalogue, sprites)
}

/// Names glyphs of which only the order is known, such as the tiles of a character map's PNG sheet.
pub fn names_by_place(tiles: &[Bitmap]) -> Vec<String> {
    let is_ascii = seems_ascii(tiles);
    (0..tiles.len()).map(|code| name_at(code, is_ascii)).collect()
}

fn character_at(code: usize, is_ascii: bool) -> Option<char> {
    char::from_u32(code as u32).filter(|&character| is_ascii && is_usually_in_place(character))
}

fn name_at(code: usize, is_ascii: bool) -> String {
    let letter = character_at(code, is_ascii).filter(char::is_ascii_alphanumeric);
    letter.map_or_else(|| format!("0x{code:02X}"), String::from)
}

/// Reads the lines after the header, which must make whole places.
fn bytes(text: &str) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    let mut last_line = 1;
    for (number, line) in numbered_lines(text).skip(1) {
        if line.len() != 8 || line.contains(|digit| digit != '0' && digit != '1') {
            return Err(Fault::at(number, "expected eight digits, each 0 or 1"));
        }
        if bytes.len() == MOST_PLACES * PLACE_BYTES {
            return Err(Fault::at(
                number,
                format!("the font has more than the limit of {MOST_PLACES} glyphs"),
            ));
        }
        bytes.push(line.bytes().fold(0, |byte, digit| byte << 1 | (digit - b'0')));
        last_line = number;
    }
    match bytes.len() % PLACE_BYTES {
        0 => Ok(bytes),
        lines => Err(Fault::at(
            last_line,
            format!("the last glyph has only {lines} of its {PLACE_BYTES} lines"),
        )),
    }
}

/// Whether the entries of a manifest have possible sizes, and fit in `places`.
fn could_describe(entries: &[Entry], places: usize) -> bool {
    let is_possible = |dots: usize, tile: usize| (1..=tile * LARGEST_CELLS).contains(&dots);
    let has_possible_size = |Entry { size, .. }: &Entry| {
        is_possible(size.width, TILE.width) && is_possible(size.height, TILE.height)
    };
    let needed: usize = entries.iter().map(|entry| corners(entry.size).len()).sum();
    entries.iter().all(has_possible_size) && needed <= places
}

fn white_pixels(place: &[u8]) -> Bitmap {
    Bitmap::from_fn(TILE, |x, y| {
        let byte = place[(y * TILE.width + x) / PIXELS_PER_BYTE];
        byte >> (6 - 2 * (x % PIXELS_PER_BYTE)) & 0b11 == WHITE
    })
}

/// Whether flight controllers' fonts keep `character` at its ASCII code. They put symbols in place
/// of most others.
fn is_usually_in_place(character: char) -> bool {
    matches!(character, ' ' | '0'..='9' | 'A'..='Z')
}

/// Guesses whether the tiles are in the order of ASCII, which the file does not record. Maxim's own
/// font has a letter where ASCII has its space.
fn seems_ascii(tiles: &[Bitmap]) -> bool {
    let is_plausible =
        |code: char| tiles.get(code as usize).is_some_and(|tile| tile.is_blank() == (code == ' '));
    (' '..='Z').filter(|&code| is_usually_in_place(code)).all(is_plausible)
}

/// The top left of each tile that a picture needs, row by row.
fn corners(size: Size) -> impl ExactSizeIterator<Item = (usize, usize)> {
    let columns = size.width.div_ceil(TILE.width);
    let rows = size.height.div_ceil(TILE.height);
    (0..columns * rows).map(move |tile| (tile % columns * TILE.width, tile / columns * TILE.height))
}

/// Writes glyphs as a character map, white on transparent, from place 0 on.
pub fn write(glyphs: &[NamedBitmap]) -> Result<String, Fault> {
    let needed: usize = glyphs.iter().map(|glyph| corners(glyph.dots.size()).len()).sum();
    if needed == 0 {
        return Err(Fault::new("there are no glyphs to write"));
    }
    if needed > MOST_PLACES {
        return Err(Fault::new(format!(
            "the glyphs need {needed} places, and a MAX7456 font has {MOST_PLACES}"
        )));
    }
    let entries =
        glyphs.iter().map(|glyph| Entry { size: glyph.dots.size(), name: glyph.name.clone() });
    let mut tiles = glyphs.iter().flat_map(|NamedBitmap { dots, .. }| {
        corners(dots.size()).map(|(left, top)| dots.crop(left, top, TILE))
    });

    let mut text = format!("{HEADER}\n");
    for padding in manifest::write(entries.collect(), needed.next_multiple_of(BANK_PLACES)) {
        let tile = tiles.next().unwrap_or_else(|| Bitmap::blank(TILE));
        for byte in place_bytes(&tile, padding) {
            writeln!(text, "{byte:08b}").expect("a string takes any text");
        }
    }
    Ok(text)
}

fn place_bytes(tile: &Bitmap, padding: Padding) -> impl Iterator<Item = u8> {
    let byte = |dots: &[bool]| {
        dots.iter().fold(0, |byte, &lit| byte << 2 | if lit { WHITE } else { TRANSPARENT })
    };
    (0..TILE.height).flat_map(move |y| tile.row(y).chunks(PIXELS_PER_BYTE).map(byte)).chain(padding)
}
