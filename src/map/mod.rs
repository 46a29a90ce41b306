//! A whole menu at a glance: a card for each page, and an arrow for each way between them.
//!
//! `ways` finds the links, `placing` gives each page a cell of a grid, and `routing` turns that into
//! coordinates. The window and the exported files draw the same [`Map`].

mod card;
mod geometry;
mod placing;
mod routing;
mod shot;
mod ways;

#[cfg(test)]
mod tests;

pub use card::Card;
pub use geometry::{Area, Extent, Point};
use routing::Routing;
pub use shot::Shot;
pub use ways::{Mark, Way};

use crate::compile::{Compiled, View};
use crate::util::parallel;

pub struct Map {
    pub extent: Extent,
    /// A card for each of the design's pages, in their order.
    pub cards: Vec<Card>,
    pub arrows: Vec<Arrow>,
}

pub struct Arrow {
    pub way: Way,
    /// Whether another page leads to the same one in as few steps, or fewer.
    pub is_cross_link: bool,
    /// The corners of a line that runs only across and down. Its last stretch points right.
    pub corners: Vec<Point>,
}

impl Map {
    /// The map of the pages as they were compiled, in one of the design's modes.
    pub fn new(compiled: &Compiled, mode: usize) -> Self {
        let pages = &compiled.expanded().pages;
        let ways = Way::all_of(compiled.expanded());
        let marks = Mark::of_pages(compiled, &ways);
        let shots =
            parallel::for_each_index(pages.len(), |page| Shot::new(compiled, View { page, mode }));
        let extents: Vec<_> =
            shots.iter().zip(&marks).map(|(shot, marks)| Card::extent(shot, marks)).collect();

        let is_entrance = |&page: &usize| page == 0 || marks[page].contains(&Mark::FirmwarePopup);
        let entrances: Vec<_> = (0..pages.len()).filter(is_entrance).collect();
        let placement = placing::place(pages.len(), &entrances, &ways);
        let routing = Routing::new(&placement.cells, &extents, &ways);

        let card = |(page, (shot, marks)): (usize, _)| {
            Card::new(pages[page].name.clone(), shot, marks, routing.frame(page))
        };
        let cards: Vec<_> = shots.into_iter().zip(marks).enumerate().map(card).collect();
        let arrow = |&way: &Way| Arrow {
            way,
            is_cross_link: placement.parents[way.to] != Some(way.from),
            corners: routing.route(way, cards[way.from].exit_y(way.item), cards[way.to].entry_y()),
        };
        Self { extent: routing.extent(), arrows: ways.iter().map(arrow).collect(), cards }
    }
}
