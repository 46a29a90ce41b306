//! What each workspace offers, and that a small window still holds it.

use strum::VariantArray;

use super::*;
use crate::gui::state::Tab;

/// A screen of 1280 × 720 at scale 1.5, less a title bar.
const SMALL: Vec2 = vec2(853.0, 466.0);

impl User {
    fn can_reach(&self, name: &str) -> bool {
        let control =
            self.window.get_all_by_label(name).next_back().expect("there is at least one");
        self.window.ctx.content_rect().contains_rect(control.rect())
    }
}

#[test]
fn a_small_window_keeps_the_picture_and_the_buttons_of_its_dialogs() {
    let mut user = User::start_in(SMALL, Host::default(), 1.5);
    user.click("Timing");
    assert!(user.can_reach("Add a mode"));
    assert!(user.window.get_by_label("Screen").rect().height() > 150.0);
    for (modifiers, key, button) in [
        (Modifiers::COMMAND, Key::N, "Cancel"),
        (Modifiers::COMMAND, Key::O, "Cancel"),
        (Modifiers::SHIFT, Key::F1, "Close"),
        (Modifiers::NONE, Key::F1, "Close the manual"),
    ] {
        user.press(modifiers, key);
        assert!(user.can_reach(button), "{key:?}");
        user.click(button);
    }
}

#[test]
fn in_a_small_window_with_hints_no_tab_lets_the_picture_cover_the_row_of_tabs() {
    let mut user = User::start_in(SMALL, Host::default(), 1.5);
    user.menu("Help", "Show the hints again");
    for &tab in Tab::VARIANTS {
        user.window.state_mut().preferences.tab = Some(tab);
        user.settle();
        let tabs = user.window.get_by_label("Timing").rect();
        assert!(user.app().panels.middle.unwrap().bottom() <= tabs.top(), "{tab}");
    }
}

#[test]
fn only_the_design_workspace_has_the_tools_and_keys_that_change_cells() {
    let mut user = User::start();
    let first = user.design().clone();
    for workspace in ["Glyphs", "Play"] {
        user.click(workspace);
        assert!(!user.sees("Eyedropper"));
        for key in [Key::D, Key::Delete, Key::E, Key::K] {
            user.press(Modifiers::COMMAND, key);
        }
        user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Delete);
        assert!(*user.design() == first, "{workspace}");
    }
}

/// In a small window the tabs are drawn before the inspector, which then sees a design that is
/// newer than its compiled form.
#[test]
fn the_shown_mode_can_be_added_and_removed_in_the_middle_of_a_frame() {
    for (chip, mode) in [("STV9410", "LCD"), ("STV9421", "800x600@60")] {
        let mut user = User::start_in(vec2(1200.0, 900.0), Host::default(), 1.0);
        user.menu("File", "New…");
        user.click(chip);
        user.click("Timing");
        if chip == "STV9410" {
            user.click(&format!("Add {mode}"));
        } else {
            user.click("Add a mode");
            user.window.get_by_label_contains(mode).click();
            user.settle();
        }
        let last = user.design().setup.modes.len() - 1;
        assert_eq!(user.app().derived.shown().view.mode, last, "{chip}");
        user.click(&format!("Remove {mode}"));
        assert_eq!(user.app().derived.shown().view.mode, last - 1, "{chip}");
    }
}
