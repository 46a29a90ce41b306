//! Stretches the visible part of a raster over a screen's pixels.

use std::ops::Range;

use smallvec::SmallVec;

use super::Picture;
use super::monitor::{CLEAR, Palette, Rgba};
use crate::signal::{Raster, Size, Window};

/// The dots or lines under one pixel, and the share of the pixel that each covers.
struct Coverage {
    sources: Range<usize>,
    shares: SmallVec<[f32; 4]>,
    /// Whether none of the pixel lies beyond the raster, so that the shares add up to one.
    is_whole: bool,
}

/// The stretch of dots or lines that is spread over a row or a column of pixels.
struct Axis {
    start: f64,
    /// The dots or lines under one pixel.
    step: f64,
}

impl Axis {
    fn new(start: f64, length: f64, pixels: usize) -> Self {
        Self { start, step: length / pixels as f64 }
    }

    /// Where a pixel begins and ends, in dots or lines.
    fn edges(&self, pixel: usize) -> [f64; 2] {
        [pixel, pixel + 1].map(|edge| self.start + self.step * edge as f64)
    }

    /// What lies under a pixel, where the raster has `source_count` dots or lines.
    fn coverage(&self, pixel: usize, source_count: usize) -> Coverage {
        let [from, to] = self.edges(pixel);
        let sources = (from as usize).min(source_count)..(to.ceil() as usize).min(source_count);
        let share = |source: usize| {
            ((to.min(source as f64 + 1.0) - from.max(source as f64)) / self.step) as f32
        };
        let is_whole = from >= 0.0 && to <= source_count as f64;
        Coverage { shares: sources.clone().map(share).collect(), sources, is_whole }
    }
}

impl Coverage {
    /// The pixel, given the colours of all dots or lines.
    fn blend(&self, colour_of: impl Fn(usize) -> Rgba) -> Rgba {
        let mut sum = [0.5; 4];
        for (source, share) in self.sources.clone().zip(&self.shares) {
            let [red, green, blue, alpha] = colour_of(source);
            sum[0] += f32::from(red) * share;
            sum[1] += f32::from(green) * share;
            sum[2] += f32::from(blue) * share;
            sum[3] += f32::from(alpha) * share;
        }
        [sum[0] as u8, sum[1] as u8, sum[2] as u8, sum[3] as u8]
    }
}

/// The span from the first to the last place at which two lines differ.
fn changed_span<T: PartialEq>(above: &[T], below: &[T]) -> Range<usize> {
    let pairs = || above.iter().zip(below);
    let first = pairs().position(|(a, b)| a != b).unwrap_or(0);
    first..pairs().rposition(|(a, b)| a != b).map_or(0, |last| last + 1)
}

/// A line of the raster as a row of pixels.
struct Stretched {
    pixels: Vec<Rgba>,
    /// The pixels that may differ from those of the line above.
    changed: Range<usize>,
}

/// Stretches each different one of `lines`, and returns those with an index into them for every
/// line. Most lines repeat the one above, and the others differ from it only where the menu is, so
/// only that part is worked out again.
fn stretch_lines(
    raster: &Raster,
    lines: Range<usize>,
    columns: &[Coverage],
    palette: &Palette,
) -> (Vec<Stretched>, Vec<usize>) {
    let (mut stretched, mut indices) = (Vec::new(), Vec::new());
    let mut pixels = vec![CLEAR; columns.len()];
    for line in lines {
        let is_first = indices.is_empty();
        if is_first || !raster.is_repeat(line) {
            let dots = raster.line(line);
            let changed_dots =
                if is_first { 0..dots.len() } else { changed_span(raster.line(line - 1), dots) };
            let changed = columns.partition_point(|column| column.sources.end <= changed_dots.start)
                ..columns.partition_point(|column| column.sources.start < changed_dots.end);
            for x in changed.clone() {
                let column = &columns[x];
                pixels[x] = match dots[column.sources.clone()] {
                    [only] => palette.look(only),
                    [left, right] if left == right => palette.look(left),
                    [first, ref rest @ ..]
                        if column.is_whole && rest.iter().all(|&dot| dot == first) =>
                    {
                        palette.look(first)
                    }
                    _ => column.blend(|dot| palette.look(dots[dot])),
                };
            }
            stretched.push(Stretched { pixels: pixels.clone(), changed });
        }
        indices.push(stretched.len() - 1);
    }
    (stretched, indices)
}

/// The part of `raster` under `window` as a picture of `size`. Each pixel averages the dots that it
/// covers, so strokes stay sharp and equally thick at any scale.
pub fn overlay(raster: &Raster, window: &Window, palette: &Palette, size: Size) -> Picture {
    overlay_rows(raster, window, palette, size, 0..size.height)
}

