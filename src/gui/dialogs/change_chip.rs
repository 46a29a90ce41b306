//! Choosing another chip, with what that costs.

use eframe::egui::{RichText, Ui};
use strum::VariantArray;

use super::{Dialog, Flow, buttons};
use crate::chip::Chip;
use crate::compile::Compiled;
use crate::design::Design;
use crate::edit::Conversion;
use crate::gui::desk::Desk;
use crate::gui::{theme, widgets};

#[derive(Default)]
pub struct ChangeChip {
    /// With the number of problems that the result has.
    tried: Option<(Conversion, usize)>,
}

impl ChangeChip {
    fn try_chip(&mut self, design: &Design, chip: Chip) {
        let conversion = Conversion::new(design, chip);
        let problems = Compiled::new(&conversion.design).problems().count();
        self.tried = Some((conversion, problems));
    }
}

impl Dialog for ChangeChip {
    fn title(&self) -> String {
        "Change the chip".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        ui.set_width(440.0);
        let design = desk.work.editor.design();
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
        if let Some((conversion, _)) = self.tried.take_if(|_| is_confirmed) {
            desk.work.editor.change_chip(conversion);
        }
        Flow::close_if(is_confirmed || is_cancelled)
    }
}
