//! A setting that the menu adjusts.

use serde::{Deserialize, Serialize};

use super::Phrase;
use crate::design::cell_count;
use crate::tv::tea5040::Control;
use crate::util::fields::{is_default, up_to};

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
    pub default: i16,
    #[serde(default, skip_serializing_if = "is_default")]
    pub drives: Option<Drive>,
    /// The digits after the point: with 1, the number 22 shows as 2.2.
    #[serde(default, skip_serializing_if = "is_default")]
    #[serde(deserialize_with = "up_to::<_, { Value::MOST_DECIMALS }>")]
    pub decimals: u8,
    /// What follows the number, such as "dB".
    #[serde(default, skip_serializing_if = "is_default")]
    pub unit: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Range {
    pub min: i16,
    pub max: i16,
    pub step: i16,
}

impl Default for Range {
    fn default() -> Self {
        Self { min: 0, max: 100, step: 1 }
    }
}

impl Range {
    /// How many of `steps` lie below `value`, rounded down.
    pub fn share(self, value: i16, steps: u16) -> u16 {
        let span = u32::from(self.max.abs_diff(self.min)).max(1);
        (u32::from(value.clamp(self.min, self.max).abs_diff(self.min)) * u32::from(steps) / span)
            as u16
    }
}

/// What the player sets from a value, without the firmware's help.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Drive {
    Language,
    /// An output, counted from 1, which goes from `from` at the value's least to `to` at its most.
    Pwm {
        output: u8,
        from: u8,
        to: u8,
    },
    /// A control of the TV's processor, which also goes from `from` to `to`.
    Tea5040 {
        control: Control,
        from: u8,
        to: u8,
    },
}

impl Drive {
    /// What the driven thing is set to at the least and at the most of its value.
    pub fn ends(self) -> Option<(u8, u8)> {
        match self {
            Self::Language => None,
            Self::Pwm { from, to, .. } => Some((from, to)),
            Self::Tea5040 { control, from, to } => {
                Some((from.min(control.most()), to.min(control.most())))
            }
        }
    }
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
        }
    }

    /// A number's digits, with the value's point but with no sign or unit.
    pub fn digits(&self, number: i16) -> String {
        let decimals = usize::from(self.decimals);
        let mut digits = format!("{:01$}", number.unsigned_abs(), decimals + 1);
        if decimals > 0 {
            digits.insert(digits.len() - decimals, '.');
        }
        digits
    }

    /// A number as the menu shows it: `-2.2dB`.
    pub fn number_text(&self, number: i16, has_plus: bool) -> String {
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
            count => Range { min: 0, max: i16::try_from(count - 1).unwrap_or(i16::MAX), step: 1 },
        }
    }

    /// Whether `number` is within the value's limits.
    pub fn can_be(&self, number: i16) -> bool {
        (self.limits().min..=self.limits().max).contains(&number)
    }

    /// The value's number when the menu starts: the default, held within the limits.
    pub fn start(&self) -> i16 {
        self.default.clamp(self.limits().min, self.limits().max)
    }

    /// What the value sets the driven thing to, when it is at `number`.
    pub fn driven(&self, number: i16) -> Option<u8> {
        let (from, to) = self.drives?.ends()?;
        let distance = self.limits().share(number, from.abs_diff(to).into()) as u8;
        Some(if from <= to { from + distance } else { from - distance })
    }

    /// The value's step at which [`Value::driven`] is nearest to `setting`.
    pub fn number_for(&self, setting: u8) -> i16 {
        let Range { min, max, step } = self.limits();
        let miss = |&number: &i16| self.driven(number).map(|own| own.abs_diff(setting));
        (min..=max).step_by(step.unsigned_abs().into()).chain([max]).min_by_key(miss).unwrap_or(min)
    }
}

/// What stands before a number's digits.
pub fn sign(number: i16, has_plus: bool) -> &'static str {
    match number.signum() {
        -1 => "-",
        1 if has_plus => "+",
        _ => "",
    }
}
