//! The words that flags take.

use clap::ValueEnum;
use clap::builder::PossibleValue;
use strum::VariantArray;

use crate::bus::Bridge;
use crate::chip::Chip;
use crate::menu::Key;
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

impl ValueEnum for Key {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(<&str>::from(self)))
    }
}
