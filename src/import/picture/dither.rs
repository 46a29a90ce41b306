//! From levels of ink to dots that are lit or not.

use crate::signal::{Bitmap, Size};

/// Floyd and Steinberg's shares of a dot's error, each with the dots ahead and the rows down that
/// it goes.
const SHARES: [(isize, usize, f32); 4] =
    [(1, 0, 7.0 / 16.0), (-1, 1, 3.0 / 16.0), (0, 1, 5.0 / 16.0), (1, 1, 1.0 / 16.0)];
const FULL: f32 = u8::MAX as f32;

/// Lights the dots whose level of ink is high enough. `levels` go row by row. With dithering,
/// `threshold` is the level at which half of the dots are lit.
pub fn dots(levels: &[u8], size: Size, threshold: u8, dithers: bool) -> Bitmap {
    if dithers {
        diffused(levels, size, threshold)
    } else {
        Bitmap::from_fn(size, |x, y| levels[y * size.width + x] >= threshold)
    }
}

fn diffused(levels: &[u8], size: Size, threshold: u8) -> Bitmap {
    let gamma = 0.5_f32.ln() / (f32::from(threshold.clamp(1, u8::MAX - 1)) / FULL).ln();
    let mut dots = Bitmap::blank(size);
    let mut errors = vec![0.0; levels.len()];
    for y in 0..size.height {
        // Going to and fro keeps the dots from forming diagonal worms.
        let direction = if y % 2 == 0 { 1 } else { -1 };
        for step in 0..size.width {
            let x = if direction == 1 { step } else { size.width - 1 - step };
            let level = levels[y * size.width + x];
            let error = errors[y * size.width + x];
            // A stray dot in a plain area would cost a whole glyph.
            if level == 0 || level == u8::MAX {
                dots.set(x, y, level != 0);
                continue;
            }
            let wanted = (f32::from(level) / FULL).powf(gamma) + error;
            let is_lit = wanted >= 0.5;
            dots.set(x, y, is_lit);
            for (ahead, down, share) in SHARES {
                let column =
                    x.checked_add_signed(ahead * direction).filter(|&column| column < size.width);
                if let Some(error) =
                    column.and_then(|column| errors.get_mut((y + down) * size.width + column))
                {
                    *error += share * (wanted - f32::from(u8::from(is_lit)));
                }
            }
        }
    }
    dots
}
