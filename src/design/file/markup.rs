//! The `text` of a span: letters, `{glyph}`, `{picture:column,row}`, `{=slot}`, `{#1A}` for a ROM
//! code, and `{{` and `}}`.

use std::collections::HashMap;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::chip::Chip;
use crate::design::menu::{Slot, SlotPlace};
use crate::design::{Content, Design, GlyphId, Glyphs, Tile, limits};
use crate::signal::Size;
use crate::util::text::did_you_mean;

/// Reads markup, with the names of one design's glyphs and slots.
pub struct Reader<'a> {
    /// Each glyph's id and its size in cells.
    glyphs: HashMap<&'a str, (GlyphId, Size)>,
    slots: HashMap<&'a str, (usize, &'a Slot)>,
    last_code: u8,
}

impl<'a> Reader<'a> {
    pub fn new(glyphs: &'a Glyphs, slots: &'a [Slot], chip: Chip) -> Self {
        let cell = chip.cell();
        let last_code = *chip.rom_codes().end();
        Self {
            glyphs: glyphs
                .iter()
                .map(|(id, glyph)| (glyph.name.as_str(), (id, glyph.extent(cell))))
                .collect(),
            slots: slots
                .iter()
                .enumerate()
                .map(|(index, slot)| (slot.name.as_str(), (index, slot)))
                .collect(),
            last_code,
        }
    }

    pub fn glyph(&self, name: &str) -> Result<GlyphId, String> {
        Ok(look_up(&self.glyphs, "glyph", name)?.0)
    }

    /// The content of each cell. Only `in_master` does `{=title}` stand for the page's title.
    pub fn read(&self, mut text: &str, in_master: bool) -> Result<Vec<Content>, String> {
        let mut contents = Vec::new();
        loop {
            let (letters, rest) = text.split_at(text.find(['{', '}']).unwrap_or(text.len()));
            // macOS and some editors save é as e and an accent.
            contents.extend(letters.nfc().map(Content::Letter));
            text = match rest.as_bytes() {
                [] => return Ok(contents),
                [brace, again, ..] if brace == again => {
                    contents.push(Content::Letter(char::from(*brace)));
                    &rest[2..]
                }
                [b'}', ..] => return Err("a } closes nothing. Write }} for a brace".into()),
                _ => {
                    let (inside, rest) = rest[1..]
                        .split_once('}')
                        .ok_or("a { is never closed. Write {{ for a brace")?;
                    if in_master && inside == "=title" {
                        contents.push(Content::TITLE);
                    } else {
                        contents.extend(self.reference(inside)?);
                    }
                    // A reference of a few letters can stand for many cells.
                    limits::STRIP_CELLS.check(contents.len()).map_err(|fault| fault.cause)?;
                    rest
                }
            };
        }
    }

    /// The cells for what stands between a pair of braces.
    fn reference(&self, inside: &str) -> Result<Vec<Content>, String> {
        if let Some(hex) = inside.strip_prefix("#U+") {
            let letter = u32::from_str_radix(hex, 16).ok().and_then(char::from_u32);
            return Ok(vec![Content::Letter(
                letter.ok_or_else(|| format!("{{{inside}}} is not a Unicode character"))?,
            )]);
        }
        if let Some(hex) = inside.strip_prefix('#') {
            let code = u8::from_str_radix(hex, 16).ok().filter(|&code| code <= self.last_code);
            return Ok(vec![Content::Rom(code.ok_or_else(|| {
                format!("{{{inside}}} is not a ROM code, 00 to {:02X}", self.last_code)
            })?)]);
        }
        match inside.strip_prefix('=') {
            Some(reference) => self.slot_cells(reference),
            None => self.tiles(inside),
        }
    }

    /// The cells for `name`, or for `name:offset`.
    fn slot_cells(&self, reference: &str) -> Result<Vec<Content>, String> {
        let (name, offset) = split_at_colon(reference);
        let &(index, slot) = look_up(&self.slots, "slot", name)?;
        let Some(offset) = offset else {
            return Ok(slot.places(index).map(Content::Slot).collect());
        };
        match offset.trim().parse().ok().and_then(|offset| slot.places(index).nth(offset)) {
            Some(place) => Ok(vec![Content::Slot(place)]),
            None => Err(format!(
                "{{={reference}}} is not one of the {} cells of \"{name}\"",
                slot.width
            )),
        }
    }

