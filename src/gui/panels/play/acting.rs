//! Everything that moves the running menu: the user, a script, and time.

use eframe::egui::Ui;

use super::Play;
use crate::chip::Chip;
use crate::gui::state::{BoardLink, Preferences};
use crate::menu::script::{Happening, Line, Step};
use crate::menu::{Key, Player, Press};
use crate::signal::Wiring;
use crate::upload::Job;

impl Play {
    /// Lets `act` call the player, outside of any script. `cause` names the act in the log.
    pub(super) fn act(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        cause: &str,
        act: impl FnOnce(&mut Player),
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        let press = run.session.act(act);
        self.pass_on(ui, preferences, board, cause.into(), press);
    }

    /// Takes a step that the user asked for, which pauses any script.
    pub(super) fn perform(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        step: Step,
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        if let Some(replay) = &mut self.replay {
            replay.pause();
        }
        let line = Line { number: 0, step };
        if let Ok(press) = run.runner.take(&line, &mut run.session) {
            self.remember(ui, preferences, board, line.step, press);
        }
    }

    /// Repeats a key that is held. If anything came between, it counts as a new press.
    pub(super) fn repeat(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        key: Key,
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        if !run.prolong_hold(key) {
            return self.perform(ui, preferences, board, Step::Key(key));
        }
        let press = run.session.act(|player| player.repeat(key));
        if !press.outputs.is_empty() {
            self.pass_on(ui, preferences, board, format!("{key}, held"), press);
        }
    }

    /// Takes the open script's next step.
    pub(super) fn advance(&mut self, ui: &Ui, preferences: &Preferences, board: &mut BoardLink) {
        let (Some(Ok(run)), Some(replay)) = (&mut self.run, &mut self.replay) else { return };
        if let Some((step, press)) = replay.advance(run, ui.ctx().time()) {
            self.remember(ui, preferences, board, step, press);
        }
        ui.ctx().request_repaint();
    }

    /// Lets time pass. While a script is open, only its own waits count for the menu.
    pub(super) fn tick(&mut self, ui: &Ui, preferences: &Preferences, board: &mut BoardLink) {
        let Some(Ok(run)) = &mut self.run else { return };
        let now_seconds = ui.ctx().time();
        if let Some(replay) = &self.replay {
            run.skip_time(now_seconds);
            match replay.seconds_to_next(now_seconds) {
                Some(..=0.0) => self.advance(ui, preferences, board),
                Some(seconds) => ui.ctx().request_repaint_after_secs(seconds as f32),
                None => {}
            }
            return;
        }
        let millis = run.take_millis(now_seconds);
        if let Some(millis_left) = run.session.player.millis_left() {
            ui.ctx().request_repaint_after_secs(
                millis_left.saturating_sub(millis.into()) as f32 / 1000.0,
            );
        }
        let press = run.session.act(|player| player.tick(millis));
        if !press.outputs.is_empty() {
            run.happenings.push(Happening::TimeOut);
            self.pass_on(ui, preferences, board, "time-out".into(), press);
        }
    }

    /// Keeps a step that was taken, for the run's own script.
    fn remember(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        step: Step,
        press: Option<Press>,
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        let cause = step.cause();
        if !matches!(step, Step::Expect(_) | Step::Shot(_)) {
            run.happenings.push(Happening::Step(step));
        }
        if let Some(press) = press {
            self.pass_on(ui, preferences, board, cause, press);
        }
    }

    /// Logs what the player did. A board gets the very writes that the emulator does, and after a
    /// failure it gets everything again.
    fn pass_on(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        cause: String,
        mut press: Press,
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        let chip = run.session.player.program.design.chip();
        let drives_board = self.drives_board && preferences.bridge_blocker(chip.wiring()).is_none();
        if drives_board && matches!(board.last, Some(Err(_))) && !press.outputs.is_empty() {
            let redraw = run.session.act(Player::redraw);
            press.outputs.extend(redraw.outputs);
            press.bus_bytes += redraw.bus_bytes;
        }
        if drives_board {
            send(&press, &cause, chip, preferences, board);
        }
        run.record(cause, &press, ui.ctx().time());
        ui.ctx().request_repaint();
    }
}

fn send(press: &Press, cause: &str, chip: Chip, preferences: &Preferences, board: &mut BoardLink) {
    board.write(press.writes().cloned().collect(), format!("Play: {cause}"), chip, preferences);
    // A bridge that is on an I²C chip cannot also be on the TEA5040.
    let words: Vec<_> = press.words().collect();
    if !words.is_empty() && chip.wiring() == Wiring::ThreeWire {
        board.request(Job::Words(words), chip, preferences);
    }
}
