//! The menu running on the emulator, with front-panel buttons.

mod bus_cost;
mod firmware;
mod front_panel;
mod run;

use eframe::egui::{Label, Role, Sense, Spinner, Ui, WidgetInfo};
use run::{Recording, Run};

use crate::chip::Chip;
use crate::design::Design;
use crate::edit::Editor;
use crate::export::Checked;
use crate::gui::state::{BoardLink, Derived, Latest, Notices, Preferences, ViewState, waker};
use crate::gui::widgets::tv_screen::{Placement, Scenery, TvScreen};
use crate::gui::widgets::{self, monitor, theme};
use crate::menu::{Player, Press, Program};
use crate::signal::Wiring;
use crate::upload::Job;

const MARGIN: f32 = 10.0;
const TIME_OUT: &str = "time-out";

#[derive(Default)]
pub struct Play {
    /// The design that `run` is of, or will be, and the index of the page that it starts on.
    of: Option<(Design, usize)>,
    /// Every language is packed anew, which can take a while. A design with an error in any
    /// language gives no program, and so nothing of it reaches a board.
    program: Latest<Result<Program, String>>,
    run: Option<Result<Run, String>>,
    screen: TvScreen,
    drives_board: bool,
}

impl Play {
    pub fn restart(&mut self) {
        self.of = None;
    }

    fn run(&self) -> Option<&Run> {
        self.run.as_ref()?.as_ref().ok()
    }

    pub fn has_run(&self) -> bool {
        self.run().is_some()
    }

    pub fn recording(&self) -> Option<Recording> {
        self.run().map(Run::recording)
    }

    /// Starts again on the page that is being edited, whenever that or the design has changed.
    pub fn follow(
        &mut self,
        ui: &Ui,
        editor: &Editor,
        view: &ViewState,
        preferences: &Preferences,
        board: &mut BoardLink,
        notices: &mut Notices,
    ) {
        let design = editor.design();
        let page = editor.page_index();
        if !self
            .of
            .as_ref()
            .is_some_and(|(known, start)| known.is_shared_with(design) && *start == page)
        {
            let design = design.clone();
            self.of = Some((design.clone(), page));
            self.program.start(waker(ui.ctx()), move || {
                let checked = Checked::new(&design, design.menu.first_language());
                match checked.problems().find(|(_, problem)| problem.is_error()) {
                    Some((_, error)) => Err(error.message(&design)),
                    None => checked.program().map_err(|refusal| refusal.to_string()),
                }
            });
            self.run = None;
            self.screen = TvScreen::default();
        }
        self.program.poll(notices);
        let Some(built) = self.program.value.take() else { return };
        self.run = Some(built.map(|program| Run::new(program, ui.ctx().time())));
        let mode = view.mode_in(design);
        self.act(ui, preferences, board, "start", |player| {
            player.set_mode(mode);
            player.open(0);
            if page > 0 {
                player.visit(page);
            }
        });
    }

    /// Lets `act` call the player. `cause` names the act in the log. A board gets the very writes
    /// that the emulator does, and after a failure it gets everything again.
    fn act(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        cause: &'static str,
        act: impl FnOnce(&mut Player),
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        let chip = run.session.player.program.design.chip();
        let drives_board = self.drives_board && preferences.bridge_blocker(chip.wiring()).is_none();
        let has_board_failed = matches!(board.last, Some(Err(_)));
        let press = run.session.act(|player| {
            act(player);
            if drives_board && has_board_failed && !player.outputs.is_empty() {
                player.redraw();
            }
        });
        // Time passes in every frame, and mostly without effect.
        if cause == TIME_OUT && press.outputs.is_empty() {
            return;
        }
        run.record(cause, &press, ui.ctx().time());
        if drives_board {
            send(&press, chip, preferences, board);
        }
        ui.ctx().request_repaint();
    }

    fn tick(&mut self, ui: &Ui, preferences: &Preferences, board: &mut BoardLink) {
        let Some(Ok(run)) = &mut self.run else { return };
        let millis = run.take_millis(ui.ctx().time());
        if let Some(millis_left) = run.session.player.millis_left() {
            ui.ctx().request_repaint_after_secs(
                millis_left.saturating_sub(millis.into()) as f32 / 1000.0,
            );
        }
        self.act(ui, preferences, board, TIME_OUT, |player| player.tick(millis));
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        view: &ViewState,
        derived: &Derived,
        preferences: &Preferences,
        board: &mut BoardLink,
    ) {
        self.tick(ui, preferences, board);
        let space = ui.available_rect_before_wrap();
        ui.painter().rect_filled(space, 0, theme::colours(ui).stage);
        let (screen, front) = space
            .shrink(MARGIN)
            .split_top_bottom_at_y(space.bottom() - MARGIN - front_panel::HEIGHT);
        let run = match &self.run {
            Some(Ok(run)) => run,
            Some(Err(error)) => {
                ui.put(screen, Label::new(format!("The menu cannot run yet.\n{error}")));
                return;
            }
            None => {
                ui.put(screen, Spinner::new());
                return;
            }
        };
        let response = ui.interact(screen, ui.scope_id().with("running"), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Running menu"));
        let preview = run.session.preview();
        let rect = monitor::fit(ui.painter(), screen, preview.screen.window.aspect);
        let scenery = Scenery {
            backdrop: &view.backdrop,
            video_input: derived.tv_input.on_screen(),
            shows_tube: preferences.shows_tube,
        };
        self.screen.paint(
            ui.painter(),
            scenery,
            Placement::filling(rect, preview),
            (run.revision, preview),
        );

        let has_keyboard = !view.is_under_dialog && widgets::hold_keyboard(ui, &response);
        for key in front_panel::show(ui, front, has_keyboard) {
            self.act(ui, preferences, board, key.into(), |player| player.key(key));
        }
    }
}

fn send(press: &Press, chip: Chip, preferences: &Preferences, board: &mut BoardLink) {
    board.request(Job::Write(press.writes().cloned().collect()), chip, preferences);
    // A bridge that is on an I²C chip cannot also be on the TEA5040.
    let words: Vec<_> = press.words().collect();
    if !words.is_empty() && chip.wiring() == Wiring::ThreeWire {
        board.request(Job::Words(words), chip, preferences);
    }
}
