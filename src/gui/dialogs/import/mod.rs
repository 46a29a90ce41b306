//! An import's settings, with its result and its cost, before it changes the design.

mod apply;
mod comparison;
mod font;
mod memory;
mod picture;
mod result;

use std::path::PathBuf;
use std::sync::Arc;

use comparison::Comparison;
use eframe::egui::{self, Align, Layout, ScrollArea, Ui, Vec2, vec2};
use result::{Trial, Viewer};

use crate::design::Setup;
use crate::edit::Editor;
use crate::gui::state::{Latest, Notices, Request, ViewState, waker};
use crate::gui::widgets::Commands;
use crate::gui::widgets::modal::{self, Flow, buttons};
use crate::import::{Addition, Import, PictureImport, PictureUse, SizeGoal};
use crate::util::Fault;

const SETTINGS_WIDTH: f32 = 290.0;
const SMALLEST_STAGE: Vec2 = vec2(360.0, 260.0);
const LARGEST_STAGE: Vec2 = vec2(720.0, 540.0);
/// The rest of the dialog, and some of the window around it.
const AROUND_STAGE: Vec2 = vec2(SETTINGS_WIDTH + 380.0, 270.0);

/// The report and the buttons, which stay in view however low the window is.
const BELOW_STAGE: f32 = result::REPORT_HEIGHT + 58.0;

/// Where an import comes from.
#[derive(Clone)]
pub enum Origin {
    File(PathBuf, Arc<[u8]>),
    /// An import that was pasted, or read from a board.
    Ready(&'static str, Box<Import>),
}

/// What an import that has entered the design means for the files.
pub struct Applied {
    pub file: Option<PathBuf>,
    pub was_glyphs: bool,
    pub has_replaced_design: bool,
}

pub struct ImportDialog {
    origin: Origin,
    /// The open design's setup, unless the user says that a memory image is for another chip.
    setup: Arc<Setup>,
    reading: Latest<Result<Import, Fault>>,
    trial: Latest<Result<Trial, Fault>>,
    is_stale: bool,
    /// What a picture's size is chosen for, until the user gives one.
    size_goal: Option<SizeGoal>,
    viewer: Viewer,
    comparison: Comparison,
    stepper: memory::Stepper,
    picker: font::Picker,
}

impl ImportDialog {
    pub fn new(origin: Origin, editor: &Editor, ctx: &egui::Context) -> Self {
        let mut dialog = Self {
            origin,
            setup: editor.design().setup.clone(),
            reading: Latest::default(),
            trial: Latest::default(),
            is_stale: true,
            size_goal: Some(SizeGoal::Truest),
            viewer: Viewer::default(),
            comparison: Comparison::default(),
            stepper: memory::Stepper::default(),
            picker: font::Picker::default(),
        };
        dialog.read(editor, ctx);
        dialog
    }

    fn read(&mut self, editor: &Editor, ctx: &egui::Context) {
        let origin = self.origin.clone();
        let setup = self.setup.clone();
        let editor = editor.fork();
        self.reading = Latest::default();
        self.trial = Latest::default();
        self.is_stale = true;
        self.stepper = memory::Stepper::default();
        self.reading.start(waker(ctx), move || {
            let mut import = match origin {
                Origin::File(path, bytes) => Import::read(&path, &bytes, &setup)?,
                Origin::Ready(_, import) => *import,
            };
            match &mut import {
                Import::Font(font) => font::prefer_missing_letters(font, editor.design()),
                Import::Picture(picture) => {
                    picture.choices.on_new_page = editor.is_caret_laid_out();
                    if picture.choices.used_as == PictureUse::Glyph {
                        picture.resize_for(SizeGoal::Truest, &editor);
                    }
                }
                Import::Teletext(_) | Import::Memory(_) => {}
            }
            Ok(import)
        });
    }

    fn settings(&mut self, ui: &mut Ui, editor: &Editor) {
        let design = editor.design();
        let chip = self.setup.chip;
        if let Origin::File(path, bytes) = &self.origin
            && matches!(self.reading.value, Some(Ok(Import::Memory(_)) | Err(_)))
            && memory::is_memory(path, bytes)
            && let Some(chip) = memory::chip(ui, chip)
        {
            self.setup = if chip == design.chip() {
                design.setup.clone()
            } else {
                Arc::new(Setup::new(chip))
            };
            self.read(editor, ui.ctx());
        }
        let is_fitting = self.reading.is_busy();
        let mut to_fit = None;
        self.is_stale |= match &mut self.reading.value {
            Some(Ok(Import::Picture(picture))) => {
                let before = picture.choices;
                // What is changed while a new size is on its way would be lost.
                let asked =
                    ui.add_enabled_ui(!is_fitting, |ui| picture::settings(ui, picture, chip)).inner;
                let after = picture.choices;
                let is_typed = before.glyph.cells != after.glyph.cells;
                self.size_goal = asked.or(self.size_goal.filter(|_| !is_typed));
                let has_moved =
                    before.on_new_page != after.on_new_page || before.used_as != after.used_as;
                let is_due = asked.is_some() || has_moved && after.used_as == PictureUse::Glyph;
                to_fit = self.size_goal.filter(|_| is_due).map(|goal| (picture.clone(), goal));
                before != after
            }
            Some(Ok(Import::Font(font))) => self.picker.settings(ui, font, design),
            Some(Ok(Import::Memory(memory))) => self.stepper.settings(ui, memory),
            Some(Ok(Import::Teletext(_))) => {
                ui.weak("Each subpage becomes a page for the STV9410.");
                false
            }
            Some(Err(_)) | None => false,
        };
        if let Some((picture, goal)) = to_fit {
            self.fit(ui, picture, goal, editor);
        }
    }

