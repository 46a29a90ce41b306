//! What is seldom changed about a row: what it shows, what follows its action, its styles and its
//! name.

use eframe::egui::Ui;

use crate::design::c_names::Kind;
use crate::design::expand::RowPlace;
use crate::design::menu::{Action as Does, Item};
use crate::design::{Design, MenuRow, PageId, RowPart, StyleId};
use crate::edit::Editor;
use crate::gui::state::Derived;
use crate::gui::widgets::form::{self, Title};
use crate::gui::widgets::{c_name, value_field};

const NAME: Title = Title::explained("Row name", "What the firmware and scripts call it");
const BESIDE: Title = Title::explained("With value", "A value to show beside the label");
const THEN: Title = Title::explained("Then", "What OK does after the row's own action");
const EVENT_WIDTH: f32 = 70.0;

pub fn show(ui: &mut Ui, editor: &mut Editor, derived: &Derived, place: RowPlace) {
    let design = editor.design().clone();
    let subject = (editor.focus().page, place);
    let mut row = editor.row(place).clone();
    form::form(ui, "row details", |ui| {
        if place.icon.is_none() && row.action != Some(Does::Enter) {
            shows(ui, &design, &mut row);
        }
        if row.action.is_some() {
            then(ui, &design, &mut row, editor.menu_state().language);
        }
        style(ui, &design, "Label style", &mut row.style, StyleId::BODY);
        if place.icon.is_none() {
            style(ui, &design, "Value style", &mut row.value_style, StyleId::VALUE);
        }
        form::line(ui, NAME, subject, &mut row.name);
        name_in_c(ui, derived.compiled().expanded(), subject, &mut row);
    });
    editor.set_row(place, row);
}

/// The name in C of the row's item and of its text, if it has either.
fn name_in_c(ui: &mut Ui, expanded: &Design, subject: (PageId, RowPlace), row: &mut MenuRow) {
    let item = row.action.is_some().then_some(Kind::Item);
    let kinds =
        Vec::from_iter(item.into_iter().chain(row.has_firmware_text().then_some(Kind::Text)));
    if !kinds.is_empty() {
        c_name::rows(ui, ("Row in C", subject), &mut row.c_name, (expanded, &kinds), |own| {
            own.name == row.name && own.page.is_none_or(|page| page == subject.0)
        });
    }
}

fn shows(ui: &mut Ui, design: &Design, row: &mut MenuRow) {
    use RowPart::{Bar, CentredBar, Choice, Mark, More, Number, Signed};
    let value = row.value_name().and_then(|name| design.menu.value(name));
    let usual = MenuRow { shows: None, ..row.clone() }.parts(value);
    let mut options = match value {
        _ if matches!(row.action, Some(Does::AdjustPair(..))) => Vec::new(),
        Some(value) if value.choices.is_empty() => vec![
            vec![Bar, Number],
            vec![Bar, Signed],
            vec![Bar],
            vec![CentredBar, Signed],
            vec![CentredBar],
            vec![Number],
            vec![Signed],
        ],
        Some(_) => vec![vec![Choice], vec![Bar]],
        None => vec![vec![RowPart::sample_text()]],
    };
    options.extend(value.map(|_| vec![Mark]).into_iter().chain([vec![More], Vec::new()]));
    options.retain(|parts| *parts != usual);
    options.insert(0, usual.clone());
    let chosen = form::row(ui, "Shows", "", |ui| {
        form::choice(ui, &row.parts(value), options, |parts| describe(parts))
    });
    if let Some(parts) = chosen {
        row.shows = (parts != usual).then_some(parts);
    }
    if row.action.as_ref().is_some_and(|action| action.value_name().is_none()) {
        let names = design.menu.values.iter().map(|value| Some(value.name.clone()));
        let name = |name: &Option<String>| name.clone().unwrap_or("None".into());
        let options = [None].into_iter().chain(names);
        if let Some(value) =
            form::row(ui, BESIDE, "", |ui| form::choice(ui, &row.value, options, name))
        {
            (row.value, row.shows) = (value, None);
        }
    }
}

fn describe(parts: &[RowPart]) -> String {
    let name = |part: &RowPart| match part {
        RowPart::Bar => "Bar",
        RowPart::CentredBar => "Centred bar",
        RowPart::Number => "Number",
        RowPart::SecondNumber => "Second number",
        RowPart::Signed => "Signed number",
        RowPart::Choice => "Choice",
        RowPart::Mark => "Radio mark",
        RowPart::More => "Arrow",
        RowPart::Text(_) => "The firmware's text",
    };
    match parts {
        [] => "The label alone".into(),
        [RowPart::Number, RowPart::SecondNumber] => "Both numbers".into(),
        [RowPart::CentredBar, RowPart::Signed] => "Centred bar + Number".into(),
        _ => parts.iter().map(name).collect::<Vec<_>>().join(" + "),
    }
}

/// A line for each further action, and one to add another.
fn then(ui: &mut Ui, design: &Design, row: &mut MenuRow, language: usize) {
    let old = std::mem::take(&mut row.then);
    let spare = (old.len() < Item::MOST_THEN).then_some(None);
    for (number, action) in old.into_iter().map(Some).chain(spare).enumerate() {
        let title = if number == 0 { THEN } else { Title::from("And then") };
        let line = |ui: &mut Ui| further_action(ui, design, (&row.name, number), action, language);
        let action = form::row(ui, title, "", line);
        row.then.extend(action);
    }
}

/// `subject` is the row's name and the action's place among the further ones.
fn further_action(
    ui: &mut Ui,
    design: &Design,
    subject: (&str, usize),
    action: Option<Does>,
    language: usize,
) -> Option<Does> {
    let sets = design.menu.values.iter().map(|value| Does::Set(value.name.clone(), value.start()));
    let opens = design.pages.iter().map(|page| Does::Open(page.name.clone()));
    let plain = [Does::Back, Does::Close, Does::Event(subject.0.into())];
    let options = [None].into_iter().chain(plain.into_iter().chain(sets).chain(opens).map(Some));
    let describe = |action: &Option<Does>| match action {
        None => "Nothing".into(),
        Some(Does::Back) => "Go back".into(),
        Some(Does::Close) => "Close the menu".into(),
        Some(Does::Event(_)) => "Raise an event".into(),
        Some(Does::Open(page)) => format!("Open {page}"),
        Some(Does::Adjust(value)) => format!("Adjust {value}"),
        Some(Does::AdjustPair(first, second)) => format!("Adjust {first} and {second}"),
        Some(Does::Enter) => "Enter a text".into(),
        Some(Does::Set(value, _)) => format!("Set {value}"),
    };
    let mut action = form::choice(ui, &action, options, describe).unwrap_or(action);
    match &mut action {
        Some(Does::Event(event)) => {
            if let Some(typed) = form::text(ui, subject, event, EVENT_WIDTH) {
                *event = typed;
            }
        }
        Some(Does::Set(name, number)) => {
            let value = design.menu.value(name);
            let chosen = value.and_then(|value| value_field::setting(ui, value, *number, language));
            *number = chosen.unwrap_or(*number);
        }
        _ => {}
    }
    action
}

fn style(ui: &mut Ui, design: &Design, title: &str, style: &mut Option<StyleId>, usual: StyleId) {
    let styles = &design.menu.styles;
    let others = styles.iter().map(|(id, _)| id).filter(|&id| id != usual).map(Some);
    let options = [None].into_iter().chain(others);
    form::list(ui, (title, ""), style, options, |id| styles.name(id.unwrap_or(usual)));
}
