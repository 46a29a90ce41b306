//! Marking which cell of a strip grows when the master is widened.

use super::Editor;
use crate::design::expand::Origin;
use crate::design::{Content, Strip, Text};

impl Editor {
    /// Whether the cell at the caret stretches. `None` unless it is in a text strip of a master, or
    /// of a page that has one.
    pub fn stretches(&self) -> Option<bool> {
        let (origin, index) = self.source_cell()?;
        Some(self.source_text(origin)?.cells[index].style.stretch)
    }

    pub fn set_stretch(&mut self, stretches: bool) {
        let Some((origin, index)) = self.source_cell() else { return };
        let page = self.page_index();
        self.edit("Stretch", |design| {
            if let Some(Strip::Text(text)) = design.strip_mut(page, origin) {
                text.cells[index].style.stretch = stretches;
            }
        });
    }

    fn source_text(&self, origin: Origin) -> Option<&Text> {
        let page = self.source_page();
        let master = self.design.master_of(page)?;
        match origin {
            Origin::Above(strip) => master.above[strip].as_text(),
            Origin::Own(strip) => page.text(strip),
            Origin::Below(strip) => master.below[strip].as_text(),
            Origin::Filler => None,
        }
    }

    /// The strip and the index of the design's cell that the one at the caret grew from. For a slot
    /// that is its last cell, which carries the mark.
    fn source_cell(&self) -> Option<(Origin, usize)> {
        let (strip, column) = self.grid.place(self.focus.caret)?;
        let (source, shown) = (&self.expansion.strips[strip], &self.page().text(strip)?.cells);
        let cells = &self.source_text(source.origin)?.cells;
        let columns = match source.origin {
            Origin::Own(_) => self.expansion.inside.clone(),
            _ => self.design.master_of(self.source_page())?.indent.into()..shown.len(),
        };
        if !columns.contains(&column) {
            return None;
        }
        let mut growths = source.growths.iter();
        let mut end = columns.start;
        for (index, cell) in cells.iter().enumerate() {
            end = if cell.style.stretch {
                growths.next()?.columns.end
            } else if cell.content == Content::TITLE {
                let slot = shown.get(end)?.content.slot();
                end + shown[end..].iter().take_while(|cell| cell.content.slot() == slot).count()
            } else {
                end + 1
            };
            let next_slot = cells.get(index + 1).and_then(|next| next.content.slot());
            let is_inside_slot = next_slot.is_some() && next_slot == cell.content.slot();
            if column < end && !is_inside_slot {
                return Some((source.origin, index));
            }
        }
        // The blanks that fill the strip up go with its last cell.
        Some((source.origin, cells.len().checked_sub(1)?))
    }
}
