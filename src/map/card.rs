//! One page on the map: its name, its picture and its marks, from the top down.

use std::collections::BTreeMap;

use super::geometry::{Area, Extent, Point};
use super::shot::Shot;
use super::ways::Mark;
use crate::design::menu::ItemIndex;
use crate::video::Picture;

/// The size of a menu on the map, over its size on the screen.
const PICTURE_SCALE: f32 = 0.625;
/// A picture that would be higher than this, as an empty page's is, is made smaller.
const MOST_PICTURE_HEIGHT: f32 = 220.0;
const LEAST_WIDTH: f32 = 184.0;
const PADDING: f32 = 6.0;
const NAME_HEIGHT: f32 = 26.0;
const MARK_HEIGHT: f32 = 16.0;

pub struct Card {
    pub name: String,
    pub frame: Area,
    pub picture: Picture,
    pub picture_area: Area,
    /// Where each item that shows is on the map.
    pub items: BTreeMap<ItemIndex, Area>,
    pub marks: Vec<Mark>,
}

impl Card {
    pub const NAME_FONT_SIZE: f32 = 14.0;
    pub const MARK_FONT_SIZE: f32 = 11.5;

    pub(super) fn extent(shot: &Shot, marks: &[Mark]) -> Extent {
        let picture = picture_extent(shot);
        Extent {
            width: (picture.width + 2.0 * PADDING).max(LEAST_WIDTH),
            height: NAME_HEIGHT + picture.height + MARK_HEIGHT * marks.len() as f32 + PADDING,
        }
    }

    /// `frame` has the size that [`Card::extent`] gives.
    pub(super) fn new(name: String, shot: Shot, marks: Vec<Mark>, frame: Area) -> Self {
        let extent = picture_extent(&shot);
        let x = frame.left + ((frame.width() - extent.width) / 2.0).round();
        let picture_area = Area::at(Point { x, y: frame.top + NAME_HEIGHT }, extent);
        let on_map = |(&item, area): (&ItemIndex, &Area)| {
            Some((item, area.intersection(shot.area)?.carried(shot.area, picture_area)))
        };
        let items = shot.items.iter().filter_map(on_map).collect();
        Self { name, frame, picture: shot.picture, picture_area, items, marks }
    }

    pub fn name_area(&self) -> Area {
        self.line(self.frame.top, NAME_HEIGHT)
    }

    /// Each mark, with the line that it is written on.
    pub fn mark_areas(&self) -> impl Iterator<Item = (Mark, Area)> {
        let top = |index: usize| self.picture_area.bottom + 3.0 + MARK_HEIGHT * index as f32;
        let marks = self.marks.iter().enumerate();
        marks.map(move |(index, &mark)| (mark, self.line(top(index), MARK_HEIGHT)))
    }

    fn line(&self, top: f32, height: f32) -> Area {
        let Area { left, right, .. } = self.frame;
        Area { left: left + PADDING, top, right: right - PADDING, bottom: top + height }
    }

    /// The height at which arrows arrive: beside the name, where none leaves.
    pub(super) fn entry_y(&self) -> f32 {
        self.frame.top + NAME_HEIGHT / 2.0
    }

    /// The height at which an item's arrow leaves. Items that stand side by side share out their
    /// height from left to right, and those that are scrolled out of view leave below the picture.
    pub(super) fn exit_y(&self, item: ItemIndex) -> f32 {
        let Some(own) = self.items.get(&item) else { return self.picture_area.bottom };
        let in_line = || self.items.values().filter(|other| other.top == own.top);
        let before = in_line().filter(|other| other.left < own.left).count();
        (own.top + own.height() * (before as f32 + 0.5) / in_line().count() as f32).round()
    }
}

fn picture_extent(shot: &Shot) -> Extent {
    let scale = PICTURE_SCALE.min(MOST_PICTURE_HEIGHT / shot.area.height());
    let scaled = |size: f32| (size * scale).round().max(1.0);
    Extent { width: scaled(shot.area.width()), height: scaled(shot.area.height()) }
}
