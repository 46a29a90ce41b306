//! A picture as luminance and colour differences, the form in which a TV's controls act on it.

use super::Picture;
use crate::signal::Size;

/// What each primary adds to luminance.
const RED_SHARE: f32 = 0.299;
const GREEN_SHARE: f32 = 0.587;
const BLUE_SHARE: f32 = 0.114;

/// A picture as luminance and two colour differences.
#[derive(Clone, Debug, PartialEq)]
pub struct Components {
    pub size: Size,
    /// Y, R−Y and B−Y, row by row. Black is 0 and white is 1, and nothing is clipped.
    pub pixels: Vec<[f32; 3]>,
}

impl Components {
    /// Converts a picture. Its alpha is premultiplied, so whatever is transparent appears over
    /// black.
    pub fn from_picture(picture: &Picture) -> Self {
        let level = |channel: u8| f32::from(channel) / 255.0;
        let convert = |&[red, green, blue, _]: &[u8; 4]| {
            Self::from_rgb([level(red), level(green), level(blue)])
        };
        Self {
            size: Size::new(picture.width() as usize, picture.height() as usize),
            pixels: picture.pixels().map(|pixel| convert(&pixel.0)).collect(),
        }
    }

    /// Converts one pixel from red, green and blue to Y, R−Y and B−Y.
    pub const fn from_rgb([red, green, blue]: [f32; 3]) -> [f32; 3] {
        let luminance = RED_SHARE * red + GREEN_SHARE * green + BLUE_SHARE * blue;
        [luminance, red - luminance, blue - luminance]
    }

    /// Converts one pixel from Y, R−Y and B−Y to red, green and blue.
    pub const fn to_rgb([luminance, red_difference, blue_difference]: [f32; 3]) -> [f32; 3] {
        let green_difference =
            -RED_SHARE / GREEN_SHARE * red_difference - BLUE_SHARE / GREEN_SHARE * blue_difference;
        [luminance + red_difference, luminance + green_difference, luminance + blue_difference]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn thousandths(levels: [f32; 3]) -> [i32; 3] {
        levels.map(|level| (level * 1000.0).round() as i32)
    }

    #[test]
    fn yellow_is_bright_and_lacks_blue() {
        let yellow =
            Components::from_picture(&Picture::from_pixel(2, 1, image::Rgba([255, 255, 0, 255])));
        assert_eq!(
            (yellow.size, thousandths(yellow.pixels[1])),
            (Size::new(2, 1), [886, 114, -886])
        );
    }

    #[test]
    fn the_two_matrices_undo_each_other() {
        assert_eq!(
            thousandths(Components::to_rgb(Components::from_rgb([0.2, 1.1, -0.3]))),
            [200, 1100, -300]
        );
    }
}
