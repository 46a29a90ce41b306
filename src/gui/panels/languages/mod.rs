//! The table of translations.

mod heads;
mod listing;

use eframe::egui::{
    Align, Button, Label, Layout, Rect, Response, RichText, ScrollArea, Sense, Ui, UiBuilder, vec2,
};
use listing::Listing;

use crate::design::cell_count;
use crate::edit::Editor;
use crate::gui::state::{Action, Export, Notices};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{Commands, form};
use crate::translation::Translatable;
use crate::util::text::counted;

const WIDTH: f32 = 164.0;
const HEIGHT: f32 = 22.0;
const OWNER_WIDTH: f32 = 132.0;
const CELLS_WIDTH: f32 = 38.0;

#[derive(Default)]
pub struct LanguagesPanel {
    listing: Listing,
    /// The index of the row that has the keyboard.
    typed_in: Option<usize>,
}

impl LanguagesPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        commands: &mut Commands,
        notices: &mut Notices,
    ) {
        self.listing.update(ui.ctx(), editor.design(), notices);
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.horizontal_wrapped(|ui| self.bar(ui, editor, commands));
        let sideways = ScrollArea::horizontal().id_salt("languages").auto_shrink(false);
        sideways.show(ui, |ui| self.table(ui, editor));
    }

    fn bar(&mut self, ui: &mut Ui, editor: &mut Editor, commands: &mut Commands) {
        let add = ui.button(format!("{}  Add a language", theme::icon(Icon::Plus)));
        if add.accessible_name("Add a language").clicked() {
            editor.add_language();
        }
        commands.icon(ui, Action::AddMadeUpLanguage);
        commands.add(ui, Action::Export(Export::Texts), Button::new("Export…"));
        commands.add(ui, Action::ImportTexts, Button::new("Import…"));
        ui.separator();
        let mut is_filtered = self.listing.is_filtered();
        let label = format!("Only missing or too long ({})", self.listing.flawed_count());
        if ui.checkbox(&mut is_filtered, label).changed() {
            self.listing.filter(is_filtered);
        }
        if self.listing.typed_count > 0 {
            let text =
                format!("Make labels of {}", counted(self.listing.typed_count, "typed text"));
            let text = RichText::new(text).color(theme::colours(ui).warning);
            commands.add(ui, Action::MakeAllTranslatable, Button::new(text));
        }
    }

    fn table(&mut self, ui: &mut Ui, editor: &mut Editor) {
        let texts = self.listing.shown();
        // For the keyboard, the names of the languages are the first row.
        let rows = 1 + texts.len();
        let language_count = editor.design().menu.language_count();
        let to_delete = heads::show(ui, editor, &self.listing, rows);
        if texts.is_empty() {
            ui.weak(match self.listing.is_filtered() {
                true => "Every text is translated, and fits.",
                false => "Titles, the labels of rows, choices and captions are listed here.",
            });
        }
        // A field that is not drawn loses the keyboard and its text. So that row, and the next one
        // for Enter, are drawn even out of view.
        let kept = self.typed_in.take().map_or(0..0, |row| row..texts.len().min(row + 2));
        let area = ScrollArea::vertical().min_scrolled_height(0.0).auto_shrink(false);
        area.show_rows(ui, HEIGHT, texts.len(), |ui, visible| {
            let (first, pitch) = (ui.cursor().min, HEIGHT + ui.spacing().item_spacing.y);
            for index in visible.clone().chain(kept.filter(|row| !visible.contains(row))) {
                let corner = first + vec2(0.0, pitch * (index as f32 - visible.start as f32));
                let place = UiBuilder::new()
                    .id_salt(index)
                    .max_rect(Rect::from_min_size(corner, vec2(ui.available_width(), HEIGHT)))
                    .layout(Layout::left_to_right(Align::Center));
                let mut row = ui.new_child(place);
                if line(&mut row, editor, texts[index], (1 + index, rows), language_count) {
                    self.typed_in = Some(index);
                }
                ui.expand_to_include_x(row.min_rect().right());
            }
        });
        // Only now, since the rows count the languages as they were.
        if let Some(index) = to_delete {
            editor.remove_language(index);
        }
    }
}

/// Draws one text in all languages. `row` is its index among the table's rows, and their number.
/// Returns whether it has the keyboard.
fn line(
    ui: &mut Ui,
    editor: &mut Editor,
    text: &Translatable,
    row: (usize, usize),
    languages: usize,
) -> bool {
    let cells = text.room.map(|cells| cells.to_string()).unwrap_or_default();
    note(ui, OWNER_WIDTH, RichText::new(format!("{} ▸ {}", text.owner, text.role)).weak());
    note(ui, CELLS_WIDTH, RichText::new(cells).weak());
    let mut has_keyboard = false;
    for language in 0..languages {
        let (typed, field) = translation(ui, text, row, language);
        if let Some(typed) = typed {
            editor.translate(text.place, language, &typed);
        }
        if field.gained_focus() {
            editor.language = language;
            editor.go_to_text(text.place, text.page);
        }
        has_keyboard |= field.has_focus() || field.lost_focus();
    }
    has_keyboard
}

/// A text in a column of this width.
fn note(ui: &mut Ui, width: f32, text: RichText) -> Response {
    let (rect, _) = ui.allocate_exact_size(vec2(width, HEIGHT), Sense::hover());
    ui.new_child(UiBuilder::new().max_rect(rect)).add(Label::new(text).truncate())
}

/// The field for one translation, tinted while that is missing or, as it is typed, too long.
fn translation(
    ui: &mut Ui,
    text: &Translatable,
    row: (usize, usize),
    language: usize,
) -> (Option<String>, Response) {
    let stored = text.phrase.translation(language).unwrap_or_default();
    let name = format!("{} in language {}", text.phrase.text(0), language + 1);
    let column = ("language", language);
    let (typed, field) =
        ui.name_inputs(name, |ui| form::text_in_column(ui, column, row, stored, WIDTH));
    let length = cell_count(&form::draft(&field).unwrap_or(stored.into()));
    let colours = theme::colours(ui);
    let flaw = match text.room {
        Some(room) if length > room => {
            Some((colours.error, format!("{length} letters, and there is room for {room}")))
        }
        _ if length == 0 && text.is_missing_in(language) => {
            Some((colours.warning, "Not yet translated: the first language shows".into()))
        }
        _ => None,
    };
    let Some((colour, explanation)) = flaw else { return (typed, field) };
    ui.painter().rect_filled(field.rect, theme::CORNER, colour.gamma_multiply(0.25));
    (typed, field.on_hover_text(explanation))
}
