//! How far a running menu can move a page before some of it leaves the screen.

use super::Layout;
use crate::design::Page;
use crate::signal::Screen;

/// The room on each side of a page, in dots and in lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Travel {
    pub left: usize,
    pub right: usize,
    pub up: usize,
    pub down: usize,
}

impl Travel {
    /// The room around an expanded page, whatever its fields show. It is `None` for a page that
    /// stays in its place: a pop-up, or one that shows nothing.
    pub fn of(page: &Page, layout: &Layout, screen: &Screen) -> Option<Self> {
        let inked = Layout::inked_columns(page);
        let ((top, _), (bottom, _)) = inked.first().zip(inked.last()).filter(|_| !page.popup)?;
        let first_column = inked.iter().map(|(_, columns)| columns.start).min()?;
        let end_column = inked.iter().map(|(_, columns)| columns.end).max()?;
        let window = &screen.window;
        let between = |from: f64, to: f64| (to - from).max(0.0) as usize;
        // The page moves up and down by the lines of its first strip.
        let first_lines =
            if page.strips[0].is_plain_spacing() { layout.strips[0].len() } else { 0 };
        let down = between(layout.strips[*bottom].end as f64, window.bottom());
        Some(Self {
            left: between(window.left, layout.dot_of(first_column) as f64),
            right: between(layout.dot_of(end_column) as f64, window.right()),
            up: between(window.top, layout.strips[*top].start as f64).min(first_lines),
            down: if first_lines > 0 { down } else { 0 },
        })
    }
}
