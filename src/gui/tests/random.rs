//! A user who clicks, drags and types at random.

use egui_kittest::kittest::by;
use fastrand::Rng;

use super::*;
use crate::design::examples::EXAMPLES;
use crate::design::file;
use crate::gui::state::{Action, actions};

const STEPS: usize = 100;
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

    /// Nothing random may reach a file or a port.
    fn stay_inside_the_window(&mut self) {
        while self.sees("Parent folder") {
            self.window.state_mut().dialogs.clear();
            self.settle();
        }
        self.window.state_mut().preferences.bridge = Default::default();
    }
}

#[test]
fn random_input_never_panics_and_leaves_a_design_that_opens() {
    for (seed, title) in (0..).zip(["Video scaler", "TV with a TEA5040"]) {
        let example = EXAMPLES.iter().find(|example| example.title == title).unwrap();
        let mut rng = Rng::with_seed(seed);
        let mut user = User::start_with(example.design());
        for _ in 0..STEPS {
            user.act_at_random(&mut rng);
            user.stay_inside_the_window();
        }
        let saved = file::to_text(user.design());
        assert_eq!(
            file::parse(&saved).map(|design| file::to_text(&design)).ok(),
            Some(saved),
            "seed {seed}"
        );
    }
}
