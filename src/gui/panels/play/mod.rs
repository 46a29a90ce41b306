//! The menu running on the emulator, with front-panel buttons.

mod bus_cost;
mod firmware;
mod front_panel;
mod run;

use eframe::egui::{Label, Role, Sense, Spinner, Ui, WidgetInfo};
use run::Run;

use crate::compile::Compiled;
use crate::design::Design;
use crate::gui::background::Latest;
use crate::gui::desk::Desk;
use crate::gui::theme;
use crate::gui::widgets::tv_screen::{Placement, TvScreen};
use crate::gui::widgets::{self, monitor};
use crate::menu::{Player, Press, Program};
use crate::signal::Wiring;
use crate::upload::Job;

const MARGIN: f32 = 10.0;
const TIME_OUT: &str = "time-out";

#[derive(Default)]
pub struct Play {
    /// The design that `run` is of, or will be, and the index of the page that it starts on.
    of: Option<(Design, usize)>,
    /// Every language is packed anew, which can take a while.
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

    pub fn save_run(&self, desk: &mut Desk) {
        if let Some(run) = self.run() {
            run.save_as_gif(desk);
        }
    }

    /// Starts again on the page that is being edited, whenever that or the design has changed.
    fn follow(&mut self, desk: &mut Desk) {
        let design = desk.work.editor.design();
        let page = desk.work.editor.page_index();
        if !self
            .of
            .as_ref()
            .is_some_and(|(known, start)| known.is_shared_with(design) && *start == page)
        {
            let design = design.clone();
            self.of = Some((design.clone(), page));
            self.program.start(&desk.ctx, move || {
                Program::new(&Compiled::in_all_languages(&design))
                    .map_err(|problem| problem.message(&design))
            });
            self.run = None;
            self.screen = TvScreen::default();
        }
        self.program.poll();
        let Some(built) = self.program.value.take() else { return };
        self.run = Some(built.map(|program| Run::new(program, desk.ctx.time())));
        let mode = desk.work.mode;
        self.act(desk, "start", |player| {
            player.set_mode(mode);
            player.open(0);
            if page > 0 {
                player.visit(page);
            }
        });
    }

    /// `cause` names the act in the log. A board gets the very writes that the emulator does, and
    /// after a failure it gets everything again.
    fn act(&mut self, desk: &mut Desk, cause: &'static str, act: impl FnOnce(&mut Player)) {
        let Some(Ok(run)) = &mut self.run else { return };
        let drives_board = self.drives_board && desk.board_blocker().is_none();
        let has_board_failed = matches!(desk.board.last, Some(Err(_)));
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
        run.record(cause, &press, desk.ctx.time());
        if drives_board {
            send(desk, &press);
        }
        desk.ctx.request_repaint();
    }

    fn tick(&mut self, desk: &mut Desk) {
        let Some(Ok(run)) = &mut self.run else { return };
        let millis = run.take_millis(desk.ctx.time());
        if let Some(millis_left) = run.session.player.millis_left() {
            desk.ctx.request_repaint_after_secs(
                millis_left.saturating_sub(millis.into()) as f32 / 1000.0,
            );
        }
        self.act(desk, TIME_OUT, |player| player.tick(millis));
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.follow(desk);
        self.tick(desk);
        let room = ui.available_rect_before_wrap();
        ui.painter().rect_filled(room, 0, theme::colours(ui).stage);
        let (screen, front) =
            room.shrink(MARGIN).split_top_bottom_at_y(room.bottom() - MARGIN - front_panel::HEIGHT);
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
        self.screen.paint(
            ui.painter(),
            desk,
            Placement::filling(rect, preview),
            (run.revision, preview),
        );

        let has_keyboard = desk.dialogs.is_empty() && widgets::hold_keyboard(ui, &response);
        for key in front_panel::show(ui, front, has_keyboard) {
            self.act(desk, key.into(), |player| player.key(key));
        }
    }
}

fn send(desk: &mut Desk, press: &Press) {
    desk.request(Job::Write(press.writes().cloned().collect()));
    // A bridge that is on an I²C chip cannot also be on the TEA5040.
    let words: Vec<_> = press.words().collect();
    if !words.is_empty() && desk.work.editor.design().chip().wiring() == Wiring::ThreeWire {
        desk.request(Job::Words(words));
    }
}
