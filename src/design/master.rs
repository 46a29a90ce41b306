//! The part that pages share: their place, width, frame, title and footer.

use std::sync::Arc;

use super::cell::{Cell, Content};
use super::menu::Justify;
use super::page::{Strip, Text, change_texts};

/// What surrounds the strips of each page that names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Master {
    /// A name that no other master has.
    pub name: String,
    /// The cells in each of the master's text strips, and in each row and grid of its pages.
    pub width: u8,
    /// The clear cells before each strip, which place the pages on a chip without a delay.
    pub indent: u8,
    /// The value of DD in the first mode, for pages that have none of their own.
    pub horizontal_delay: Option<u8>,
    /// The time-out of pages that have none of their own.
    pub timeout_seconds: Option<u16>,
    /// The character in front of the selected row.
    pub marker: Option<Content>,
    /// Where a title stands if it is shorter than its place.
    pub title_justify: Justify,
    /// Whether the pages are mirrored in a language that is read from the right.
    pub mirrors: bool,
    /// The spacings and text strips above the body.
    pub above: Vec<Arc<Strip>>,
    pub body: Body,
    pub below: Vec<Arc<Strip>>,
}

/// Where a page's own strips go.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Body {
    /// The most strips that show at once. The rest scroll.
    pub rows: Option<u8>,
    /// Whether a page with fewer strips is filled up to `rows`.
    pub fixed: bool,
    /// The cells before each strip: the left side of a frame.
    pub left: Vec<Cell>,
    pub right: Vec<Cell>,
}

impl Master {
    pub const WIDEST: u8 = 120;

    /// A master that is nothing but its body.
    pub fn new(name: impl Into<String>, width: u8) -> Self {
        Self {
            name: name.into(),
            width,
            indent: 0,
            horizontal_delay: None,
            timeout_seconds: None,
            marker: None,
            title_justify: Justify::Left,
            mirrors: false,
            above: Vec::new(),
            body: Body::default(),
            below: Vec::new(),
        }
    }

    pub fn strips(&self) -> impl Iterator<Item = &Arc<Strip>> {
        self.above.iter().chain(&self.below)
    }

    /// The cells of the master's strips and of its body's sides.
    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        let texts = self.strips().filter_map(|strip| strip.as_text());
        texts.flat_map(|text| &text.cells).chain(&self.body.left).chain(&self.body.right)
    }

    /// Changes each text strip, and each side of the body as if it were one.
    pub fn change_texts(&mut self, mut change: impl FnMut(&mut Text)) {
        change_texts(&mut self.above, &mut change);
        change_texts(&mut self.below, &mut change);
        for side in [&mut self.body.left, &mut self.body.right] {
            let mut text = Text { cells: std::mem::take(side), ..Text::default() };
            change(&mut text);
            *side = text.cells;
        }
    }
}
