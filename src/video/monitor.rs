//! The monitor: what each dot looks like on it, and how it keys the dots into the picture.

use super::Picture;
use crate::signal::Dot;

pub(super) type Rgba = [u8; 4];

pub(super) const CLEAR: Rgba = [0; 4];

/// An LCD's darkest grey, and the step to each of the seven others.
const LCD_BLACK: [u8; 3] = [22, 30, 26];
const LCD_STEP: u8 = 27;

/// Which of a chip's outputs reach the screen.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum Output {
    /// A dot shows where its fast-blanking output is high, and the picture behind it elsewhere.
    #[default]
    Keyed,
    /// The colours alone.
    Rgb,
    /// The STV9410's Y output, on a monochrome tube.
    Luminance,
    /// The STV9410's eight greys, on an LCD.
    Lcd,
}

impl Output {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Keyed => "Keyed over a picture",
            Self::Rgb => "RGB alone",
            Self::Luminance => "Monochrome tube",
            Self::Lcd => "Eight-grey LCD",
        }
    }
}

/// What each kind of dot looks like on a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette([Rgba; Dot::KINDS]);

impl Palette {
    pub fn from_fn(look: impl Fn(Dot) -> Rgba) -> Self {
        Self(std::array::from_fn(|index| look(Dot::from_index(index))))
    }

    /// The palette of a screen on `output`. `brightness` is the STV9410's BR field.
    pub fn new(output: Output, brightness: u8) -> Self {
        let opaque = |[red, green, blue]: [u8; 3]| [red, green, blue, u8::MAX];
        Self::from_fn(|dot| {
            let [red, green, blue] = dot.colour().rgb().map(u8::from);
            let level = 4 * green + 2 * red + blue;
            match output {
                Output::Keyed if !dot.is_keyed() => CLEAR,
                Output::Keyed | Output::Rgb => opaque(dot.colour().rgb8()),
                Output::Luminance if dot == Dot::BLANK => opaque([0; 3]),
                // That the sum is held at the converter's 15 is a guess.
                Output::Luminance => {
                    opaque([17 * (level + 3 * level.min(1) + brightness % 8).min(15); 3])
                }
                // That the greys are in the order of their luminance is a guess too.
                Output::Lcd => opaque(LCD_BLACK.map(|black| black + LCD_STEP * level)),
            }
        })
    }

    pub fn look(&self, dot: Dot) -> Rgba {
        self.0[dot.index()]
    }
}

/// Lays an [`overlay`](super::overlay) on a picture of the same size.
pub fn key_over(mut backdrop: Picture, overlay: &Picture) -> Picture {
    let pixels = backdrop.as_chunks_mut::<4>().0.iter_mut().zip(overlay.as_chunks::<4>().0);
    for (below, above) in pixels.filter(|(_, above)| **above != CLEAR) {
        let through = u32::from(u8::MAX - above[3]);
        *below = std::array::from_fn(|i| {
            above[i].saturating_add(((u32::from(below[i]) * through + 127) / 255) as u8)
        });
    }
    backdrop
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Colour;

    #[test]
    fn luminance_follows_the_datasheets_sum() {
        let levels = |brightness| {
            let dots = [
                Dot::BLANK,
                Dot::OFF,
                Dot::solid(Colour::Blue),
                Dot::new(Colour::Yellow, false),
                Dot::solid(Colour::White),
            ];
            dots.map(|dot| Palette::new(Output::Luminance, brightness).look(dot)[0] / 17)
        };
        assert_eq!((levels(0), levels(15)), ([0, 0, 4, 9, 10], [0, 7, 11, 15, 15]));
    }
}
