//! What a row is to the user. Giving a row a kind makes the value or the page that it needs.

use std::sync::Arc;

use super::row_links::{
    action_uses, free_event_name, free_page_name, free_row_name, free_value_name, has_own_choices,
    row_of, store_row, value_uses,
};
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Phrase, Value};
use crate::design::{Design, MenuRow, Page, RowPart};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum RowKind {
    Submenu,
    Setting,
    #[strum(to_string = "List of choices")]
    Choices,
    #[strum(to_string = "Radio choice")]
    Radio,
    Command,
    #[strum(to_string = "Read-out")]
    ReadOut,
    #[strum(to_string = "Plain text")]
    PlainText,
    Back,
    Exit,
}

impl RowKind {
    pub fn of(row: &MenuRow, design: &Design) -> Self {
        let has_choices = |name| design.menu.value(name).is_some_and(|own| !own.choices.is_empty());
        match &row.action {
            Some(Action::Open(_)) => Self::Submenu,
            Some(Action::Adjust(name)) if has_choices(name) => Self::Choices,
            Some(Action::Adjust(_) | Action::AdjustPair(..)) => Self::Setting,
            Some(Action::Enter) => Self::ReadOut,
            Some(Action::Set(..)) => Self::Radio,
            Some(Action::Event(_)) => Self::Command,
            Some(Action::Back) => Self::Back,
            Some(Action::Close) => Self::Exit,
            None if row.value.is_none() && row.parts(None).is_empty() => Self::PlainText,
            None => Self::ReadOut,
        }
    }

    /// The kinds that the row or the icon at `place` can be.
    pub fn all_for(place: RowPlace) -> impl Iterator<Item = Self> {
        let all = <Self as strum::VariantArray>::VARIANTS.iter().copied();
        all.filter(move |kind| place.icon.is_none() || kind.is_selectable())
    }

    /// Whether the keys can select such a row, as every icon of a grid needs.
    pub fn is_selectable(self) -> bool {
        !matches!(self, Self::ReadOut | Self::PlainText)
    }

    /// The kind of a row that is added after one of this kind.
    pub(super) fn next(self) -> Self {
        if matches!(self, Self::Back | Self::Exit) { Self::Command } else { self }
    }

    fn new_value(self, name: String) -> Value {
        match self {
            Self::Choices => {
                let choices = ["Off", "On"].map(Phrase::new).into();
                Value { choices, default: 0, ..Value::new(name) }
            }
            _ => Value::new(name),
        }
    }

    fn can_show(self, value: &Value) -> bool {
        match self {
            Self::Setting => value.choices.is_empty(),
            Self::Choices => !value.choices.is_empty(),
            other => other == Self::ReadOut,
        }
    }
}

/// Makes the row at `place` of the page at `index` one of `kind`. It keeps a value that suits.
pub fn give_kind(design: &mut Design, index: usize, place: RowPlace, kind: RowKind) {
    let (id, old) = (design.pages[index].id, row_of(&design.pages[index], place).clone());
    let value = old.value_name().and_then(|name| design.menu.value(name));
    let kept = value.filter(|value| kind.can_show(value)).map(|value| value.name.clone());
    let was_start = design.pages[index].start.as_ref() == Some(&old.name);
    let mut row =
        MenuRow { action: None, then: Vec::new(), shows: None, value: None, ..old.clone() };
    store_row(design.page_mut(index), place, row.clone());
    if kept.is_none() {
        drop_unused(design, &old);
    }
    let index = design.page_index(id).unwrap_or(index);
    match kind {
        RowKind::Submenu => row.action = Some(Action::Open(page_for(design, index, &row))),
        RowKind::Setting | RowKind::Choices => {
            let name = kept.unwrap_or_else(|| value_for(design, &row, kind));
            row.action = Some(Action::Adjust(name));
        }
        RowKind::Radio => join_radio_list(design, index, place, &mut row),
        RowKind::Command => {
            row.action = Some(Action::Event(free_event_name(design, &row.name, None)));
        }
        RowKind::ReadOut if kept.is_some() => row.value = kept,
        RowKind::ReadOut => row.shows = Some(vec![RowPart::sample_text()]),
        RowKind::PlainText => {}
        RowKind::Back => row.action = Some(Action::Back),
        RowKind::Exit => row.action = Some(Action::Close),
    }
    row.name = free_row_name(design, (index, place), &row, &row.name);
    let page = design.page_mut(index);
    if was_start && kind.is_selectable() {
        page.start = Some(row.name.clone());
    }
    store_row(page, place, row);
}

