//! The heads of the table's columns: each language's name, its direction and its cost in RAM.

use eframe::egui::{Button, RichText, Ui};

use super::listing::Listing;
use super::{CELLS_WIDTH, OWNER_WIDTH, WIDTH, note};
use crate::compile::LanguageCost;
use crate::design::Design;
use crate::edit::Editor;
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, form};
use crate::util::text::{counted, first_few};

const BUTTONS_WIDTH: f32 = 62.0;

/// Draws the heads, and returns the language that the user asked to delete.
pub fn show(ui: &mut Ui, editor: &mut Editor, listing: &Listing, rows: usize) -> Option<usize> {
    let design = editor.design().clone();
    let mut to_delete = None;
    ui.horizontal(|ui| {
        note(ui, OWNER_WIDTH, widgets::caption_text("Where"));
        note(ui, CELLS_WIDTH, widgets::caption_text("Cells"))
            .on_hover_text("How many letters there is room for");
        if design.menu.languages.is_empty() {
            note(ui, WIDTH, widgets::caption_text("Text"));
        }
        for (index, name) in design.menu.languages.iter().enumerate() {
            if ui.horizontal(|ui| head(ui, editor, (index, name), rows)).inner {
                to_delete = Some(index);
            }
        }
    });
    ui.horizontal(|ui| {
        let width = OWNER_WIDTH + CELLS_WIDTH + ui.spacing().item_spacing.x;
        note(ui, width, RichText::new("Largest page, and glyphs").weak()).on_hover_text(
            "The RAM that each language's largest page needs, and the letters that the chip's \
             ROM lacks. Each of those takes a glyph in RAM, on every page that shows it.",
        );
        for language in 0..design.menu.language_count() {
            match listing.cost(language) {
                Some(own) => cost(ui, &design, own),
                None => _ = note(ui, WIDTH, RichText::new("…").weak()),
            }
        }
    });
    to_delete
}

/// Draws one language's head, and returns whether the user asked to delete the language.
fn head(ui: &mut Ui, editor: &mut Editor, (index, name): (usize, &str), rows: usize) -> bool {
    ui.set_width(WIDTH);
    ui.spacing_mut().item_spacing.x = 2.0;
    let field = |ui: &mut Ui| {
        ui.visuals_mut().override_text_color = Some(theme::colours(ui).accent);
        form::text_in_column(ui, ("language", index), (0, rows), name, WIDTH - BUTTONS_WIDTH).0
    };
    if let Some(new) = ui.name_inputs(format!("Name of language {}", index + 1), field) {
        editor.rename_language(index, &new);
    }
    let is_right_to_left = editor.design().menu.is_right_to_left(index);
    let explanation = format!("{name} is read from right to left");
    let direction = ui.add(Button::selectable(is_right_to_left, theme::icon(Icon::PilcrowLeft)));
    if direction.accessible_name(&explanation).on_hover_text(explanation).clicked() {
        editor.set_right_to_left(index, !is_right_to_left);
    }
    widgets::icon_button(ui, Icon::X, &format!("Delete {name}")).clicked()
}

fn cost(ui: &mut Ui, design: &Design, cost: &LanguageCost) {
    let (page, bytes) = cost.largest_page();
    let ram_bytes = design.chip().memory_map().ram_bytes;
    let letters = String::from_iter(&cost.glyph_letters);
    let colours = theme::colours(ui);
    let summary = RichText::new(format!("{bytes} / {ram_bytes} bytes  {letters}"));
    let summary =
        if cost.misfits.is_empty() { summary.weak() } else { summary.color(colours.error) };
    note(ui, WIDTH, summary).on_hover_ui(|ui| {
        let name = |index: usize| design.pages.get(index).map_or("", |page| &page.name);
        ui.label(format!("The largest page is \"{}\", with {bytes} bytes.", name(page)));
        ui.label(match cost.glyph_letters.len() {
            0 => "The ROM has all its letters.".into(),
            count => {
                format!("The ROM lacks {}, which take glyphs: {letters}", counted(count, "letter"))
            }
        });
        let misfits = cost.misfits.iter().filter_map(|own| design.page_index(own.place.page?));
        let misfits: Vec<_> = misfits.map(|index| format!("\"{}\"", name(index))).collect();
        if !misfits.is_empty() {
            ui.colored_label(
                colours.error,
                format!("Too big for the RAM: {}.", first_few(&misfits)),
            );
        }
    });
}
