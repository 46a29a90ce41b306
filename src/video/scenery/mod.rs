//! The built-in backdrops. They are painted again at each size of the window, and so by areas
//! rather than by pixels.
//!
//! Every `x` and `y` here runs from 0 to 1 across the picture.

mod canvas;
mod regatta;

use canvas::{Canvas, Rgb, centre, centres, mix, opaque, pixels_within};
pub use regatta::regatta;

use super::Picture;
use crate::signal::{Colour, Size};

pub fn plain(size: Size, colour: Colour) -> Picture {
    Canvas::new(size, colour.rgb8()).finish()
}

/// Grey noise, with a grain of one TV line.
pub fn snow(size: Size) -> Picture {
    const GRAINS: Size = Size::new(384, 288);
    let mut noise = fastrand::Rng::with_seed(0);
    let levels: Vec<u8> =
        (0..GRAINS.width * GRAINS.height).map(|_| noise.u8(..128) + noise.u8(..96)).collect();
    Picture::from_fn(size.width as u32, size.height as u32, |x, y| {
        let column = x as usize * GRAINS.width / size.width;
        let row = y as usize * GRAINS.height / size.height;
        opaque([levels[row * GRAINS.width + column]; 3]).into()
    })
}

/// 75 % bars over a grey ramp.
pub fn colour_bars(size: Size) -> Picture {
    use Colour::*;
    const RAMP_TOP: f32 = 0.8;
    let mut canvas = Canvas::new(size, Black.rgb8());
    for (index, bar) in (0u8..).zip([White, Yellow, Cyan, Green, Magenta, Red, Blue]) {
        let left = f32::from(index) / 8.0;
        canvas.fill(
            left..left + 1.0 / 8.0,
            0.0..RAMP_TOP,
            bar.rgb().map(|on| if on { 191 } else { 0 }),
        );
    }
    let ramp: Vec<_> =
        centres(size.width).map(|x| opaque([(255.0 * x).round() as u8; 3])).collect();
    for row in pixels_within(RAMP_TOP..1.0, size.height) {
        canvas.row(row).copy_from_slice(&ramp);
    }
    canvas.finish()
}

/// A wallpaper, icons, a bright window and a task bar: dark, light and busy places to read a menu
/// against.
pub fn desktop(size: Size) -> Picture {
    const ICONS: [Rgb; 4] = [[240, 190, 90], [110, 180, 235], [130, 205, 150], [230, 130, 130]];
    let mut canvas = wallpaper(size);
    for (index, colour) in (0u8..).zip(ICONS) {
        let top = 0.04 + 0.1 * f32::from(index);
        canvas.fill(0.025..0.062, top..top + 0.05, colour);
    }

    canvas.fill(0.62..0.965, 0.06..0.095, [58, 66, 92]);
    canvas.fill(0.62..0.965, 0.095..0.42, [232, 234, 240]);
    for text_line in (0u8..10).map(f32::from) {
        let top = 0.12 + 0.028 * text_line;
        let right = 0.93 - 0.11 * (text_line * 0.618).fract();
        canvas.fill(0.64..right, top..top + 0.009, [168, 174, 188]);
    }

    canvas.fill(0.0..1.0, 0.955..1.0, [22, 25, 38]);
    for button in (0u8..4).map(f32::from) {
        let left = 0.012 + 0.075 * button;
        canvas.fill(left..left + 0.065, 0.965..0.99, [72, 80, 104]);
    }
    canvas.finish()
}

/// Hills at dusk.
fn wallpaper(size: Size) -> Canvas {
    const HILLS: [Rgb; 3] = [[92, 84, 132], [58, 62, 108], [32, 42, 76]];
    /// How far below its ridge a hill has covered what is behind it.
    const HAZE: f32 = 1.0 / 400.0;
    let mut canvas = Canvas::new(size, Rgb::default());
    for (row, y) in centres(size.height).enumerate() {
        canvas.fill_pixels(
            0..size.width,
            row..row + 1,
            mix([34, 62, 112], [226, 152, 128], (y / 0.72).powi(2)),
        );
    }
    for (n, colour) in (0u8..).map(f32::from).zip(HILLS) {
        let ridge_at = |x: f32| {
            0.66 + 0.09 * n + 0.04 * (x * (7.0 - n) + 2.1 * n).sin() + 0.012 * (x * 19.0 + n).sin()
        };
        let ridges: Vec<_> = centres(size.width).map(ridge_at).collect();
        let foot = ridges.iter().copied().fold(0.0, f32::max) + HAZE;
        canvas.fill(0.0..1.0, foot..1.0, colour);
        for (column, ridge) in ridges.into_iter().enumerate() {
            for row in pixels_within(ridge..foot, size.height) {
                let pixel = &mut canvas.row(row)[column];
                let depth = centre(row, size.height) - ridge;
                *pixel = opaque(if depth < HAZE {
                    mix([pixel[0], pixel[1], pixel[2]], colour, depth / HAZE)
                } else {
                    colour
                });
            }
        }
    }
    canvas
}
