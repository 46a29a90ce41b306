//! Making a field: where it goes, and which value it shows.

use std::mem::discriminant;

use super::{Area, Editor, items, value_uses};
use crate::design::menu::{Action, Item, Justify, Phrase, Shows, Slot, Value};
use crate::design::{Cell, Content, free_name};

/// What a new field shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum FieldKind {
    Number,
    Bar,
    Choice,
    /// The caption of the selected item.
    Caption,
}

impl FieldKind {
    /// A field's width in cells, where nothing on the page suggests one.
    pub(super) fn usual_width(self) -> usize {
        match self {
            Self::Number => 3,
            Self::Choice => 8,
            Self::Bar => 10,
            Self::Caption => 14,
        }
    }

    fn shows(self, value: String) -> Shows {
        match self {
            Self::Number => Shows::Number { value: Some(value), sign: false, zeros: false },
            Self::Bar => Shows::bar(Some(value)),
            Self::Choice => Shows::Choice { value },
            Self::Caption => Shows::Caption,
        }
    }

    fn can_show(self, value: &Value) -> bool {
        self != Self::Choice || !value.choices.is_empty()
    }
}

impl Editor {
    /// Makes a field of the selection, or else of the word or blank at the caret. It goes beside
    /// the words of a row that is selected as a whole. It gets a value of its own, unless its item
    /// or a field beside it has one, and an item that had nothing to do adjusts that.
    pub fn make_field(&mut self, kind: FieldKind) {
        if self.is_row_laid_out(self.focus.caret.row) {
            self.has_drawn_on_row = true;
            return;
        }
        if !self.is_place_for_field_selected(kind) {
            self.select_place_for_field(kind);
        }
        let run = self.run_for_field();
        if run.columns.is_empty() {
            return;
        }
        self.in_one_step(|editor| {
            if kind == FieldKind::Caption {
                editor.make_caption(&run);
            } else {
                editor.make_field_of_value(&run, kind);
            }
            editor.select_area(&run);
        });
    }

    /// Makes a caption field. Items that have no caption get their names, so that it shows
    /// something.
    fn make_caption(&mut self, run: &Area) {
        self.make_slot(run, "caption", Shows::Caption, Justify::Centre);
        self.edit_source_page("Make field", |page| {
            for item in page.items.iter_mut().filter(|item| item.caption.0.is_empty()) {
                item.caption = Phrase::new(&item.name);
            }
        });
    }

    fn make_field_of_value(&mut self, run: &Area, kind: FieldKind) {
        let index = self.cell(run.first()).style.item;
        let item = index.map(|index| (index, self.page().items[usize::from(index)].clone()));
        let name = self.value_for_field(run, kind, item.as_ref().map(|(_, item)| item));
        if self.design.menu.value_index(&name).is_none() {
            let typed = self.words_of(&self.row_cells(run.rows.start, run.columns.clone()));
            if kind == FieldKind::Choice {
                let choices = likely_choices(&typed);
                let default =
                    choices.iter().position(|choice| choice.text(0) == typed).unwrap_or(0);
                let value = Value { choices, default: default as _, ..Value::new(name.clone()) };
                self.edit("Make field", |design| design.menu_mut().values.push(value));
            } else {
                self.add_value_with_default(&name, typed.parse().ok());
            }
        }
        // A choice that is longer than its sample takes the blank after that.
        let mut run = run.clone();
        let longest = self.design.menu.value(&name).filter(|_| kind == FieldKind::Choice);
        let wanted =
            run.columns.start + longest.map_or(0, Value::choice_width).min(Slot::WIDEST.into());
        let after = self.between_sides(run.rows.start, run.columns.end..wanted);
        let after = self.row_cells(run.rows.start, after);
        let blanks = after.iter().take_while(|cell| cell.content == Content::SPACE).count();
        run.columns.end += blanks;
        let justify = if blanks > 0 { Justify::Left } else { Justify::Right };
        self.make_slot(&run, &name, kind.shows(name.clone()), justify);
        if let Some((index, item)) = item.filter(|(_, item)| items::has_default_action(item)) {
            self.set_item(index, Item { action: Action::Adjust(name), ..item });
        }
    }

