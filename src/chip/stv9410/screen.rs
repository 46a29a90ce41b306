//! Which part of the raster a tube or an LCD shows.

use super::timing::Timebase;
use crate::signal::{Screen, Size, Window};

impl Timebase {
    /// How many dots further right a tube shows the line than it does with the reset values. A later
    /// sync moves it left. That the tube goes by the middle of the pulse is a guess.
    fn dots_right(self) -> f64 {
        /// The share of a line from the middle of the usual pulse to the line's end.
        const USUAL_LEAD: f64 = 68.0 / 512.0;
        let line = self.line_dots() as f64;
        let middle = self.sync_dots().iter().sum::<usize>() as f64 / 2.0;
        let early = line * (1.0 - USUAL_LEAD) - middle;
        (early + line / 2.0).rem_euclid(line) - line / 2.0
    }

    /// The screen that the chip draws on. An LCD shows the 40 cells. A tube is taken to show them
    /// with their margins, below the flyback, as long as the sync lies where it usually does.
    pub fn screen(self, clock_hz: f64, flyback_lines: usize) -> Screen {
        /// The shares of a line and of a frame that fill a television's 4:3 picture.
        const TV_SHARES: (f64, f64) = (52.0 / 64.0, 0.92);
        let raster = Size::new(self.line_dots(), self.frame_lines.into());
        let dots = if self.lcd { self.active_dots() } else { self.lit_dots() };
        let top = flyback_lines.min(raster.height - 1);
        let (width, height) = (dots.len() as f64, (raster.height - top) as f64);
        let tv_lines_per_dot =
            4.0 / 3.0 * TV_SHARES.1 * raster.height as f64 / (TV_SHARES.0 * raster.width as f64);
        let aspect =
            width / height * if self.lcd { 1.0 } else { tv_lines_per_dot.clamp(0.25, 4.0) };
        let left = dots.start as f64 - if self.lcd { 0.0 } else { self.dots_right() };
        Screen {
            raster,
            window: Window { left, top: top as f64, width, height, aspect },
            picture: Size::new((2.0 * height * aspect).round() as usize, 2 * height as usize),
            line_rate_hz: self.line_rate_hz(clock_hz),
            frame_rate_hz: self.line_rate_hz(clock_hz)
                / (raster.height as f64 + if self.interlaced { 0.5 } else { 0.0 }),
            longest_frame_lines: raster.height + usize::from(self.interlaced),
            has_line_gaps: !self.lcd && !self.interlaced,
        }
    }
}
