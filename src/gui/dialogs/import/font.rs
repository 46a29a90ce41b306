//! The settings of a font, and picking its glyphs.

use eframe::egui::{Label, RichText, Slider, TextEdit, Ui};

use crate::design::Design;
use crate::edit::missing_letters;
use crate::gui::widgets::{self, form, glyph_grid, theme};
use crate::import::FontImport;

/// Of a font with more glyphs than this, none is chosen at first.
const MOST_PRECHOSEN: usize = 512;

/// Someone who opens a font while letters are missing that it has most likely wants those.
pub fn prefer_missing_letters(font: &mut FontImport, design: &Design) {
    let missing = missing_letters(design, None);
    font.as_letters = missing.iter().any(|&letter| font.typeface.index_of(letter).is_some());
    if font.as_letters || font.chosen.len() > MOST_PRECHOSEN {
        font.choose(missing);
    }
}

#[derive(Default)]
pub struct Picker {
    typed: String,
    /// The typed letters that the font lacks.
    lacking: String,
    last_clicked: usize,
}

impl Picker {
    /// Draws the font's settings, and returns whether any changed.
    pub fn settings(&mut self, ui: &mut Ui, font: &mut FontImport, design: &Design) -> bool {
        let (fit_before, was_as_letters) = (font.fit, font.as_letters);
        form::form(ui, "font", |ui| {
            if font.typeface.has_characters() {
                form::list(ui, ("Take", ""), &mut font.as_letters, [false, true], |&as_letters| {
                    if as_letters { "Letters that are missing" } else { "The chosen glyphs" }
                });
            }
            fitting(ui, font);
        });
        if font.as_letters && !was_as_letters {
            self.typed.clear();
            font.choose(missing_letters(design, None));
        }
        ui.add_space(12.0);
        let is_rechosen = if font.as_letters {
            ui.weak(
                "Letters that the chip lacks become glyphs of the design: those that it uses now, \
                 and those that you type until you close it.",
            );
            false
        } else {
            self.choosing(ui, font)
        };
        is_rechosen || (fit_before, was_as_letters) != (font.fit, font.as_letters)
    }

    fn choosing(&mut self, ui: &mut Ui, font: &mut FontImport) -> bool {
        let count = font.typeface.len();
        let mut is_rechosen = false;
        widgets::caption(ui, &format!("{} of {count} chosen", font.chosen.len()));
        let field = TextEdit::singleline(&mut self.typed).hint_text("Type the letters to take");
        if font.typeface.has_characters() && ui.add(field).accessible_name("Letters").changed() {
            self.lacking = font.choose(self.typed.chars());
            is_rechosen = true;
        }
        if !self.typed.is_empty() && !self.lacking.is_empty() {
            let text = RichText::new(format!("The font lacks {}", self.lacking))
                .color(theme::colours(ui).warning);
            ui.add(Label::new(text).truncate());
        }
        ui.horizontal(|ui| {
            for (label, indices) in [("All", 0..count), ("None", 0..0)] {
                if ui.button(label).clicked() {
                    font.chosen = indices.collect();
                    is_rechosen = true;
                    self.typed.clear();
                }
            }
        });
        if self.typed.is_empty() {
            ui.weak("Or click glyphs, with Shift for a range.");
        }
        is_rechosen
    }

    /// Draws the glyphs to pick from, and returns whether the choice changed.
    pub fn show(&mut self, ui: &mut Ui, font: &mut FontImport) -> bool {
        if font.as_letters || !self.typed.is_empty() {
            let chosen: Vec<_> = font.chosen.iter().collect();
            glyph_grid::show(ui, chosen.len(), |index| (font.glyph(*chosen[index]), true));
            return false;
        }
        let entry = |index| (font.glyph(index), font.chosen.contains(&index));
        let Some(index) = glyph_grid::show(ui, font.typeface.len(), entry) else { return false };
        let from = if ui.input(|input| input.modifiers.shift) { self.last_clicked } else { index };
        let range = from.min(index)..=from.max(index);
        if font.chosen.contains(&index) {
            font.chosen.retain(|chosen| !range.contains(chosen));
        } else {
            font.chosen.extend(range);
        }
        self.last_clicked = index;
        true
    }
}

/// The rows of the form that say how glyphs lie in their cells.
fn fitting(ui: &mut Ui, font: &mut FontImport) {
    let fit = &mut font.fit;
    let is_scalable = font.typeface.is_scalable();
    let is_one_cell = fit.one_cell || font.as_letters;
    let (most_right, most_down) = (fit.cell.width as i16, fit.cell.height as i16);
    let size = Slider::new(&mut fit.size, font.typeface.sizes()).logarithmic(true);
    form::row(ui, if font.typeface.is_magnified() { "Magnify" } else { "Size" }, "", |ui| {
        ui.add(size)
    });
    form::row(ui, "Move right", "", |ui| {
        ui.add(Slider::new(&mut fit.shift_right, -most_right..=most_right))
    });
    form::row(ui, "Move down", "", |ui| {
        ui.add(Slider::new(&mut fit.shift_down, -most_down..=most_down))
    });
    if !font.as_letters {
        form::flag(ui, "Fit one cell", "", &mut fit.one_cell);
    }
    // A bitmap that is not shrunk has no partly covered dots.
    if is_scalable || is_one_cell {
        let threshold = Slider::new(&mut fit.threshold_percent, 1..=100).suffix(" %");
        form::row(ui, "Threshold", "", |ui| ui.add(threshold).on_hover_text("Less is bolder."));
    }
}
