//! What OK does on an item: its action, and those that follow.

use std::fmt::Debug;
use std::hash::Hash;
use std::mem::discriminant;

use eframe::egui::{Button, Ui};

use crate::design::Design;
use crate::design::menu::{Action as Does, Item};
use crate::gui::state::Action;
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands, form, value_field};

/// Draws the rows of a form for all the item's actions, and returns the index of the page that the
/// user asked to see. `subject` tells this item from others.
pub fn show(
    ui: &mut Ui,
    design: &Design,
    commands: &mut Commands,
    item: &mut Item,
    subject: impl Hash + Debug + Copy,
) -> Option<usize> {
    let has_room = item.then.len() < Item::MOST_THEN;
    let is_one_added = form::row(ui, "Action", "", |ui| {
        kind(ui, first_actions(design, &item.name, &item.action), &mut item.action);
        has_room && widgets::icon_button(ui, Icon::Plus, "Add an action to follow").clicked()
    });
    let mut page_to_show = object(ui, design, &mut item.action, (subject, 0));
    if item.action.event_name().is_some() {
        form::row(ui, "Or", "", |ui| {
            commands.add(ui, Action::MakePages, Button::new("Make a page for it"))
        });
    }
    let mut to_remove = None;
    for (index, action) in item.then.iter_mut().enumerate() {
        form::row(ui, "Then", "", |ui| {
            kind(ui, further_actions(design, &item.name, action), action);
            if widgets::icon_button(ui, Icon::X, &format!("Remove action {}", index + 2)).clicked()
            {
                to_remove = Some(index);
            }
        });
        page_to_show = object(ui, design, action, (subject, index + 1)).or(page_to_show);
    }
    if let Some(index) = to_remove {
        item.then.remove(index);
    }
    item.then.extend(is_one_added.then_some(Does::Back));
    page_to_show
}

/// An action of each kind that may follow an item's first, with an object like that of `present`.
fn further_actions(design: &Design, item_name: &str, present: &Does) -> Vec<Does> {
    let value = likely_value(design, present);
    let namesake = design.pages.iter().find(|page| page.name.eq_ignore_ascii_case(item_name));
    let page = namesake.or(design.pages.last()).map(|page| page.name.clone()).unwrap_or_default();
    vec![
        Does::Open(page),
        Does::Back,
        Does::Close,
        Does::Adjust(value.clone()),
        Does::Set(value, 0),
        Does::Event(item_name.into()),
    ]
}

/// Like [`further_actions`], with the kinds that take all four arrows.
fn first_actions(design: &Design, item_name: &str, present: &Does) -> Vec<Does> {
    let across = likely_value(design, present);
    let next = design.menu.value_index(&across).and_then(|index| design.menu.values.get(index + 1));
    let upwards = next.map_or(&across, |value| &value.name).clone();
    let mut kinds = further_actions(design, item_name, present);
    kinds.extend([Does::AdjustPair(across, upwards), Does::Enter]);
    kinds
}

fn likely_value(design: &Design, present: &Does) -> String {
    let first = design.menu.values.first().map(|value| &value.name);
    present.value_name().or(first).cloned().unwrap_or("value".into())
}

fn kind(ui: &mut Ui, kinds: Vec<Does>, action: &mut Does) {
    // The present kind keeps its object.
    let keep =
        |kind| if discriminant(&kind) == discriminant(action) { action.clone() } else { kind };
    let kinds = kinds.into_iter().map(keep);
    let describe = |action: &Does| match action {
        Does::Open(_) => "Opens a page",
        Does::AdjustPair(..) => "Adjusts two values",
        Does::Enter => "Enters a text",
        Does::Back => "Goes back",
        Does::Close => "Closes the menu",
        Does::Adjust(_) => "Adjusts a value",
        Does::Set(..) => "Sets a value",
        Does::Event(_) => "Raises an event",
    };
    if let Some(chosen) = form::choice(ui, action, kinds, describe) {
        *action = chosen;
    }
}

/// Draws the rows for what the action acts on, and returns the index of the page that the user
/// asked to see.
fn object(
    ui: &mut Ui,
    design: &Design,
    action: &mut Does,
    subject: impl Hash + Debug,
) -> Option<usize> {
    let values = design.menu.values.iter().map(|value| value.name.clone());
    match action {
        Does::Open(name) => return form::row(ui, "Opens", "", |ui| link(ui, design, name)),
        Does::Adjust(value) => form::list(ui, ("Adjusts", ""), value, values, String::clone),
        Does::Set(value, number) => {
            form::list(ui, ("Sets", ""), value, values, String::clone);
            if let Some(value) = design.menu.value(value) {
                let field = |ui: &mut Ui| value_field::setting(ui, value, *number, 0);
                *number = form::row(ui, "To", "", field).unwrap_or(*number);
            }
        }
        Does::Event(name) => form::line(ui, "Event", subject, name),
        Does::AdjustPair(across, upwards) => pair(ui, design, across, upwards),
        Does::Back | Does::Close | Does::Enter => {}
    }
    None
}

/// The rows for the two values that the four arrows step.
pub fn pair(ui: &mut Ui, design: &Design, across: &mut String, upwards: &mut String) {
    for (title, name) in [("Left, right", across), ("Down, up", upwards)] {
        let values = design.menu.values.iter().map(|value| value.name.clone());
        form::list(ui, (title, ""), name, values, String::clone);
    }
}

/// The list of pages to open. Returns the page's index if the user asks to see it.
pub fn link(ui: &mut Ui, design: &Design, name: &mut String) -> Option<usize> {
    if let Some(chosen) =
        form::choice(ui, name, design.pages.iter().map(|page| page.name.clone()), String::clone)
    {
        *name = chosen;
    }
    let index = design.pages.iter().position(|page| page.name == *name)?;
    widgets::icon_button(ui, Icon::ArrowRight, "Go to that page").clicked().then_some(index)
}
