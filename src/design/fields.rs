//! Helpers for serde's field attributes. A check made while reading is reported with its line.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

pub fn within<'de, D: Deserializer<'de>, const LOW: u8, const HIGH: u8>(reader: D) -> Result<Option<u8>, D::Error> {
    let check = |number: i64| {
        let fitting = u8::try_from(number).ok().filter(|number| (LOW..=HIGH).contains(number));
        fitting.ok_or_else(|| D::Error::custom(format!("{number} does not fit: this register holds {LOW} to {HIGH}")))
    };
    Option::deserialize(reader)?.map(check).transpose()
}

pub fn megahertz<'de, D: Deserializer<'de>>(reader: D) -> Result<f64, D::Error> {
    check_megahertz(f64::deserialize(reader)?).map_err(D::Error::custom)
}

pub fn check_megahertz(megahertz: f64) -> Result<f64, String> {
    match megahertz {
        1.0..=100.0 => Ok(megahertz),
        other => Err(format!("{other} is not the frequency of a crystal in MHz")),
    }
}