    /// Finds a picture's size afresh, for the space that it has in its new place.
    fn fit(&mut self, ui: &Ui, mut picture: PictureImport, goal: SizeGoal, editor: &Editor) {
        let editor = editor.fork();
        self.reading.start(waker(ui.ctx()), move || {
            picture.resize_for(goal, &editor);
            Ok(Import::Picture(picture))
        });
    }

    fn stage(&mut self, ui: &mut Ui, view: &ViewState) {
        let trial = self.trial.value.as_ref().and_then(|trial| trial.as_ref().ok());
        match &mut self.reading.value {
            Some(Ok(Import::Font(font))) => self.is_stale |= self.picker.show(ui, font),
            Some(Ok(Import::Memory(memory))) if memory.writes < memory.dump.writes.len() => {
                self.stepper.show(ui, memory, view);
            }
            Some(Ok(Import::Picture(picture))) if picture.choices.used_as != PictureUse::Sheet => {
                self.comparison.show(ui, &picture.source.picture, |ui, shows_whole_screen| {
                    self.viewer.show(ui, trial, view, shows_whole_screen);
                });
            }
            _ => self.viewer.show(ui, trial, view, true),
        }
    }

    fn is_busy(&self) -> bool {
        self.is_stale || self.reading.is_busy() || self.trial.is_busy()
    }

    /// The trial, or why there is none. This is `None` while the first result is on its way.
    fn outcome(&self) -> Option<Result<&Trial, &Fault>> {
        match &self.reading.value {
            Some(Err(fault)) => Some(Err(fault)),
            _ => self.trial.value.as_ref().map(Result::as_ref),
        }
    }

    fn keep_up(&mut self, ui: &Ui, editor: &Editor, notices: &mut Notices) {
        self.is_stale |= self.reading.poll(notices);
        let is_tried = self.trial.poll(notices);
        if is_tried {
            self.viewer.forget();
        }
        if let Some(Ok(import)) =
            self.reading.value.as_ref().filter(|_| self.is_stale && !self.trial.is_busy())
        {
            let import = import.clone();
            let setup = self.setup.clone();
            let editor = editor.fork();
            self.trial.start(waker(ui.ctx()), move || Trial::new(&import, &setup, editor));
            self.is_stale = false;
        }
    }

    /// Offers to open a memory file on the Bench instead, and returns whether that was taken.
    fn offer_bytes(&self, ui: &mut Ui, commands: &mut Commands) -> bool {
        let Origin::File(path, bytes) = &self.origin else { return false };
        let is_taken = memory::is_memory(path, bytes)
            && ui
                .button("Open as bytes")
                .on_hover_text("Edit it as it is, with no design")
                .clicked();
        let chip = matches!(self.reading.value, Some(Ok(_))).then_some(self.setup.chip);
        commands.requests.extend(is_taken.then(|| Request::OpenBytes(path.clone(), chip)));
        is_taken
    }

    pub fn title(&self) -> String {
        match &self.origin {
            Origin::File(path, _) => {
                format!("Import {}", path.file_name().unwrap_or_default().to_string_lossy())
            }
            Origin::Ready(name, _) => format!("Import {name}"),
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        editor: &mut Editor,
        view: &mut ViewState,
        commands: &mut Commands,
        notices: &mut Notices,
    ) -> Flow<Applied> {
        self.keep_up(ui, editor, notices);
        let mut stage =
            (ui.ctx().content_rect().size() - AROUND_STAGE).clamp(SMALLEST_STAGE, LARGEST_STAGE);
        stage.y = stage.y.min(modal::largest_body(ui.ctx()).y - BELOW_STAGE);
        ui.set_width(SETTINGS_WIDTH + stage.x + 2.0 * ui.spacing().item_spacing.x);
        ui.horizontal_top(|ui| {
            pane(ui, vec2(SETTINGS_WIDTH, stage.y), |ui| {
                let scroll = ScrollArea::vertical().id_salt("settings").auto_shrink(false);
                scroll.show(ui, |ui| self.settings(ui, editor));
            });
            pane(ui, stage, |ui| self.stage(ui, view));
        });
        self.keep_up(ui, editor, notices);
        let outcome = self.outcome();
        result::report(ui, outcome);

        let imported = outcome.and_then(Result::ok).map(|trial| &trial.imported);
        let ready = imported.filter(|imported| !imported.is_empty() && !self.is_busy());
        let (chosen, is_cancelled) = buttons(ui, |ui| {
            let chosen =
                apply::buttons(ui, imported.map(|imported| &imported.addition), ready.is_some());
            let is_taken_as_bytes = self.offer_bytes(ui, commands);
            (chosen, ui.button("Cancel").clicked() || is_taken_as_bytes)
        });
        let Some((method, imported)) = chosen.zip(ready) else {
            return Flow::close_if(is_cancelled);
        };
        method.apply(imported, editor, view);
        Flow::Answer(Applied {
            file: match &self.origin {
                Origin::File(path, _) => Some(path.clone()),
                Origin::Ready(..) => None,
            },
            was_glyphs: matches!(imported.addition, Addition::Glyphs),
            has_replaced_design: matches!(method, apply::Method::Replace),
        })
    }
}

/// A part of the dialog that keeps its size whatever it holds, so that the dialog does not jump
/// about.
fn pane(ui: &mut Ui, size: Vec2, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(size, Layout::top_down(Align::LEFT), |ui| {
        ui.set_min_size(size);
        ui.set_max_size(size);
        contents(ui);
    });
}
