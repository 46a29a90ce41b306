//! A page that cannot fit: what to tell the user, and how much of it can still be shown.

use std::sync::Arc;

use super::pack::{self, Load, Misfit, PieceRef, PinFault};
use super::page_costs::PageCosts;
use super::pieces::{Code, PagePieces};
use super::{Backend, EncodedPage, Place, Problem};
use crate::design::{Design, ProblemCode};
use crate::font::Face;

/// The error that explains a misfit to the user.
pub fn problem(
    design: &Design,
    backend: &Backend,
    encoded: &EncodedPage,
    misfit: Misfit,
) -> Problem {
    let place = Place::page(encoded.page.id);
    let costs = PageCosts::new(design, &backend.arena, encoded);
    let error = |code, reason: String, costs: &PageCosts, remedy| {
        let cause = format!("The page does not fit: {reason}. {}", costs.in_words());
        Problem::error(code, place, cause, remedy)
    };
    match misfit {
        Misfit::TooBig { excess_bytes } => {
            let costs = costs.with_excess(excess_bytes);
            let reason = format!("it is {excess_bytes} bytes too big for the RAM");
            error(ProblemCode::RamFull, reason, &costs, costs.advice_on_bytes())
        }
        Misfit::Fragmented { excess_bytes } => {
            let reason = format!("{excess_bytes} bytes of it find no gap that is long enough");
            error(ProblemCode::RamFull, reason, &costs, costs.advice_on_bytes())
        }
        Misfit::TooManyGlyphs { set, needed, capacity } => {
            let glyph_bytes = usize::from(backend.arena.glyph_sets[set].stride);
            let excess = match costs.excess_bytes() {
                0 => {
                    let bytes = needed.saturating_sub(capacity) * glyph_bytes;
                    format!("so its glyphs are {bytes} bytes too big")
                }
                bytes => format!("and it is {bytes} bytes too big for the RAM"),
            };
            let reason =
                format!("it needs {needed} glyph slots and there are {capacity}, {excess}");
            error(ProblemCode::TooManyGlyphs, reason, &costs, costs.advice_on_glyphs())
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
