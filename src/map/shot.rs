//! A picture of one page's menu, and where its items are.

use std::collections::BTreeMap;

use super::geometry::{Area, Extent};
use crate::compile::{Compiled, View};
use crate::design::menu::ItemIndex;
use crate::preview::Preview;
use crate::signal::Screen;
use crate::video::Picture;

/// Places on any screen are given as if it were just large enough to fit into this.
const MEASURED_SCREEN: Extent = Extent { width: 640.0, height: 480.0 };

pub struct Shot {
    pub picture: Picture,
    /// The part of the screen that the picture shows.
    pub area: Area,
    /// Where on the screen each item is, unless it is scrolled out of its list.
    pub items: BTreeMap<ItemIndex, Area>,
    /// The row of the picture at which each strip ends, from the top.
    pub strip_ends: Vec<u32>,
}

impl Shot {
    /// The size of `screen`, in the measure of [`Shot::area`].
    pub fn extent_of(screen: &Screen) -> Extent {
        let (width, height) = (screen.picture.width as f32, screen.picture.height as f32);
        let scale = (MEASURED_SCREEN.width / width).min(MEASURED_SCREEN.height / height);
        Extent { width: width * scale, height: height * scale }
    }

    pub fn new(compiled: &Compiled, view: View) -> Self {
        let preview = Preview::of_page(compiled, view);
        let (window, picture) = preview.menu_picture();
        let (whole, extent) = (preview.screen.window, Self::extent_of(&preview.screen));
        let x = |dot: f64| ((dot - whole.left) / whole.width) as f32 * extent.width;
        let y = |line: f64| ((line - whole.top) / whole.height) as f32 * extent.height;
        let on_screen = |[left, top, right, bottom]: [f64; 4]| Area {
            left: x(left),
            top: y(top),
            right: x(right),
            bottom: y(bottom),
        };

        let encoded = compiled.page(view.page);
        let layout = &encoded.layouts[view.mode];
        let mut items = BTreeMap::new();
        for (strip, text) in encoded.arranged.texts() {
            let Some(lines) = layout.strips.get(strip).filter(|lines| !lines.is_empty()) else {
                continue;
            };
            for (column, cell) in text.cells.iter().enumerate() {
                let Some(item) = cell.style.item else { continue };
                let edges =
                    [layout.dot_of(column), lines.start, layout.dot_of(column + 1), lines.end];
                let area = on_screen(edges.map(|edge| edge as f64));
                items
                    .entry(item)
                    .and_modify(|all: &mut Area| *all = all.union(area))
                    .or_insert(area);
            }
        }
        let row_of = |line: usize| {
            let share = ((line as f64 - window.top) / window.height).clamp(0.0, 1.0);
            (share * f64::from(picture.height())).round() as u32
        };
        Self {
            area: on_screen([window.left, window.top, window.right(), window.bottom()]),
            items,
            strip_ends: layout.strips.iter().map(|lines| row_of(lines.end)).collect(),
            picture,
        }
    }
}
