//! The link between the page and its bytes: whatever is pointed at or selected on one side lights
//! up on the other.

use std::ops::Range;

use super::derived::Derived;
use super::view::{Pointed, ViewState, Workspace};
use crate::chip::Address;
use crate::compile::{Owner, Place};
use crate::design::Content;
use crate::edit::{Area, Editor};

/// The addresses of what is pointed at, or else of what is selected.
pub fn lit_addresses(editor: &Editor, view: &ViewState, derived: &Derived) -> Vec<Range<Address>> {
    let map = &derived.shown().linked.map;
    let page = editor.focus().page;
    let glyphs = |wanted: &dyn Fn(Content) -> bool| {
        let is_wanted = |owner| match owner {
            Owner::Glyph { content: Some(content), .. } => wanted(content),
            _ => false,
        };
        let spans = map.spans().iter().filter(|span| is_wanted(span.owner));
        spans.map(|span| span.addresses.clone()).collect::<Vec<_>>()
    };
    let order = &derived.compiled().page(derived.shown().view.page).screen_order;
    let of_cells = |area: Area| {
        let codes = area.spots().filter_map(|spot| editor.grid().place(spot)).filter_map(
            |(strip, column)| map.code_of(page, strip, order.shown_column(strip, column)),
        );
        codes
            .chain(glyphs(&|content| area.spots().any(|spot| editor.cell(spot).content == content)))
            .collect()
    };
    let of_strip = |strip| {
        [Owner::Descriptor { page, strip: Some(strip) }, Owner::String { page, strip }]
            .into_iter()
            .filter_map(|owner| map.addresses_of(owner))
            .collect()
    };
    if view.workspace == Workspace::Glyphs {
        let is_painted =
            |content| matches!(content, Content::Tile(tile) if Some(tile.glyph) == view.glyph);
        return glyphs(&is_painted);
    }
    match (view.pointed, editor.focus().spacing) {
        (Some(Pointed::Cell(spot)), _) => of_cells(Area::spanning(spot, spot)),
        (Some(Pointed::Strip(strip)), _) | (_, Some(strip)) => of_strip(strip),
        _ => of_cells(editor.area()),
    }
}

/// The strips and cells that a byte is part of, the present page's first.
pub fn places_of(address: Address, editor: &Editor, derived: &Derived) -> Vec<Place> {
    let design = derived.compiled().design();
    let place_of_cell = |page, strip, shown| {
        let order =
            design.page_index(page).map(|index| &derived.compiled().page(index).screen_order);
        Place::page(page)
            .strip(strip)
            .column(order.map_or(shown, |own| own.source_column(strip, shown)))
    };
    let mut places = Vec::new();
    for span in derived.shown().linked.map.at(address) {
        match span.owner {
            Owner::Descriptor { page, strip } => {
                places.push(Place { strip, ..Place::page(page) });
            }
            Owner::String { page, strip } => {
                places.push(place_of_cell(
                    page,
                    strip,
                    usize::from(address - span.addresses.start) / 2,
                ));
            }
            Owner::Glyph { page, content } => {
                let cells = design.page_index(page).into_iter().flat_map(|index| {
                    derived
                        .compiled()
                        .page(index)
                        .page
                        .find(move |cell| Some(cell.content) == content)
                });
                places.extend(cells.map(|(strip, column)| place_of_cell(page, strip, column)));
            }
            Owner::BlankTable | Owner::Reserved => {}
        }
    }
    places.sort_by_key(|place| place.page != Some(editor.focus().page));
    places
}

/// Puts the caret on the first place that a byte is part of.
pub fn go_to_byte(address: Address, editor: &mut Editor, view: &mut ViewState, derived: &Derived) {
    if let Some(&place) = places_of(address, editor, derived).first() {
        editor.go_to(place);
        let caret = editor.focus().caret;
        if let Content::Tile(tile) = editor.cell(caret).content {
            view.glyph = Some(tile.glyph);
        }
    }
}
