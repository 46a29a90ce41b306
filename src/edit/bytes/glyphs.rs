//! The design's glyphs behind the user glyphs of an image.

use super::subject::{Obstacle, Subject};
use crate::compile::Owner;
use crate::design::{Content, Design, Glyph, Tile};
use crate::signal::Bitmap;

/// The tile that a user glyph was made from. A letter that the ROM lacks gets a glyph of its own
/// name, which from then on is how that letter looks.
pub fn tile_of(design: &mut Design, content: Content) -> Result<Tile, Obstacle> {
    match content {
        Content::Tile(tile) => Ok(tile),
        Content::Letter(letter) if design.setup.font().code(letter).is_none() && letter != ' ' => {
            let id = design.glyph_for(letter).unwrap_or_else(|| {
                let dots = design.dots_of(content);
                design.glyphs.add(Glyph::new(letter, dots))
            });
            Ok(Glyph::first_tile(id))
        }
        _ => Err(format!(
            "The compiler draws this glyph from {}, to get a look that the ROM's code cannot have \
             there. Paint the cell to give it dots of its own.",
            design.name_of(content)
        )
        .into()),
    }
}

/// Pins the glyph that `content` shows, so that its tile has this number.
pub fn pin(design: &mut Design, content: Content, number: usize) -> Result<(), Obstacle> {
    let (tile, cell) = (tile_of(design, content)?, design.chip().cell());
    let columns = design.glyphs.get(tile.glyph).map_or(1, |glyph| glyph.extent(cell).width);
    let first = number.checked_sub(usize::from(tile.row) * columns + usize::from(tile.column));
    let first =
        first.ok_or("A picture's tiles are pinned in a row, with no room before this one.")?;
    design.glyphs.change(tile.glyph, |glyph| glyph.pinned_number = Some(first as u8));
    Ok(())
}

/// What a cell must hold to show the user glyph with this number, which becomes a pin. If the image
/// has none there, the cell's `present` glyph moves to it. A character of the ROM is copied, in a
/// box that tells the two apart.
pub fn numbered(
    design: &mut Design,
    subject: &Subject,
    number: u8,
    present: Content,
) -> Result<Content, Obstacle> {
    let address = subject.compiled.backend().glyph_addresses().nth(number.into());
    let mut spans = address.into_iter().flat_map(|address| subject.linked.map.at(address));
    let there = spans.find_map(|span| match span.owner {
        Owner::Glyph { content, .. } => content,
        _ => None,
    });
    let content = there.unwrap_or_else(|| {
        Content::Tile(tile_of(design, present).unwrap_or_else(|_| {
            let glyph = Glyph::new("glyph", boxed(&design.dots_of(present)));
            Glyph::first_tile(design.glyphs.add(glyph))
        }))
    });
    pin(design, content, number.into())?;
    Ok(content)
}

fn boxed(dots: &Bitmap) -> Bitmap {
    let size = dots.size();
    let is_edge = |x, y| x == 0 || y == 0 || x + 1 == size.width || y + 1 == size.height;
    Bitmap::from_fn(size, |x, y| is_edge(x, y) || dots.get(x, y))
}
