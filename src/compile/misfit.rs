//! A page that cannot fit: what to tell the user, and how much of it can still be shown.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::pack::{self, Load, Misfit, PieceRef, PinFault};
use super::pieces::{Code, PagePieces};
use super::{Backend, EncodedPage, Place, Problem};
use crate::design::{Content, Design, ProblemCode, Tile};
use crate::font::Face;

/// The error that explains a misfit to the user.
pub fn problem(
    design: &Design,
    backend: &Backend,
    encoded: &EncodedPage,
    misfit: Misfit,
) -> Problem {
    let place = Place::page(encoded.page.id);
    let costs = || costs(design, encoded);
    match misfit {
        Misfit::TooBig { excess_bytes } => Problem::error(
            ProblemCode::RamFull,
            place,
            format!(
                "The page does not fit: it is {excess_bytes} bytes too big for the RAM. {}",
                costs()
            ),
            "Shorten a strip, use fewer glyphs, or split the page in two.",
        ),
        Misfit::Fragmented { excess_bytes } => Problem::error(
            ProblemCode::RamFull,
            place,
            format!(
                "The page does not fit: {excess_bytes} bytes of it find no gap that is long \
                 enough. {}",
                costs()
            ),
            "Shorten a strip, use fewer glyphs, or remove a pin.",
        ),
        Misfit::TooManyGlyphs { set, needed, capacity } => {
            let excess_bytes =
                needed.saturating_sub(capacity) * usize::from(backend.arena.glyph_sets[set].stride);
            let cause = format!(
                "The page does not fit: it needs {needed} glyph slots and there are {capacity}, so \
                 it is at least {excess_bytes} bytes too big. {}",
                costs()
            );
            Problem::error(
                ProblemCode::TooManyGlyphs,
                place,
                cause,
                "Use fewer glyphs, or fewer letters that the ROM lacks.",
            )
        }
        Misfit::BadPin { piece, cause } => {
            let name = |piece| piece_name(design, encoded, piece);
            let fault = match cause {
                PinFault::OutOfRange => "outside the RAM or its slots".into(),
                PinFault::OddAddress => "to an odd address".into(),
                PinFault::Reserved => "into reserved RAM".into(),
                PinFault::Overlaps(other) => format!("on top of {}", name(other)),
            };
            let strip =
                if let PieceRef::String(string) = piece { strip_of(encoded, string) } else { None };
            let cause = format!("The page cannot be placed: {} is pinned {fault}.", name(piece));
            Problem::error(
                ProblemCode::BadPin,
                Place { strip, ..place },
                cause,
                "Pin it elsewhere, or remove the pin.",
            )
        }
    }
}

fn strip_of(encoded: &EncodedPage, string: usize) -> Option<usize> {
    encoded.page.texts().nth(string).map(|(strip, _)| strip)
}

fn piece_name(design: &Design, encoded: &EncodedPage, piece: PieceRef) -> String {
    match piece {
        PieceRef::Table => "the descriptor table".into(),
        PieceRef::String(string) => {
            format!("strip {}", strip_of(encoded, string).map_or(0, |strip| strip + 1))
        }
        PieceRef::Glyph(glyph) => {
            format!("glyph {}", design.name_of(encoded.glyph_contents[glyph]))
        }
    }
}

