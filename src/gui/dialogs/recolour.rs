//! Replacing one colour with another.

use eframe::egui::Ui;
use strum::VariantArray;

use crate::edit::{Editor, Recolouring, Scope};
use crate::gui::state::backgrounds;
use crate::gui::widgets::modal::{Flow, buttons};
use crate::gui::widgets::{self, form, swatch};

pub struct Recolour(Recolouring);

impl Recolour {
    pub fn new(editor: &Editor) -> Self {
        let from = editor.pen.style.bg;
        let scope = editor.focus().anchor.map_or(Scope::Design, |_| Scope::Selection);
        Self(Recolouring { from, to: from, in_text: true, in_backgrounds: true, scope })
    }

    pub fn title(&self) -> String {
        "Replace a colour".into()
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) -> Flow {
        ui.set_width(360.0);
        let choice = &mut self.0;
        let options = backgrounds(editor.design().chip());
        form::form(ui, "recolour", |ui| {
            for (label, colour) in [("From", &mut choice.from), ("To", &mut choice.to)] {
                *colour =
                    form::row(ui, label, "", |ui| swatch::row(ui, label, &options, Some(*colour)))
                        .unwrap_or(*colour);
            }
            form::row(ui, "In", "", |ui| {
                (
                    ui.checkbox(&mut choice.in_text, "Text"),
                    ui.checkbox(&mut choice.in_backgrounds, "Backgrounds"),
                )
            });
            form::list(
                ui,
                ("Where", ""),
                &mut choice.scope,
                Scope::VARIANTS.iter().copied(),
                Scope::to_string,
            );
        });
        let (is_confirmed, is_cancelled) = buttons(ui, |ui| {
            (ui.add(widgets::main_button(ui, "Replace")).clicked(), ui.button("Cancel").clicked())
        });
        if is_confirmed {
            editor.recolour(self.0);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
