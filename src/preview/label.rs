//! A line of text in the corner of a picture.

use image::Rgba;

use crate::chip::Chip;
use crate::font::Font;
use crate::video::Picture;

const INK: Rgba<u8> = Rgba([0, 0, 0, 255]);
const GROUND: Rgba<u8> = Rgba([240, 206, 94, 255]);
/// The ground around the letters, in their own dots.
const BORDER: usize = 3;
/// The letters' dots grow by a pixel for each so many of the picture's width.
const PIXELS_PER_STEP: usize = 320;

/// Writes `text` at the top left of `picture`, as far as it fits.
pub fn write(picture: &mut Picture, text: &str) {
    // Its letters are the smallest that we have.
    let chip = Chip::Stv9410;
    let (font, cell) = (Font::stand_in(chip), chip.cell());
    let letters: Vec<_> = text.chars().map(|letter| font.dots(letter)).collect();
    let is_lit = |x: usize, y: usize| {
        let (x, y) = (x.checked_sub(BORDER)?, y.checked_sub(BORDER)?);
        Some(letters.get(x / cell.width)?.as_ref()?.get(x % cell.width, y))
    };
    let scale = (picture.width() as usize / PIXELS_PER_STEP).max(1);
    let side = |dots: usize| ((dots + 2 * BORDER) * scale) as u32;
    let label = Picture::from_fn(side(letters.len() * cell.width), side(cell.height), |x, y| {
        if is_lit(x as usize / scale, y as usize / scale) == Some(true) { INK } else { GROUND }
    });
    image::imageops::replace(picture, &label, 0, 0);
}