    /// The value of an item that a new field in it shows: of a pair, the one that has none yet.
    fn value_to_show<'a>(&self, item: &'a Item) -> Option<&'a String> {
        let page = self.page();
        let is_its = |cell: &&Cell| {
            cell.style.item.is_some_and(|own| page.items[usize::from(own)].name == item.name)
        };
        let cells = || page.texts().flat_map(|(_, text)| &text.cells).filter(is_its);
        let shown = |cell: &Cell| self.design.slot(page, cell.content.slot()?).value_name();
        let is_unshown = |name: &&String| !cells().any(|cell| shown(cell) == Some(name));
        item.action.value_names().find(is_unshown).or(item.action.value_name())
    }

    /// The name of the value for a new field, which the design may not have yet.
    fn value_for_field(&self, run: &Area, kind: FieldKind, item: Option<&Item>) -> String {
        let menu = &self.design.menu;
        let (row, start) = (run.rows.start, run.columns.start);
        let mut cells = self.cells_without_sides(row);
        cells.resize(cells.len().max(run.columns.end), Cell::default());
        let field = |cell: &Cell| Some(self.design.slot(self.page(), cell.content.slot()?));
        let is_field = |cell: &Cell| field(cell).is_some_and(Slot::is_field);
        let is_wordless =
            |cell: &&Cell| !is_letter(cell) && (is_field(cell) || cell.content.slot().is_none());
        let after_field = cells[..start].iter().rposition(is_field).unwrap_or(0);
        let words = [after_field, 0].map(|from| self.words_of(&cells[from..start]));
        let words = words.into_iter().find(|words| !words.is_empty());
        let rows_above = (0..row).rev().map(|row| self.cells_without_sides(row));
        let mut rows_above = rows_above.filter(|_| words.is_none());
        let heading = rows_above.find(|cells| self.meaning_of(cells).is_some()).unwrap_or_default();

        // A number and a bar with no words between them show one setting.
        let left = cells[..start].iter().rev().take_while(is_wordless).find_map(field);
        let right = cells[run.columns.end..].iter().take_while(is_wordless).find_map(field);
        let above = heading.iter().filter(|cell| is_field(cell)).find_map(field);
        let own_kind = discriminant(&kind.shows(String::new()));
        let partners = [left, right, above].into_iter().flatten();
        let partners = partners.filter(|slot| discriminant(&slot.shows) != own_kind);
        let replaced = cells[run.columns.clone()].iter().find_map(field);
        let shown = replaced.into_iter().chain(partners).filter_map(Slot::value_name);
        let mut known = item.and_then(|item| self.value_to_show(item)).into_iter().chain(shown);
        if let Some(name) = known.find(|name| menu.value(name).is_none_or(|own| kind.can_show(own)))
        {
            return name.clone();
        }
        let wanted =
            words.or_else(|| self.meaning_of(&heading)).unwrap_or(self.page().name.clone());
        free_name(&wanted.to_lowercase(), |name| {
            let is_taken = |own| !kind.can_show(own) || value_uses::is_used(&self.design, name);
            menu.value(name).is_some_and(is_taken)
        })
    }
}

pub(super) fn is_letter(cell: &Cell) -> bool {
    matches!(cell.content, Content::Letter(letter) if letter.is_alphabetic())
}

/// The choices of a new value whose field takes the place of `typed`.
fn likely_choices(typed: &str) -> Vec<Phrase> {
    let pairs = [["Off", "On"], ["OFF", "ON"], ["No", "Yes"], ["NO", "YES"]];
    let pair = pairs.into_iter().find(|pair| typed.is_empty() || pair.contains(&typed));
    pair.map_or(vec![Phrase::new(typed)], |pair| pair.map(Phrase::new).into())
}
