//! From what a decoder shows to a design.
//!
//! A double-height mosaic stays a mosaic with the effect `Tall`, so that it can still be painted.
//! The chip cannot stretch it, and the compiler draws it into user glyphs.

use std::sync::Arc;

use super::display::Display;
use crate::chip::Chip;
use crate::chip::stv9410::layout::CELL;
use crate::compile::family::stv9410::solve;
use crate::design::{Background, Cell, Content, Design, Page, PageId, Setup, Spacing, Strip, Text};
use crate::formats::teletext::Notes;
use crate::formats::teletext::page::{COLUMNS, Page as TeletextPage, ROWS};

/// A design for the STV9410 with a page for each of `pages`. It has the modes of `wanted`, if that
/// is for the same chip.
pub fn design(pages: &[TeletextPage], wanted: &Setup, notes: &mut Notes) -> Design {
    let displays: Vec<_> = pages.iter().map(|page| Display::of(page, notes)).collect();
    let mut design = Design::empty(Chip::Stv9410);
    let setup = design.setup_mut();
    if wanted.chip == setup.chip {
        setup.modes = wanted.modes.clone();
    }
    // All pages share the margin, which must not hide the picture beside a subtitle.
    if !displays.iter().any(|display| display.is_boxed) {
        setup.display.margin = Background::Black;
    }
    let timing = solve(setup, &mut Vec::new()).swap_remove(0);
    let visible_lines =
        usize::from(timing.timebase.frame_lines.saturating_sub(timing.flyback_lines.into()));
    let page = |(index, display)| {
        let page = Page::new(PageId(index as u32), name(pages, index));
        Arc::new(Page { strips: strips(display, visible_lines), ..page })
    };
    design.pages = displays.iter().enumerate().map(page).collect();
    design
}

/// A page's name: `P100`, or `P100.1`, `P100.2` and so on where several have that number.
fn name(pages: &[TeletextPage], index: usize) -> String {
    let number = pages[index].number;
    let count_among =
        |pages: &[TeletextPage]| pages.iter().filter(|page| page.number == number).count();
    let position = count_among(&pages[..=index]);
    match (number, count_among(pages)) {
        (None, 1) => "Page".into(),
        (None, _) => format!("Page {position}"),
        (Some(number), 1) => format!("P{number:03X}"),
        (Some(number), _) => format!("P{number:03X}.{position}"),
    }
}

/// The rows in the middle of the frame, with the page's ground above and below them.
fn strips(display: &Display, visible_lines: usize) -> Vec<Arc<Strip>> {
    let bg = if display.is_boxed { Background::Clear } else { Background::Black };
    let is_empty = |row: &[Cell; COLUMNS]| {
        row.iter().all(|cell| cell.content == Content::SPACE && cell.style.bg == bg)
    };
    // NTSC and the LCD show only 24 rows. An empty one at either end gives way.
    let rows = match &display.rows[..] {
        all if ROWS * CELL.height <= visible_lines => all,
        [rest @ .., last] if is_empty(last) => rest,
        [header, rest @ ..] if is_empty(header) => rest,
        all => all,
    };
    let text = |cells: &[Cell; COLUMNS]| {
        let mut text = Text { cells: cells.into(), ..Text::default() };
        text.trim();
        Strip::Text(text)
    };
    let spacing = |lines: usize| {
        (lines > 0)
            .then(|| Strip::Spacing(Spacing { lines: lines as u16, bg, ..Spacing::default() }))
    };
    let spare_lines = visible_lines.saturating_sub(rows.len() * CELL.height);
    let above = spacing(spare_lines / 2);
    let below = spacing(spare_lines.div_ceil(2)).filter(|strip| !strip.is_plain_spacing());
    above.into_iter().chain(rows.iter().map(text)).chain(below).map(Arc::new).collect()
}
