//! Letters of double width or height. Where the chip cannot double a letter, the compiler draws
//! each part as a glyph, and only the parts together tell which letter it is.

use super::alphabet::{Alphabet, inverted};
use super::{Reading, symbols};
use crate::chip::ShownStrip;
use crate::signal::{Bitmap, Size};

/// The cells that a doubled letter can cover.
const EXTENTS: [Size; 3] = [Size::new(2, 2), Size::new(2, 1), Size::new(1, 2)];

/// Some cells that may be the parts of one letter.
#[derive(Clone, Copy)]
struct Block {
    left: usize,
    top: usize,
    extent: Size,
}

impl Block {
    /// Every block that has the cell at `row` and `column`.
    fn around(row: usize, column: usize) -> impl Iterator<Item = Self> {
        EXTENTS.into_iter().flat_map(move |extent| {
            Self { left: 0, top: 0, extent }.cells().filter_map(move |(down, across)| {
                Some(Self {
                    left: column.checked_sub(across)?,
                    top: row.checked_sub(down)?,
                    extent,
                })
            })
        })
    }

    /// The row and the column of each cell, row by row.
    fn cells(self) -> impl Iterator<Item = (usize, usize)> {
        let Self { left, top, extent } = self;
        (top..top + extent.height)
            .flat_map(move |row| (left..left + extent.width).map(move |column| (row, column)))
    }

    /// The letter that the cells show together. Any of them may be stored inverted.
    fn letter(self, strips: &[ShownStrip], alphabet: &Alphabet) -> Option<char> {
        let part = |(row, column): (usize, usize)| {
            let part = halved(&strips.get(row)?.get(column)?.dots, self.extent)?;
            Some([inverted(&part), part])
        };
        let parts: Vec<_> = self.cells().map(part).collect::<Option<_>>()?;
        let Size { width, height } = parts[0][0].size();
        let across = self.extent.width;
        (0..1 << parts.len()).rev().find_map(|uprights: usize| {
            let mut whole = Bitmap::blank(Size::new(width * across, height * self.extent.height));
            for (index, versions) in parts.iter().enumerate() {
                let part = &versions[uprights >> index & 1];
                whole.paste(index % across * width, index / across * height, part);
            }
            alphabet.with_dots(&whole)
        })
    }
}

/// The dots that give `dots` when each is repeated to the size `by`, if there are such.
fn halved(dots: &Bitmap, by: Size) -> Option<Bitmap> {
    let size = dots.size();
    let half =
        Bitmap::from_fn(Size::new(size.width / by.width, size.height / by.height), |x, y| {
            dots.get(x * by.width, y * by.height)
        });
    (Bitmap::from_fn(size, |x, y| half.get(x / by.width, y / by.height)) == *dots).then_some(half)
}

/// Gives each unknown glyph that is a part of a letter, and the other parts, that letter.
pub fn read_doubled(lines: &mut [Vec<Reading>], strips: &[ShownStrip], alphabet: &Alphabet) {
    for (row, strip) in strips.iter().enumerate() {
        for column in 0..strip.len() {
            if lines[row][column].character != symbols::PICTURE {
                continue;
            }
            let mut blocks = Block::around(row, column);
            let found = blocks.find_map(|block| Some((block, block.letter(strips, alphabet)?)));
            let Some((block, character)) = found else { continue };
            for (row, column) in block.cells() {
                lines[row][column] = Reading { character, is_right_half: column > block.left };
            }
        }
    }
}

/// A line with each letter of double width once. Spaces after such a letter count as doubled too.
pub fn narrowed(line: &[Reading]) -> Vec<Reading> {
    let mut narrow = Vec::new();
    let mut follows_wide = false;
    for run in line.chunk_by(|a, b| a.character == ' ' && b.character == ' ') {
        match run[0] {
            Reading { character: ' ', .. } if follows_wide => narrow.extend(run.iter().step_by(2)),
            Reading { character: ' ', .. } => narrow.extend(run),
            letter => {
                follows_wide = letter.is_right_half;
                narrow.extend((!follows_wide).then_some(letter));
            }
        }
    }
    narrow
}
