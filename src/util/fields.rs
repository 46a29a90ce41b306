//! Helpers for serde's field attributes. A check made while reading is reported with its line.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The default of a setting that is on unless the file says otherwise.
pub fn yes() -> bool {
    true
}

pub fn is_true(setting: &bool) -> bool {
    *setting
}

/// Reads a register's optional value, which must be from `LOW` to `HIGH`.
pub fn within<'de, D: Deserializer<'de>, T: TryFrom<i64>, const LOW: i64, const HIGH: i64>(
    reader: D,
) -> Result<Option<T>, D::Error> {
    let check = |number: i64| {
        let fitting = T::try_from(number).ok().filter(|_| (LOW..=HIGH).contains(&number));
        fitting.ok_or_else(|| {
            D::Error::custom(format!("{number} does not fit: this register holds {LOW} to {HIGH}"))
        })
    };
    Option::deserialize(reader)?.map(check).transpose()
}

/// Reads a setting that goes from 0 to `HIGH`.
pub fn up_to<'de, D: Deserializer<'de>, const HIGH: u8>(reader: D) -> Result<u8, D::Error> {
    let number = i64::deserialize(reader)?;
    let fitting = u8::try_from(number).ok().filter(|&number| number <= HIGH);
    fitting.ok_or_else(|| {
        D::Error::custom(format!("{number} does not fit: this setting goes from 0 to {HIGH}"))
    })
}

/// Reads a crystal's frequency.
pub fn megahertz<'de, D: Deserializer<'de>>(reader: D) -> Result<f64, D::Error> {
    check_megahertz(f64::deserialize(reader)?).map_err(D::Error::custom)
}

pub fn check_megahertz(megahertz: f64) -> Result<f64, String> {
    match megahertz {
        1.0..=100.0 => Ok(megahertz),
        other => Err(format!("{other} is not the frequency of a crystal in MHz")),
    }
}
