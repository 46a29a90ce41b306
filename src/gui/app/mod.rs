//! The owner of the window's state, and the course of one frame.

mod availability;
mod bench_actions;
mod bug_report;
mod bytes;
mod comparing;
mod contents;
mod dialog_stack;
mod dispatch;
mod documents;
mod file_choice;
mod import_export;
mod input;
mod layout;
mod scripts;
pub mod stored;
mod structure;
mod translations;
mod word_edits;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

pub use contents::Panels;
use dialog_stack::Dialog;
use eframe::egui::{self, Theme, Ui, ViewportCommand};
pub use layout::LEAST_WINDOW;

use super::panels;
use super::state::{
    Autosave, BenchState, BoardLink, Clipboard, Derived, Document, Exports, Inputs, Notices,
    Preferences, ViewState, actions, waker,
};
use super::widgets::{Commands, theme};
use crate::design::examples::FIRST_START;

/// What the computer offers beside a window.
#[derive(Clone, Default)]
pub struct Host {
    /// Whether to try the desktop's file dialogs before our own.
    pub has_file_dialogs: bool,
    /// Where to keep what outlives the window.
    pub data_folder: Option<PathBuf>,
    /// Whether the program has been told to end, with nobody there to answer a question.
    pub is_interrupted: Arc<AtomicBool>,
}

/// The window. It hands each panel and dialog the parts of the state that it uses, and does
/// whatever involves more than those.
pub struct App {
    pub document: Document,
    pub(super) bench: BenchState,
    pub(super) view: ViewState,
    pub(super) derived: Derived,
    pub(super) preferences: Preferences,
    pub(super) board: BoardLink,
    pub(super) commands: Commands,
    pub(super) exports: Exports,
    pub(super) panels: Panels,
    /// The last dialog is on top, and only it is shown.
    pub(super) dialogs: Vec<Dialog>,
    pub(super) host: Host,
    /// Whether unsaved work has been seen to, so that the window may close.
    pub(super) may_close: bool,
    notices: Notices,
    inputs: Inputs,
    clipboard: Clipboard,
    autosave: Autosave,
    ctx: egui::Context,
    title: String,
}

impl App {
    /// Opens `file`, or else the last design, or else an example.
    pub fn new(creation: &eframe::CreationContext, host: Host, file: Option<PathBuf>) -> Self {
        let ctx = creation.egui_ctx.clone();
        theme::install(&ctx);
        let stored =
            creation.storage.and_then(|storage| eframe::get_value(storage, eframe::APP_KEY));
        let preferences: Preferences = stored.unwrap_or_default();
        let last_file = preferences.recent_files.first().filter(|last| last.is_file()).cloned();
        let document = Document::new(FIRST_START.design(), None);
        let mut app = Self {
            derived: Derived::new(&document.editor, waker(&ctx)),
            document,
            bench: BenchState::default(),
            view: ViewState::default(),
            preferences,
            board: BoardLink::new(waker(&ctx)),
            commands: Commands::default(),
            exports: Exports::default(),
            panels: Panels::default(),
            dialogs: Vec::new(),
            may_close: false,
            notices: Notices::default(),
            inputs: Inputs::default(),
            clipboard: Clipboard::new(host.data_folder.as_deref()),
            autosave: Autosave::new(host.data_folder.as_deref()),
            host,
            ctx,
            title: String::new(),
        };
        if let Some(file) = file.or(last_file) {
            app.open_or_import(&file);
        }
        app.offer_recovery();
        app
    }

    /// Brings everything that follows from the document up to date. Nothing else does.
    fn update_derived(&mut self) {
        let editor = &self.document.editor;
        self.view.confine_to(editor.design());
        self.derived.update(editor, &self.view, &self.preferences, &mut self.notices);
        self.bench.poll(waker(&self.ctx), &mut self.notices);
        self.board.look_at(self.bytes_in_view().map(|open| open.now()));
        self.board.send_due(&self.derived, &self.preferences, &mut self.notices);
        let actions = actions::entries().map(|entry| entry.action);
        self.commands.states = actions.map(|action| (action, self.state(action))).collect();
    }

