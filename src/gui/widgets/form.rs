//! Rows of a label, a control and a note. Each control returns the new value once the user has
//! changed it.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

use eframe::egui::emath::Numeric;
use eframe::egui::{
    Checkbox, ComboBox, DragValue, Grid, Id, Key, Label, Response, RichText, TextEdit, Ui,
};

use super::theme::Icon;
use super::{detail, focus_and_select_all, icon_button};

const LABEL_WIDTH: f32 = 78.0;
pub const LINE_WIDTH: f32 = 170.0;

/// What a row is called, and what a tooltip says of it where a word or two cannot.
#[derive(Clone, Copy)]
pub struct Title<'a> {
    text: &'a str,
    explanation: Option<&'a str>,
}

impl<'a> Title<'a> {
    pub const fn explained(text: &'a str, explanation: &'a str) -> Self {
        Self { text, explanation: Some(explanation) }
    }

    pub fn text(self) -> &'a str {
        self.text
    }
}

impl<'a, S: AsRef<str> + ?Sized> From<&'a S> for Title<'a> {
    fn from(text: &'a S) -> Self {
        Self { text: text.as_ref(), explanation: None }
    }
}

pub fn form(ui: &mut Ui, id: &str, rows: impl FnOnce(&mut Ui)) {
    Grid::new(id).num_columns(2).min_col_width(LABEL_WIDTH).spacing([8.0, 4.0]).show(ui, rows);
}

/// Like [`form`], for titles of a few letters and many rows.
pub fn narrow_form(ui: &mut Ui, id: &str, rows: impl FnOnce(&mut Ui)) {
    Grid::new(id).num_columns(2).min_col_width(48.0).spacing([6.0, 2.0]).show(ui, rows);
}

/// Adds a row to a form. `note` is for the datasheet's name and the live bytes, where those show.
pub fn row<'a, T>(
    ui: &mut Ui,
    title: impl Into<Title<'a>>,
    note: &str,
    control: impl FnOnce(&mut Ui) -> T,
) -> T {
    let title = title.into();
    let mut label = ui.label(title.text);
    if let Some(explanation) = title.explanation {
        label = label.on_hover_text(explanation);
    }
    let cell = ui.horizontal(|ui| {
        let result = ui.push_id(label.id, |ui| ui.label_inputs_by(label.id, control)).inner;
        if !note.is_empty() && detail::shows_bytes(ui) {
            ui.add(Label::new(RichText::new(note).monospace().weak()).extend());
        }
        result
    });
    ui.end_row();
    cell.inner
}

/// Adds a row that says something about the row above it.
pub fn remark(ui: &mut Ui, text: impl Into<RichText>) {
    ui.label("");
    ui.vertical(|ui| {
        ui.set_width(LINE_WIDTH);
        ui.add(Label::new(text.into().small().weak()).wrap());
    });
    ui.end_row();
}

/// The field of every number, for a caller that writes or reads it in a way of its own.
pub fn drag<T: Numeric>(value: &mut T, range: RangeInclusive<T>) -> DragValue<'_> {
    DragValue::new(value)
        .range(range)
        .speed(0.25)
        .clamp_existing_to_range(false)
        .update_while_editing(false)
}

pub fn number<T: Numeric>(
    ui: &mut Ui,
    value: T,
    range: RangeInclusive<T>,
    unit: &str,
) -> Option<T> {
    let mut new = value;
    ui.add(drag(&mut new, range).suffix(unit));
    (new != value).then_some(new)
}

pub fn address(ui: &mut Ui, value: u16, range: RangeInclusive<u16>) -> Option<u16> {
    let mut new = value;
    ui.add(drag(&mut new, range).hexadecimal(4, false, true));
    (new != value).then_some(new)
}

/// A number that is worked out unless the user gives it.
pub fn automatic<T: Numeric>(
    ui: &mut Ui,
    name: &str,
    own: Option<T>,
    worked_out: T,
    range: RangeInclusive<T>,
) -> Option<Option<T>> {
    let changed = ui.scope(|ui| {
        if own.is_none() {
            ui.visuals_mut().override_text_color = Some(ui.visuals().weak_text_color());
        }
        ui.name_inputs(name, |ui| number(ui, own.unwrap_or(worked_out), range, ""))
    });
    let is_reset = own.is_some()
        && icon_button(ui, Icon::RotateCcw, &format!("Work out {name} again")).clicked();
    changed.inner.map(Some).or(is_reset.then_some(None))
}

