//! The numbers in a BDF file.

use crate::formats::font::drawing::Span;
use crate::signal::Size;
use crate::util::Fault;

/// A bounding box, in dots from a glyph's origin.
#[derive(Clone, Copy, Default)]
pub struct Bounds {
    pub columns: Span,
    pub rows: Span,
}

impl Bounds {
    /// Reads a width, a height, a left and a bottom edge. The file counts up from the baseline to
    /// the bottom row.
    pub fn parse(keyword: &str, text: &str) -> Result<Self, Fault> {
        let [width, height, left, bottom] = distances(keyword, text)?;
        if width < 0 || height < 0 {
            return Err(Fault::new(format!("{keyword} has a negative size")));
        }
        Ok(Self {
            columns: Span { start: left, end: left + width },
            rows: Span { start: -bottom - height, end: -bottom },
        })
    }

    pub fn size(self) -> Size {
        Size::new(self.columns.length(), self.rows.length())
    }

    /// Reads one row of a bitmap. Some programs pad a row to 16 or 32 bits, and some give an empty
    /// box a row.
    pub fn row(self, hex: &str) -> Result<Vec<u8>, Fault> {
        let width = if self.rows.length() == 0 { 0 } else { self.columns.length() };
        let digits: Option<Vec<_>> =
            hex.chars().map(|digit| Some(digit.to_digit(16)? as u8)).collect();
        let digits =
            digits.ok_or_else(|| Fault::new("expected a row of hexadecimal digits, or ENDCHAR"))?;
        if digits.len() * 4 < width {
            return Err(Fault::new(format!("the row is too short for a box {width} dots wide")));
        }
        Ok(digits
            .chunks(2)
            .take(width.div_ceil(8))
            .map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0))
            .collect())
    }
}

/// Reads DWIDTH, the distance to the next letter. Its sign is dropped: some fonts that run from
/// right to left make it negative.
pub fn advance(text: &str) -> Result<usize, Fault> {
    distances("DWIDTH", text).map(|[dots]| dots.unsigned_abs() as usize)
}

/// Reads `N` numbers of dots, and refuses any that no real font has.
fn distances<const N: usize>(keyword: &str, text: &str) -> Result<[i32; N], Fault> {
    const FARTHEST: u32 = 4096;
    let distances = numbers(keyword, text)?;
    match distances.iter().find(|dots| dots.unsigned_abs() > FARTHEST) {
        Some(dots) => {
            Err(Fault::new(format!("{dots} in {keyword} is past the limit of {FARTHEST} dots")))
        }
        None => Ok(distances),
    }
}

/// Reads the first `N` numbers of `text`, and ignores any more.
pub fn numbers<const N: usize>(keyword: &str, text: &str) -> Result<[i32; N], Fault> {
    let numbers: Vec<_> =
        text.split_whitespace().take(N).map_while(|word| word.parse().ok()).collect();
    let wanted = || if N == 1 { "a whole number".into() } else { format!("{N} whole numbers") };
    numbers.try_into().map_err(|_| Fault::new(format!("{keyword} needs {}", wanted())))
}
