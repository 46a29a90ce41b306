//! One frame of the chip's output as it reaches the screen, to be drawn whole or in part.

use std::ops::Range;

use super::Preview;
use crate::signal::{Dot, Raster, Size, Window};
use crate::tv::Path;
use crate::video::{self, Palette, Picture};

/// All that decides an overlay, but for its window and its size.
pub struct OverlayFrame {
    raster: Raster,
    palette: Palette,
    path: Path,
    dots_per_second: f64,
}

impl Preview {
    /// The chip's output within `window`, transparent where the picture behind it shows.
    pub fn overlay(&self, frame: u64, path: &Path, window: &Window, size: Size) -> Picture {
        self.overlay_frame(frame, path).rows(window, size, 0..size.height)
    }

    /// What [`Preview::overlay`] draws from.
    pub fn overlay_frame(&self, frame: u64, path: &Path) -> OverlayFrame {
        let mut raster = self.raster(frame);
        if let Some(failure) = self.failure {
            raster = failure.distort(&raster, frame);
        }
        path.cover(&mut raster, &self.screen.window);
        OverlayFrame {
            raster,
            palette: path.palette(&self.palette),
            path: *path,
            dots_per_second: self.screen.line_rate_hz * self.screen.raster.width as f64,
        }
    }
}

impl OverlayFrame {
    /// Some `rows` of the overlay that shows `window` at `size`.
    pub fn rows(&self, window: &Window, size: Size, rows: Range<usize>) -> Picture {
        let mut overlay = video::overlay_rows(&self.raster, window, &self.palette, size, rows);
        // A sync that is moved far enough brings the blanking around the raster into view.
        if window.left < 0.0 || window.right() > self.raster.size().width as f64 {
            let (width, height) = overlay.dimensions();
            let blank = Picture::from_pixel(width, height, self.palette.look(Dot::BLANK).into());
            overlay = video::key_over(blank, &overlay);
        }
        let pixels_per_second = self.dots_per_second * size.width as f64 / window.width;
        self.path.limit_bandwidth(&mut overlay, pixels_per_second);
        overlay
    }

    /// The rows outside which the overlay of `window` at `size` is the same as an `earlier` frame's.
    pub fn rows_changed_since(&self, earlier: &Self, window: &Window, size: Size) -> Range<usize> {
        let setting = |own: &Self| (own.raster.size(), own.palette, own.path, own.dots_per_second);
        if setting(self) != setting(earlier) {
            return 0..size.height;
        }
        video::rows_showing(self.raster.lines_unlike(&earlier.raster), window, size.height)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::signal::Colour;
    use crate::video::Output;

    fn frame(dots: &[(usize, usize, usize)], output: Output) -> OverlayFrame {
        let mut raster = Raster::filled(Size::new(12, 12), Dot::OFF);
        for &(x, y, colour) in dots {
            raster.line_mut(y)[x] = Dot::solid(Colour::ALL[colour]);
        }
        let path = Path { menu_bandwidth_hz: Some(2.0), ..Path::DIRECT };
        OverlayFrame { raster, palette: Palette::new(output, 0), path, dots_per_second: 12.0 }
    }

    #[test]
    fn only_the_rows_over_a_changed_line_are_drawn_again() {
        let window = Window { left: 0.0, top: 2.0, width: 12.0, height: 10.0, aspect: 1.0 };
        let blank = frame(&[], Output::Keyed);
        let changed = |new: OverlayFrame| new.rows_changed_since(&blank, &window, Size::new(5, 20));
        assert_eq!(changed(frame(&[(3, 5, 1)], Output::Keyed)), 6..8);
        assert!(changed(frame(&[(3, 1, 1)], Output::Keyed)).is_empty());
        assert!(changed(frame(&[], Output::Keyed)).is_empty());
        assert_eq!(changed(frame(&[], Output::Rgb)), 0..20);
    }

    proptest! {
        #![proptest_config(crate::util::property::cases(200))]

        #[test]
        fn an_overlay_with_its_changed_rows_replaced_equals_one_drawn_whole(
            dots in prop::collection::vec((0..12usize, 0..12usize, 0..8usize), 2..30),
            (left, top) in (-3.0..6.0, -3.0..6.0),
            (width, height) in (1..30usize, 1..30usize),
        ) {
            let window = Window { left, top, width: 9.5, height: 10.3, aspect: 1.0 };
            let size = Size::new(width, height);
            let (old, new) = (frame(&dots[2..], Output::Keyed), frame(&dots, Output::Keyed));
            let changed = new.rows_changed_since(&old, &window, size);
            let mut patched = old.rows(&window, size, 0..height);
            let patch = new.rows(&window, size, changed.clone());
            image::imageops::replace(&mut patched, &patch, 0, changed.start as i64);
            prop_assert!(patched == new.rows(&window, size, 0..height));
        }
    }
}
