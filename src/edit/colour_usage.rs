//! What a design uses each pair of colours for, and so which of the standard styles suits it.

use std::cmp::Reverse;

use super::frames;
use crate::design::menu::{Shows, Slot};
use crate::design::{Cell, Content, Design, Look, Style, StyleId, Styles, Text};

/// What one pair of colours is used for, in cells.
#[derive(Default)]
pub struct Usage {
    pub colours: Style,
    all: usize,
    /// Letters and labels in the first strip of a page that has any.
    heading: usize,
    /// Letters and labels in other strips.
    words: usize,
    /// Digits, and fields other than bars.
    numbers: usize,
    icons: usize,
}

pub fn colours_of(style: Style) -> Style {
    Style { fg: style.fg, bg: style.bg, ..Style::default() }
}

pub fn is_loose(cell: &Cell) -> bool {
    cell.style.named.is_none() && !cell.is_void()
}

/// The pairs of colours among the cells that follow no style, the most used first.
pub fn usages(design: &Design) -> Vec<Usage> {
    let mut usages: Vec<Usage> = Vec::new();
    let mut count = |cell: &Cell, is_heading: bool| {
        let colours = colours_of(cell.style);
        let index = usages.iter().position(|usage| usage.colours == colours).unwrap_or_else(|| {
            usages.push(Usage { colours, ..Usage::default() });
            usages.len() - 1
        });
        let usage = &mut usages[index];
        usage.all += 1;
        let slot = cell.content.slot().and_then(|slot| design.menu.slots.get(slot));
        match cell.content {
            content if content == Content::SPACE || frames::is_piece(content) => {}
            Content::Tile(_) | Content::Rom(_) => usage.icons += 1,
            _ if slot.is_some_and(|slot| matches!(slot.shows, Shows::Bar { .. })) => {}
            _ if is_heading => usage.heading += 1,
            Content::Letter('0'..='9') => usage.numbers += 1,
            _ if slot.is_some_and(Slot::is_field) => usage.numbers += 1,
            _ => usage.words += 1,
        }
    };
    for page in &design.pages {
        let heading = page.texts().find(|(_, text)| has_words(text)).map(|(strip, _)| strip);
        for (strip, text) in page.texts() {
            let is_heading = Some(strip) == heading && page.master.is_none();
            for cell in text.cells.iter().filter(|cell| is_loose(cell)) {
                count(cell, is_heading && cell.style.item.is_none());
            }
        }
    }
    for cell in design.masters.iter().flat_map(|master| master.cells()) {
        if is_loose(cell) {
            count(cell, cell.content == Content::TITLE);
        }
    }
    usages.sort_by_key(|usage| Reverse(usage.all));
    usages
}

/// Whether the strip has anything to read, as a frame's edge or a picture has not.
pub fn has_words(text: &Text) -> bool {
    text.cells.iter().any(|cell| match cell.content {
        Content::Letter(letter) => letter.is_alphanumeric(),
        content => content.slot().is_some(),
    })
}

/// Gives the styles that rows use the colours that do the same job, so that new rows fit in.
pub fn give_roles(usages: &[Usage], styles: &mut Styles) {
    let give = |styles: &mut Styles, name: &str, score: &dyn Fn(&Usage) -> usize| {
        let is_free = |usage: &&Usage| {
            styles.iter().all(|(id, _)| styles.given(id) != Some(Look::of(usage.colours)))
        };
        let best = usages.iter().rev().filter(is_free).max_by_key(|usage| score(usage));
        let has_look = styles.named(name).is_some_and(|id| styles.given(id).is_some());
        if let Some(usage) = best.filter(|usage| score(usage) > 0 && !has_look) {
            styles.define(name, Look::of(usage.colours));
        }
    };
    let on_ground = |bg| usages.iter().filter(move |usage: &&Usage| usage.colours.bg == bg);
    let busiest = usages.iter().rev().max_by_key(|usage| {
        on_ground(usage.colours.bg).map(|usage| usage.words + usage.numbers).sum::<usize>()
    });
    let Some(ground) = busiest.map(|usage| usage.colours.bg) else { return };
    let is_on_ground = |usage: &Usage| usize::from(usage.colours.bg == ground);
    give(styles, "body", &|usage| is_on_ground(usage) * (1 + usage.words));
    give(styles, "title", &|usage| usage.heading);
    give(styles, "value", &|usage| is_on_ground(usage) * usage.numbers);
    give(styles, "icon", &|usage| is_on_ground(usage) * usage.icons);
    // A still picture of a menu draws its selected row in the body's colours, swapped.
    let body = styles.style(StyleId::BODY);
    let swapped = body.bg.colour().map(|bg| Look::new(bg, body.fg));
    give(styles, "selected", &|usage| usize::from(Some(Look::of(usage.colours)) == swapped));
}
