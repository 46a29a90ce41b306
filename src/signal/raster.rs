//! A chip's output for one frame, and the part of it that a screen shows.

use std::ops::Range;

use super::{Dot, Size};

/// A chip's output for one frame. Dot 0 and line 0 are the active sync edges, so it includes the
/// blanking.
#[derive(Clone, Debug, Eq)]
pub struct Raster {
    size: Size,
    dots: Vec<Dot>,
}

impl PartialEq for Raster {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && are_equal(&self.dots, &other.dots)
    }
}

/// Compares dots as bytes. Bytes are compared many at a time, which a slice of any other type is
/// not.
fn are_equal(a: &[Dot], b: &[Dot]) -> bool {
    bytemuck::cast_slice::<Dot, u8>(a) == bytemuck::cast_slice::<Dot, u8>(b)
}

impl Raster {
    pub fn filled(size: Size, dot: Dot) -> Self {
        Self { size, dots: [dot].repeat(size.width * size.height) }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn line(&self, line: usize) -> &[Dot] {
        &self.dots[line * self.size.width..][..self.size.width]
    }

    pub fn line_mut(&mut self, line: usize) -> &mut [Dot] {
        &mut self.dots[line * self.size.width..][..self.size.width]
    }

    /// Whether `line` equals the line above it.
    pub fn is_repeat(&self, line: usize) -> bool {
        line > 0 && are_equal(self.line(line), self.line(line - 1))
    }

    /// The lines from the first to the last that differ in `other`, which has the same size.
    pub fn lines_unlike(&self, other: &Self) -> Range<usize> {
        let differs = |&line: &usize| !are_equal(self.line(line), other.line(line));
        let mut lines = (0..self.size.height).filter(differs);
        lines.next().map_or(0..0, |first| first..lines.next_back().unwrap_or(first) + 1)
    }
}

/// A rectangle on a raster, in dots and lines. Its sides fall between dots, since the chip has its
/// own pixel clock.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
    /// Width over height, as a ruler held to the screen would measure them.
    pub aspect: f64,
}

impl Window {
    pub fn right(&self) -> f64 {
        self.left + self.width
    }

    pub fn bottom(&self) -> f64 {
        self.top + self.height
    }

    /// The rectangle with these edges, on the same screen.
    pub fn part(&self, [left, top, right, bottom]: [f64; 4]) -> Self {
        let (width, height) = (right - left, bottom - top);
        Self { left, top, width, height, aspect: self.lines_per_dot() * width / height }
    }

    /// How many lines high a dot would be if it were square.
    pub fn lines_per_dot(&self) -> f64 {
        self.aspect * self.height / self.width
    }
}

/// Everything about a screen that decides where a dot appears on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen {
    /// The dots of a line and the lines of a frame.
    pub raster: Size,
    /// The part of the raster that is visible.
    pub window: Window,
    /// The size of a picture of the visible part, in square pixels.
    pub picture: Size,
    pub line_rate_hz: f64,
    pub frame_rate_hz: f64,
    /// The lines of a frame, or of the longer field where two are interlaced.
    pub longest_frame_lines: usize,
    /// Whether the screen's lines are so few that the eye sees gaps between them.
    pub has_line_gaps: bool,
}
