//! Accented letters, put together from a base letter and marks.

use unicode_normalization::char::{
    canonical_combining_class, decompose_canonical, is_combining_mark,
};

use super::face::{self, Face};
use crate::signal::Bitmap;

/// Unicode's combining class of the marks that sit on top of a letter.
const ABOVE: u8 = 230;

type Rows = Vec<Vec<bool>>;

/// The face's own drawing of `character`, or else one composed on what `base_letter` gives.
pub fn draw(
    face: &Face,
    character: char,
    base_letter: impl Fn(char) -> Option<Bitmap>,
) -> Option<Bitmap> {
    if is_combining_mark(character) {
        return None;
    }
    if let Some(whole) = face.letter(character) {
        return Some(whole.clone());
    }
    let mut parts = Vec::new();
    decompose_canonical(character, |part| parts.push(part));
    let (&base, marks) = parts.split_first()?;
    let mut dots = base_letter(base)?;
    let mut is_dotted = matches!(face::lookalike(base).unwrap_or(base), 'i' | 'j');
    for &mark in marks {
        let mark_dots = face.letter(mark)?;
        dots = if canonical_combining_class(mark) == ABOVE {
            let marked = put_above(&dots, mark_dots, is_dotted);
            is_dotted = false;
            marked
        } else {
            Bitmap::from_fn(dots.size(), |x, y| dots.get(x, y) || mark_dots.get(x, y))
        };
    }
    Some(dots)
}

fn is_blank(row: &[bool]) -> bool {
    !row.contains(&true)
}

fn rows_from_first_ink(dots: &Bitmap) -> Rows {
    (0..dots.size().height).map(|y| dots.row(y).to_vec()).skip_while(|row| is_blank(row)).collect()
}

/// Puts a mark above a letter. The letter stays on its baseline, and is shortened where the mark
/// would not fit.
fn put_above(letter: &Bitmap, mark: &Bitmap, replaces_dot: bool) -> Bitmap {
    let size = letter.size();
    let mut body = rows_from_first_ink(letter);
    if replaces_dot {
        let stem: Rows = body
            .iter()
            .skip_while(|row| !is_blank(row))
            .skip_while(|row| is_blank(row))
            .cloned()
            .collect();
        body = if stem.is_empty() { body } else { stem };
    }
    let mut rows: Rows =
        rows_from_first_ink(mark).into_iter().take_while(|row| !is_blank(row)).collect();
    while rows.len() + 1 + body.len() > size.height {
        let Some(spare) = spare_row(&body) else { break };
        body.remove(spare);
    }
    if rows.len() + body.len() < size.height {
        rows.push(vec![false; size.width]);
    }
    rows.extend(body);
    Bitmap::from_fn(size, |x, y| {
        (rows.len() + y).checked_sub(size.height).is_some_and(|row| rows[row][x])
    })
}

/// The row that will be missed least: one from the longest stretch of equal, inked rows.
fn spare_row(rows: &Rows) -> Option<usize> {
    let stretch =
        |start: usize| rows[start..].iter().take_while(|row| **row == rows[start]).count();
    (0..rows.len())
        .filter(|&row| !is_blank(&rows[row]) && stretch(row) > 1)
        .max_by_key(|&row| stretch(row))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tall_letter_is_shortened_and_an_i_loses_its_dot() {
        let mark = Bitmap::from_art(&["...", "..#", "...", "...", "...", "..."]);
        let tall = Bitmap::from_art(&["...", "###", "#..", "#..", "###", "..."]);
        assert_eq!(
            put_above(&tall, &mark, false).art(),
            ["..#", "...", "###", "#..", "###", "..."]
        );
        let i = Bitmap::from_art(&[".#.", "...", "...", ".#.", ".#.", "..."]);
        assert_eq!(put_above(&i, &mark, true).art(), ["...", "..#", "...", ".#.", ".#.", "..."]);
    }
}
