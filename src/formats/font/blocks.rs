//! Outlines whose edges are all level or upright, as those of a pixel font are.

use skrifa::instance::{LocationRef, Size as Em};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider};

/// Bounds the work on a damaged glyph.
const MOST_EDGES: usize = 1 << 14;

/// A position in font units, right and up from the origin. An axis is an index into it.
pub type Point = [f32; 2];

/// What a glyph's outline is like.
pub enum Shape {
    Blank,
    Blocks(Blocks),
    /// It has curves or slopes.
    Free,
}

impl Shape {
    pub fn of(font: &FontRef, id: GlyphId) -> Self {
        let em = font.metrics(Em::unscaled(), LocationRef::default()).units_per_em;
        let mut pen = Pen { slack: f32::from(em) / 900.0, ..Pen::default() };
        let Some(glyph) = font.outline_glyphs().get(id) else { return Self::Blank };
        match glyph.draw(Em::unscaled(), &mut pen) {
            Ok(_) if pen.is_free => Self::Free,
            Ok(_) if (0..2).all(|axis| pen.blocks.extent(axis) > 0.0) => Self::Blocks(pen.blocks),
            _ => Self::Blank,
        }
    }
}

/// The edges of closed contours.
#[derive(Default)]
pub struct Blocks {
    pub edges: Vec<[Point; 2]>,
    /// The lengths of the edges that run along each axis.
    pub lengths: [Vec<f32>; 2],
}

impl Blocks {
    /// Where the corners are along an axis.
    pub fn places(&self, axis: usize) -> impl Iterator<Item = f32> {
        self.edges.iter().map(move |[from, _]| from[axis])
    }

    pub fn least(&self, axis: usize) -> f32 {
        self.places(axis).reduce(f32::min).unwrap_or_default()
    }

    pub fn extent(&self, axis: usize) -> f32 {
        self.places(axis).reduce(f32::max).unwrap_or_default() - self.least(axis)
    }
}

#[derive(Default)]
struct Pen {
    /// How far rounding may have moved one end of an edge.
    slack: f32,
    blocks: Blocks,
    is_free: bool,
    start: Point,
    at: Point,
}

impl Pen {
    /// Follows a line, or a curve through its control points. Some programs write every edge as a
    /// curve.
    fn through<const N: usize>(&mut self, points: [Point; N]) {
        let (from, to) = (self.at, points[N - 1]);
        self.at = to;
        let moves =
            |axis: usize| points.iter().any(|it| (it[axis] - from[axis]).abs() > self.slack);
        let moves = [0, 1].map(moves);
        self.is_free |= moves == [true; 2] || self.blocks.edges.len() == MOST_EDGES;
        if self.is_free {
            return;
        }
        self.blocks.edges.push([from, to]);
        if let Some(axis) = moves.iter().position(|&moves| moves) {
            self.blocks.lengths[axis].push((to[axis] - from[axis]).abs());
        }
    }
}

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.start = [x, y];
        self.at = self.start;
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.through([[x, y]]);
    }

    fn quad_to(&mut self, x0: f32, y0: f32, x: f32, y: f32) {
        self.through([[x0, y0], [x, y]]);
    }

    fn curve_to(&mut self, x0: f32, y0: f32, x1: f32, y1: f32, x: f32, y: f32) {
        self.through([[x0, y0], [x1, y1], [x, y]]);
    }

    fn close(&mut self) {
        self.through([self.start]);
    }
}
