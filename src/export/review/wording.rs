//! Actions and values in a reviewer's words.

use crate::design::menu::{Action, Drive, ItemIndex, Range, Value};
use crate::design::{Design, Page};

/// All that an item does, such as `Sets mode to Stereo, then goes back`.
pub fn of_item(design: &Design, page: &Page, item: ItemIndex, language: usize) -> String {
    let actions = page.items[usize::from(item)].actions();
    let actions: Vec<_> = actions.map(|own| of_action(design, page, own, language)).collect();
    let mut sentence = actions.join(", then ");
    sentence[..1].make_ascii_uppercase();
    sentence
}

fn of_action(design: &Design, page: &Page, action: &Action, language: usize) -> String {
    let with_range = |name: &str| match design.menu.value(name) {
        Some(value) => format!("{name} ({})", of_range(value, language)),
        None => format!("{name} (no such value)"),
    };
    match action {
        Action::Open(name) => format!("opens {name}"),
        Action::Back => "goes back".into(),
        Action::Close if page.popup => "closes the pop-up".into(),
        Action::Close => "closes the menu".into(),
        Action::Adjust(name) => format!("adjusts {}", with_range(name)),
        Action::AdjustPair(across, upwards) => {
            format!("adjusts {} and {}", with_range(across), with_range(upwards))
        }
        Action::Enter => "lets the user enter a text".into(),
        Action::Set(name, number) => {
            let setting = design.menu.value(name).map(|value| of_number(value, *number, language));
            format!("sets {name} to {}", setting.unwrap_or_else(|| number.to_string()))
        }
        Action::Event(name) => format!("tells the firmware: {name}"),
    }
}

/// A value's choices, or its least and its greatest number.
pub fn of_range(value: &Value, language: usize) -> String {
    let Range { min, max, .. } = value.limits();
    if value.choices.is_empty() {
        return format!("{} to {}", value.number_text(min, false), value.number_text(max, false));
    }
    Vec::from_iter(value.choices.iter().map(|choice| choice.text(language))).join(", ")
}

/// One of a value's numbers, as the menu shows it.
pub fn of_number(value: &Value, number: i32, language: usize) -> String {
    let choice = usize::try_from(number).ok().and_then(|index| value.choices.get(index));
    choice.map_or_else(|| value.number_text(number, false), |choice| choice.text(language).into())
}

/// What sets a value apart from the usual.
pub fn of_habits(value: &Value) -> String {
    let habits = [
        (value.hex, "hexadecimal"),
        (value.wraps, "wraps round"),
        (value.confirm, "kept only after OK"),
        (!value.saved, "not saved"),
    ];
    let habits = habits.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| text.into());
    Vec::from_iter(value.drives.map(of_drive).into_iter().chain(habits)).join(", ")
}

fn of_drive(drive: Drive) -> String {
    match drive {
        Drive::Language => "chooses the language".into(),
        Drive::Pwm { output, .. } => format!("drives PWM output {output}"),
        Drive::Tea5040 { .. } => "drives the TEA5040".into(),
        Drive::MenuX => "moves the menu sideways".into(),
        Drive::MenuY => "moves the menu up and down".into(),
        Drive::Brightness { .. } => "sets the chip's brightness".into(),
        Drive::Reveal => "reveals concealed text".into(),
        Drive::Tone { .. } => "drives the buzzer".into(),
    }
}
