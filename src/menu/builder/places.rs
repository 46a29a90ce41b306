//! The records that let a value move the menu.

use super::Builder;
use crate::compile::{Compiled, Owner, View};
use crate::menu::tables::records::Place;
use crate::menu::tables::{NO_REF, Ref};

/// The room on one side of a place.
type Room = fn(&mut Place) -> &mut u16;

impl Builder<'_> {
    /// For each page, a ref to its place in each mode, or `NO_REF` if no value moves the menu.
    pub(super) fn places(&mut self, compiled: &Compiled) -> Vec<Ref> {
        let (menu, pages) = (&self.design.menu, 0..self.design.pages.len());
        if !menu.can_move() {
            return vec![NO_REF; pages.len()];
        }
        let modes = 0..self.design.setup.modes.len();
        let in_modes: Vec<_> = modes.map(|mode| in_step(compiled, mode)).collect();
        let of_page = |page: usize| {
            let places: Vec<_> =
                in_modes.iter().map(|places| self.tables.add_record(places[page])).collect();
            self.tables.add_refs(&places)
        };
        pages.map(of_page).collect()
    }
}

/// Each page's place, with only the room that all have, so that the menu moves as one.
fn in_step(compiled: &Compiled, mode: usize) -> Vec<Place> {
    let pages = 0..compiled.expanded().pages.len();
    let mut places: Vec<_> = pages.map(|page| place(compiled, View { page, mode })).collect();
    let moves = |page: usize| !compiled.page(page).travels.is_empty();
    let rooms: [(Room, bool); 4] = [
        (|place| &mut place.left, false),
        (|place| &mut place.right, false),
        (|place| &mut place.up, true),
        (|place| &mut place.down, true),
    ];
    for (room, needs_a_spacing) in rooms {
        let movers = (0..)
            .zip(&mut places)
            .filter(|(page, place)| moves(*page) && (place.parts > 0 || !needs_a_spacing));
        let rooms: Vec<_> = movers.map(|(_, place)| room(place)).collect();
        let least = rooms.iter().map(|room| **room).min().unwrap_or(0);
        for room in rooms {
            *room = least;
        }
    }
    places
}

/// A page's place, with all the room that the screen, the register and its descriptors give it.
fn place(compiled: &Compiled, view: View) -> Place {
    let encoded = compiled.page(view.page);
    let linked = compiled.link_tables(view);
    let sideways = compiled.design().chip().sideways(&linked.image);
    let setting = linked.image.get(sideways.address).unwrap_or(0);
    let fixed = Place { register: sideways.address, setting, ..Place::default() };
    let Some(travel) = encoded.travels.get(view.mode) else { return fixed };

    let steps = |dots: usize, most: u8| (dots / sideways.step_dots).min(most.into()) as u16;
    let first_strip = Owner::Descriptor { page: encoded.page.id, strip: Some(0) };
    let has_spacing = encoded.page.strips[0].is_plain_spacing();
    let spacing = linked.map.addresses_of(first_strip).filter(|_| has_spacing).unwrap_or_default();
    let parts = (spacing.len() / 2).min(u8::MAX.into());
    let lines = encoded.layouts[view.mode].strips[0].len();
    Place {
        left: steps(travel.left, setting.saturating_sub(*sideways.settings.start())),
        right: steps(travel.right, sideways.settings.end().saturating_sub(setting)),
        spacing: spacing.start,
        parts: parts as u8,
        lines: lines as u16,
        up: if parts == 0 { 0 } else { travel.up.min(lines.saturating_sub(parts)) as u16 },
        down: travel.down.min((parts * usize::from(u8::MAX)).saturating_sub(lines)) as u16,
        ..fixed
    }
}
