//! The glyphs that were added, removed, renamed or drawn anew.

use super::change::{Change, Edit, Kind, quoted};
use super::facts::or_none;
use super::pairing::{Pairing, fingerprint};
use crate::design::{Design, Glyph};

fn glyphs_of(design: &Design) -> Vec<&Glyph> {
    design.glyphs.iter().map(|(_, glyph)| &**glyph).collect()
}

pub fn pair(designs: [&Design; 2]) -> Pairing<'_> {
    let glyphs = designs.map(glyphs_of);
    let names = glyphs.each_ref().map(|list| list.iter().map(|glyph| &*glyph.name).collect());
    Pairing::by_name(names).then_by(|side, index| Some(fingerprint(glyphs[side][index].dots.art())))
}

pub fn changes(designs: [&Design; 2], pairing: &Pairing) -> Vec<Change> {
    let glyphs = designs.map(glyphs_of);
    let mut changes = pairing.changes(Kind::Glyph, "glyph");
    for [old, new] in pairing.pairs() {
        let (old, Glyph { name, dots, hidden_row, pinned_number }) =
            (glyphs[0][old], glyphs[1][new]);
        let subject = |what| format!("glyph {}, {what}", quoted(name));
        if old.dots.size() != dots.size() {
            let sizes = [old.dots.size(), dots.size()]
                .map(|size| Some(format!("{} × {} dots", size.width, size.height)));
            changes.push(Change::new(Kind::Glyph, subject("size"), sizes));
        } else if old.dots != *dots {
            changes.push(Change::bare(Kind::Glyph, subject("dots"), Edit::Changed));
        }
        let [old_hidden, new_hidden] =
            [&old.hidden_row, hidden_row].map(|row| row.as_ref().filter(|row| !row.is_blank()));
        if old_hidden != new_hidden {
            changes.push(Change::bare(Kind::Glyph, subject("hidden slice"), Edit::Changed));
        }
        if old.pinned_number != *pinned_number {
            let pins = [old.pinned_number, *pinned_number].map(|pin| Some(or_none(pin)));
            changes.push(Change::new(Kind::Ram, subject("pinned slot"), pins));
        }
    }
    changes
}
