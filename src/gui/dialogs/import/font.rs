//! The settings of a font, and picking its glyphs.

use eframe::egui::{Slider, TextEdit, Ui};

use crate::design::Design;
use crate::edit::missing_letters;
use crate::gui::widgets::{self, form, glyph_grid};
use crate::import::FromFont;

/// Of a font with more, nothing is chosen at first.
const MOST_PRECHOSEN: usize = 512;

/// Someone who opens a font while letters are missing that it has most likely wants those.
pub fn prefer_missing_letters(font: &mut FromFont, design: &Design) {
    let missing = missing_letters(design, None);
    font.as_letters = missing.iter().any(|&letter| font.typeface.index_of(letter).is_some());
    if font.as_letters || font.chosen.len() > MOST_PRECHOSEN {
        font.choose(missing);
    }
}

#[derive(Default)]
pub struct Picker {
    typed: String,
    last_clicked: usize,
}

impl Picker {
    /// Says whether anything changed, like [`Picker::show`].
    pub fn settings(&mut self, ui: &mut Ui, font: &mut FromFont, design: &Design) -> bool {
        let (before, mut is_rechosen) = ((font.fit, font.as_letters), false);
        form::form(ui, "font", |ui| {
            form::list(ui, ("Take", ""), &mut font.as_letters, [false, true], |&as_letters| {
                if as_letters { "Letters that are missing" } else { "The chosen glyphs" }
            });
            let (fit, is_scalable) = (&mut font.fit, font.typeface.is_scalable());
            let size = Slider::new(&mut fit.size, font.typeface.sizes()).logarithmic(true);
            form::row(ui, if is_scalable { "Size" } else { "Magnify" }, "", |ui| ui.add(size));
            form::row(ui, "Move right", "", |ui| ui.add(Slider::new(&mut fit.shift_right, -12..=12)));
            form::row(ui, "Move down", "", |ui| ui.add(Slider::new(&mut fit.shift_down, -18..=18)));
            form::row(ui, "Threshold", "", |ui| ui.add(Slider::new(&mut fit.threshold_percent, 1..=100).suffix(" %")));
            if !font.as_letters {
                form::flag(ui, "Fit one cell", "", &mut fit.one_cell);
            }
        });
        ui.add_space(8.0);
        if font.as_letters {
            ui.weak("Letters that no font has become glyphs of the design: those that it uses now, and those that you type until you close it.");
            if !before.1 {
                font.choose(missing_letters(design, None));
            }
        } else {
            widgets::caption(ui, &format!("{} of {} chosen", font.chosen.len(), font.typeface.len()));
            if ui
                .add(TextEdit::singleline(&mut self.typed).hint_text("Type the letters to take"))
                .accessible_name("Letters")
                .changed()
            {
                font.choose(self.typed.chars());
                is_rechosen = true;
            }
            ui.horizontal(|ui| {
                for (_, count) in [("All", font.typeface.len()), ("None", 0)]
                    .into_iter()
                    .filter(|(label, _)| ui.button(*label).clicked())
                {
                    (font.chosen, is_rechosen) = ((0..count).collect(), true);
                }
            });
            ui.weak("Or click glyphs, with Shift for a range.");
        }
        is_rechosen || before != (font.fit, font.as_letters)
    }

    pub fn show(&mut self, ui: &mut Ui, font: &mut FromFont) -> bool {
        if font.as_letters || !self.typed.is_empty() {
            let chosen: Vec<_> = font.chosen.iter().collect();
            glyph_grid::show(ui, chosen.len(), |index| (font.glyph(*chosen[index]), true));
            return false;
        }
        let Some(index) =
            glyph_grid::show(ui, font.typeface.len(), |index| (font.glyph(index), font.chosen.contains(&index)))
        else {
            return false;
        };
        let from = if ui.input(|input| input.modifiers.shift) { self.last_clicked } else { index };
        let range = from.min(index)..=from.max(index);
        if font.chosen.contains(&index) {
            font.chosen.retain(|chosen| !range.contains(chosen))
        } else {
            font.chosen.extend(range)
        }
        self.last_clicked = index;
        true
    }
}
