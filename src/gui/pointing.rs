//! The link between the page and its bytes: whatever is pointed at or selected on one side lights
//! up on the other.

use std::ops::Range;

use super::desk::{Desk, Pointed, Room};
use crate::chip::Address;
use crate::compile::{Owner, Place};
use crate::design::Content;
use crate::edit::{Area, Spot};

impl Desk {
    pub fn point_at(&mut self, pointed: Pointed) {
        self.pointing = Some(pointed);
    }

    /// Panels are drawn in turn, so all of them go by what was pointed at in the last frame.
    pub fn finish_pointing(&mut self) {
        let now = self.pointing.take();
        if std::mem::replace(&mut self.pointed, now) != now {
            self.ctx.request_repaint();
        }
    }

    /// Those of what is pointed at, or else of what is selected.
    pub fn lit_addresses(&self) -> Vec<Range<Address>> {
        let editor = &self.work.editor;
        let map = &self.work.shown().linked.map;
        let page = editor.focus().page;
        let glyphs = |wanted: &dyn Fn(Content) -> bool| {
            let spans = map
                .spans()
                .iter()
                .filter(|span| matches!(span.owner, Owner::Glyph { content: Some(content), .. } if wanted(content)));
            spans.map(|span| span.addresses.clone()).collect::<Vec<_>>()
        };
        let of_cells = |area: Area| {
            let codes = area
                .spots()
                .filter_map(|spot| editor.grid().place(spot))
                .filter_map(|(strip, column)| map.code_of(page, strip, column));
            codes
                .chain(glyphs(&|content| {
                    area.spots().any(|spot| editor.cell(spot).content == content)
                }))
                .collect()
        };
        let of_strip = |strip| {
            [Owner::Descriptor { page, strip: Some(strip) }, Owner::String { page, strip }]
                .into_iter()
                .filter_map(|owner| map.addresses_of(owner))
                .collect()
        };
        match (self.pointed, editor.focus().spacing) {
            _ if self.room == Room::Glyphs => glyphs(
                &|content| matches!(content, Content::Tile(tile) if Some(tile.glyph) == self.work.glyph),
            ),
            (Some(Pointed::Cell(spot)), _) => of_cells(Area::spanning(spot, spot)),
            (Some(Pointed::Strip(strip)), _) | (_, Some(strip)) => of_strip(strip),
            _ => of_cells(editor.area()),
        }
    }

    /// The strips and cells that a byte is part of, the present page's first.
    pub fn places_of(&self, address: Address) -> Vec<Place> {
        let design = self.work.compiled().design();
        let mut places = Vec::new();
        for span in self.work.shown().linked.map.at(address) {
            match span.owner {
                Owner::Descriptor { page, strip } => {
                    places.push(Place { strip, ..Place::page(page) });
                }
                Owner::String { page, strip } => {
                    places.push(
                        Place::page(page)
                            .strip(strip)
                            .column(usize::from(address - span.addresses.start) / 2),
                    );
                }
                Owner::Glyph { page, content } => {
                    let cells = design.page_index(page).into_iter().flat_map(|index| {
                        design.pages[index].find(move |cell| Some(cell.content) == content)
                    });
                    places.extend(
                        cells.map(|(strip, column)| Place::page(page).strip(strip).column(column)),
                    );
                }
                Owner::BlankTable | Owner::Reserved => {}
            }
        }
        places.sort_by_key(|place| place.page != Some(self.work.editor.focus().page));
        places
    }

    pub fn go_to_byte(&mut self, address: Address) {
        if let Some(&place) = self.places_of(address).first() {
            self.work.editor.go_to(place);
            let caret: Spot = self.work.editor.focus().caret;
            if let Content::Tile(tile) = self.work.editor.cell(caret).content {
                self.work.glyph = Some(tile.glyph);
            }
        }
    }
}