/// What takes the space, in words: "Strips take 412 bytes, most of all strip 3 (62), … Glyphs take
/// 760 bytes, most of all "logo" (456), …"
fn costs(design: &Design, encoded: &EncodedPage) -> String {
    let pieces = &encoded.pieces;
    let strips = encoded.page.texts().zip(&pieces.strings);
    let strips =
        strips.map(|((strip, _), string)| (format!("strip {}", strip + 1), string.bytes()));
    let mut glyphs = BTreeMap::new();
    for (&content, glyph) in encoded.glyph_contents.iter().zip(&pieces.glyphs) {
        let whole = match content {
            Content::Tile(tile) => Content::Tile(Tile { column: 0, row: 0, ..tile }),
            other => other,
        };
        *glyphs.entry(design.name_of(whole)).or_default() += glyph.bytes.len();
    }
    let table = format!("The descriptors take {} bytes.", pieces.table.bytes);
    let sentences = [
        cost_sentence("Strips", strips.collect()),
        cost_sentence("Glyphs", glyphs.into_iter().collect()),
        Some(table),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// A sentence with the total of `costs`, and the three largest.
fn cost_sentence(kind: &str, mut costs: Vec<(String, usize)>) -> Option<String> {
    costs.sort_by_key(|&(_, bytes)| Reverse(bytes));
    let total: usize = costs.iter().map(|(_, bytes)| bytes).sum();
    let named: Vec<_> =
        costs.iter().take(3).map(|(name, bytes)| format!("{name} ({bytes})")).collect();
    (total > 0).then(|| format!("{kind} take {total} bytes, most of all {}.", named.join(", ")))
}

/// The page alone in the RAM. If it must, it loses its pins, then its last glyphs to a box and its
/// last strips' text.
pub fn place_what_fits(backend: &Backend, whole: &Arc<PagePieces>) -> Option<Load> {
    if let Ok(load) = pack::place_alone(&backend.arena, whole) {
        return Some(load);
    }
    let mut glyphs = whole.glyphs.len();
    let mut strings = whole.strings.len();
    loop {
        let pieces = Arc::new(cut_down(backend, whole, glyphs, strings));
        let mut excess_bytes = match pack::place_alone(&backend.arena, &pieces) {
            Ok(load) => return Some(load),
            Err(_) if glyphs + strings == 0 => return None,
            Err(Misfit::TooManyGlyphs { needed, capacity, .. }) if glyphs > 0 => {
                glyphs = glyphs.saturating_sub(needed.saturating_sub(capacity).max(1));
                continue;
            }
            Err(Misfit::TooBig { excess_bytes }) => excess_bytes.max(1),
            Err(_) => 1,
        };
        let mut glyph_bytes: usize =
            whole.glyphs[..glyphs].iter().map(|glyph| glyph.bytes.len()).sum();
        let mut string_bytes: usize =
            whole.strings[..strings].iter().map(|string| string.bytes()).sum();
        while excess_bytes > 0 && glyphs + strings > 0 {
            let (total, freed) = if glyph_bytes > string_bytes {
                glyphs -= 1;
                (&mut glyph_bytes, whole.glyphs[glyphs].bytes.len())
            } else {
                strings -= 1;
                (&mut string_bytes, whole.strings[strings].bytes())
            };
            *total -= freed;
            excess_bytes = excess_bytes.saturating_sub(freed);
        }
    }
}

/// The page without pins, with only its first `glyphs` and `strings`.
fn cut_down(backend: &Backend, whole: &PagePieces, glyphs: usize, strings: usize) -> PagePieces {
    let unknown = Face::of(backend.setup.chip).unknown();
    let mut pieces = whole.clone();
    pieces.table.pinned_number = None;
    pieces.glyphs.truncate(glyphs);
    for glyph in &mut pieces.glyphs {
        glyph.pinned_number = None;
    }
    for (index, string) in pieces.strings.iter_mut().enumerate() {
        string.pinned_address = None;
        if index >= strings {
            string.codes = backend.family().empty_string(&backend.setup);
        }
        for code in &mut string.codes {
            if let Code::Glyph { glyph, .. } = code
                && *glyph >= glyphs
            {
                let stand_in = backend.glyph_piece(whole.glyphs[*glyph].set, unknown);
                let known = pieces.glyphs.iter().position(|known| *known == stand_in);
                *glyph = known.unwrap_or(pieces.glyphs.len());
                if known.is_none() {
                    pieces.glyphs.push(stand_in);
                }
            }
        }
    }
    pieces
}
