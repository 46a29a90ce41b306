//! The words that flags take.

use clap::ValueEnum;
use clap::builder::PossibleValue;
use strum::VariantArray;

use crate::bus::Bridge;
use crate::chip::Chip;
use crate::design::Glyph;
use crate::menu::Key;
use crate::signal::Size;
use crate::tv::Processor;
use crate::video::Output;

impl ValueEnum for Chip {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(<&str>::from(self)).help(self.spec().summary))
    }
}

impl ValueEnum for Bridge {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.keyword()).help(self.label()))
    }
}

impl ValueEnum for Output {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(<&str>::from(self)).help(self.label()))
    }
}

impl ValueEnum for Processor {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(<&str>::from(self)))
    }
}

impl ValueEnum for Key {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(<&str>::from(self)))
    }
}

/// Reads a size such as `12x18`.
pub fn size(text: &str) -> Result<Size, String> {
    let side =
        |text: &str| text.trim().parse::<std::num::NonZeroU16>().ok().map(|side| side.get().into());
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or("it should be a width and a height, such as 12x18".into())
}

/// Reads the size of a glyph in cells.
pub fn extent(text: &str) -> Result<Size, String> {
    Some(size(text)?)
        .filter(|size| size.width.max(size.height) <= Glyph::LARGEST)
        .ok_or(format!("the most is {} cells each way", Glyph::LARGEST))
}

/// Reads a frequency such as `17750000` or `17.75e6`.
pub fn hertz(text: &str) -> Result<u32, String> {
    let hertz = text.parse::<f64>().ok().filter(|hertz| (1.0..=u32::MAX.into()).contains(hertz));
    hertz
        .map(|hertz| hertz.round() as u32)
        .ok_or("it should be a number of hertz, such as 17750000".into())
}
