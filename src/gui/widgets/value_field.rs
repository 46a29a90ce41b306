//! Fields for the numbers of a menu's value, which are in hex if the value shows so.

use std::ops::RangeInclusive;

use eframe::egui::Ui;

use super::form;
use crate::design::menu::Value;
use crate::util::numbers;

/// A field for a number within `range`, such as one of the ends of `value`.
pub fn number(ui: &mut Ui, value: &Value, number: i32, range: RangeInclusive<i32>) -> Option<i32> {
    let mut new = number;
    let mut field = form::drag(&mut new, range);
    if value.hex {
        field = field
            .custom_formatter(|number, _| numbers::in_hex(number as i32))
            .custom_parser(|text| numbers::parse_hex(text).map(|number| number as f64));
    } else {
        field = field.custom_parser(|text| {
            let text: String = text.split_whitespace().collect();
            numbers::parse(&text).map(|number| number as f64).or_else(|| text.parse().ok())
        });
    }
    ui.add(field);
    (new != number).then_some(new)
}

/// A control for one of the numbers that the value can take, or for one of its choices.
pub fn setting(ui: &mut Ui, value: &Value, present: i32, language: usize) -> Option<i32> {
    let numbers = value.limits().min..=value.limits().max;
    if value.choices.is_empty() {
        return number(ui, value, present, numbers);
    }
    form::choice(ui, &present, numbers, |&number| match value.choices.get(number as usize) {
        Some(choice) => choice.text(language).to_owned(),
        None => number.to_string(),
    })
}
