//! The open script: its controls, how it has gone, and its steps.

use eframe::egui::{Align, Label, Rect, RichText, ScrollArea, Sides, Ui, vec2};

use super::Play;
use super::replay::Replay;
use crate::gui::state::{BoardLink, Preferences, sentence};
use crate::gui::widgets::icon_button;
use crate::gui::widgets::theme::{self, Icon};
use crate::menu::script::Step;
use crate::util::text::counted;

const ROW_HEIGHT: f32 = 18.0;

/// What the buttons ask for.
enum Wish {
    Play,
    Pause,
    Step,
    Rewind,
    Close,
}

impl Play {
    pub(super) fn show_replay(
        &mut self,
        ui: &mut Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
    ) {
        let has_run = self.has_run();
        let Some(replay) = &mut self.replay else { return };
        let wish = buttons(ui, replay);
        if has_run {
            verdict(ui, replay);
            ui.separator();
            steps(ui, replay);
        }
        let Some(wish) = wish else { return };
        match wish {
            Wish::Play => replay.play(ui.ctx().time()),
            Wish::Pause => replay.pause(),
            Wish::Step => {
                replay.pause();
                self.advance(ui, preferences, board);
            }
            Wish::Rewind => self.restart(),
            Wish::Close => self.replay = None,
        }
        ui.ctx().request_repaint();
    }
}

fn buttons(ui: &mut Ui, replay: &Replay) -> Option<Wish> {
    let can_go_on = replay.next_line().is_some();
    let switch = match replay.seconds_to_next(ui.ctx().time()) {
        Some(_) => (Wish::Pause, Icon::Pause, "Pause the script", true),
        None => (Wish::Play, Icon::Play, "Play the script", can_go_on),
    };
    let from_the_right = [
        (Wish::Close, Icon::X, "Close the script, and go on by hand", true),
        (Wish::Step, Icon::StepForward, "Take one step", can_go_on),
        switch,
        (Wish::Rewind, Icon::SkipBack, "Read the script again, and start it", true),
    ];
    let name = replay.path.file_name().unwrap_or_default().to_string_lossy();
    let show_buttons = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 1.0;
        let mut asked = None;
        for (wish, icon, name, is_enabled) in from_the_right {
            if ui.add_enabled_ui(is_enabled, |ui| icon_button(ui, icon, name)).inner.clicked() {
                asked = Some(wish);
            }
        }
        asked
    };
    Sides::new()
        .height(26.0)
        .shrink_left()
        .truncate()
        .show(ui, |ui| ui.strong(name), show_buttons)
        .1
}

fn verdict(ui: &mut Ui, replay: &Replay) {
    let colours = theme::colours(ui);
    let lines = &replay.script.lines;
    let (colour, text) = match &replay.fault {
        Some(fault) => (colours.error, sentence(fault)),
        None if replay.taken < lines.len() => {
            (colours.faint, format!("{} of {} taken", replay.taken, counted(lines.len(), "step")))
        }
        None => {
            let checks = lines.iter().filter(|line| matches!(line.step, Step::Expect(_))).count();
            (colours.good, format!("Passed, with {}", counted(checks, "expectation")))
        }
    };
    ui.add(Label::new(RichText::new(text).color(colour)).wrap());
}

fn steps(ui: &mut Ui, replay: &mut Replay) {
    let lines = &replay.script.lines;
    let fault_line = replay.fault.as_ref().and_then(|fault| fault.line);
    let failed = (replay.taken..lines.len()).find(|&index| Some(lines[index].number) == fault_line);
    let present = failed.unwrap_or(replay.taken);
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, lines.len(), |ui, rows| {
        if replay.revealed.replace(present) != Some(present) {
            let offset = vec2(0.0, ROW_HEIGHT * (present as f32 - rows.start as f32));
            let row = Rect::from_min_size(ui.cursor().min + offset, vec2(1.0, ROW_HEIGHT));
            ui.scroll_to_rect(row, Some(Align::Center));
        }
        let colours = theme::colours(ui);
        for (index, line) in rows.clone().zip(&lines[rows]) {
            let is_shot = matches!(line.step, Step::Shot(_));
            let (icon, colour) = match line.step {
                _ if failed == Some(index) => (Some(Icon::X), colours.error),
                _ if index == present => (Some(Icon::ChevronRight), colours.accent),
                _ if index >= replay.taken || is_shot => (None, colours.faint),
                Step::Expect(_) => (Some(Icon::Check), colours.good),
                _ => (None, colours.text),
            };
            let text = |text: String| RichText::new(text).color(colour);
            let note = if is_shot { " (not written here)" } else { "" };
            let step = |ui: &mut Ui| {
                ui.add_sized(
                    [14.0, ROW_HEIGHT],
                    Label::new(text(icon.map_or(String::new(), theme::icon))),
                );
                ui.label(text(format!("{}{note}", line.step)));
            };
            let row = Sides::new().height(ROW_HEIGHT).spacing(4.0).shrink_left().truncate();
            row.show(ui, step, |ui| ui.weak(line.number.to_string()));
        }
    });
}
