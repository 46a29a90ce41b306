//! What a decoder shows for a whole page: its rows, with double height, boxes and the header's flag
//! applied.

use super::row::{self, DOUBLE_SIZE, DOUBLE_WIDTH, Shown};
use crate::design::{Cell, Content, Effect};
use crate::formats::teletext::Notes;
use crate::formats::teletext::page::{COLUMNS, Code, DOUBLE_HEIGHT, Page, ROWS};

/// The rows in which the standard allows double height.
const DOUBLING_ROWS: std::ops::RangeInclusive<usize> = 1..=22;

/// The cells that a decoder shows for a page.
pub struct Display {
    pub rows: Vec<[Cell; COLUMNS]>,
    /// Whether the television picture shows around the page's boxes.
    pub is_boxed: bool,
}

impl Display {
    pub fn of(page: &Page, notes: &mut Notes) -> Self {
        note_what_is_ignored(page, notes);
        let rows = rows(page);
        let cells = || rows.iter().flatten();
        let is_boxed = page.status.is_boxed() && cells().any(|shown| shown.is_in_box);
        if page.status.is_boxed() && !is_boxed {
            notes.add(
                "A newsflash or subtitle without any box would show nothing, so it is taken as a \
                 full page.",
            );
        }
        if is_boxed && cells().any(|shown| !shown.is_in_box && shown.cell.content != Content::SPACE)
        {
            notes.add(
                "A newsflash or subtitle shows only its boxes, so the text outside them is left \
                 out.",
            );
        }
        let visible =
            |shown: Shown| if shown.is_in_box || !is_boxed { shown.cell } else { Cell::default() };
        Self { rows: rows.into_iter().map(|row| row.map(visible)).collect(), is_boxed }
    }
}

fn rows(page: &Page) -> Vec<[Shown; COLUMNS]> {
    let mut rows = Vec::new();
    if page.status.hides_header() {
        rows.push(row::decode(&Page::default(), 0, false));
    }
    while rows.len() < ROWS {
        let index = rows.len();
        let below = rows.len() + 1;
        // Decoders disagree about the other rows. There it counts if it hides nothing.
        let can_double = DOUBLING_ROWS.contains(&index) || below < ROWS && page.is_blank_row(below);
        let row = row::decode(page, index, can_double);
        rows.push(row);
        if can_double && page.rows[index].contains(&Code::SevenBit(DOUBLE_HEIGHT)) {
            rows.push(row.map(lower_half));
        }
    }
    rows
}

/// What shows below a cell in a row of double height. A cell of normal size has only its background
/// there.
fn lower_half(upper: Shown) -> Shown {
    let is_tall = upper.cell.style.effects.has(Effect::Tall);
    Shown { cell: if is_tall { upper.cell } else { upper.cell.emptied() }, ..upper }
}

fn note_what_is_ignored(page: &Page, notes: &mut Notes) {
    if page.alphabet.is_none() {
        notes.add("The page's alphabet is Arabic or unknown, so its codes are read as English.");
    }
    let is_widening = |code: &Code| matches!(code, Code::SevenBit(DOUBLE_WIDTH | DOUBLE_SIZE));
    if page.rows.iter().flatten().any(is_widening) {
        notes.add(
            "Double width and double size are not part of level 1, so that text keeps its size.",
        );
    }
}