    /// Takes in what other threads have done.
    pub(super) fn poll_tasks(&mut self) {
        for readback in self.board.poll(&self.preferences, &mut self.notices) {
            self.use_readback(readback);
        }
        self.exports.poll(&mut self.notices);
        self.autosave.poll(waker(&self.ctx), &mut self.notices);
        self.document.watch_disk(waker(&self.ctx), &mut self.notices);
    }

    fn record_unsaved_work(&mut self) {
        let is_at_risk = self.document.is_unsaved() && !self.may_close;
        let unsaved = is_at_risk.then(|| self.document.editor.design());
        self.autosave.record(unsaved, self.document.home());
        self.autosave.poll(waker(&self.ctx), &mut self.notices);
    }

    fn update_title(&mut self) {
        let (name, is_unsaved) = match self.bytes_in_view() {
            Some(open) => (format!("{}, as bytes", open.bench.name), open.bench.is_unsaved()),
            None => (self.document.name(), self.document.is_unsaved()),
        };
        let title = format!("{name}{} – osd-designer", if is_unsaved { " •" } else { "" });
        if title != self.title {
            self.ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    /// Runs before each frame, and even while the window is hidden.
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.poll_tasks();
        let is_closing = ctx.input(|input| input.viewport().close_requested());
        let is_at_risk = || self.document.is_unsaved() || self.bench.unsaved().is_some();
        let may_ask = !self.may_close && !self.host.is_interrupted.load(Ordering::Relaxed);
        if is_closing && may_ask && is_at_risk() {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.quit();
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        ctx.set_theme(if self.preferences.is_light { Theme::Light } else { Theme::Dark });
        // Whatever one press of a button changes, until it is let go, is one step to undo.
        if ctx.input(|input| input.pointer.any_pressed()) {
            self.document.editor.begin_gesture();
            self.change_bytes(|bench| bench.hold_gesture(true));
        }
        // Keys come before compiling, so that a key press shows in the same frame.
        self.take_input();
        self.update_derived();

        self.show_panels(ui);
        panels::refusal::show(&ctx, &mut self.view, &self.derived, &mut self.commands);
        self.show_top_dialog();
        if !ctx.input(|input| input.pointer.any_down()) {
            self.document.editor.end_gesture();
            self.change_bytes(|bench| bench.hold_gesture(false));
        }
        self.perform_asked();
        if let Some(fault) = self.document.editor.take_refusal() {
            self.notices.failure(format!("That change was taken back. With it, {fault}."));
        }
        if self.document.editor.take_drawn_on_row() {
            self.notices.success("A row lays out its own cells. Change its style, or detach it.");
        }
        let middle = self.panels.middle.unwrap_or(ctx.content_rect());
        panels::notices::show(&ctx, &mut self.notices, middle, !self.dialogs.is_empty());

        let has_pointer_moved = self.view.finish_pointing();
        let are_bytes_new =
            !self.board.is_looking_at(self.bytes_in_view().map(|open| open.bench.now()));
        if has_pointer_moved
            || are_bytes_new
            || !self.derived.is_current(&self.document.editor, &self.view)
        {
            ctx.request_repaint();
        }
        self.update_title();
        self.record_unsaved_work();
        fit_screen(&ctx);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.preferences);
    }
}

/// Maximises the window on a small screen. There the window is made as large as the screen, which
/// leaves no space for its title bar.
fn fit_screen(ctx: &egui::Context) {
    let screen = ctx.input(|input| input.viewport().monitor_size);
    if ctx.cumulative_frame_nr() == 1
        && screen.is_some_and(|screen| ctx.content_rect().height() + 16.0 > screen.y)
    {
        ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
    }
}