/// The name of a value for `row`: an unused one that is named after it, or else a new one.
fn value_for(design: &mut Design, row: &MenuRow, kind: RowKind) -> String {
    let mut namesakes =
        design.menu.values.iter().filter(|value| value.name.eq_ignore_ascii_case(&row.name));
    let is_spare = |value: &&Value| kind.can_show(value) && value_uses(design, &value.name) == 0;
    if let Some(spare) = namesakes.find(is_spare) {
        return spare.name.clone();
    }
    let name = free_value_name(design, &row.name, None);
    design.menu_mut().values.push(kind.new_value(name.clone()));
    name
}

/// The name of a page for `row`: one that is named after it and that nothing opens, or else a new
/// one. That follows the page at `index` and the pages that this opens.
fn page_for(design: &mut Design, index: usize, row: &MenuRow) -> String {
    let home = design.pages[index].clone();
    let is_spare = |page: &&Arc<Page>| {
        page.id != home.id
            && page.name.eq_ignore_ascii_case(&row.name)
            && action_uses(design, &Action::Open(page.name.clone())) == 0
    };
    if let Some(spare) = design.pages[1..].iter().find(is_spare) {
        return spare.name.clone();
    }
    let name = free_page_name(design, &row.name, None);
    let above = home.strips.iter().take_while(|strip| strip.is_plain_spacing());
    let page = Page {
        master: home.master.clone(),
        horizontal_delay: home.horizontal_delay,
        title: if row.label.longest() > 0 { row.label.clone() } else { Phrase::default() },
        strips: above.filter(|_| home.master.is_none()).cloned().collect(),
        ..Page::new(design.unused_page_id(), name.clone())
    };
    let opened: Vec<_> = home.rows().filter_map(|row| row.action.as_ref()?.page_name()).collect();
    let last = design.pages.iter().rposition(|page| opened.contains(&&*page.name));
    design.pages.insert(last.unwrap_or(0).max(index) + 1, Arc::new(page));
    name
}

/// What a radio row's choice is called: its label, or its name while it has none.
pub fn choice_for(row: &MenuRow) -> Phrase {
    if row.label.longest() > 0 { row.label.clone() } else { Phrase::new(&row.name) }
}

/// Makes `row` set the value of the page's nearest radio row, or else a new value that is named
/// after the page.
fn join_radio_list(design: &mut Design, index: usize, place: RowPlace, row: &mut MenuRow) {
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

/// Removes the value, the choice or the page that was made for a row that is gone, if nothing else
/// uses it and no work has gone into it.
pub fn drop_unused(design: &mut Design, row: &MenuRow) {
    if let Some(index) = row.value_name().and_then(|name| design.menu.value_index(name)) {
        let mut value = design.menu.values[index].clone();
        let is_as_made = [RowKind::Setting, RowKind::Choices]
            .iter()
            .any(|kind| kind.new_value(value.name.clone()) == value);
        let last = Action::Set(value.name.clone(), value.limits().max);
        let has_last_choice = row.action.as_ref() == Some(&last)
            && has_own_choices(&value)
            && value.choices.last() == Some(&choice_for(row))
            && action_uses(design, &last) == 0;
        if has_last_choice && value.choices.len() > 1 {
            value.choices.pop();
            value.default = value.start();
            design.menu_mut().values[index] = value;
        } else if (is_as_made || has_last_choice) && value_uses(design, &value.name) == 0 {
            design.menu_mut().values.remove(index);
        }
    }
    if let Some(link @ Action::Open(name)) = &row.action
        && action_uses(design, link) == 0
        && let Some(index) = design.pages.iter().position(|page| page.name == *name)
        && index > 0
        && design.pages[index].strips.iter().all(|strip| strip.is_plain_spacing())
    {
        design.pages.remove(index);
    }
}
