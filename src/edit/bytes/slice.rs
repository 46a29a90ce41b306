//! An edited slice becomes a change of its glyph's dots.

use super::glyphs;
use super::subject::{Draft, STEP, Subject, draft};
use crate::design::Content;
use crate::edit::Editor;
use crate::signal::{Bitmap, Size};

/// Flips the dots whose bits the edit flips. That also suits a glyph that is stored inverted.
pub fn redraw(base: &Editor, subject: &Subject, content: Option<Content>) -> Draft {
    let content = content.ok_or("This box stands in for glyphs that do not fit in the RAM.")?;
    let cell = base.design.chip().cell();
    let [old, new] = subject.words();
    let flipped = Bitmap::from_words(cell.width, &[old ^ new]);
    let from_bottom = slices_to_end(subject);
    draft(base, |editor| {
        editor.edit(STEP, |design| {
            let tile = glyphs::tile_of(design, content)?;
            design.glyphs.change(tile.glyph, |glyph| {
                let blank_row = Bitmap::blank(Size::new(glyph.dots.size().width, 1));
                // A hidden slice is the last of the tile above, where there is one.
                let (dots, y) =
                    match ((usize::from(tile.row) + 1) * cell.height).checked_sub(from_bottom) {
                        Some(y) => (&mut glyph.dots, y),
                        None => (glyph.hidden_row.get_or_insert(blank_row), 0),
                    };
                let left = usize::from(tile.column) * cell.width;
                for x in (0..cell.width).filter(|&x| flipped.get(x, 0)) {
                    dots.set(left + x, y, !dots.get(left + x, y));
                }
                glyph.hidden_row.take_if(|row| row.is_blank());
            });
            Ok(())
        })
    })
}

/// How many slices the glyph has from the edited one on.
fn slices_to_end(subject: &Subject) -> usize {
    let slice = subject.edit.place.addresses(subject.linked.image.chip());
    let end = subject.piece().map_or(slice.end, |glyph| glyph.end);
    (slice.start..end).len() / slice.len()
}

/// Why a draft may build another slice than it was drafted for.
pub fn miss(subject: &Subject) -> &'static str {
    if slices_to_end(subject) > subject.linked.image.chip().cell().height {
        "This slice is hidden, and only casts a shadow. A design leaves it blank for a letter, \
         and within a picture that has no shadow below."
    } else {
        "With those dots the design stores the glyph in another way: as a space, a character of \
         the ROM or a glyph that it has already, or with an effect drawn into it."
    }
}
