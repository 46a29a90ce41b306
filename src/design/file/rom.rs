//! A design's own ROM, and its own idea of which character each code stands for.

use std::collections::BTreeMap;

use super::schema::Quoted;
use crate::chip::{Chip, Rom};
use crate::design::Setup;
use crate::font::{Charset, Font};
use crate::signal::{bytes_from_hex, hex_bytes};

/// The design's own font, if it differs from the stand-in. `rows` are the ROM's bytes in hex. The
/// error has the row that is wrong, if one is.
pub fn read<'a>(
    chip: Chip,
    rows: &'a [Quoted<'a>],
    characters: &BTreeMap<u8, Option<char>>,
) -> Result<Option<Font>, (Option<&'a Quoted<'a>>, String)> {
    let mut font = Font::stand_in(chip).clone();
    if !rows.is_empty() {
        let row_bytes = |row: &'a Quoted| {
            bytes_from_hex(&row.0.replace(' ', ""))
                .ok_or((Some(row), "a row of the ROM is not pairs of hex digits".into()))
        };
        let bytes = rows.iter().map(row_bytes).collect::<Result<Vec<_>, _>>()?.concat();
        let wrong_size = || {
            (
                rows.first(),
                format!(
                    "the ROM has {} bytes, and the {chip}'s has {}",
                    bytes.len(),
                    font.rom.bytes().len()
                ),
            )
        };
        font.rom = Rom::from_bytes(chip, &bytes).ok_or_else(wrong_size)?;
    }
    if let Some(code) = characters.keys().find(|&&code| code >= Rom::LETTERS) {
        return Err((None, format!("in \"characters\", {code} is not a ROM code, 0 to 127")));
    }
    Ok(font
        .with_characters(characters.iter().map(|(&code, &character)| (code, character)))
        .unless_stand_in())
}

/// The design's own ROM in hex, with a row for each glyph. The stand-in ROM has no rows.
pub fn rows(setup: &Setup) -> Vec<String> {
    let font = setup.font();
    let glyph_bytes = font.rom.bytes().len() / setup.chip.rom_codes().len();
    font.rom
        .bytes()
        .chunks(glyph_bytes)
        .filter(|_| font.has_own_rom())
        .map(|glyph| hex_bytes(glyph).replace(' ', ""))
        .collect()
}

pub fn characters(setup: &Setup) -> BTreeMap<u8, Option<char>> {
    let own = &setup.font().charset;
    let usual = Charset::of(setup.chip);
    (0..Rom::LETTERS)
        .map(|code| (code, own.character(code)))
        .filter(|&(code, character)| character != usual.character(code))
        .collect()
}
