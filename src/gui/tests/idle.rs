//! A window that nobody touches asks for no frame, unless its picture changes by itself.

use std::time::Duration;

use strum::VariantArray;

use super::User;
use crate::chip::{Chip, FLASH_PERIOD_FRAMES};
use crate::design::examples::EXAMPLES;
use crate::design::samples;
use crate::gui::state::{Tab, Workspace};

const NEVER: Duration = Duration::MAX;
const MOST_WAKINGS: usize = 30;

impl User {
    /// How long the window would sleep there, once its work on other threads is done.
    fn sleep_in(&mut self, workspace: Workspace, tab: Option<Tab>) -> Duration {
        let app = self.window.state_mut();
        app.view.workspace = workspace;
        app.preferences.tab = tab;
        self.window.step();
        while self.app().derived.tv_input.is_busy()
            || (workspace == Workspace::Map && self.app().panels.map.is_busy())
            || (workspace == Workspace::Play && !self.app().panels.play.has_run())
        {
            std::thread::yield_now();
            self.window.step();
        }
        // A thread that ends late, such as the one that lists the ports, may wake the window once
        // more. Only a window that never comes to rest is at fault.
        let mut sleep = Duration::ZERO;
        for _ in 0..MOST_WAKINGS {
            sleep = (0..3).map(|_| self.sleep_after_a_step()).min().expect("there are three");
            if sleep == NEVER {
                break;
            }
        }
        sleep
    }

    fn sleep_after_a_step(&mut self) -> Duration {
        self.window.step();
        let delays =
            self.window.output().viewport_output.values().map(|viewport| viewport.repaint_delay);
        delays.min().expect("there is a window")
    }
}

#[test]
fn no_workspace_or_tab_of_a_still_design_asks_for_a_frame() {
    for example in ["Brightness bar", "LCD instrument", "TV with a TEA5040"] {
        let mut design = EXAMPLES.iter().find(|known| known.title == example).unwrap().design();
        design.change_cells(|mut cell| {
            cell.style.flash = false;
            cell
        });
        // A page that will close by itself is not still.
        for page in 0..design.pages.len() {
            design.page_mut(page).timeout_seconds = None;
        }
        let mut user = User::start_with(design);
        for workspace in [Workspace::Design, Workspace::Glyphs, Workspace::Play, Workspace::Map] {
            for tab in Tab::VARIANTS.iter().copied().map(Some).chain([None]) {
                assert_eq!(
                    user.sleep_in(workspace, tab),
                    NEVER,
                    "{example}, {workspace:?}, {tab:?}"
                );
            }
        }
    }
}

#[test]
fn flashing_text_asks_for_a_frame_when_it_next_changes() {
    let strips = r#"Spacing(lines: 99), Text(spans: [(text: "Alarm", flash: true)])"#;
    let mut user = User::start_with(samples::design(Chip::Stv9421, "", &[strips]));
    let period = Duration::from_secs(FLASH_PERIOD_FRAMES) / 60;
    let sleeps: Vec<_> = (0..12).map(|_| user.sleep_after_a_step()).collect();
    assert!(sleeps.iter().all(|&sleep| sleep < period), "{sleeps:?}");
    assert!(sleeps[4..].iter().any(|&sleep| sleep > Duration::ZERO), "{sleeps:?}");
}
