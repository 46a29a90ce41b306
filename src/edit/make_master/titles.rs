//! Guesses at which cells of a strip are the page's title, and at how it is placed.

use std::ops::Range;
use std::sync::Arc;

use crate::design::menu::{Justify, Phrase, Shows};
use crate::design::{Cell, Content, Design, Strip, Style, Text};

/// A strip as a master would hold it.
pub struct Pattern {
    pub strip: Arc<Strip>,
    /// Where the title stands in its place, if the strip has one.
    pub title: Option<Justify>,
}

/// The columns that may be the title, each with its text: the first label, or else the first words
/// up to a wide gap, and all words in their colours.
fn extents(design: &Design, text: &Text) -> Vec<(Range<usize>, Phrase)> {
    let starts_title = |cell: &Cell| match cell.content {
        Content::Letter(letter) => letter.is_alphanumeric(),
        content => content.slot().is_some(),
    };
    let Some(start) = text.cells.iter().position(starts_title) else { return Vec::new() };
    let first = text.cells[start];
    if let Some(slot) = first.content.slot().map(|slot| &design.menu.slots[slot]) {
        let Shows::Label(phrase) = &slot.shows else { return Vec::new() };
        let end = text.cells.len().min(start + usize::from(slot.width));
        return vec![(start..end, phrase.clone())];
    }
    let letter = |cell: &Cell| match cell.content {
        Content::Letter(letter) if cell.style == first.style => Some(letter),
        _ => None,
    };
    let all: String = text.cells[start..].iter().map_while(letter).collect();
    let extent = |words: &str| {
        let words = words
            .trim_end_matches(|last: char| !last.is_alphanumeric() && !"?!.:)%\"'".contains(last));
        let phrase = Phrase(vec![words.to_owned(); design.menu.language_count()]);
        (start..start + words.chars().count(), phrase)
    };
    let mut extents = vec![extent(all.split("  ").next().unwrap_or_default()), extent(&all)];
    extents.dedup();
    extents
}

/// The titles that the strip may show. A space before one stands for centring that rounds up.
pub fn wordings(design: &Design, text: &Text) -> Vec<Phrase> {
    let plain: Vec<_> = extents(design, text).into_iter().map(|(_, phrase)| phrase).collect();
    let nudged = |phrase: &Phrase| Phrase(phrase.0.iter().map(|text| format!(" {text}")).collect());
    plain.iter().cloned().chain(plain.iter().map(nudged)).collect()
}

/// The strip with a title in place of its words, in each way that may be meant, the likeliest first.
pub fn patterns(design: &Design, text: &Text) -> Vec<Pattern> {
    let mut patterns = Vec::new();
    for (Range { start, end }, _) in extents(design, text) {
        let (before, after) = (&text.cells[..start], &text.cells[end..]);
        let style = text.cells[start].style;
        let title = |stretch| [Cell { content: Content::TITLE, style: Style { stretch, ..style } }];
        let is_blank = |cell: &&Cell| **cell == Cell { content: Content::SPACE, style };
        let blanks_before = before.iter().rev().take_while(is_blank).count();
        let blanks_after = after.iter().take_while(is_blank).count();
        let (left, right) = (&before[..start - blanks_before], &after[blanks_after..]);
        let mut add = |parts: [&[Cell]; 3], justify| {
            let strip = Arc::new(Strip::Text(Text { cells: parts.concat(), ..*text }));
            patterns.push(Pattern { strip, title: Some(justify) });
        };

        // In the top of a frame, the lines beside the title give way to it.
        if let Some(after) = with_stretching_line(after.iter()) {
            if let Some(mut before) = with_stretching_line(before.iter().rev()) {
                before.reverse();
                add([&before, &title(false), &after], Justify::Left);
            }
            add([before, &title(false), &after], Justify::Left);
        }
        if blanks_before > 1 {
            add([left, &title(true), right], Justify::Centre);
        }
        add([before, &title(true), right], Justify::Left);
        add([left, &title(true), right], Justify::Centre);
        add([left, &title(true), after], Justify::Right);
    }
    patterns
}

/// The cells from a title outwards, with the line that starts within one space of it as one cell
/// that stretches. `None` if there is no such line.
fn with_stretching_line<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<Vec<Cell>> {
    let mut cells: Vec<_> = cells.copied().collect();
    let start = cells.iter().take(2).position(|cell| cell.content != Content::SPACE)?;
    let length = cells[start..].iter().take_while(|&&cell| cell == cells[start]).count();
    cells.drain(start + 1..start + length);
    cells[start].style.stretch = true;
    (length > 1).then_some(cells)
}
