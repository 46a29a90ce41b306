//! Where a sheet's glyphs lie.

use crate::signal::Size;
use crate::video::Picture;

/// The layout of a glyph sheet, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The size of one glyph, at least one pixel each way.
    pub cell: Size,
    /// The pixels between two glyphs.
    pub gap: usize,
    /// The pixels above the first glyph, and to the left of it.
    pub margin: usize,
}

impl Grid {
    pub fn gapless(cell: Size) -> Self {
        Self { cell, gap: 0, margin: 0 }
    }

    /// The columns and the rows of glyphs that the picture holds whole.
    pub fn counts(self, picture: &Picture) -> Size {
        let count = |pixels: u32, cell: usize| {
            (pixels as usize + self.gap).saturating_sub(self.margin) / (cell + self.gap)
        };
        Size::new(
            count(picture.width(), self.cell.width),
            count(picture.height(), self.cell.height),
        )
    }

    /// The top left pixel of a glyph.
    pub fn corner(self, column: usize, row: usize) -> (usize, usize) {
        (
            self.margin + column * (self.cell.width + self.gap),
            self.margin + row * (self.cell.height + self.gap),
        )
    }

    /// The pixels of a sheet with these `counts` and the margin all round.
    pub fn sheet_size(self, counts: Size) -> Size {
        let (right, bottom) = self.corner(counts.width, counts.height);
        Size::new(right + self.margin - self.gap, bottom + self.margin - self.gap)
    }

    /// The glyphs side by side, so that the colour of the lines has no say in what is ink.
    pub fn without_lines(self, picture: &Picture) -> Picture {
        let counts = self.counts(picture);
        let Size { width, height } = self.cell;
        Picture::from_fn((counts.width * width) as u32, (counts.height * height) as u32, |x, y| {
            let (x, y) = (x as usize, y as usize);
            let (left, top) = self.corner(x / width, y / height);
            picture[((left + x % width) as u32, (top + y % height) as u32)]
        })
    }
}
