//! The menu running on the emulator, with front-panel buttons.

mod acting;
mod bus_cost;
mod firmware;
mod front_panel;
mod replay;
mod replay_list;
mod run;
mod whereabouts;

use std::path::PathBuf;

use eframe::egui::{Label, Rect, Role, Sense, Spinner, Ui, UiBuilder, WidgetInfo, vec2};
use front_panel::{FrontPanel, Stroke};
use replay::Replay;
use run::{Recording, Run};

use crate::design::Design;
use crate::edit::Editor;
use crate::export::Checked;
use crate::gui::state::{
    Action, BoardLink, Derived, Latest, Notices, Preferences, Tab, ViewState, waker,
};
use crate::gui::widgets::failure_label::failure_label;
use crate::gui::widgets::tv_screen::{Placement, Scenery, TvScreen};
use crate::gui::widgets::{self, Commands, monitor, theme};
use crate::menu::script::{Call, Happening, Step};
use crate::menu::{Player, Program};

const MARGIN: f32 = 10.0;

#[derive(Default)]
pub struct Play {
    /// The design that `run` is of, or will be, and the index of the page that it starts on.
    of: Option<(Design, usize)>,
    /// Every language is packed anew, which can take a while. A design with an error in any
    /// language gives no program, and so nothing of it reaches a board.
    program: Latest<Result<Program, String>>,
    run: Option<Result<Run, String>>,
    /// The script that the run follows, if one is open.
    replay: Option<Replay>,
    screen: TvScreen,
    front_panel: FrontPanel,
    drives_board: bool,
}

impl Play {
    pub fn restart(&mut self) {
        self.of = None;
    }

    /// Starts the run again, to follow the script at `path`.
    pub fn replay(&mut self, path: PathBuf) {
        self.replay = Some(Replay::open(path));
        self.restart();
    }

    fn run(&self) -> Option<&Run> {
        self.run.as_ref()?.as_ref().ok()
    }

    pub fn has_run(&self) -> bool {
        self.run().is_some()
    }

    /// The running menu, unless it is due to start again.
    pub fn running(&self, editor: &Editor) -> Option<&Player> {
        Some(&self.run().filter(|_| self.is_of(editor))?.session.player)
    }

    fn is_of(&self, editor: &Editor) -> bool {
        self.of.as_ref().is_some_and(|(design, start)| {
            design.is_shared_with(editor.design()) && *start == editor.page_index()
        })
    }

    /// The run's traffic so far, as the text of a bus log.
    pub fn bus_log(&self) -> Option<&str> {
        self.run().map(|run| run.bus_log.as_str())
    }

    pub fn recording(&self) -> Option<Recording> {
        self.run().map(Run::recording)
    }

    /// Starts again on the page that is being edited, whenever that or the design has changed. An
    /// open script is then read again, and starts on the first page.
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
        if !self.is_of(editor) {
            self.of = Some((design.clone(), page));
            let mut design = design.clone();
            if let Some(replay) = &mut self.replay {
                *replay = Replay::open(replay.path.clone());
                replay.script.include_modes(&mut design);
            }
            self.program.start(waker(ui.ctx()), move || {
                let checked = Checked::new(&design, design.menu.first_language());
                match checked.problems().find(|(_, problem)| problem.is_error()) {
                    Some((language, error)) => {
                        let name = language.and_then(|index| design.menu.languages.get(index));
                        let start = name.map(|name| format!("In {name}: ")).unwrap_or_default();
                        Err(start + &error.message(&design))
                    }
                    None => checked.program().map_err(|refusal| refusal.to_string()),
                }
            });
            self.run = None;
            self.screen = TvScreen::default();
        }
        self.program.poll(notices);
        let Some(built) = self.program.value.take() else { return };
        self.run = Some(built.map(|program| Run::new(program, ui.ctx().time())));
        let start = if self.replay.is_some() { (0, 0) } else { (page, view.mode_in(design)) };
        self.begin(ui, preferences, board, start);
    }

    /// Opens the menu of a new run on this page and in this mode.
    fn begin(
        &mut self,
        ui: &Ui,
        preferences: &Preferences,
        board: &mut BoardLink,
        (page, mode): (usize, usize),
    ) {
        let Some(Ok(run)) = &mut self.run else { return };
        let design = &run.session.player.program.design;
        let calls = [
            (mode > 0).then(|| Call::Mode(design.setup.modes[mode].video.name.clone())),
            (page > 0).then(|| Call::Visit(design.pages[page].name.clone())),
        ];
        run.happenings.extend(calls.into_iter().flatten().map(Step::Call).map(Happening::Step));
        if let Some(replay) = &mut self.replay {
            replay.start(design, ui.ctx().time());
        }
        self.act(ui, preferences, board, "start", |player| {
            player.set_mode(mode);
            player.open(0);
            if page > 0 {
                player.visit(page);
            }
        });
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        view: &mut ViewState,
        derived: &Derived,
        preferences: &Preferences,
        board: &mut BoardLink,
        commands: &mut Commands,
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
                return show_error(ui, screen, error, commands);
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
        let failure = run.session.failure();
        self.screen.set_failure(failure.filter(|_| !view.shows_ideal));
        self.screen.paint(
            ui.painter(),
            scenery,
            Placement::filling(rect, preview),
            (run.revision, preview),
        );
        failure_label(ui, rect, failure, &mut view.shows_ideal);

        let has_keyboard = !view.is_under_dialog && widgets::hold_keyboard(ui, &response);
        for stroke in self.front_panel.show(ui, front, has_keyboard) {
            match stroke {
                Stroke::Press(key) => self.perform(ui, preferences, board, Step::Key(key)),
                Stroke::Repeat(key) => self.repeat(ui, preferences, board, key),
            }
        }
    }
}

fn show_error(ui: &mut Ui, space: Rect, error: &str, commands: &mut Commands) {
    let size = space.size().min(vec2(480.0, 200.0));
    let mut ui =
        ui.new_child(UiBuilder::new().max_rect(Rect::from_center_size(space.center(), size)));
    ui.heading("The menu cannot run yet");
    ui.add(Label::new(error).wrap());
    let problems = Action::ShowTab(Tab::Problems);
    if commands.state(problems).is_on != Some(true) && ui.button("Show the problems").clicked() {
        commands.asked.push(problems);
    }
}
