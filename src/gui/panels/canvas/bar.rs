//! The row above the canvas: the video mode, the backdrop, what is marked, and the zoom.

use eframe::egui::{Align, Button, Layout, Ui, vec2};

use crate::edit::{Alignment, Editor};
use crate::gui::state::{Action, Preferences, Tab, ViewState};
use crate::gui::widgets::pixel_view::PixelView;
use crate::gui::widgets::{Commands, form};
use crate::video::Backdrop;

/// A row narrower than this leaves the overlays and the alignments to the menus, so that it does
/// not take the picture's space.
const WIDTH_FOR_ALL_BUTTONS: f32 = 600.0;

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &mut ViewState,
    preferences: &mut Preferences,
    commands: &mut Commands,
    pixel_view: &PixelView,
) {
    let is_wide = ui.available_width() >= WIDTH_FOR_ALL_BUTTONS;
    ui.spacing_mut().interact_size.y = 26.0;
    ui.spacing_mut().combo_width = 0.0;
    ui.horizontal_wrapped(|ui| {
        mode(ui, editor, view, preferences);
        backdrop(ui, view, commands);
        language(ui, editor);
        if is_wide {
            commands.icons(
                ui,
                [Action::AllModes, Action::Grid, Action::Guides, Action::Blanking, Action::Marks],
            );
            if editor.design().chip().spec().has_effects {
                commands.icons(ui, [Action::ControlCodes, Action::Reveal]);
            }
            ui.separator();
            let aligns = [Alignment::Left, Alignment::Centre, Alignment::Right].map(Action::Align);
            commands.icons(ui, aligns.into_iter().chain([Action::CentrePage]));
        }
        zoom(ui, commands, pixel_view);
    });
}

fn mode(ui: &mut Ui, editor: &Editor, view: &mut ViewState, preferences: &mut Preferences) {
    let setup = editor.design().setup.clone();
    let shown = view.mode_in(editor.design());
    // `None` stands for going to the list of modes.
    let options = (0..setup.modes.len()).map(Some).chain([None]);
    let label = |option: &Option<usize>| {
        option.map_or("More modes…", |mode| setup.modes[mode].video.name.as_str())
    };
    match ui.name_inputs("Video mode", |ui| form::choice(ui, &Some(shown), options, label)) {
        Some(Some(mode)) => view.mode = mode,
        Some(None) => preferences.tab = Some(Tab::Timing),
        None => {}
    }
}

pub fn language(ui: &mut Ui, editor: &mut Editor) {
    let menu = editor.design().menu.clone();
    if menu.languages.len() > 1 {
        let shown = editor.menu_state().language;
        let name = |&index: &usize| &menu.languages[index];
        let chosen = ui
            .name_inputs("Language", |ui| form::choice(ui, &shown, 0..menu.languages.len(), name));
        editor.language = chosen.unwrap_or(shown);
    }
}

fn backdrop(ui: &mut Ui, view: &mut ViewState, commands: &mut Commands) {
    // `None` stands for choosing a file.
    let options = Backdrop::BUILT_IN.into_iter().map(Some).chain([None]);
    let label = |option: &Option<Backdrop>| option.as_ref().map_or("Own picture…", Backdrop::label);
    match ui.name_inputs("Backdrop", |ui| {
        form::choice(ui, &Some(view.backdrop.clone()), options, label)
    }) {
        Some(Some(backdrop)) => view.backdrop = backdrop,
        Some(None) => commands.asked.push(Action::ChooseBackdrop),
        None => {}
    }
}

/// The zoom buttons, at the right end of a row.
pub fn zoom(ui: &mut Ui, commands: &mut Commands, pixel_view: &PixelView) {
    let tip = "Zoom to fit. At 100 %, a dot is one pixel wide.";
    zoom_buttons(ui, commands, pixel_view.label(), tip);
}

/// Like [`zoom`], with this `label` and `tip` on the button in the middle.
pub fn zoom_buttons(ui: &mut Ui, commands: &mut Commands, label: String, tip: &str) {
    let size = vec2(ui.available_size_before_wrap().x.max(116.0), 26.0);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        commands.icon(ui, Action::ZoomIn);
        let label = Button::new(label).frame_when_inactive(false);
        commands.add(ui, Action::ZoomToFit, label).on_hover_text(tip);
        commands.icon(ui, Action::ZoomOut);
    });
}
