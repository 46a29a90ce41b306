//! The row above the canvas: the video mode, the backdrop, what is marked, and the zoom.

use eframe::egui::{Align, Button, Layout, Ui};

use crate::edit::Alignment;
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::widgets::form;
use crate::gui::widgets::pixel_view::PixelView;
use crate::video::Backdrop;

pub fn show(ui: &mut Ui, desk: &mut Desk, view: &PixelView) {
    ui.spacing_mut().interact_size.y = 26.0;
    ui.horizontal_wrapped(|ui| {
        let setup = desk.work.editor.design().setup.clone();
        let name = |&mode: &usize| &setup.modes[mode].video.name;
        let mode = ui.name_inputs("Video mode", |ui| form::choice(ui, &desk.work.mode, 0..setup.modes.len(), name));
        desk.work.mode = mode.unwrap_or(desk.work.mode);
        backdrop(ui, desk);
        let (menu, language) = (desk.work.editor.design().menu.clone(), desk.work.editor.scene().language);
        if menu.languages.len() > 1 {
            let chosen = ui.name_inputs("Language", |ui| {
                form::choice(ui, &language, 0..menu.languages.len(), |&index| &menu.languages[index])
            });
            desk.work.editor.language = chosen.unwrap_or(language);
        }
        desk.commands.icons(ui, [Action::AllModes, Action::Grid, Action::Guides, Action::Blanking, Action::Marks]);
        if setup.chip.spec().has_effects {
            desk.commands.icons(ui, [Action::ControlCodes, Action::Reveal]);
        }
        ui.separator();
        let aligns = [Alignment::Left, Alignment::Centre, Alignment::Right].map(Action::Align);
        desk.commands.icons(ui, aligns.into_iter().chain([Action::CentrePage]));
        zoom(ui, desk, view);
    });
}

fn backdrop(ui: &mut Ui, desk: &mut Desk) {
    // `None` stands for choosing a file.
    let options = Backdrop::BUILT_IN.into_iter().map(Some).chain([None]);
    let label = |option: &Option<Backdrop>| option.as_ref().map_or("Own picture…", Backdrop::label);
    match ui.name_inputs("Backdrop", |ui| form::choice(ui, &Some(desk.backdrop.clone()), options, label)) {
        Some(Some(backdrop)) => desk.backdrop = backdrop,
        Some(None) => desk.commands.asked.push(Action::ChooseBackdrop),
        None => {}
    }
}

/// At the right end of a row.
pub fn zoom(ui: &mut Ui, desk: &mut Desk, view: &PixelView) {
    let size = eframe::egui::vec2(ui.available_size_before_wrap().x.max(116.0), 26.0);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        desk.commands.icon(ui, Action::ZoomIn);
        let label = Button::new(view.label()).frame_when_inactive(false);
        desk.commands
            .add(ui, Action::ZoomToFit, label)
            .on_hover_text("Zoom to fit. At 100 %, a dot is one pixel wide.");
        desk.commands.icon(ui, Action::ZoomOut);
    });
}