    /// The cells for `name`, or for `name:column,row`.
    fn tiles(&self, inside: &str) -> Result<Vec<Content>, String> {
        let (name, place) = split_at_colon(inside);
        let &(glyph, extent) = look_up(&self.glyphs, "glyph", name)?;
        let tile = |column: usize, row: usize| {
            Content::Tile(Tile { glyph, column: column as u8, row: row as u8 })
        };
        match place.map(coordinates) {
            None if extent.height == 1 => {
                Ok((0..extent.width).map(|column| tile(column, 0)).collect())
            }
            Some(Some((column, row))) if column < extent.width && row < extent.height => {
                Ok(vec![tile(column, row)])
            }
            _ => Err(format!(
                "{{{inside}}} is not a tile of \"{name}\", whose tiles run from {{{name}:0,0}} to \
                 {{{name}:{},{}}}",
                extent.width - 1,
                extent.height - 1
            )),
        }
    }
}

fn look_up<'m, T>(known: &'m HashMap<&str, T>, kind: &str, name: &str) -> Result<&'m T, String> {
    known.get(name).ok_or_else(|| {
        let mut names: Vec<_> = known.keys().copied().collect();
        names.sort_unstable();
        format!("there is no {kind} named \"{name}\".{}", did_you_mean(name, names))
    })
}

fn split_at_colon(reference: &str) -> (&str, Option<&str>) {
    reference.split_once(':').map_or((reference, None), |(name, rest)| (name, Some(rest)))
}

fn coordinates(place: &str) -> Option<(usize, usize)> {
    let (column, row) = place.split_once(',')?;
    Some((column.trim().parse().ok()?, row.trim().parse().ok()?))
}

pub fn write(design: &Design, mut contents: &[Content], in_master: bool) -> String {
    let mut text = String::new();
    while let Some(&content) = contents.first() {
        let (written, cells) = match content {
            Content::Letter(brace @ ('{' | '}')) => (String::from_iter([brace, brace]), 1),
            Content::Letter(letter) if stands_alone(&text, letter) => (letter.to_string(), 1),
            Content::Letter(letter) => (format!("{{#U+{:04X}}}", u32::from(letter)), 1),
            Content::Rom(code) => (format!("{{#{code:02X}}}"), 1),
            Content::TITLE => ("{=title}".into(), 1),
            Content::Slot(place) => write_slot(design, place, contents, in_master),
            Content::Tile(tile) => write_tile(design, tile, contents),
        };
        text.push_str(&written);
        contents = &contents[cells..];
    }
    text
}

/// Whether reading would leave `letter` in a cell of its own, rather than join it to the end of
/// `text`.
fn stands_alone(text: &str, letter: char) -> bool {
    let with_previous = || String::from_iter(text.chars().next_back().into_iter().chain([letter]));
    letter.is_ascii() || (canonical_combining_class(letter) == 0 && is_nfc(&with_previous()))
}

/// The markup for `place`, which `contents` start with, and the number of cells that it stands for.
fn write_slot(
    design: &Design,
    place: SlotPlace,
    contents: &[Content],
    in_master: bool,
) -> (String, usize) {
    let slot = &design.menu.slots[usize::from(place.slot)];
    let whole: Vec<_> = slot.places(place.slot.into()).map(Content::Slot).collect();
    let is_ambiguous = in_master && slot.name == "title";
    if contents.starts_with(&whole) && !is_ambiguous {
        (format!("{{={}}}", slot.name), whole.len())
    } else {
        (format!("{{={}:{}}}", slot.name, place.offset), 1)
    }
}

/// The markup for `tile`, which `contents` start with, and the number of cells that it stands for.
fn write_tile(design: &Design, tile: Tile, contents: &[Content]) -> (String, usize) {
    let glyph = design.glyphs.get(tile.glyph).expect("cells show only glyphs of their own design");
    let cell = design.chip().cell();
    let name = &glyph.name;
    let Size { width, height } = glyph.extent(cell);
    if height == 1
        && glyph.tiles(tile.glyph, cell).map(Content::Tile).eq(contents.iter().copied().take(width))
    {
        (format!("{{{name}}}"), width)
    } else {
        (format!("{{{name}:{},{}}}", tile.column, tile.row), 1)
    }
}
