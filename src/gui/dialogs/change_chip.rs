//! Choosing another chip, with what that costs.

use eframe::egui::{RichText, Ui};
use strum::VariantArray;

use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::Design;
use crate::edit::{Conversion, Editor};
use crate::gui::widgets::modal::{Flow, buttons};
use crate::gui::widgets::{self, theme};

#[derive(Default)]
pub struct ChangeChip {
    /// The conversion to the chosen chip, with the number of problems that the result has.
    tried: Option<(Conversion, usize)>,
}

impl ChangeChip {
    fn try_chip(&mut self, design: &Design, chip: Chip) {
        let conversion = Conversion::new(design, chip);
        let problems = Compiled::new(&conversion.design).problems().count();
        self.tried = Some((conversion, problems));
    }

    pub fn title(&self) -> String {
        "Change the chip".into()
    }

    pub fn show(&mut self, ui: &mut Ui, editor: &mut Editor) -> Flow {
        ui.set_width(440.0);
        let design = editor.design();
        let chosen =
            self.tried.as_ref().map_or(design.chip(), |(conversion, _)| conversion.design.chip());
        for &chip in Chip::VARIANTS {
            let text = (chip.to_string(), RichText::new(chip.spec().summary).weak());
            if ui.radio(chip == chosen, text).accessible_name(chip.to_string()).clicked() {
                self.try_chip(design, chip);
            }
        }
        let tried = self.tried.as_ref().filter(|_| chosen != design.chip());
        if let Some((conversion, problems)) = tried {
            ui.separator();
            for loss in &conversion.losses {
                ui.colored_label(theme::colours(ui).warning, loss);
            }
            ui.label(match (conversion.losses.len(), problems) {
                (0, 0) => "Everything comes along.".into(),
                (_, 0) => "The rest comes along.".into(),
                (_, count) => format!("Problems will then list {count} more to see to."),
            });
        }
        let (is_confirmed, is_cancelled) = buttons(ui, |ui| {
            let convert = ui
                .add_enabled(tried.is_some(), widgets::main_button(ui, "Convert"))
                .on_disabled_hover_text("Choose another chip");
            (convert.clicked(), ui.button("Cancel").clicked())
        });
        if is_confirmed && let Some((conversion, _)) = self.tried.take() {
            editor.change_chip(conversion);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
