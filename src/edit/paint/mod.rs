//! The painter's tools. They work on any bitmap: a glyph's dots, or a page's mosaic blocks.

mod figure;

use std::ops::Range;

use figure::{Figure, Offset, is_in_ellipse};

use crate::signal::Bitmap;

/// A column and a row of a bitmap. A drag can leave it outside the bitmap.
pub type Point = (isize, isize);

/// What a [`Stroke`] draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A line through every point of the stroke.
    Freehand,
    Line,
    Rectangle,
    Ellipse,
    /// All dots that are joined to the first point and like it.
    Flood,
}

/// The axes in which a stroke is repeated as its mirror image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mirror {
    pub left_right: bool,
    pub top_bottom: bool,
}

/// One press, drag and release.
#[derive(Clone, Debug)]
pub struct Stroke {
    pub shape: Shape,
    /// Where the pointer was seen, from the press on.
    pub points: Vec<Point>,
    pub lit: bool,
    /// Whether a rectangle or an ellipse is solid.
    pub filled: bool,
    pub mirror: Mirror,
}

impl Stroke {
    /// The dots that the stroke covers.
    pub fn cover(&self, dots: &Bitmap) -> Bitmap {
        let (Some(&from), Some(&to)) = (self.points.first(), self.points.last()) else {
            return Bitmap::blank(dots.size());
        };
        let mut cover = Bitmap::blank(dots.size());
        match self.shape {
            Shape::Freehand => {
                line(&mut cover, from, from);
                for pair in self.points.windows(2) {
                    line(&mut cover, pair[0], pair[1]);
                }
            }
            Shape::Line => line(&mut cover, from, to),
            Shape::Rectangle => cover = self.figure(dots, from, to, |_, _| true),
            Shape::Ellipse => cover = self.figure(dots, from, to, is_in_ellipse),
            Shape::Flood => cover = flood(dots, from),
        }
        let (right, bottom) = (dots.size().width - 1, dots.size().height - 1);
        Bitmap::from_fn(dots.size(), |x, y| {
            let xs = [x, if self.mirror.left_right { right - x } else { x }];
            let ys = [y, if self.mirror.top_bottom { bottom - y } else { y }];
            xs.iter().any(|&x| ys.iter().any(|&y| cover.get(x, y)))
        })
    }

    pub fn apply(&self, dots: &Bitmap) -> Bitmap {
        let cover = self.cover(dots);
        Bitmap::from_fn(dots.size(), |x, y| if cover.get(x, y) { self.lit } else { dots.get(x, y) })
    }

    /// Draws a closed figure, solid or as an outline. `holds` says which dots of the box between
    /// the two corners are inside.
    fn figure(&self, dots: &Bitmap, from: Point, to: Point, holds: Figure) -> Bitmap {
        let is_inside = |x: isize, y: isize| {
            let (x, y) = (Offset::new(x, from.0, to.0), Offset::new(y, from.1, to.1));
            x.is_in_box() && y.is_in_box() && holds(x, y)
        };
        Bitmap::from_fn(dots.size(), |x, y| {
            let (x, y) = (x as isize, y as isize);
            is_inside(x, y)
                && (self.filled || !neighbours((x, y)).iter().all(|&(x, y)| is_inside(x, y)))
        })
    }
}

fn neighbours((x, y): Point) -> [Point; 4] {
    [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
}

pub(super) fn within(dots: &Bitmap, (x, y): Point) -> Option<(usize, usize)> {
    let (x, y) = (usize::try_from(x).ok()?, usize::try_from(y).ok()?);
    (x < dots.size().width && y < dots.size().height).then_some((x, y))
}

/// Every point on the line from `from` to `to`, without a gap.
pub fn points_between(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1));
    let along = move |from: isize, to: isize, step: usize| {
        from + ((to - from) as f64 * step as f64 / steps.max(1) as f64).round() as isize
    };
    (0..=steps).map(move |step| (along(from.0, to.0, step), along(from.1, to.1, step)))
}

fn line(dots: &mut Bitmap, from: Point, to: Point) {
    for point in points_between(from, to) {
        if let Some((x, y)) = within(dots, point) {
            dots.set(x, y, true);
        }
    }
}

/// The dots that are joined to `start` and like it.
pub fn flood(dots: &Bitmap, start: Point) -> Bitmap {
    let mut reached = Bitmap::blank(dots.size());
    let mut frontier = vec![start];
    let kind = within(dots, start).map(|(x, y)| dots.get(x, y));
    while let Some(point) = frontier.pop() {
        if let Some((x, y)) =
            within(dots, point).filter(|&(x, y)| Some(dots.get(x, y)) == kind && !reached.get(x, y))
        {
            reached.set(x, y, true);
            frontier.extend(neighbours(point));
        }
    }
    reached
}

/// A rectangle of dots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Patch {
    pub xs: Range<isize>,
    pub ys: Range<isize>,
}

/// A change to the dots of a [`Patch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transform {
    FlipLeftRight,
    FlipTopBottom,
    Invert,
    Clear,
    /// What leaves on one side comes back on the other.
    Roll(Point),
    /// The patch itself moves, and leaves unlit dots behind.
    Move(Point),
}

