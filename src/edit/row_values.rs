//! The values that are made for rows, and that go with them while they are as they were made.

use super::row_links::{action_uses, free_value_name, has_own_choices};
use super::value_uses;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Drive, Phrase, Range, Value};
use crate::design::{Design, MenuRow};

/// What follows a row's name in the names of its pair of values.
pub const AXES: [&str; 2] = [" X", " Y"];

/// A value that is off or on.
pub fn switch(name: String) -> Value {
    Value { choices: ["Off", "On"].map(Phrase::new).into(), default: 0, ..Value::new(name) }
}

/// A value that moves the menu, in steps that can be seen.
fn axis_of_menu(name: String, drive: Drive) -> Value {
    Value { drives: Some(drive), range: Range { step: 5, ..Range::default() }, ..Value::new(name) }
}

/// The name of an unused value that has the name and the kind of `new`, or else of `new`, which is
/// then added.
pub fn spare_or(design: &mut Design, new: Value) -> String {
    let is_spare = |own: &&Value| {
        own.name.eq_ignore_ascii_case(&new.name)
            && own.choices.is_empty() == new.choices.is_empty()
            && !value_uses::is_used(design, &own.name)
    };
    match design.menu.values.iter().find(is_spare) {
        Some(spare) => spare.name.clone(),
        None => add(design, new),
    }
}

fn add(design: &mut Design, value: Value) -> String {
    let name = free_value_name(design, &value.name, None);
    design.menu_mut().values.push(Value { name: name.clone(), ..value });
    name
}

/// An action on two values that are named after a row.
pub fn pair(design: &mut Design, row: &str) -> Action {
    let [across, upwards] = AXES.map(|axis| spare_or(design, Value::new(format!("{row}{axis}"))));
    Action::AdjustPair(across, upwards)
}

/// An action on the values that move the menu, which are made if the design has none.
pub fn menu_position(design: &mut Design) -> Action {
    let mut axis = |name: &str, drive| {
        let known = design.menu.values.iter().find(|value| value.drives == Some(drive));
        let known = known.map(|value| value.name.clone());
        known.unwrap_or_else(|| add(design, axis_of_menu(name.into(), drive)))
    };
    Action::AdjustPair(axis("Menu X", Drive::MenuX), axis("Menu Y", Drive::MenuY))
}

/// What a radio row's choice is called: its label, or its name while it has none.
pub fn choice_for(row: &MenuRow) -> Phrase {
    if row.label.longest() > 0 { row.label.clone() } else { Phrase::new(&row.name) }
}

/// Makes `row` set the value of the page's nearest radio row, or else a new value that is named
/// after the page.
pub fn join_radio_list(design: &mut Design, index: usize, place: RowPlace, row: &mut MenuRow) {
    let page = design.pages[index].clone();
    let (above, below) = page.strips.split_at(place.strip + 1);
    let nearest_first = above.iter().rev().chain(below).flat_map(|strip| strip.rows());
    let mut radios = nearest_first.filter_map(|other| match &other.action {
        Some(Action::Set(name, number)) => Some((other, design.menu.value_index(name)?, *number)),
        _ => None,
    });
    let Some((neighbour, value, number)) = radios.next() else {
        let name = free_value_name(design, &page.name, None);
        let value = Value { choices: vec![choice_for(row)], default: 0, ..Value::new(name) };
        row.action = Some(Action::Set(value.name.clone(), 0));
        return design.menu_mut().values.push(value);
    };
    let value = &mut design.menu_mut().values[value];
    let number = if has_own_choices(value) {
        value.choices.push(choice_for(row));
        value.limits().max
    } else {
        number.saturating_add(value.limits().step).min(value.limits().max)
    };
    row.action = Some(Action::Set(value.name.clone(), number));
    row.then.clone_from(&neighbour.then);
}

/// Removes the value `name`, or its last choice, if that was made for `row`, which is gone.
pub fn drop_if_as_made(design: &mut Design, row: &MenuRow, name: &str) {
    let Some(index) = design.menu.value_index(name) else { return };
    let mut value = design.menu.values[index].clone();
    let axes = [Drive::MenuX, Drive::MenuY].map(|drive| axis_of_menu(name.into(), drive));
    let is_as_made =
        [Value::new(name.into()), switch(name.into())].contains(&value) || axes.contains(&value);
    let last = Action::Set(name.into(), value.limits().max);
    let has_last_choice = row.action.as_ref() == Some(&last)
        && has_own_choices(&value)
        && value.choices.last() == Some(&choice_for(row))
        && action_uses(design, &last) == 0;
    if has_last_choice && value.choices.len() > 1 {
        value.choices.pop();
        value.default = value.start();
        design.menu_mut().values[index] = value;
    } else if (is_as_made || has_last_choice) && !value_uses::is_used(design, name) {
        design.menu_mut().values.remove(index);
    }
}
