//! From cells to character codes and user glyphs.

use crate::chip::stv942x::layout::{self, Attributes, CELL, Character, Ground};
use crate::compile::encoder::Encoder;
use crate::compile::pieces::{Code, GlyphPiece, TablePiece};
use crate::compile::{Layout, Place, table};
use crate::design::{Background, Cell, Content, Effects, ProblemCode, Style, Tile};
use crate::font::Letter;
use crate::signal::{Colour, Screen};

/// The lines that a table is padded to: more than the tallest VESA mode has, so that a mode which
/// the design does not list shows no rubbish below the page.
const SAFE_FRAME_LINES: usize = 1300;

pub const END_OF_LINE: Code = Code::Fixed((Character::EndOfLine.encode() as u16) << 8);

/// What a cell shows.
enum Pattern {
    Fixed(Character),
    User(GlyphPiece),
}

pub fn encode(encoder: &mut Encoder, layouts: &[Layout], screens: &[Screen]) -> TablePiece {
    let page = encoder.page;
    check_effects(encoder);
    let casts_shadow_down = check_shadows(encoder);
    for (tile, _) in encoder.pinned_tiles() {
        let piece = tile_piece(encoder, tile, true);
        encoder.user_glyph(piece, Content::Tile(tile));
    }
    let void = space(Background::Clear, encoder);
    for row in encoder.rows {
        let mut codes = Vec::with_capacity(row.text.cells.len() + 1);
        for (column, &cell) in row.text.cells.iter().enumerate() {
            let place = encoder.place(row.strip, column);
            let keeps_colours = row.colours_spaces || row.is_field(column);
            codes.push(code(encoder, cell, place, casts_shadow_down, keeps_colours));
        }
        while !row.is_live && codes.last() == Some(&void) {
            codes.pop();
        }
        codes.push(END_OF_LINE);
        encoder.add_row(row, codes, false);
    }
    table::piece(page, layouts, screens, SAFE_FRAME_LINES)
}

fn check_effects(encoder: &mut Encoder) {
    let page = encoder.page;
    let chip = encoder.setup.chip;
    if let Some((strip, column)) = page.find(|cell| cell.style.effects != Effects::default()).next()
    {
        let cause = format!("The {chip} has no effects such as underlining, so they are left out.");
        encoder.warn(
            ProblemCode::UnsupportedStyle,
            encoder.place(strip, column),
            cause,
            "Remove them, or use the STV9410.",
        );
    }
    if let Some(strip) = page.strips.iter().position(|strip| strip.is_coloured_spacing()) {
        let cause = format!("The {chip} cannot colour a spacing.");
        encoder.warn(
            ProblemCode::UnsupportedStyle,
            Place::page(page.id).strip(strip),
            cause,
            "Use a strip of coloured spaces.",
        );
    }
}

/// Warns of a shadow that the chip cannot cast, and says whether the page shows one below any dot.
fn check_shadows(encoder: &mut Encoder) -> bool {
    let chip = encoder.setup.chip;
    let Some((strip, column)) = encoder.page.find(|cell| cell.style.bg.has_shadow_below()).next()
    else {
        return false;
    };
    let place = encoder.place(strip, column);
    if !chip.spec().has_shadow_below {
        let cause =
            format!("The {chip} casts shadows only to the right, so the shadow below is left out.");
        encoder.warn(
            ProblemCode::UnsupportedStyle,
            place,
            cause,
            "Use the background \"Shadow right\".",
        );
    }
    chip.spec().has_shadow_below
}

fn code(
    encoder: &mut Encoder,
    Cell { content, style }: Cell,
    place: Place,
    casts_shadow_down: bool,
    keeps_colours: bool,
) -> Code {
    let pattern = match content {
        Content::Slot(_) => Pattern::Fixed(Character::Space),
        Content::Rom(code) => Pattern::Fixed(Character::Rom(code)),
        Content::Letter(letter) => match encoder.letter(letter, place) {
            Letter::Space => Pattern::Fixed(Character::Space),
            Letter::Rom(code) => Pattern::Fixed(Character::Rom(code)),
            Letter::Drawn(dots) => Pattern::User(GlyphPiece {
                set: 0,
                bytes: layout::glyph_bytes(0, &dots),
                pinned_number: None,
            }),
        },
        Content::Tile(tile) => match tile_piece(encoder, tile, casts_shadow_down) {
            piece if piece.pinned_number.is_none() && piece.bytes.iter().all(|&byte| byte == 0) => {
                Pattern::Fixed(Character::Space)
            }
            piece => Pattern::User(piece),
        },
    };
    match pattern {
        Pattern::Fixed(Character::Space) if !keeps_colours => space(style.bg, encoder),
        Pattern::Fixed(character) => {
            Code::Fixed(u16::from_le_bytes([attributes(style, encoder), character.encode()]))
        }
        Pattern::User(piece) => Code::Glyph {
            glyph: encoder.user_glyph(piece, content),
            attributes: attributes(style, encoder),
        },
    }
}

/// The code of a space. Spaces that look the same get the same code, so that more strings are
/// equal.
fn space(bg: Background, encoder: &Encoder) -> Code {
    let bg = match bg {
        Background::Shadow => Background::ShadowRight,
        Background::ShadowBelow => Background::Clear,
        other => other,
    };
    let style = Style { fg: Colour::White, bg, ..Style::default() };
    Code::Fixed(u16::from_le_bytes([attributes(style, encoder), Character::Space.encode()]))
}

fn attributes(style: Style, encoder: &Encoder) -> u8 {
    let shadow_below = style.bg.has_shadow_below() && encoder.setup.chip.spec().has_shadow_below;
    let clear = Ground::Clear { shadow_below, shadow_right: style.bg.has_shadow_right() };
    Attributes {
        foreground: style.fg,
        ground: style.bg.colour().map_or(clear, Ground::Solid),
        flash: style.flash,
    }
    .encode()
}

/// A tile as a user glyph. The hidden slice 0 repeats the last slice of the tile above, so that a
/// shadow runs on through a picture. Where there is no such shadow it stays blank, and more tiles
/// are equal.
fn tile_piece(encoder: &mut Encoder, tile: Tile, casts_shadow_down: bool) -> GlyphPiece {
    let glyph = encoder.glyph(tile.glyph);
    let above = glyph
        .row_above(tile, CELL)
        .filter(|_| tile.row == 0 || casts_shadow_down || glyph.pinned_number.is_some());
    GlyphPiece {
        set: 0,
        bytes: encoder.setup.chip.glyph_bytes(above.as_ref(), &glyph.tile_dots(tile, CELL)),
        pinned_number: glyph.pinned_number_of(tile, CELL),
    }
}
