//! How a control's setting becomes a level.

/// The points that a datasheet gives, as setting and level, with the settings rising. That a
/// straight line joins them is a guess; a grey scale measured at each step would settle it.
pub enum Law {
    /// The level is added to the signal, in which white is 1.
    Offset(&'static [(f32, f32)]),
    /// The level is in decibels, and the line is straight in gain.
    Gain(&'static [(f32, f32)]),
}

impl Law {
    /// The level at `setting`: an offset, or a gain as a factor. Past the first and the last point
    /// it stays level.
    pub fn at(&self, setting: f32) -> f32 {
        let (points, linear): (_, fn(f32) -> f32) = match *self {
            Self::Offset(points) => (points, |offset| offset),
            Self::Gain(points) => (points, |decibels| 10f32.powf(decibels / 20.0)),
        };
        let upper = points.partition_point(|&(own, _)| own < setting).clamp(1, points.len() - 1);
        let ((from, low), (to, high)) = (points[upper - 1], points[upper]);
        let share = ((setting - from) / (to - from)).clamp(0.0, 1.0);
        linear(low) * (1.0 - share) + linear(high) * share
    }
}
