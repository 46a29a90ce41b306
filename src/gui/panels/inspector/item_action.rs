//! What OK does on an item: its action, and those that follow.

use std::fmt::Debug;
use std::hash::Hash;
use std::mem::discriminant;

use eframe::egui::{Button, Ui};

use crate::design::Design;
use crate::design::menu::{Action as Does, Item};
use crate::gui::state::Action;
use crate::gui::widgets::form;
use crate::gui::widgets::theme::Icon;
use crate::gui::widgets::{self, Commands};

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
        kind(ui, design, &item.name, &mut item.action);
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
            kind(ui, design, &item.name, action);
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

fn kind(ui: &mut Ui, design: &Design, item_name: &str, action: &mut Does) {
    let first_value = design.menu.values.first().map(|value| &value.name);
    let value = action.value_name().or(first_value).cloned().unwrap_or("value".into());
    let namesake = design.pages.iter().find(|page| page.name.eq_ignore_ascii_case(item_name));
    let page = namesake.or(design.pages.last()).map(|page| page.name.clone()).unwrap_or_default();
    let kinds = [
        Does::Open(page),
        Does::Back,
        Does::Close,
        Does::Adjust(value.clone()),
        Does::Set(value, 0),
        Does::Event(item_name.into()),
    ];
    // The present kind keeps its object.
    let kinds =
        kinds.map(
            |kind| {
                if discriminant(&kind) == discriminant(action) { action.clone() } else { kind }
            },
        );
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
            let changed =
                form::row(ui, "To", "", |ui| form::number(ui, *number, i32::MIN..=i32::MAX, ""));
            *number = changed.unwrap_or(*number);
        }
        Does::Event(name) => form::line(ui, "Event", subject, name),
        Does::AdjustPair(across, upwards) => {
            form::list(ui, ("Left, right", ""), across, values.clone(), String::clone);
            form::list(ui, ("Down, up", ""), upwards, values, String::clone);
        }
        Does::Back | Does::Close | Does::Enter => {}
    }
    None
}

fn link(ui: &mut Ui, design: &Design, name: &mut String) -> Option<usize> {
    if let Some(chosen) =
        form::choice(ui, name, design.pages.iter().map(|page| page.name.clone()), String::clone)
    {
        *name = chosen;
    }
    let index = design.pages.iter().position(|page| page.name == *name)?;
    widgets::icon_button(ui, Icon::ArrowRight, "Go to that page").clicked().then_some(index)
}
