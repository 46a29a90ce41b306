//! The table of translations.

use std::borrow::Cow;

use eframe::egui::{Label, Response, RichText, ScrollArea, Sense, Ui, UiBuilder, vec2};

use crate::design::menu::{Phrase, PhraseOwner};
use crate::design::{Content, Design, letters};
use crate::edit::Editor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};

const WIDTH: f32 = 146.0;
const HEIGHT: f32 = 22.0;
const OWNER_WIDTH: f32 = 132.0;
const CELLS_WIDTH: f32 = 38.0;
const DELETE_BUTTON_WIDTH: f32 = 34.0;

/// One line of the table.
struct Line<'a> {
    source: Source,
    owner: PhraseOwner<'a>,
    phrase: Cow<'a, Phrase>,
    /// How many letters there is room for, where that is fixed.
    cells: Option<u8>,
}

#[derive(Clone, Copy)]
enum Source {
    /// The phrase with this index among the design's.
    Phrase(usize),
    /// The name of the page with this index, which shows for want of a title.
    PageName(usize),
}

pub fn show(ui: &mut Ui, editor: &mut Editor) {
    let design = editor.design().clone();
    let lines = lines(&design);
    // For the keyboard, the names of the languages are the first row.
    let rows = 1 + lines.len();
    ui.spacing_mut().item_spacing.y = 3.0;
    let to_delete = ui.horizontal(|ui| heads(ui, editor, &design.menu.languages, rows)).inner;
    if lines.is_empty() {
        ui.weak(
            "Titles and the labels of rows are listed here. To translate another text, select it \
             with the room that it may take, and choose Menu ▸ Make translatable.",
        );
    }
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, HEIGHT, lines.len(), |ui, visible| {
        for index in visible {
            ui.push_id(index, |ui| {
                ui.horizontal(|ui| show_line(ui, editor, &lines[index], (1 + index, rows)));
            });
        }
    });
    // Only now, since the rows count the languages as they were.
    if let Some(index) = to_delete {
        editor.remove_language(index);
    }
}

fn lines(design: &Design) -> Vec<Line<'_>> {
    let phrases = design.phrases_by_owner().into_iter().enumerate();
    let line = |(number, (owner, phrase, cells))| Line {
        source: Source::Phrase(number),
        owner,
        phrase: Cow::Borrowed(phrase),
        cells,
    };
    let mut lines: Vec<_> = phrases.map(line).collect();
    for (index, page) in design.pages.iter().enumerate().filter(|(_, page)| page.title.0.is_empty())
    {
        let master = design.master_of(page);
        if master.is_some_and(|master| master.cells().any(|cell| cell.content == Content::TITLE)) {
            lines.push(Line {
                source: Source::PageName(index),
                owner: PhraseOwner::Title { page: &page.name },
                phrase: Cow::Owned(Phrase(vec![page.name.clone(); design.menu.language_count()])),
                cells: None,
            });
        }
    }
    lines
}

/// Draws one line. `row` is its index among the table's rows, and their number.
fn show_line(ui: &mut Ui, editor: &mut Editor, line: &Line, row: (usize, usize)) {
    let owner = match line.owner {
        PhraseOwner::Label => "Label".into(),
        PhraseOwner::Choice { value } => format!("{value} ▸ choice"),
        PhraseOwner::Title { page } => format!("{page} ▸ title"),
        PhraseOwner::Caption { page } => format!("{page} ▸ caption"),
        PhraseOwner::Row { page } => format!("{page} ▸ row"),
    };
    let cells = line.cells.map(|cells| cells.to_string()).unwrap_or_default();
    note(ui, OWNER_WIDTH, RichText::new(owner).weak());
    note(ui, CELLS_WIDTH, RichText::new(cells).weak());
    for language in 0..editor.design().menu.language_count() {
        match (translation(ui, line, row, language), line.source) {
            (Some(text), Source::Phrase(number)) => editor.translate(number, language, &text),
            (Some(text), Source::PageName(page)) => editor.translate_name(page, language, &text),
            (None, _) => {}
        }
    }
}

/// A text in a column of this width.
fn note(ui: &mut Ui, width: f32, text: RichText) -> Response {
    let (rect, _) = ui.allocate_exact_size(vec2(width, HEIGHT), Sense::hover());
    ui.new_child(UiBuilder::new().max_rect(rect)).add(Label::new(text).truncate())
}

/// Draws the heads of the columns, and returns the language that the user asked to delete.
fn heads(ui: &mut Ui, editor: &mut Editor, languages: &[String], rows: usize) -> Option<usize> {
    note(ui, OWNER_WIDTH, widgets::caption_text("Where"));
    note(ui, CELLS_WIDTH, widgets::caption_text("Cells"))
        .on_hover_text("How many letters there is room for");
    if languages.is_empty() {
        note(ui, WIDTH, widgets::caption_text("Text"));
    }
    let mut to_delete = None;
    for (index, name) in languages.iter().enumerate() {
        ui.horizontal(|ui| {
            ui.set_width(WIDTH);
            ui.visuals_mut().override_text_color = Some(theme::colours(ui).accent);
            let width = WIDTH - DELETE_BUTTON_WIDTH;
            let field =
                |ui: &mut Ui| form::text_in_column(ui, ("language", index), (0, rows), name, width);
            if let Some(new) = ui.name_inputs(format!("Name of language {}", index + 1), field) {
                editor.rename_language(index, &new);
            }
            if widgets::icon_button(ui, Icon::X, &format!("Delete {name}")).clicked() {
                to_delete = Some(index);
            }
        });
    }
    if ui
        .button(format!("{}  Add a language", theme::icon(Icon::Plus)))
        .accessible_name("Add a language")
        .clicked()
    {
        editor.add_language();
    }
    to_delete
}

/// The field for one translation, tinted while that is missing or too long.
fn translation(ui: &mut Ui, line: &Line, row: (usize, usize), language: usize) -> Option<String> {
    let Line { phrase, cells, .. } = line;
    let text = phrase.translation(language).unwrap_or_default();
    let is_faulty =
        text.is_empty() || cells.is_some_and(|cells| letters(text).count() > cells.into());
    let field = ui.scope(|ui| {
        if is_faulty {
            ui.visuals_mut().text_edit_bg_color =
                Some(theme::colours(ui).warning.gamma_multiply(0.25));
        }
        let name = format!("{} in language {}", phrase.text(0), language + 1);
        ui.name_inputs(name, |ui| {
            form::text_in_column(ui, ("language", language), row, text, WIDTH)
        })
    });
    field.inner
}
