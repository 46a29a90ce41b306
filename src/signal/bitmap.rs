//! A rectangle of dots that are lit or not.

use std::fmt;
use std::ops::Range;

/// The width and height of a rectangle of dots or pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub const fn new(width: usize, height: usize) -> Self {
        Self { width, height }
    }
}

/// A rectangle of dots that are lit or not. Dots outside it read as unlit and ignore writes, so
/// that callers need not clip.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bitmap {
    size: Size,
    dots: Vec<bool>,
}

impl Bitmap {
    pub const LIT: char = '#';
    pub const UNLIT: char = '.';

    pub fn blank(size: Size) -> Self {
        Self { size, dots: vec![false; size.width * size.height] }
    }

    pub fn from_fn(size: Size, mut is_lit: impl FnMut(usize, usize) -> bool) -> Self {
        let mut bitmap = Self::blank(size);
        for (y, row) in bitmap.dots.chunks_mut(size.width.max(1)).enumerate() {
            for (x, dot) in row.iter_mut().enumerate() {
                *dot = is_lit(x, y);
            }
        }
        bitmap
    }

    /// Reads rows of `#` and `.`. The first row gives the width.
    pub fn from_art(rows: &[impl AsRef<str>]) -> Self {
        let size = Size::new(rows.first().map_or(0, |row| row.as_ref().len()), rows.len());
        Self::from_fn(size, |x, y| rows[y].as_ref().as_bytes().get(x) == Some(&(Self::LIT as u8)))
    }

    /// Makes a bitmap from one word a row, with the rightmost dot in bit 0.
    pub fn from_words(width: usize, rows: &[u16]) -> Self {
        Self::from_fn(Size::new(width, rows.len()), |x, y| rows[y] >> (width - 1 - x) & 1 != 0)
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.size.width && y < self.size.height && self.dots[y * self.size.width + x]
    }

    pub fn set(&mut self, x: usize, y: usize, lit: bool) {
        if x < self.size.width && y < self.size.height {
            self.dots[y * self.size.width + x] = lit;
        }
    }

    pub fn is_blank(&self) -> bool {
        !self.dots.contains(&true)
    }

    pub fn row(&self, y: usize) -> &[bool] {
        &self.dots[y * self.size.width..][..self.size.width]
    }

    /// The inverse of [`Bitmap::from_words`], for a bitmap of at most 16 columns.
    pub fn words(&self) -> impl Iterator<Item = u16> {
        (0..self.size.height)
            .map(|y| self.row(y).iter().fold(0, |word, &lit| word << 1 | u16::from(lit)))
    }

    pub fn crop(&self, left: usize, top: usize, size: Size) -> Self {
        Self::from_fn(size, |x, y| self.get(left + x, top + y))
    }

    pub fn paste(&mut self, left: usize, top: usize, other: &Self) {
        for (index, &lit) in other.dots.iter().enumerate() {
            self.set(left + index % other.size.width, top + index / other.size.width, lit);
        }
    }

    /// The stretches of lit dots in row `y`.
    pub fn runs(&self, y: usize) -> impl Iterator<Item = Range<usize>> {
        let stretches = self.row(y).chunk_by(|a, b| a == b).scan(0, |x, dots| {
            *x += dots.len();
            Some((*x - dots.len()..*x, dots[0]))
        });
        stretches.filter_map(|(columns, lit)| lit.then_some(columns))
    }

    /// The lit dots as rectangles of columns and rows: the runs of each row, as high as that row
    /// repeats.
    pub fn blocks(&self) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        let height = self.size.height;
        let next_unlike = move |top| (top + 1..height).find(|&y| self.row(y) != self.row(top));
        let band_from = move |top| (top < height).then(|| top..next_unlike(top).unwrap_or(height));
        std::iter::successors(band_from(0), move |above| band_from(above.end))
            .flat_map(|rows| self.runs(rows.start).map(move |columns| (columns, rows.clone())))
    }

    /// The inverse of [`Bitmap::from_art`].
    pub fn art(&self) -> Vec<String> {
        let symbol = |&lit: &bool| if lit { Self::LIT } else { Self::UNLIT };
        (0..self.size.height).map(|y| self.row(y).iter().map(symbol).collect()).collect()
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.art().iter().try_for_each(|row| write!(f, "\n{row}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_rows_share_their_blocks() {
        let bitmap = Bitmap::from_art(&["#.#", "#.#", "...", "##.", "##."]);
        assert_eq!(Vec::from_iter(bitmap.blocks()), [(0..1, 0..2), (2..3, 0..2), (0..2, 3..5)]);
        assert_eq!(Bitmap::blank(Size::new(3, 0)).blocks().count(), 0);
    }
}
