//! Filling an outline with dots.

use std::ops::Range;

use skrifa::outline::OutlinePen;

use super::drawing::{Ink, transposed};
use crate::signal::{Bitmap, Size};

const SCANLINES_PER_DOT: usize = 8;
const EDGES_PER_CURVE: usize = 8;
/// The widths, in dots, of a stroke that could vanish. Anything narrower is the tip of a corner.
const THIN_STROKE: Range<f32> = 0.1..2.0;
/// Bounds the work on a damaged glyph. The most ornate real ones have far fewer edges.
const MOST_EDGES: usize = 1 << 16;
/// Bounds the bitmap of a damaged glyph.
const FARTHEST_DOTS: f32 = 2048.0;

/// A position in dots, right and down from the origin.
#[derive(Clone, Copy, Default)]
struct Point {
    x: f32,
    y: f32,
}

impl Point {
    /// Converts a font's coordinates, which count upwards.
    fn from_font(x: f32, y: f32) -> Self {
        Self { x, y: -y }
    }

    fn towards(self, other: Self, share: f32) -> Self {
        Self { x: self.x + (other.x - self.x) * share, y: self.y + (other.y - self.y) * share }
    }
}

/// Closed contours of straight edges.
#[derive(Default)]
pub struct Path {
    edges: Vec<[Point; 2]>,
    start: Point,
    pen: Point,
}

impl Path {
    fn edge_to(&mut self, point: Point) {
        if self.edges.len() < MOST_EDGES {
            self.edges.push([self.pen, point]);
        }
        self.pen = point;
    }

    /// Adds a Bézier curve of any degree as straight edges, by De Casteljau's construction.
    fn curve<const N: usize>(&mut self, controls: [Point; N]) {
        for step in 1..=EDGES_PER_CURVE {
            let mut points = controls;
            for index in (1..N).rev().flat_map(|remaining| 0..remaining) {
                points[index] =
                    points[index].towards(points[index + 1], step as f32 / EDGES_PER_CURVE as f32);
            }
            self.edge_to(points[0]);
        }
    }

    /// Lights the dots of which the path covers the share `threshold`. Returns `None` if the path
    /// is past the limits.
    pub fn fill(self, threshold: f32) -> Option<Ink> {
        let points = || self.edges.iter().flatten();
        if self.edges.len() == MOST_EDGES
            || !points().all(|point| point.x.abs() + point.y.abs() < FARTHEST_DOTS)
        {
            return None;
        }
        let (left, width) = dots_reached(points().map(|point| point.x));
        let (top, height) = dots_reached(points().map(|point| point.y));
        let shape = Shape(self.edges)
            .mapped(|Point { x, y }| Point { x: x - left as f32, y: y - top as f32 });

        let cover: Vec<_> = (0..height).map(|y| shape.cover(y, width)).collect();
        let mut dots = Bitmap::from_fn(Size::new(width, height), |x, y| cover[y][x] >= threshold);
        shape.mend_thin_strokes(&mut dots);
        let mut turned = transposed(&dots);
        shape.mapped(|Point { x, y }| Point { x: y, y: x }).mend_thin_strokes(&mut turned);
        Some(Ink::trimmed(&transposed(&turned), left, top))
    }
}

/// The first dot that any of `places` falls in, and the number of dots up to the last.
fn dots_reached(places: impl Iterator<Item = f32>) -> (i32, usize) {
    let extremes = places.map(|place| (place, place)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    let (least, most) = extremes.unwrap_or_default();
    (least.floor() as i32, (most.ceil() - least.floor()) as usize)
}

impl OutlinePen for Path {
    fn move_to(&mut self, x: f32, y: f32) {
        self.start = Point::from_font(x, y);
        self.pen = self.start;
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.edge_to(Point::from_font(x, y));
    }

    fn quad_to(&mut self, x0: f32, y0: f32, x: f32, y: f32) {
        self.curve([self.pen, Point::from_font(x0, y0), Point::from_font(x, y)]);
    }

    fn curve_to(&mut self, x0: f32, y0: f32, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve([
            self.pen,
            Point::from_font(x0, y0),
            Point::from_font(x1, y1),
            Point::from_font(x, y),
        ]);
    }

    fn close(&mut self) {
        self.edge_to(self.start);
    }
}

/// The edges of a path, counted from the top left of its bitmap.
struct Shape(Vec<[Point; 2]>);

impl Shape {
    fn mapped(self, change: impl Fn(Point) -> Point) -> Self {
        Self(self.0.into_iter().map(|edge| edge.map(&change)).collect())
    }

    /// The stretches of the line at `y` that are inside, by the non-zero winding rule.
    fn inside(&self, y: f32) -> Vec<Range<f32>> {
        let edges = self.0.iter().filter(|[from, to]| (from.y <= y) != (to.y <= y));
        let mut crossings: Vec<_> = edges
            .map(|&[from, to]| (from.towards(to, (y - from.y) / (to.y - from.y)).x, from.y < to.y))
            .collect();
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));

        let mut stretches = Vec::new();
        let mut winding = 0;
        for &[(from, runs_down), (to, _)] in crossings.array_windows() {
            winding += if runs_down { 1 } else { -1 };
            if winding != 0 {
                stretches.push(from..to);
            }
        }
        stretches
    }

    /// How much of each dot in row `y` is inside.
    fn cover(&self, y: usize, width: usize) -> Vec<f32> {
        let mut shares = vec![0.0; width];
        let scanlines = (0..SCANLINES_PER_DOT)
            .map(|line| y as f32 + (line as f32 + 0.5) / SCANLINES_PER_DOT as f32);
        for stretch in scanlines.flat_map(|y| self.inside(y)) {
            for x in dots_touched(&stretch).take_while(|&x| x < width) {
                shares[x] += (stretch.end.min(x as f32 + 1.0) - stretch.start.max(x as f32))
                    / SCANLINES_PER_DOT as f32;
            }
        }
        shares
    }

    /// Gives one dot to each stroke that crosses a row without lighting any of it, so that the
    /// stroke does not break up.
    fn mend_thin_strokes(&self, dots: &mut Bitmap) {
        for y in 0..dots.size().height {
            for stretch in self.inside(y as f32 + 0.5) {
                if THIN_STROKE.contains(&(stretch.end - stretch.start))
                    && !dots_touched(&stretch).any(|x| dots.get(x, y))
                {
                    dots.set(stretch.start.midpoint(stretch.end) as usize, y, true);
                }
            }
        }
    }
}

fn dots_touched(stretch: &Range<f32>) -> Range<usize> {
    stretch.start as usize..stretch.end.ceil() as usize
}
