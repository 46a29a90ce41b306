//! What a person would have put in a cell to get some dots: a letter, an icon, or a glyph of their
//! own.

use std::collections::HashMap;

use crate::chip::Rom;
use crate::design::{Content, Glyph, Glyphs, Tile};
use crate::font::{Face, Font, Letter};
use crate::signal::Bitmap;

/// Recognises letters and icons by their dots, and gathers the other dots as glyphs.
#[derive(Clone)]
pub struct Recogniser<'a> {
    font: &'a Font,
    pub glyphs: Glyphs,
    letters: HashMap<Bitmap, char>,
    /// The tiles of `glyphs`, by their dots and their hidden row.
    tiles: HashMap<(Bitmap, Option<Bitmap>), Tile>,
}

impl<'a> Recogniser<'a> {
    pub fn new(font: &'a Font) -> Self {
        let chip = font.rom.chip();
        let in_rom = (0..Rom::LETTERS).filter_map(|code| font.charset.character(code));
        let all = [' ']
            .into_iter()
            .chain(in_rom)
            .chain('¡'..='ž')
            .chain(Face::of(chip).characters())
            .chain('Ά'..='ώ')
            .chain('Ѐ'..='џ');
        // Of letters that look the same, the first wins.
        let mut letters = HashMap::new();
        for (dots, letter) in all.filter_map(|letter| Some((font.dots(letter)?, letter))) {
            letters.entry(dots).or_insert(letter);
        }
        Self { font, glyphs: Glyphs::default(), letters, tiles: HashMap::new() }
    }

    pub fn of_rom(&self, code: u8) -> Content {
        content_of_rom(self.font, code)
    }

    pub fn letter_with(&self, dots: &Bitmap) -> Option<Content> {
        self.letters.get(dots).copied().map(Content::Letter)
    }

    /// A letter if one has these dots, and else a tile.
    pub fn of_dots(&mut self, dots: Bitmap, hidden_row: Option<Bitmap>) -> Content {
        self.letter_with(&dots)
            .filter(|_| hidden_row.is_none())
            .unwrap_or_else(|| self.tile(dots, hidden_row))
    }

    /// The tile with these dots, which becomes a new glyph if none has them.
    pub fn tile(&mut self, dots: Bitmap, hidden_row: Option<Bitmap>) -> Content {
        let key = (dots, hidden_row);
        if !self.tiles.contains_key(&key) {
            self.add(&key);
        }
        Content::Tile(self.tiles[&key])
    }

    /// Adds a glyph. A tile of one of the library's icons brings the whole icon, with its name.
    fn add(&mut self, (dots, hidden_row): &(Bitmap, Option<Bitmap>)) {
        let chip = self.font.rom.chip();
        let cell = dots.size();
        let has_tile = |icon: &Bitmap| {
            (0..icon.size().width).step_by(cell.width).any(|x| icon.crop(x, 0, cell) == *dots)
        };
        let icons = Face::of(chip).icons();
        let glyph = match icons.iter().find(|(_, icon)| hidden_row.is_none() && has_tile(icon)) {
            Some((name, icon)) => Glyph::new(*name, icon.clone()),
            None => Glyph { hidden_row: hidden_row.clone(), ..Glyph::new(UNNAMED, dots.clone()) },
        };
        let id = self.glyphs.add(glyph.clone());
        for tile in glyph.tiles(id, cell) {
            self.tiles.entry((glyph.tile_dots(tile, cell), hidden_row.clone())).or_insert(tile);
        }
    }
}

/// The letter that compiles to this ROM code, or else the code itself.
pub fn content_of_rom(font: &Font, code: u8) -> Content {
    let leads_back = |&letter: &char| match font.letter(letter) {
        Some(Letter::Space) => font.rom.glyph(code).is_blank(),
        other => other == Some(Letter::Rom(code)),
    };
    let letter = (code < Rom::LETTERS).then(|| font.charset.character(code)).flatten();
    letter.filter(leads_back).map_or(Content::Rom(code), Content::Letter)
}

/// The name of a glyph that is neither a letter nor an icon. Those after the first get a number
/// too.
pub const UNNAMED: &str = "glyph";
