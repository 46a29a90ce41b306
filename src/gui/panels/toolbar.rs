//! The row below the menus: the workspaces, the pen and Upload.

use eframe::egui::{Align, Layout, Ui, vec2};

use crate::design::{Background, Effect};
use crate::edit::Editor;
use crate::gui::state::{
    Action, BoardLink, Preferences, Request, ViewState, Workspace, actions, backgrounds,
};
use crate::gui::widgets::theme::{self, Icon};
use crate::gui::widgets::{self, Commands, style_list, swatch};

pub fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    view: &ViewState,
    preferences: &Preferences,
    board: &BoardLink,
    commands: &mut Commands,
) {
    ui.spacing_mut().interact_size.y = 26.0;
    ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
        ui.horizontal(|ui| upload(ui, preferences, board, commands));
        ui.vertical(|ui| {
            ui.horizontal_wrapped(|ui| {
                for action in [
                    Workspace::Design,
                    Workspace::Glyphs,
                    Workspace::Play,
                    Workspace::Map,
                    Workspace::Bench,
                ]
                .map(Action::Enter)
                {
                    commands.switch(ui, action, action.entry().label);
                }
                if view.workspace == Workspace::Design {
                    ui.separator();
                    canvas_tools(ui, commands);
                }
                if view.workspace == Workspace::Bench {
                    ui.separator();
                    commands.button(ui, Action::DesignOfBytes);
                }
                // In Glyphs, the pen colours the sample and whatever is placed.
                if matches!(view.workspace, Workspace::Design | Workspace::Glyphs) {
                    ui.separator();
                    pen(ui, editor, view, commands);
                }
            });
        });
    });
}

/// The tools that the chip has a use for.
fn canvas_tools(ui: &mut Ui, commands: &mut Commands) {
    let is_usable_tool = |&action: &Action| {
        matches!(action, Action::PictureUse(_)) && commands.state(action).blocker.is_none()
    };
    let tools: Vec<_> =
        actions::entries().map(|entry| entry.action).filter(is_usable_tool).collect();
    commands.icons(ui, tools);
}

fn pen(ui: &mut Ui, editor: &mut Editor, view: &ViewState, commands: &mut Commands) {
    let followed = editor.pen.style.named.map(|link| link.id);
    if let Some(style) =
        style_list::show(ui, ("Style of the pen", 92.0), editor.design(), followed, commands)
    {
        view.use_style(editor, style);
    }
    let style = editor.pen.style;
    let chip = editor.design().chip();
    if let Some(fg) = titled_swatches(ui, "Text", &Background::SOLID, style.fg.into())
        .and_then(Background::colour)
    {
        view.restyle(editor, "Text colour", |style| style.fg = fg);
    }
    if let Some(bg) = titled_swatches(ui, "Background", &backgrounds(chip), style.bg) {
        view.restyle(editor, "Background", |style| style.bg = bg);
    }
    commands.icon(ui, Action::Flash);
    if chip.spec().has_effects && view.workspace == Workspace::Design {
        let effects =
            [Effect::Invert, Effect::Underline, Effect::Wide, Effect::Tall, Effect::Conceal];
        commands.icons(ui, effects.map(Action::Effect));
    }
}

/// A title and its swatches in one piece, so that a toolbar which wraps keeps them together.
fn titled_swatches(
    ui: &mut Ui,
    title: &str,
    options: &[Background],
    chosen: Background,
) -> Option<Background> {
    let size = vec2(7.0 * title.len() as f32 + swatch::WIDTH * options.len() as f32, 26.0);
    let row = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.weak(title);
        swatch::row(ui, title, options, Some(chosen))
    });
    row.inner
}

pub fn changed_on_disk(ui: &mut Ui, file_name: &str, commands: &mut Commands) {
    ui.horizontal(|ui| {
        ui.label(format!("Another program has changed {file_name}."));
        if ui.button("Reload").on_hover_text("Undo brings back what is here now").clicked() {
            commands.requests.push(Request::Reload);
        }
        if ui.button("Keep this version").clicked() {
            commands.requests.push(Request::KeepOwnVersion);
        }
    });
}

fn upload(ui: &mut Ui, preferences: &Preferences, board: &BoardLink, commands: &mut Commands) {
    if board.is_busy() && !board.is_live {
        commands.button(ui, Action::CancelUpload);
    } else {
        let button = widgets::main_button(ui, format!("{}  Upload", theme::icon(Icon::Upload)));
        let tip = format!("Send this page to: {}", preferences.bridge.bridge.label());
        commands.add(ui, Action::Upload, button).on_hover_text(tip);
    }
}
