//! What mirroring leaves as it is: the runs of a strip's cells that move as one, such as a slot, a
//! picture or some typed words.

use std::ops::Range;

use crate::design::direction::{opposite, opposite_bracket};
use crate::design::{Content, Design, Page, Text};

/// The first `length` columns of `text`, in runs from the left. Only a slot or words reach across
/// `borders`, which are where the sides of a frame end.
pub fn blocks(
    design: &Design,
    page: &Page,
    text: &Text,
    length: usize,
    borders: [usize; 2],
) -> Vec<Range<usize>> {
    let content = |column: usize| text.cell(column).content;
    let is_typed = |own| matches!(own, Content::Letter(_) | Content::Rom(_)) && !is_loose(own);
    // A field keeps what touches it, such as a percent sign or the colon of a time.
    let clings =
        |own: Content| own.slot().map_or(!is_loose(own), |at| design.slot(page, at).is_field());
    let is_word = |own| matches!(own, Content::Letter(letter) if letter.is_alphanumeric());
    let joins_previous = |column: usize| {
        let (left, right) = (content(column - 1), content(column));
        let (first, last) = match (left, right) {
            (Content::Slot(left), Content::Slot(right)) if left.slot == right.slot => return true,
            (_, Content::SPACE) => (left, content(column + 1)),
            (Content::SPACE, _) => (column.checked_sub(2).map_or(left, content), right),
            _ => (left, right),
        };
        let is_across_space = left == Content::SPACE || right == Content::SPACE;
        let is_at_border = borders.iter().any(|&border| {
            border == column
                || (left == Content::SPACE && border + 1 == column)
                || (right == Content::SPACE && border == column + 1)
        });
        match (is_at_border, is_across_space) {
            (true, _) => is_word(first) && is_word(last),
            (false, true) => is_typed(first) && is_typed(last),
            (false, false) => clings(first) && clings(last),
        }
    };
    let mut blocks: Vec<Range<usize>> = Vec::new();
    for column in 0..length {
        match blocks.last_mut() {
            Some(block) if joins_previous(column) => block.end += 1,
            _ => blocks.push(column..column + 1),
        }
    }
    blocks
}

/// Whether `content` is a space or a line of a frame, which is part of no word.
fn is_loose(content: Content) -> bool {
    matches!(content, Content::Letter(' ' | '|' | '\u{2500}'..='\u{259F}'))
}

/// The arrow, bracket or corner that points the other way, or else `content` itself.
pub fn facing_back(design: &Design, content: Content) -> Content {
    const PAIRS: [&str; 15] =
        ["←→", "◀▶", "◄►", "▌▐", "┌┐", "└┘", "├┤", "╭╮", "╰╯", "╔╗", "╚╝", "╠╣", "┏┓", "┗┛", "┣┫"];
    match content {
        Content::Letter(letter) => Content::Letter(opposite(opposite_bracket(letter), &PAIRS)),
        _ if content == design.more_mark() => design.back_mark(),
        _ if content == design.back_mark() => design.more_mark(),
        _ => content,
    }
}
