//! What a row is to the user. Giving a row a kind makes the value or the page that it needs.

use std::sync::Arc;

use super::row_links::{
    action_uses, free_event_name, free_page_name, free_row_name, row_of, store_row,
};
use super::{popups, row_values};
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Drive, Phrase, Value};
use crate::design::{Design, MenuRow, Page, RowPart};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum RowKind {
    Submenu,
    Setting,
    #[strum(to_string = "List of choices")]
    Choices,
    #[strum(to_string = "Radio choice")]
    Radio,
    #[strum(to_string = "Pair of values")]
    Pair,
    #[strum(to_string = "Menu position")]
    MenuPosition,
    #[strum(to_string = "Text to enter")]
    TextToEnter,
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
        let drives =
            |name, drive| design.menu.value(name).and_then(|own| own.drives) == Some(drive);
        match &row.action {
            Some(Action::Open(_)) => Self::Submenu,
            Some(Action::Adjust(name)) if has_choices(name) => Self::Choices,
            Some(Action::Adjust(_)) => Self::Setting,
            Some(Action::AdjustPair(across, upwards))
                if drives(across, Drive::MenuX) && drives(upwards, Drive::MenuY) =>
            {
                Self::MenuPosition
            }
            Some(Action::AdjustPair(..)) => Self::Pair,
            Some(Action::Enter) => Self::TextToEnter,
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
        all.filter(move |kind| place.icon.is_none() || kind.suits_an_icon())
    }

    fn is_selectable(self) -> bool {
        !matches!(self, Self::ReadOut | Self::PlainText)
    }

    /// Whether an icon of a grid, which can be selected and shows no text, can be of this kind.
    pub(super) fn suits_an_icon(self) -> bool {
        self.is_selectable() && self != Self::TextToEnter
    }

    /// The kind of a row that is added after one of this kind.
    pub(super) fn next(self) -> Self {
        match self {
            Self::Back | Self::Exit => Self::Command,
            Self::MenuPosition => Self::Setting,
            other => other,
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
    let was_pair = matches!(old.action, Some(Action::AdjustPair(..)));
    let value = old.value_name().filter(|_| !was_pair).and_then(|name| design.menu.value(name));
    let text = old.parts(None).into_iter().find(|part| matches!(part, RowPart::Text(_)));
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
            let new = if kind == RowKind::Choices { row_values::switch } else { Value::new };
            let name = kept.unwrap_or_else(|| row_values::spare_or(design, new(row.name.clone())));
            row.action = Some(Action::Adjust(name));
        }
        RowKind::Pair => row.action = Some(row_values::pair(design, &row.name)),
        RowKind::MenuPosition => row.action = Some(row_values::menu_position(design)),
        RowKind::TextToEnter => {
            (row.action, row.shows) = (Some(Action::Enter), text.map(|own| vec![own]));
        }
        RowKind::Radio => row_values::join_radio_list(design, index, place, &mut row),
        RowKind::Command => {
            row.action = Some(Action::Event(free_event_name(design, &row.name, None)));
        }
        RowKind::ReadOut if kept.is_some() => row.value = kept,
        RowKind::ReadOut => row.shows = Some(vec![text.unwrap_or_else(RowPart::sample_text)]),
        RowKind::PlainText => {}
        RowKind::Back => row.action = Some(Action::Back),
        RowKind::Exit => row.action = Some(Action::Close),
    }
    if !row.has_firmware_text() {
        row.letters.clear();
    }
    row.name = free_row_name(design, (index, place), &row, &row.name);
    let page = design.page_mut(index);
    if was_start && kind.is_selectable() {
        page.start = Some(row.name.clone());
    }
    store_row(page, place, row);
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
    let model = popups::model_for_pages(design, index);
    let above = model.strips.iter().take_while(|strip| strip.is_plain_spacing());
    let page = Page {
        master: model.master.clone(),
        horizontal_delay: model.horizontal_delay,
        title: if row.label.longest() > 0 { row.label.clone() } else { Phrase::default() },
        strips: above.filter(|_| model.master.is_none()).cloned().collect(),
        ..Page::new(design.unused_page_id(), name.clone())
    };
    let opened: Vec<_> = home.rows().filter_map(|row| row.action.as_ref()?.page_name()).collect();
    let last = design.pages.iter().rposition(|page| opened.contains(&&*page.name));
    design.pages.insert(last.unwrap_or(0).max(index) + 1, Arc::new(page));
    name
}

/// Removes the values, the choice or the page that were made for a row that is gone, if nothing
/// else uses them and no work has gone into them.
pub fn drop_unused(design: &mut Design, row: &MenuRow) {
    for name in row.own_value_names() {
        row_values::drop_if_as_made(design, row, name);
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
