//! Which dots of a box a closed figure holds.

/// Whether the dot at these offsets, across and down, is inside.
pub type Figure = fn(Offset, Offset) -> bool;

/// How far a dot is from the middle of a box, along one axis.
#[derive(Clone, Copy)]
pub struct Offset {
    half_dots: usize,
    box_dots: usize,
}

impl Offset {
    pub fn new(at: isize, from: isize, to: isize) -> Self {
        Self { half_dots: (2 * at).abs_diff(from + to), box_dots: from.abs_diff(to) + 1 }
    }

    pub fn is_in_box(self) -> bool {
        self.half_dots < self.box_dots
    }

    fn is_on_edge(self) -> bool {
        self.box_dots > 2 && self.half_dots + 1 == self.box_dots
    }

    /// The offset as a share of the radius. The middle two or three dots count as the very middle,
    /// so that no side of an ellipse ends in a single dot.
    fn share(self) -> f64 {
        let is_middle = self.half_dots <= 2 && !self.is_on_edge();
        if is_middle { 0.0 } else { self.half_dots as f64 / self.box_dots as f64 }
    }
}

pub fn is_in_ellipse(x: Offset, y: Offset) -> bool {
    x.share().hypot(y.share()) <= 1.0 && !(x.is_on_edge() && y.is_on_edge())
}
