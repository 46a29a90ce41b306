//! Painting by areas. Every `x` and `y` runs from 0 to 1 across the picture.

use std::ops::Range;

use crate::signal::Size;
use crate::video::Picture;

pub type Rgb = [u8; 3];

pub fn mix(from: Rgb, to: Rgb, share: f32) -> Rgb {
    std::array::from_fn(|i| {
        let (from, to) = (f32::from(from[i]), f32::from(to[i]));
        (from + (to - from) * share.clamp(0.0, 1.0)).round() as u8
    })
}

pub fn opaque([red, green, blue]: Rgb) -> [u8; 4] {
    [red, green, blue, u8::MAX]
}

pub fn centre(pixel: usize, pixels: usize) -> f32 {
    (pixel as f32 + 0.5) / pixels as f32
}

pub fn centres(pixels: usize) -> impl Iterator<Item = f32> {
    (0..pixels).map(move |pixel| centre(pixel, pixels))
}

/// The pixels whose centres lie within `span`, which is in shares of all `pixels`.
pub fn pixels_within(span: Range<f32>, pixels: usize) -> Range<usize> {
    let first_from = |place: f32| (place * pixels as f32 - 0.5).ceil() as usize;
    first_from(span.start)..first_from(span.end)
}

/// A picture that is being painted.
pub struct Canvas {
    size: Size,
    pixels: Vec<[u8; 4]>,
}

impl Canvas {
    pub fn new(size: Size, colour: Rgb) -> Self {
        Self { size, pixels: [opaque(colour)].repeat(size.width * size.height) }
    }

    pub fn row(&mut self, row: usize) -> &mut [[u8; 4]] {
        &mut self.pixels[row * self.size.width..][..self.size.width]
    }

    pub fn fill(&mut self, x: Range<f32>, y: Range<f32>, colour: Rgb) {
        let Size { width, height } = self.size;
        self.fill_pixels(pixels_within(x, width), pixels_within(y, height), colour);
    }

    pub fn fill_pixels(&mut self, columns: Range<usize>, rows: Range<usize>, colour: Rgb) {
        let run = [opaque(colour)].repeat(columns.len());
        for row in rows {
            self.row(row)[columns.clone()].copy_from_slice(&run);
        }
    }

    /// Paints a convex figure with smooth sides. `span_at` gives its `x` for each `y` within `ys`.
    pub fn figure(&mut self, ys: Range<f32>, colour: Rgb, span_at: impl Fn(f32) -> Range<f32>) {
        let Size { width, height } = self.size;
        for row in pixels_within(ys, height) {
            let span = span_at(centre(row, height));
            let [left, right] = [span.start, span.end].map(|x| x.clamp(0.0, 1.0) * width as f32);
            let pixels = self.row(row).iter_mut().enumerate();
            for (column, pixel) in pixels.take(right.ceil() as usize).skip(left as usize) {
                let covered = right.min(column as f32 + 1.0) - left.max(column as f32);
                *pixel = opaque(mix([pixel[0], pixel[1], pixel[2]], colour, covered));
            }
        }
    }

    /// Fills the rows within `ys`, from one colour at the top to another at the bottom.
    pub fn gradient(&mut self, ys: Range<f32>, top: Rgb, bottom: Rgb) {
        for row in pixels_within(ys.clone(), self.size.height) {
            let share = (centre(row, self.size.height) - ys.start) / (ys.end - ys.start);
            self.row(row).fill(opaque(mix(top, bottom, share)));
        }
    }

    pub fn finish(self) -> Picture {
        let Size { width, height } = self.size;
        Picture::from_raw(width as u32, height as u32, self.pixels.into_flattened())
            .expect("one pixel for each place")
    }
}
