//! One frame: take the input, lay out the panels, then do what was asked.

use std::path::PathBuf;

use eframe::egui::{self, CentralPanel, Event, Frame, Margin, Panel, Theme, Ui, ViewportCommand};

use super::desk::{Desk, Host, Room};
use super::panels::{
    self, bottom::Bottom, canvas::Canvas, inspector::Inspector, pages::PageList, painter::Painter,
    play::Play,
};
use super::{actions, dialogs, theme};
use crate::design::examples::EXAMPLES;
use crate::util::files::Stamp;

/// In a narrower window, the bottom tabs would not fit between the side panels, and run below them.
const WIDE_WINDOW: f32 = 1240.0;

pub struct App {
    pub desk: Desk,
    pub canvas: Canvas,
    pub painter: Painter,
    pub play: Play,
    pages: PageList,
    inspector: Inspector,
    bottom: Bottom,
    title: String,
    /// The revision, whether it was unsaved, and the file's stamp, as the keeper last heard them.
    entrusted: Option<(u64, bool, Stamp)>,
}

impl App {
    pub fn new(creation: &eframe::CreationContext, host: Host, file: Option<PathBuf>) -> Self {
        theme::install(&creation.egui_ctx);
        let preferences = creation
            .storage
            .and_then(|storage| eframe::get_value(storage, eframe::APP_KEY))
            .unwrap_or_default();
        let mut desk = Desk::new(&creation.egui_ctx, host, preferences, EXAMPLES[0].design());
        if let Some(file) = file.or_else(|| {
            desk.preferences.recent_files.first().filter(|last| last.is_file()).cloned()
        }) {
            desk.open_or_import(&file);
        }
        desk.offer_recovery();
        Self {
            desk,
            entrusted: None,
            canvas: Canvas::default(),
            painter: Painter::default(),
            play: Play::default(),
            pages: PageList::default(),
            inspector: Inspector::default(),
            bottom: Bottom::default(),
            title: String::new(),
        }
    }

    fn panels(&mut self, ui: &mut Ui) {
        let desk = &mut self.desk;
        let bar = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4));
        let width = ui.available_width();
        let side = bar.inner_margin(8);
        Panel::top("menu")
            .frame(bar.inner_margin(Margin::symmetric(8, 1)))
            .show(ui, |ui| panels::menu_bar::show(ui, desk));
        Panel::top("tools").frame(bar).show(ui, |ui| panels::toolbar::show(ui, desk));
        Panel::bottom("status")
            .frame(bar.inner_margin(Margin::symmetric(8, 1)))
            .show(ui, |ui| panels::status::show(ui, desk));
        if desk.work.is_changed_on_disk() {
            Panel::top("changed")
                .frame(bar.fill(theme::colours(ui).selected))
                .show(ui, |ui| panels::toolbar::changed_on_disk(ui, desk));
        }
        let is_wide = width >= WIDE_WINDOW;
        if !is_wide {
            self.bottom.show(ui, desk);
        }
        let left = Panel::left("list")
            .frame(side)
            .default_size((width / 7.6).clamp(130.0, 190.0))
            .size_range(130.0..=300.0);
        let right =
            Panel::right("details").frame(side).default_size(300.0).size_range(280.0..=460.0);
        match desk.room {
            Room::Design => {
                left.show(ui, |ui| self.pages.show(ui, desk));
                right.show(ui, |ui| self.inspector.show(ui, desk));
            }
            Room::Glyphs => {
                left.show(ui, |ui| self.painter.list(ui, desk));
                right.show(ui, |ui| self.painter.details(ui, desk));
            }
            Room::Play => {
                left.show(ui, |ui| self.play.bus_cost(ui, desk));
                right.show(ui, |ui| self.play.firmware(ui, desk));
            }
        }
        if is_wide {
            self.bottom.show(ui, desk);
        }
        CentralPanel::no_frame().show(ui, |ui| match desk.room {
            Room::Design => self.canvas.show(ui, desk),
            Room::Glyphs => self.painter.show(ui, desk),
            Room::Play => self.play.show(ui, desk),
        });
    }

    /// A file that is dropped on the window, or a picture that is pasted into it.
    fn take_drops(&mut self, ctx: &egui::Context) {
        if let Some(path) =
            ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        {
            self.desk.open_or_import(&path);
        }
        let pasted = |event: &Event| {
            if let Event::PasteImage(image) = event { Some(image.clone()) } else { None }
        };
        if let Some(image) = ctx.input(|input| input.events.iter().find_map(pasted)) {
            self.desk.import_pasted_picture(&image);
        }
    }

    fn perform_asked(&mut self, ctx: &egui::Context) {
        for action in std::mem::take(&mut self.desk.commands.asked) {
            self.desk.work.sync();
            if self.state(action).blocker.is_none() {
                self.perform(action);
            }
            ctx.request_repaint();
        }
    }

    fn entrust_changes(&mut self) {
        let work = &self.desk.work;
        let state = Some((work.shown().revision, work.is_unsaved(), work.stamp));
        if state != self.entrusted {
            self.entrusted = state;
            self.desk.entrust();
        }
    }

    /// On a small screen the window is made as large as the screen, which leaves no room for its
    /// title bar.
    fn fit_screen(ctx: &egui::Context) {
        let screen = ctx.input(|input| input.viewport().monitor_size);
        if ctx.cumulative_frame_nr() == 1
            && screen.is_some_and(|screen| ctx.content_rect().height() + 16.0 > screen.y)
        {
            ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
        }
    }

    fn update_title(&mut self, ctx: &egui::Context) {
        let work = &self.desk.work;
        let title =
            format!("{}{} – osd-designer", work.name(), if work.is_unsaved() { " •" } else { "" });
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    /// This runs even while the window is hidden.
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.desk.hear_board();
        self.desk.hear_news();
        for failure in self.desk.keeper.failures.try_iter() {
            self.desk.notices.failure(failure);
        }
        if ctx.input(|input| input.viewport().close_requested())
            && !self.desk.may_close
            && self.desk.work.is_unsaved()
        {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.desk.quit();
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        ctx.set_theme(if self.desk.preferences.is_light { Theme::Light } else { Theme::Dark });
        self.desk.work.sync();
        self.desk.commands.states =
            actions::entries().map(|entry| (entry.action, self.state(entry.action))).collect();
        if self.desk.dialogs.is_empty() {
            self.desk.commands.take_shortcuts(&ctx);
            self.take_drops(&ctx);
        }
        // Whatever one press of a button changes, until it is let go, is one step to undo.
        if ctx.input(|input| input.pointer.any_pressed()) {
            self.desk.work.editor.begin_gesture();
        }
        self.desk.receive();
        let revision = self.desk.work.shown().revision;
        self.panels(ui);
        dialogs::show(&mut self.desk);
        if !ctx.input(|input| input.pointer.any_down()) {
            self.desk.work.editor.end_gesture();
        }

        self.perform_asked(&ctx);
        self.desk.work.sync();
        if self.desk.work.shown().revision != revision {
            ctx.request_repaint();
        }
        self.desk.receive();
        self.desk.notices.show(&ctx);
        self.desk.finish_pointing();
        self.desk.feed_board();
        self.update_title(&ctx);
        Self::fit_screen(&ctx);
        self.entrust_changes();
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.desk.preferences);
    }
}
