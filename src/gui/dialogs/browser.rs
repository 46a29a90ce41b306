//! Our own file dialog.

use std::path::{Path, PathBuf};

use eframe::egui::{Align, Button, Label, Layout, ScrollArea, TextEdit, Ui};

use super::file_request::{ChosenFile, FileRequest};
use crate::gui::widgets;
use crate::gui::widgets::modal::{Flow, buttons, is_enter_pressed, largest_body};
use crate::gui::widgets::theme::{self, Icon};

/// The folder's name above the list, and the file's name and the buttons below it.
const HEIGHT_OF_THE_REST: f32 = 130.0;

struct Listed {
    is_file: bool,
    name: String,
}

pub struct Browser {
    pub request: FileRequest,
    folder: PathBuf,
    /// The folder's entries, folders first. The error says why the folder cannot be read.
    listing: Result<Vec<Listed>, String>,
    /// A name in the folder, or any path.
    typed: String,
    is_new: bool,
}

impl Browser {
    pub(super) fn new(request: FileRequest, folder: PathBuf) -> Self {
        let typed = request.new_name.clone().unwrap_or_default();
        Self { listing: list(&folder, &request), request, folder, typed, is_new: true }
    }

    fn enter(&mut self, folder: PathBuf) {
        // On Windows a canonical path starts with `\\?\`, and an absolute one has no `..` either.
        let plain =
            if cfg!(windows) { std::path::absolute(&folder) } else { folder.canonicalize() };
        self.folder = plain.unwrap_or(folder);
        self.listing = list(&self.folder, &self.request);
    }

    /// Draws the list, and returns whether a file was double-clicked.
    fn entries(&mut self, ui: &mut Ui) -> bool {
        let (mut entered, mut is_taken) = (None, false);
        let entries = self.listing.as_deref().unwrap_or_default();
        let height = (largest_body(ui.ctx()).y - HEIGHT_OF_THE_REST).clamp(80.0, 300.0);
        let list = ScrollArea::vertical()
            .max_height(height)
            .min_scrolled_height(height)
            .auto_shrink(false);
        list.show_rows(ui, ui.spacing().interact_size.y, entries.len(), |ui, visible| {
            ui.with_layout(Layout::top_down_justified(Align::LEFT), |ui| {
                for Listed { is_file, name } in &entries[visible] {
                    let text = format!(
                        "{}  {name}",
                        theme::icon(if *is_file { Icon::File } else { Icon::Folder })
                    );
                    let response = ui
                        .add(Button::selectable(*name == self.typed, text).truncate())
                        .accessible_name(name);
                    match (response.clicked(), is_file) {
                        (true, true) => {
                            is_taken = response.double_clicked() && *name == self.typed;
                            self.typed = name.clone();
                        }
                        (true, false) => entered = Some(self.folder.join(name)),
                        (false, _) => {}
                    }
                }
                if let Err(cause) = &self.listing {
                    ui.colored_label(theme::colours(ui).error, cause);
                }
            });
        });
        if let Some(folder) = entered {
            self.enter(folder);
        }
        is_taken
    }

    pub fn show(&mut self, ui: &mut Ui) -> Flow<ChosenFile> {
        ui.set_width(520.0);
        ui.horizontal(|ui| {
            if widgets::icon_button(ui, Icon::CornerLeftUp, "Parent folder").clicked() {
                self.enter(self.folder.join(".."));
            }
            if let Some(home) = std::env::home_dir() {
                let button = widgets::icon_button(ui, Icon::House, "Home folder");
                if button.clicked() {
                    self.enter(home);
                }
            }
            ui.add(Label::new(self.folder.display().to_string()).truncate());
        });
        ui.separator();
        let is_double_clicked = self.entries(ui);
        ui.separator();
        let field = TextEdit::singleline(&mut self.typed)
            .hint_text("A name or a path")
            .desired_width(f32::INFINITY);
        let field = ui.add(field).accessible_name("File name");
        if self.is_new && !ui.is_sizing_pass() {
            widgets::focus_and_select_all(&field, &self.typed);
            self.is_new = false;
        }
        let verb = if self.request.new_name.is_some() { "Save here" } else { "Open this" };
        let has_name = !self.typed.trim().is_empty();
        let (is_confirmed, is_cancelled) = buttons(ui, |ui| {
            (
                ui.add_enabled(has_name, widgets::main_button(ui, verb)).clicked(),
                ui.button("Cancel").clicked(),
            )
        });
        if !(has_name
            && (is_confirmed || is_double_clicked || field.lost_focus() && is_enter_pressed(ui)))
        {
            return Flow::close_if(is_cancelled);
        }
        // Explorer copies a path in quotes.
        let typed = Path::new(self.typed.trim().trim_matches('"'));
        let path = typed
            .strip_prefix("~")
            .ok()
            .zip(std::env::home_dir())
            .map_or(self.folder.join(typed), |(rest, home)| home.join(rest));
        if path.is_dir() {
            self.enter(path);
            self.typed = self.request.new_name.clone().unwrap_or_default();
            self.is_new = true;
            return Flow::Stay;
        }
        Flow::Answer(self.request.answer(&path, false))
    }
}

fn list(folder: &Path, request: &FileRequest) -> Result<Vec<Listed>, String> {
    let entries =
        folder.read_dir().map_err(|error| format!("This folder cannot be read: {error}"))?;
    let paths = entries
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_dir() || request.suits(path));
    let listed = paths.filter_map(|path| {
        Some(Listed { is_file: !path.is_dir(), name: path.file_name()?.to_str()?.into() })
    });
    let mut listed: Vec<_> = listed.filter(|entry| !entry.name.starts_with('.')).collect();
    listed.sort_by_cached_key(|entry| (entry.is_file, entry.name.to_lowercase()));
    Ok(listed)
}
