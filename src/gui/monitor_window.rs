//! The window of the `monitor` command: a running firmware's screen, and its console.

use std::sync::{Arc, Mutex};
use std::thread;

use eframe::egui::{
    self, CentralPanel, Color32, Frame, Panel, RichText, ScrollArea, TextStyle, Ui,
};

use super::widgets::failure_label::failure_label;
use super::widgets::monitor::fit;
use super::widgets::theme;
use super::widgets::tv_screen::{Placement, Scenery, TvScreen};
use crate::monitor::{Ending, Rig, Source, Watch};
use crate::preview::Preview;
use crate::tv::{Processor, Tuning, VideoInput};
use crate::util::lock;
use crate::util::text::counted;
use crate::video::{Backdrop, Failure};

/// What the reading thread shares with the window.
struct Reading {
    watch: Watch,
    /// Why no more will come, once that is so.
    end: Option<String>,
}

pub struct MonitorWindow {
    source_name: String,
    rig: Rig,
    backdrop: Backdrop,
    reading: Arc<Mutex<Reading>>,
    /// The preview of one revision of the watch.
    shown: Option<(u64, Preview)>,
    failure: Option<Failure>,
    is_paused: bool,
    shows_comments: bool,
    video_input: Option<VideoInput>,
    screen: TvScreen,
}

impl MonitorWindow {
    /// Starts to read `source`. A read cannot be interrupted, so that thread ends with the process.
    pub fn new(ctx: &egui::Context, source: Source, rig: Rig, backdrop: Backdrop) -> Self {
        theme::install(ctx);
        let source_name = source.name();
        let reading =
            Arc::new(Mutex::new(Reading { watch: Watch::new(rig.rom.chip()), end: None }));
        let (shared, ctx) = (reading.clone(), ctx.clone());
        thread::spawn(move || {
            let result = source.follow(Ending::Never, |change| {
                change(&mut lock(&shared).watch);
                ctx.request_repaint();
            });
            let end =
                result.map_or_else(|error| format!("{error:#}"), |()| "The input has ended".into());
            lock(&shared).end = Some(end);
            ctx.request_repaint();
        });
        Self {
            source_name,
            rig,
            backdrop,
            reading,
            shown: None,
            failure: None,
            is_paused: false,
            shows_comments: true,
            video_input: None,
            screen: TvScreen::default(),
        }
    }

    fn status(&mut self, ui: &mut Ui, Reading { watch, end }: &Reading) {
        ui.toggle_value(&mut self.is_paused, "Freeze")
            .on_hover_text("Hold the picture. The log is still read");
        ui.separator();
        let writes = counted(watch.write_count as usize, "write");
        let chip = watch.image.chip();
        ui.label(format!("{chip} on {}: {writes}, {} bytes", self.source_name, watch.bus_bytes));
        let waiting = (watch.write_count == 0).then_some("Waiting for a write");
        if let Some(state) = end.as_deref().or(waiting) {
            ui.separator();
            ui.strong(state);
        }
    }

    fn console(&mut self, ui: &mut Ui, watch: &mut Watch) {
        ui.horizontal(|ui| {
            ui.strong("Console");
            ui.checkbox(&mut self.shows_comments, "With the log's comments");
            if ui.button("Clear").clicked() {
                watch.console.clear();
            }
        });
        let lines = watch.console.iter().filter(|line| self.shows_comments || !line.is_comment);
        let lines: Vec<_> = lines.collect();
        let height = ui.text_style_height(&TextStyle::Monospace);
        ui.spacing_mut().item_spacing.y = 1.0;
        let area = ScrollArea::both().auto_shrink(false).stick_to_bottom(true);
        area.show_rows(ui, height, lines.len(), |ui, rows| {
            for line in &lines[rows] {
                let text = RichText::new(&line.text).monospace();
                ui.add(egui::Label::new(if line.is_comment { text.weak() } else { text }).extend());
            }
        });
    }

    fn paint_screen(&mut self, ui: &mut Ui) {
        let Some((revision, preview)) = &self.shown else { return };
        let tuning = Tuning::new(&self.backdrop, &self.rig.tv, preview.screen.picture);
        let is_tuned = self.video_input.as_ref().is_some_and(|input| input.tuning == tuning);
        if self.rig.tv.processor != Processor::default() && !is_tuned {
            self.video_input = Some(VideoInput::new(tuning));
        }
        let video_input = self.video_input.as_ref();
        let scenery = Scenery { backdrop: &self.backdrop, video_input, shows_tube: false };
        let rect = fit(ui.painter(), ui.max_rect(), preview.screen.window.aspect);
        let place = Placement::filling(rect, preview);
        self.screen.set_failure(self.failure.filter(|_| !self.rig.shows_ideal));
        self.screen.paint(ui.painter(), scenery, place, (*revision, preview));
        failure_label(ui, rect, self.failure, &mut self.rig.shows_ideal);
    }
}

impl eframe::App for MonitorWindow {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let shared = self.reading.clone();
        let mut reading = lock(&shared);
        let revision = reading.watch.revision;
        if self.shown.as_ref().is_none_or(|(shown, _)| *shown != revision && !self.is_paused) {
            self.shown = Some((revision, self.rig.preview(&reading.watch)));
            self.failure = self.rig.failure(&reading.watch);
        }
        Panel::top("status").show(ui, |ui| ui.horizontal(|ui| self.status(ui, &reading)));
        let console = Panel::bottom("console").resizable(true).default_size(150.0);
        console.show(ui, |ui| self.console(ui, &mut reading.watch));
        // The picture takes longest, and the log need not wait for it.
        drop(reading);
        let ground = Frame::NONE.fill(Color32::BLACK);
        CentralPanel::default().frame(ground).show(ui, |ui| self.paint_screen(ui));
    }
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;
    use crate::chip::Chip;
    use crate::font::Font;

    #[test]
    fn the_window_shows_the_count_of_writes_and_the_console() {
        let log = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&log, "hello\n# aside\nBA F3 3F 80\n").unwrap();
        let source = Source::open(log.path(), 0).unwrap();
        let rom = Font::stand_in(Chip::Stv9421).rom.clone();
        let rig =
            Rig { rom, video: Default::default(), tv: Default::default(), shows_ideal: false };
        let mut window = Harness::builder().build_eframe(|creation| {
            MonitorWindow::new(&creation.egui_ctx, source, rig, Backdrop::default())
        });
        while lock(&window.state().reading).watch.write_count == 0 {
            thread::yield_now();
        }
        window.run_steps(3);
        window.get_by_label_contains("1 write, 4 bytes");
        window.get_by_label("# aside");
        window.get_by_label("With the log's comments").click();
        window.run_steps(3);
        assert!(
            window.query_by_label("# aside").is_none() && window.query_by_label("hello").is_some()
        );
        assert_eq!(window.state().shown.as_ref().map(|(revision, _)| *revision), Some(1));
    }
}