impl Patch {
    pub fn whole(dots: &Bitmap) -> Self {
        Self { xs: 0..dots.size().width as isize, ys: 0..dots.size().height as isize }
    }

    pub fn spanning(a: Point, b: Point) -> Self {
        Self { xs: a.0.min(b.0)..a.0.max(b.0) + 1, ys: a.1.min(b.1)..a.1.max(b.1) + 1 }
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        self.xs.contains(&x) && self.ys.contains(&y)
    }

    /// The part of the patch that lies on `dots`.
    pub fn within(&self, dots: &Bitmap) -> Option<Self> {
        let whole = Self::whole(dots);
        let common = |a: &Range<isize>, b: &Range<isize>| a.start.max(b.start)..a.end.min(b.end);
        let part = Self { xs: common(&self.xs, &whole.xs), ys: common(&self.ys, &whole.ys) };
        (!part.xs.is_empty() && !part.ys.is_empty()).then_some(part)
    }

    pub fn moved(&self, (dx, dy): Point) -> Self {
        Self { xs: self.xs.start + dx..self.xs.end + dx, ys: self.ys.start + dy..self.ys.end + dy }
    }

    pub fn transform(&self, dots: &Bitmap, transform: Transform) -> Bitmap {
        let get = |point| within(dots, point).is_some_and(|(x, y)| dots.get(x, y));
        let flip = |at: isize, range: &Range<isize>| range.start + range.end - 1 - at;
        let wrap = |at: isize, range: &Range<isize>| {
            range.start + (at - range.start).rem_euclid(range.len() as isize)
        };
        Bitmap::from_fn(dots.size(), |x, y| {
            let (x, y) = (x as isize, y as isize);
            match transform {
                Transform::Move((dx, dy)) if self.contains((x - dx, y - dy)) => {
                    get((x - dx, y - dy))
                }
                _ if !self.contains((x, y)) => get((x, y)),
                Transform::FlipLeftRight => get((flip(x, &self.xs), y)),
                Transform::FlipTopBottom => get((x, flip(y, &self.ys))),
                Transform::Invert => !get((x, y)),
                Transform::Clear | Transform::Move(_) => false,
                Transform::Roll((dx, dy)) => get((wrap(x - dx, &self.xs), wrap(y - dy, &self.ys))),
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Size;

    fn draw(shape: Shape, points: &[Point], mirror: Mirror, on: &Bitmap) -> Bitmap {
        Stroke { shape, points: points.into(), lit: true, filled: false, mirror }.apply(on)
    }

    #[test]
    fn shapes_come_out_as_drawn() {
        let blank = Bitmap::blank(Size::new(7, 5));
        let plain = Mirror::default();
        let fast = draw(Shape::Freehand, &[(0, 0), (4, 4), (20, 4)], plain, &blank);
        assert_eq!(fast.art(), ["#......", ".#.....", "..#....", "...#...", "....###"]);
        let ring = draw(Shape::Ellipse, &[(6, 4), (0, 0)], plain, &blank);
        assert_eq!(ring.art(), [".#####.", "#.....#", "#.....#", "#.....#", ".#####."]);
        assert_eq!(
            draw(Shape::Flood, &[(3, 2)], plain, &ring).art(),
            [".#####.", "#######", "#######", "#######", ".#####."]
        );
        let boxes = draw(
            Shape::Rectangle,
            &[(0, 0), (9, 9), (2, 2)],
            Mirror { left_right: true, ..plain },
            &blank,
        );
        assert_eq!(boxes.art(), ["###.###", "#.#.#.#", "###.###", ".......", "......."]);
    }

    #[test]
    fn an_ellipse_of_any_size_touches_each_side_of_its_box_without_a_nub() {
        for (width, height) in (4..=36).flat_map(|width| (4..=36).map(move |own| (width, own))) {
            let corners = [(0, 0), (width as isize - 1, height as isize - 1)];
            let blank = Bitmap::blank(Size::new(width, height));
            let ring = draw(Shape::Ellipse, &corners, Mirror::default(), &blank);
            let in_row = |y| (0..width).filter(|&x| ring.get(x, y)).count();
            let in_column = |x| (0..height).filter(|&y| ring.get(x, y)).count();
            let sides = [in_row(0), in_row(height - 1), in_column(0), in_column(width - 1)];
            assert!(sides.iter().all(|&dots| dots >= 2) && !ring.get(0, 0), "{:#?}", ring.art());
        }
    }

    #[test]
    fn a_transform_keeps_to_its_patch() {
        let dots = Bitmap::from_art(&["#..#", "##.."]);
        let patch = Patch::spanning((0, 0), (2, 1));
        for (transform, expected) in [
            (Transform::FlipLeftRight, ["..##", ".##."]),
            (Transform::FlipTopBottom, ["##.#", "#..."]),
            (Transform::Invert, [".###", "..#."]),
            (Transform::Roll((-1, 0)), ["..##", "#.#."]),
            (Transform::Move((2, 0)), ["..#.", "..##"]),
        ] {
            assert_eq!(patch.transform(&dots, transform).art(), expected, "{transform:?}");
        }
    }
}
