//! A glyph's dots and where they lie, before it has been given cells.

use crate::signal::{Bitmap, Size};

/// Letters that between them reach as high and as low as ordinary text does.
pub const BODY_LETTERS: [char; 6] = ['H', 'b', 'd', 'g', 'p', 'y'];

/// Dots along one axis, counted right or down from a glyph's origin. `end` is not included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: i32,
    pub end: i32,
}

impl Span {
    pub fn at(start: i32, length: usize) -> Self {
        Self { start, end: start + length as i32 }
    }

    pub fn length(self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn union(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn scaled(self, factor: f32) -> Self {
        let scaled = |edge: i32| (edge as f32 * factor).round() as i32;
        Self { start: scaled(self.start), end: scaled(self.end) }
    }

    /// The origin nearest to `origin` that puts the span within `0..space`. If the span is too long
    /// for that, `origin` itself.
    pub fn keep_within(self, space: usize, origin: i32) -> i32 {
        if self.length() <= space {
            origin.clamp(-self.start, space as i32 - self.end)
        } else {
            origin
        }
    }
}

/// A glyph's lit dots with no margin around them, and their offset from its origin.
pub struct Ink {
    pub dots: Bitmap,
    pub left: i32,
    pub top: i32,
}

impl Ink {
    pub fn trimmed(dots: &Bitmap, left: i32, top: i32) -> Self {
        let Size { width, height } = dots.size();
        let (x, width) = extent(width, |x| (0..height).any(|y| dots.get(x, y)));
        let (y, height) = extent(height, |y| dots.row(y).contains(&true));
        Self {
            dots: dots.crop(x, y, Size::new(width, height)),
            left: left + x as i32,
            top: top + y as i32,
        }
    }

    pub fn columns(&self) -> Span {
        Span::at(self.left, self.dots.size().width)
    }

    pub fn rows(&self) -> Span {
        Span::at(self.top, self.dots.size().height)
    }

    /// The rows that any of `inks` has dots in.
    pub fn rows_of_all(inks: impl Iterator<Item = Self>) -> Option<Span> {
        inks.filter(|ink| !ink.dots.is_blank()).map(|ink| ink.rows()).reduce(Span::union)
    }
}

/// The first lit line, and the number of lines from there to the last.
fn extent(lines: usize, is_lit: impl Fn(usize) -> bool) -> (usize, usize) {
    let first = (0..lines).find(|&line| is_lit(line));
    let last = (0..lines).rfind(|&line| is_lit(line));
    first.zip(last).map_or((0, 0), |(first, last)| (first, last + 1 - first))
}

/// Swaps rows and columns, so that code that works along rows serves for columns too.
pub fn transposed(dots: &Bitmap) -> Bitmap {
    Bitmap::from_fn(Size::new(dots.size().height, dots.size().width), |x, y| dots.get(y, x))
}

/// The space that a glyph claims, whatever its ink covers.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub width: usize,
    /// The rows of a whole picture, or the rows that a font's ordinary glyphs take.
    pub rows: Span,
    pub origin: Origin,
}

/// The point that a glyph's dots are counted from.
#[derive(Clone, Copy)]
pub enum Origin {
    /// The top left of a picture that was drawn for cells.
    Corner,
    /// The left end of a letter's baseline. `line` is the font's whole height, which its
    /// box-drawing characters fill.
    Baseline { line: Span },
}

impl Metrics {
    pub fn scaled(self, across: f32, down: f32) -> Self {
        let origin = match self.origin {
            Origin::Corner => Origin::Corner,
            Origin::Baseline { line } => Origin::Baseline { line: line.scaled(down) },
        };
        Self {
            width: (self.width as f32 * across).round() as usize,
            rows: self.rows.scaled(down),
            origin,
        }
    }
}

/// A glyph at its final scale, ready to be fitted into cells.
pub struct Drawing {
    pub ink: Ink,
    pub metrics: Metrics,
}

impl Drawing {
    pub fn magnified(self, times: usize) -> Self {
        let Self { ink: Ink { dots, left, top }, metrics } = self;
        let size = Size::new(dots.size().width * times, dots.size().height * times);
        let dots = Bitmap::from_fn(size, |x, y| dots.get(x / times, y / times));
        Self {
            ink: Ink { dots, left: left * times as i32, top: top * times as i32 },
            metrics: metrics.scaled(times as f32, times as f32),
        }
    }
}