/// A place that the packer chooses unless it is pinned. `edit` shows the pinned value.
pub fn pin<T: Copy>(
    ui: &mut Ui,
    own: Option<T>,
    chosen: T,
    edit: impl FnOnce(&mut Ui, T) -> Option<T>,
) -> Option<Option<T>> {
    let switched = switch(ui, own.is_some()).map(|is_pinned| is_pinned.then_some(chosen));
    own.and_then(|own| edit(ui, own)).map(Some).or(switched)
}

pub fn switch(ui: &mut Ui, mut is_on: bool) -> Option<bool> {
    ui.add(Checkbox::without_text(&mut is_on)).changed().then_some(is_on)
}

/// A whole row with a tick box.
pub fn flag<'a>(ui: &mut Ui, title: impl Into<Title<'a>>, note: &str, is_on: &mut bool) {
    row(ui, title, note, |ui| ui.add(Checkbox::without_text(is_on)));
}

/// A whole row with a line of text.
pub fn line<'a>(
    ui: &mut Ui,
    title: impl Into<Title<'a>>,
    subject: impl Hash + Debug,
    value: &mut String,
) {
    if let Some(typed) = row(ui, title, "", |ui| text(ui, subject, value, LINE_WIDTH)) {
        *value = typed;
    }
}

/// A whole row with a list to choose from.
pub fn list<'a, T: Clone + PartialEq, S: AsRef<str>>(
    ui: &mut Ui,
    (title, note): (impl Into<Title<'a>>, &str),
    value: &mut T,
    options: impl IntoIterator<Item = T>,
    describe: impl Fn(&T) -> S,
) {
    if let Some(chosen) = row(ui, title, note, |ui| choice(ui, value, options, describe)) {
        *value = chosen;
    }
}

pub fn choice<T: Clone + PartialEq, S: AsRef<str>>(
    ui: &mut Ui,
    value: &T,
    options: impl IntoIterator<Item = T>,
    label: impl Fn(&T) -> S,
) -> Option<T> {
    let mut new = value.clone();
    ComboBox::from_id_salt(ui.next_auto_id())
        .height(420.0)
        .selected_text(label(value).as_ref())
        .show_ui(ui, |ui| {
            for option in options {
                ui.selectable_value(&mut new, option.clone(), label(&option).as_ref());
            }
        });
    (new != *value).then_some(new)
}

/// A text field, whose text counts once the user presses Enter or leaves the field. `subject` tells
/// apart the things that one field edits in turn, so that a draft never lands on another.
pub fn text(ui: &mut Ui, subject: impl Hash + Debug, value: &str, width: f32) -> Option<String> {
    text_with_response(ui, subject, value, width).0
}

/// Like [`text`], for a field in a column of a table. Enter goes on to the next of its `rows`, so
/// that the keyboard stays in the table.
pub fn text_in_column(
    ui: &mut Ui,
    column: impl Hash + Debug,
    (row, rows): (usize, usize),
    value: &str,
    width: f32,
) -> (Option<String>, Response) {
    let (typed, response) = text_with_response(ui, (&column, row), value, width);
    let wanted_row = Id::unique(("row to type in", column));
    if response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        ui.data_mut(|data| data.insert_temp(wanted_row, (row + 1).min(rows - 1)));
    }
    if ui.data(|data| data.get_temp(wanted_row)) == Some(row) {
        ui.data_mut(|data| data.remove::<usize>(wanted_row));
        focus_and_select_all(&response, typed.as_deref().unwrap_or(value));
        response.scroll_to_me(None);
    }
    (typed, response)
}

/// What is being typed into a text field, while that has the keyboard.
pub fn draft(field: &Response) -> Option<String> {
    field.ctx.data(|data| data.get_temp(field.id))
}

fn text_with_response(
    ui: &mut Ui,
    subject: impl Hash + Debug,
    value: &str,
    width: f32,
) -> (Option<String>, Response) {
    let id = ui.scope_id().with(Id::unique(subject));
    let mut draft = ui.data(|data| data.get_temp::<String>(id)).unwrap_or_else(|| value.to_owned());
    let response = ui.add(
        TextEdit::singleline(&mut draft).id(id).desired_width(width).min_size([width, 0.0].into()),
    );
    ui.data_mut(|data| data.remove::<String>(id));
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, draft.clone()));
    }
    let is_done = response.lost_focus() && !ui.input(|input| input.key_pressed(Key::Escape));
    ((is_done && draft != value).then_some(draft), response)
}
