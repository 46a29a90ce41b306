//! What each room offers, and that a small window still holds it.

use super::*;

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
        (Modifiers::NONE, Key::F1, "Close"),
    ] {
        user.press(modifiers, key);
        assert!(user.can_reach(button), "{key:?}");
        user.click(button);
    }
}

#[test]
fn only_the_design_room_has_the_tools_and_keys_that_change_cells() {
    let mut user = User::start();
    let first = user.design().clone();
    for room in ["Glyphs", "Play"] {
        user.click(room);
        assert!(!user.sees("Eyedropper"));
        for key in [Key::D, Key::Delete, Key::E, Key::K] {
            user.press(Modifiers::COMMAND, key);
        }
        assert!(*user.design() == first, "{room}");
    }
}
