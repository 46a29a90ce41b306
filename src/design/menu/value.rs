//! A setting that the menu adjusts.

use serde::{Deserialize, Serialize};

use super::{Drive, Phrase};
use crate::design::cell_count;
use crate::util::fields::{is_default, is_true, up_to, yes};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Value {
    pub name: String,
    /// The numbers that the value can take, unless it has choices.
    #[serde(default, skip_serializing_if = "is_default")]
    pub range: Range,
    /// The names of the choices. A value that has any is an index into them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub choices: Vec<Phrase>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub default: i32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub drives: Option<Drive>,
    /// The digits after the point: with 1, the number 22 shows as 2.2.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "up_to::<_, { Value::MOST_DECIMALS }>")]
    pub decimals: u8,
    /// What follows the number, such as "dB".
    #[serde(default, skip_serializing_if = "is_default")]
    pub unit: String,
    /// Whether the number shows in base 16, and so without decimals.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hex: bool,
    /// Whether a step from one end of the range leads to the other.
    #[serde(default, skip_serializing_if = "is_default")]
    pub wraps: bool,
    /// Whether the arrows only browse, until OK keeps the number.
    #[serde(default, skip_serializing_if = "is_default")]
    pub confirm: bool,
    /// Whether the value is among the settings that firmware stores.
    #[serde(default = "yes", skip_serializing_if = "is_true")]
    pub saved: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub c_name: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Range {
    pub min: i32,
    pub max: i32,
    pub step: i32,
}

impl Default for Range {
    fn default() -> Self {
        Self { min: 0, max: 100, step: 1 }
    }
}

impl Range {
    /// How many of `steps` lie below `value`, rounded down.
    pub fn share(self, value: i32, steps: u16) -> u16 {
        let part = value.clamp(self.min, self.max).abs_diff(self.min);
        proportion(part, self.max.abs_diff(self.min), steps)
    }

    /// The number from which a centred bar grows: 0 in a signed range, and else the middle one.
    pub fn centre(self) -> i32 {
        if self.min < 0 && self.max > 0 { 0 } else { self.min.midpoint(self.max) }
    }

    /// Whether the range needs numbers of more than 16 bits.
    pub fn is_wide(self) -> bool {
        [self.min, self.max].into_iter().any(|end| i16::try_from(end).is_err())
    }
}

/// `steps` × `part` ÷ `whole`, rounded down, as a processor without 64-bit numbers works it out.
/// `part` is at most `whole`.
pub fn proportion(part: u32, whole: u32, steps: u16) -> u16 {
    let excess_bits = u16::BITS.saturating_sub(whole.leading_zeros());
    ((part >> excess_bits) * u32::from(steps) / (whole >> excess_bits).max(1)) as u16
}

impl Value {
    pub const MOST_DECIMALS: u8 = 9;

    pub fn new(name: String) -> Self {
        Self {
            name,
            range: Range::default(),
            choices: Vec::new(),
            default: 50,
            drives: None,
            decimals: 0,
            unit: String::new(),
            hex: false,
            wraps: false,
            confirm: false,
            saved: true,
            c_name: None,
        }
    }

    /// The digits that show after the point.
    pub fn shown_decimals(&self) -> u8 {
        if self.hex { 0 } else { self.decimals }
    }

    /// A number's digits, with the value's point but with no sign or unit.
    pub fn digits(&self, number: i32) -> String {
        if self.hex {
            return format!("{:X}", number.unsigned_abs());
        }
        let decimals = usize::from(self.decimals);
        let mut digits = format!("{:01$}", number.unsigned_abs(), decimals + 1);
        if decimals > 0 {
            digits.insert(digits.len() - decimals, '.');
        }
        digits
    }

    /// A number as the menu shows it: `-2.2dB`.
    pub fn number_text(&self, number: i32, has_plus: bool) -> String {
        format!("{}{}{}", sign(number, has_plus), self.digits(number), self.unit)
    }

    /// The value's number that takes the most cells.
    pub fn longest_number(&self, has_plus: bool) -> String {
        let Range { min, max, .. } = self.limits();
        let [low, high] = [min, max].map(|end| self.number_text(end, has_plus));
        if low.len() > high.len() { low } else { high }
    }

    pub fn number_width(&self, has_plus: bool) -> usize {
        cell_count(&self.longest_number(has_plus))
    }

    /// The cells that the longest choice takes, in any language.
    pub fn choice_width(&self) -> usize {
        self.choices.iter().map(Phrase::longest).max().unwrap_or(0)
    }

    /// The numbers that the value can take, with `min` no more than `max` and a step of at least 1,
    /// whatever the file said.
    pub fn limits(&self) -> Range {
        match self.choices.len() {
            0 => Range {
                min: self.range.min.min(self.range.max),
                max: self.range.max.max(self.range.min),
                step: self.range.step.max(1),
            },
            count => {
                Range { min: 0, max: i16::try_from(count - 1).unwrap_or(i16::MAX).into(), step: 1 }
            }
        }
    }

    /// Whether `number` is within the value's limits.
    pub fn can_be(&self, number: i32) -> bool {
        (self.limits().min..=self.limits().max).contains(&number)
    }

    /// The value's number when the menu starts: the default, held within the limits.
    pub fn start(&self) -> i32 {
        self.default.clamp(self.limits().min, self.limits().max)
    }

    /// What the value sets the driven thing to, when it is at `number`.
    pub fn driven(&self, number: i32) -> Option<u8> {
        let (from, to) = self.drives?.ends()?;
        let distance = self.limits().share(number, from.abs_diff(to).into()) as u8;
        Some(if from <= to { from + distance } else { from - distance })
    }

    /// The value's step at which [`Value::driven`] is nearest to `setting`.
    pub fn number_for(&self, setting: u8) -> i32 {
        let Range { min, max, step } = self.limits();
        let miss = |&number: &i32| self.driven(number).map(|own| own.abs_diff(setting));
        // What is driven has 256 settings, so a long range need not be tried in full.
        let steps_at_once = (max.abs_diff(min) / step.unsigned_abs()).div_ceil(u16::MAX.into());
        let stride = step.unsigned_abs() * steps_at_once.max(1);
        (min..=max).step_by(stride as usize).chain([max]).min_by_key(miss).unwrap_or(min)
    }
}

/// What stands before a number's digits.
pub fn sign(number: i32, has_plus: bool) -> &'static str {
    match number.signum() {
        -1 => "-",
        1 if has_plus => "+",
        _ => "",
    }
}
