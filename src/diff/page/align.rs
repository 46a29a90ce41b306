//! Which strip of a page became which, when some were added, removed or edited.

use std::ops::Range;

/// The most pairs of strips that are weighed against each other. Past that they pair up in order.
const MOST_PAIRS: usize = 250_000;

/// Each entry's index in the old and in the new list, from the top. `likeness` says how well two
/// go together, where 0 is not at all, and `is_same` that nothing could go better.
pub fn align(
    [old, new]: [usize; 2],
    is_same: impl Fn(usize, usize) -> bool,
    likeness: impl Fn(usize, usize) -> u32,
) -> Vec<[Option<usize>; 2]> {
    let head = (0..old.min(new)).take_while(|&index| is_same(index, index)).count();
    let tail = (1..=old.min(new) - head).take_while(|back| is_same(old - back, new - back)).count();
    let middle = [head..old - tail, head..new - tail];
    let mut pairs: Vec<_> = (0..head).map(|index| [Some(index); 2]).collect();
    if middle[0].len() * middle[1].len() <= MOST_PAIRS {
        pairs.extend(likest(middle, likeness));
    } else {
        pairs.extend(in_order(middle, likeness));
    }
    pairs.extend((1..=tail).rev().map(|back| [Some(old - back), Some(new - back)]));
    pairs
}

/// The pairs with the greatest sum of likeness, of those that keep their order.
fn likest(
    [old, new]: [Range<usize>; 2],
    likeness: impl Fn(usize, usize) -> u32,
) -> Vec<[Option<usize>; 2]> {
    let likeness = |row: usize, column: usize| likeness(old.start + row, new.start + column);
    // The best sum for what remains from each two entries on.
    let mut best = vec![vec![0; new.len() + 1]; old.len() + 1];
    for row in (0..old.len()).rev() {
        for column in (0..new.len()).rev() {
            let paired = best[row + 1][column + 1] + likeness(row, column);
            best[row][column] = paired.max(best[row + 1][column]).max(best[row][column + 1]);
        }
    }
    let (mut row, mut column, mut pairs) = (0, 0, Vec::new());
    while row < old.len() || column < new.len() {
        let (has_old, has_new) = (row < old.len(), column < new.len());
        let gain = if has_old && has_new { likeness(row, column) } else { 0 };
        let is_pair = gain > 0 && best[row][column] == best[row + 1][column + 1] + gain;
        let takes_old = is_pair || (has_old && best[row][column] == best[row + 1][column]);
        let takes_new = is_pair || !takes_old;
        pairs.push([takes_old.then_some(old.start + row), takes_new.then_some(new.start + column)]);
        row += usize::from(takes_old);
        column += usize::from(takes_new);
    }
    pairs
}

fn in_order(
    [mut old, mut new]: [Range<usize>; 2],
    likeness: impl Fn(usize, usize) -> u32,
) -> Vec<[Option<usize>; 2]> {
    let mut pairs = Vec::new();
    loop {
        match [old.next(), new.next()] {
            [None, None] => return pairs,
            [Some(old), Some(new)] if likeness(old, new) == 0 => {
                pairs.extend([[Some(old), None], [None, Some(new)]]);
            }
            pair => pairs.push(pair),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The same letter is the same entry, one in the other case is an edit of it, and `_` is none.
    fn aligned(old: &str, new: &str) -> String {
        let texts = [old, new].map(str::as_bytes);
        let pairs = align(
            texts.map(<[u8]>::len),
            |old, new| texts[0][old] == texts[1][new],
            |old, new| texts[0][old].eq_ignore_ascii_case(&texts[1][new]).into(),
        );
        let letter = |side: usize, at: Option<usize>| at.map_or('_', |at| texts[side][at].into());
        let words = pairs.iter().map(|&[old, new]| format!("{}{}", letter(0, old), letter(1, new)));
        words.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn entries_keep_their_partners_around_what_is_added_and_removed() {
        assert_eq!(aligned("abcde", "axBDe"), "aa _x bB c_ dD ee");
        assert_eq!(aligned("aa", "aaa"), "aa aa _a");
        assert_eq!(aligned("ab", ""), "a_ b_");
    }

    #[test]
    fn very_long_lists_pair_up_in_order() {
        let expected = "aA ".repeat(600) + "b_ _c";
        assert_eq!(aligned(&("a".repeat(600) + "b"), &("A".repeat(600) + "c")), expected);
    }
}