/// Some `rows` of an [`overlay`], as a picture of their own.
pub fn overlay_rows(
    raster: &Raster,
    window: &Window,
    palette: &Palette,
    size: Size,
    rows: Range<usize>,
) -> Picture {
    let across = Axis::new(window.left, window.width, size.width);
    let down = Axis::new(window.top, window.height, size.height);
    let columns: Vec<_> =
        (0..size.width).map(|x| across.coverage(x, raster.size().width)).collect();
    let rows: Vec<_> = rows.map(|y| down.coverage(y, raster.size().height)).collect();
    let top = rows.first().map_or(0, |row| row.sources.start);
    let bottom = rows.last().map_or(0, |row| row.sources.end);
    let (stretched, indices) = stretch_lines(raster, top..bottom, &columns, palette);

    let mut picture = Picture::new(size.width as u32, rows.len() as u32);
    for (pixels, row) in picture.as_chunks_mut().0.chunks_mut(size.width.max(1)).zip(rows) {
        let Some(last_line) = row.sources.clone().next_back() else { continue };
        let first = &stretched[indices[row.sources.start - top]];
        let others = &stretched[indices[row.sources.start - top] + 1..=indices[last_line - top]];
        pixels.copy_from_slice(&first.pixels);
        let changes = others.iter().map(|line| line.changed.clone());
        for x in changes.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default() {
            let is_even = row.is_whole && others.iter().all(|line| line.pixels[x] == pixels[x]);
            if !is_even {
                pixels[x] = row.blend(|line| stretched[indices[line - top]].pixels[x]);
            }
        }
    }
    picture
}

/// The rows that show any of `lines`, in an [`overlay`] of `window` that is `height` rows high.
pub fn rows_showing(lines: Range<usize>, window: &Window, height: usize) -> Range<usize> {
    let down = Axis::new(window.top, window.height, height);
    let shows_any = |&row: &usize| {
        let [from, to] = down.edges(row);
        !lines.is_empty() && from < lines.end as f64 && to > lines.start as f64
    };
    let mut rows = (0..height).filter(shows_any);
    rows.next().map_or(0..0, |first| first..rows.next_back().unwrap_or(first) + 1)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::signal::{Colour, Dot};
    use crate::video::{Output, key_over};

    #[test]
    fn a_pixel_between_two_dots_takes_its_share_of_each() {
        let mut raster = Raster::filled(Size::new(4, 2), Dot::OFF);
        raster.line_mut(1)[1] = Dot::solid(Colour::Red);
        let window = Window { left: 1.0, top: 1.0, width: 2.0, height: 1.0, aspect: 1.0 };
        let blue = Picture::from_pixel(3, 1, image::Rgba([0, 0, 255, 255]));
        let seen = key_over(
            blue,
            &overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 1)),
        );
        assert_eq!(
            seen.as_raw().as_chunks().0,
            [[255, 0, 0, 255], [128, 0, 127, 255], [0, 0, 255, 255]]
        );
    }

    proptest! {
        #![proptest_config(crate::util::property::cases(100))]

        #[test]
        fn at_any_scale_each_pixel_is_the_average_of_what_it_covers(
            dots in prop::collection::vec((0..12usize, 0..12usize, 0..8usize), 0..30),
            width in 1..16usize,
            height in 1..16usize,
        ) {
            let mut raster = Raster::filled(Size::new(12, 12), Dot::OFF);
            for (x, y, colour) in dots {
                raster.line_mut(y)[x] = Dot::solid(Colour::ALL[colour]);
            }
            let palette = Palette::new(Output::Keyed, 0);
            let window = Window { left: 2.0, top: 1.0, width: 9.0, height: 10.0, aspect: 1.0 };
            let picture = overlay(&raster, &window, &palette, Size::new(width, height));
            for (x, y, pixel) in picture.enumerate_pixels() {
                // With each dot cut into as many parts as there are pixels, a pixel covers 9 × 10
                // whole parts.
                let look = |part: usize| {
                    let line = raster.line(1 + (10 * y as usize + part / 9) / height);
                    palette.look(line[2 + (9 * x as usize + part % 9) / width])
                };
                for channel in 0..4 {
                    let sum: f32 = (0..90).map(|part| f32::from(look(part)[channel])).sum();
                    let error = f32::from(pixel[channel]) - sum / 90.0;
                    prop_assert!(error.abs() <= 1.0, "({x}, {y}) is off by {error}");
                }
            }
        }
    }

    #[test]
    fn a_window_beyond_the_raster_shows_nothing_there() {
        let raster = Raster::filled(Size::new(1, 1), Dot::solid(Colour::White));
        let window = Window { left: -1.0, top: -1.0, width: 3.0, height: 3.0, aspect: 1.0 };
        let alphas: Vec<_> =
            overlay(&raster, &window, &Palette::new(Output::Keyed, 0), Size::new(3, 3))
                .pixels()
                .map(|p| p[3])
                .collect();
        assert_eq!(alphas, [0, 0, 0, 0, 255, 0, 0, 0, 0]);
    }
}
