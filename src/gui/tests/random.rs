//! A user who clicks, drags and types at random.

use egui_kittest::kittest::by;
use fastrand::Rng;

use super::*;
use crate::design::file;
use crate::gui::state::{Action, Workspace, actions};

/// The actions in all, unless `OSD_RANDOM_ACTIONS` asks for another number.
const USUAL_ACTIONS: usize = 200;
/// The actions on one design, of which each room gets an equal share to begin in.
const ACTIONS_A_RUN: usize = 100;
const ROOMS: [Workspace; 5] =
    [Workspace::Design, Workspace::Glyphs, Workspace::Play, Workspace::Map, Workspace::Bench];
const TEXTS: [&str; 9] = ["a", "Ω", "0", "-1", "99999", "{", "\"", "漢", "e\u{301}\t"];
const KEYS: [Key; 12] = [
    Key::Enter,
    Key::Escape,
    Key::Tab,
    Key::Space,
    Key::Backspace,
    Key::Delete,
    Key::Home,
    Key::End,
    Key::ArrowUp,
    Key::ArrowDown,
    Key::ArrowLeft,
    Key::ArrowRight,
];

fn any<T>(rng: &mut Rng, choices: impl IntoIterator<Item = T>) -> T {
    rng.choice(choices.into_iter().collect::<Vec<_>>()).expect("there is a choice")
}

impl User {
    fn act_at_random(&mut self, rng: &mut Rng) {
        let screen = self.window.ctx.content_rect();
        let anywhere = |rng: &mut Rng| screen.lerp_inside(vec2(rng.f32(), rng.f32()));
        let modifiers =
            any(rng, [Modifiers::NONE, Modifiers::NONE, Modifiers::SHIFT, Modifiers::ALT]);
        let button =
            any(rng, [PointerButton::Primary, PointerButton::Primary, PointerButton::Secondary]);
        match rng.u8(..10) {
            0..=3 => {
                let controls =
                    self.window.query_all(by().predicate(|node| node.raw_bounds().is_some()));
                let start = any(rng, controls).rect().center();
                let end = if rng.u8(..4) == 0 { anywhere(rng) } else { start };
                self.drag(PointerButton::Primary, &[start, end]);
            }
            4 => self.drag(button, &[anywhere(rng), anywhere(rng)]),
            5 => self.type_text(any(rng, TEXTS)),
            6 | 7 => self.press(modifiers, any(rng, KEYS)),
            _ => {
                let action =
                    any(rng, actions::entries().filter(|entry| entry.action != Action::Quit))
                        .action;
                let app = self.window.state_mut();
                app.dialogs.clear();
                app.commands.asked.push(action);
                self.settle();
            }
        }
    }

    /// Nothing random may reach a file or a port, nor replace the design and its history.
    fn stay_with_the_design(&mut self) {
        while self.sees("Parent folder") || self.sees("New design") {
            self.window.state_mut().dialogs.clear();
            self.settle();
        }
        self.window.state_mut().preferences.bridge = Default::default();
    }

    /// Goes to a room. The Bench gets the log of the run, or the page, to work on.
    fn visit(&mut self, room: Workspace, rng: &mut Rng) {
        let app = self.window.state_mut();
        app.dialogs.clear();
        app.commands.asked.push(Action::Enter(room));
        if room == Workspace::Bench {
            app.commands.asked.push(any(rng, [Action::RunAsBytes, Action::PageAsBytes]));
        }
        self.settle();
    }
}

fn act_and_undo(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let first = EXAMPLES[(6 + seed as usize) % EXAMPLES.len()].design();
    let mut user = User::start_with(first.clone());
    for room in ROOMS {
        user.visit(room, &mut rng);
        for _ in 0..ACTIONS_A_RUN / ROOMS.len() {
            user.act_at_random(&mut rng);
            user.stay_with_the_design();
            assert!(!user.sees("because of a bug"), "a task has panicked");
        }
    }
    let saved = file::to_text(user.design());
    assert_eq!(file::parse(&saved).map(|design| file::to_text(&design)).ok(), Some(saved));

    let editor = &mut user.window.state_mut().document.editor;
    while editor.undo_label().is_some() {
        editor.undo();
    }
    assert!(*user.design() == first, "undoing everything gives another design");
}

#[test]
fn random_input_never_panics_leaves_a_design_that_opens_and_can_all_be_undone() {
    let asked = std::env::var("OSD_RANDOM_ACTIONS").map(|text| text.parse().expect("a number"));
    let seeds = 0..asked.unwrap_or(USUAL_ACTIONS).div_ceil(ACTIONS_A_RUN) as u64;
    let fails = |&seed: &u64| std::panic::catch_unwind(|| act_and_undo(seed)).is_err();
    assert_eq!(seeds.filter(fails).collect::<Vec<_>>(), [0; 0], "these seeds have failed");
}
