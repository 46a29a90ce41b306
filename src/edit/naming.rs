//! Names that follow a label or a title while it is first typed. After that they are stored, so
//! that mending a label renames nothing that firmware or scripts know.

use super::row_links::{
    action_uses, free_event_name, free_page_name, free_row_name, free_value_name, has_own_choices,
    row_of, store_row,
};
use super::row_values::{AXES, choice_for};
use super::{Editor, value_uses};
use crate::design::expand::RowPlace;
use crate::design::menu::{Action, Drive, Value};
use crate::design::{Design, MenuRow, Page};

/// What rows, radio rows and pages are called until they are given words of their own.
pub const NEW_ROW: &str = "New row";
pub const NEW_CHOICE: &str = "New choice";
pub const NEW_PAGE: &str = "Page";

/// `name` without the number that made it free.
fn stem(name: &str) -> &str {
    let numbered = name.rsplit_once(' ').filter(|(_, number)| number.parse::<u32>().is_ok());
    numbered.map_or(name, |(stem, _)| stem)
}

/// Whether the row still waits for its first label.
pub fn is_unnamed(row: &MenuRow) -> bool {
    [NEW_ROW, NEW_CHOICE].contains(&stem(&row.name))
        && (row.label.longest() == 0 || stem(row.label.text(0)) == stem(&row.name))
}

pub fn is_untitled(page: &Page) -> bool {
    [NEW_PAGE, NEW_ROW].contains(&stem(&page.name)) && page.title.longest() == 0
}

/// Names a row after its label, and with it the value, choice, page or event that is its alone.
pub fn follow_label(design: &mut Design, index: usize, place: RowPlace) {
    let mut row = row_of(&design.pages[index], place).clone();
    let label = row.label.text(0).trim().to_owned();
    let wanted = if label.is_empty() { NEW_ROW } else { &label };
    let name = free_row_name(design, (index, place), &row, wanted);
    let old_name = std::mem::replace(&mut row.name, name);
    let is_namesake = |name: &str| stem(name).eq_ignore_ascii_case(stem(&old_name));
    let sole_action = row.action.clone().filter(|action| action_uses(design, action) == 1);
    match sole_action {
        Some(Action::Event(old)) if is_namesake(&old) => {
            row.action = Some(Action::Event(free_event_name(design, wanted, Some(&old))));
        }
        Some(Action::Open(old)) if is_namesake(&old) => {
            let new = free_page_name(design, wanted, Some(&old));
            if let Some(opened) = design.pages.iter().position(|page| page.name == old) {
                let page = design.page_mut(opened);
                (page.name, page.title) = (new.clone(), row.label.clone());
                row.action = Some(Action::Open(new));
            }
        }
        Some(Action::Set(name, number)) => {
            let value = design.menu_mut().values.iter_mut().find(|value| value.name == name);
            let choices = value.filter(|value| has_own_choices(value)).map(|own| &mut own.choices);
            if let Some(choice) = choices.and_then(|choices| choices.get_mut(number as usize)) {
                *choice = choice_for(&row);
            }
        }
        _ => {
            let is_pair = matches!(row.action, Some(Action::AdjustPair(..)));
            let endings = if is_pair { &AXES[..] } else { &[""] };
            let names: Vec<_> = row.own_value_names().cloned().collect();
            for (old, ending) in names.iter().zip(endings) {
                if stem(old).strip_suffix(ending).is_some_and(is_namesake)
                    && value_uses::uses_of(design, old).len() == 1
                    && let Some(value) = design.menu.value_index(old)
                    && !matches!(
                        design.menu.values[value].drives,
                        Some(Drive::MenuX | Drive::MenuY)
                    )
                {
                    let new = free_value_name(design, &format!("{wanted}{ending}"), Some(old));
                    value_uses::replace(row.value_names_mut(), old, &new);
                    design.menu_mut().values[value].name = new;
                }
            }
        }
    }
    store_row(design.page_mut(index), place, row);
}

impl Editor {
    /// Names the current page after its title, and with it the row, the value and the event that a
    /// starter named after the page.
    pub(super) fn follow_title(&mut self) {
        let old = self.source_page().name.clone();
        let title = self.source_page().title.text(0).trim().to_owned();
        self.rename_page(if title.is_empty() { NEW_PAGE } else { &title });
        let new = self.source_page().name.clone();
        let is_namesake = |name: &str| stem(name) == stem(&old);
        let values = self.source_page().rows().filter_map(MenuRow::value_name);
        let value = values.into_iter().find(|name| is_namesake(name));
        if let Some(index) = value.and_then(|name| self.design.menu.value_index(name)) {
            let value = self.design.menu.values[index].clone();
            let name = free_value_name(&self.design, &new, Some(&value.name));
            self.set_value(index, Value { name, ..value });
        }
        for place in self.row_places() {
            let mut row = self.row(place).clone();
            if row.name == old && row.label.longest() == 0 {
                row.name.clone_from(&new);
            }
            if let Some(Action::Event(event)) = &mut row.action
                && is_namesake(event)
                && stem(event) != stem(&row.name)
            {
                *event = free_event_name(&self.design, &new, Some(event));
            }
            self.set_row(place, row);
        }
    }
}
