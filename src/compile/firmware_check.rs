//! What the tables of a running menu cannot number. Such a design still previews and uploads, so
//! these are warnings; only its firmware is refused.

use super::pieces::StringPiece;
use super::{Place, Problem, Topic};
use crate::design::menu::Item;
use crate::design::{Design, Page, ProblemCode};

/// The most things of one kind in a menu. Numbers have two bytes, and the players keep 0xFFFF for
/// "none".
const MOST_IN_A_MENU: usize = 0xFFFE;
/// The most things of one kind on a page, which counts each kind in one byte.
const MOST_ON_A_PAGE: usize = Item::MOST;

pub fn of_design(design: &Design) -> Vec<Problem> {
    let texts = design.firmware_texts().into_iter();
    let counts: [(usize, _); 3] = [
        (design.events().len(), "events"),
        (design.pages.iter().map(|page| page.items.len()).sum(), "items"),
        (
            texts.map(|slot| usize::from(slot.width)).sum(),
            "cells of text that the firmware fills in",
        ),
    ];
    let excesses = counts.into_iter().filter(|&(count, _)| count > MOST_IN_A_MENU);
    let problem = |(_, things)| {
        too_many(
            Place::topic(Topic::Values),
            format!("A menu can have at most {MOST_IN_A_MENU} {things}."),
        )
    };
    excesses.map(problem).collect()
}

/// `live_strings` has the codes of each row that a running menu rewrites.
pub fn of_page(page: &Page, live_strings: &[&StringPiece]) -> Vec<Problem> {
    // The last code of a string may be its end, which is no cell.
    let longest_row = live_strings.iter().map(|string| string.codes.len().saturating_sub(1)).max();
    let counts = [
        (live_strings.len(), "rows that change"),
        (page.list().len(), "entries"),
        (longest_row.unwrap_or(0), "cells in a row"),
    ];
    let excesses = counts.into_iter().filter(|&(count, _)| count > MOST_ON_A_PAGE);
    let problem = |(_, things)| {
        too_many(
            Place::page(page.id),
            format!("A menu's page can have at most {MOST_ON_A_PAGE} {things}."),
        )
    };
    excesses.map(problem).collect()
}

fn too_many(place: Place, limit: String) -> Problem {
    Problem::warning(
        ProblemCode::FirmwareLimit,
        place,
        limit,
        "Use fewer, to play it or export it as C.",
    )
}
