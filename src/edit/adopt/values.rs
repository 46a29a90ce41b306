//! Which values a copy shares with the design that it joins, and which it brings along.

use super::Adoption;
use crate::design::c_names::Kind;
use crate::design::free_name;
use crate::design::menu::{Drive, Value};
use crate::edit::{languages, value_uses};

impl Adoption<'_> {
    /// Changes `name` to that of the value which stands for it in the new design.
    pub(super) fn value(&mut self, name: &mut String) {
        if !self.values.contains_key(name) {
            let Some(value) = self.from.menu.value(name) else { return };
            let new = self.adopt_value(value.clone());
            self.values.insert(name.clone(), new);
        }
        *name = self.values[name].clone();
    }

    /// The name of the value that stands for `value`, which is added if need be.
    fn adopt_value(&mut self, mut value: Value) -> String {
        value.choices.iter_mut().for_each(|choice| self.phrase(choice));
        let menu = &self.to.menu;
        let rival =
            menu.values.iter().find(|own| own.drives.is_some() && own.drives == value.drives);
        match (value.drives, rival) {
            // A menu has only one language and one position.
            (Some(Drive::Language | Drive::MenuX | Drive::MenuY), Some(rival)) => {
                return rival.name.clone();
            }
            (Some(Drive::Language), None) if menu.languages != self.from.menu.languages => {
                value.choices = languages::as_choices(&menu.languages);
            }
            _ => {}
        }
        let will_do = |own: &Value| {
            !self.own_values.contains(&own.name)
                || (*own == value && !value_uses::is_used(self.to, &own.name))
        };
        if menu.value(&value.name).is_some_and(will_do) {
            return value.name;
        }
        let name = free_name(&value.name, |name| {
            menu.value(name).is_some()
                || (name != value.name && self.from.menu.value(name).is_some())
        });
        let drives = value.drives.filter(|_| rival.is_none());
        self.c_name(Kind::Value, &mut value.c_name);
        self.to.menu_mut().values.push(Value { name: name.clone(), drives, ..value });
        name
    }
}
