//! What a menu tells its firmware, set in the inspector and tried in Play.

use eframe::egui::Role;

use super::*;
use crate::chip::Chip;
use crate::design::menu::{Drive, Value};
use crate::design::samples::lines;

impl User {
    fn with_setting(chip: Chip, label: &str) -> Self {
        let mut user = Self::start_in(vec2(1280.0, 1800.0), Host::default(), 1.0);
        user.open(Design::empty(chip));
        user.settle();
        user.menu("Add", "Add a setting");
        user.type_text(label);
        user
    }

    fn type_number(&mut self, field: &str, text: &str) {
        self.window.get_by_role_and_label(Role::SpinButton, field).click();
        self.settle();
        self.enter(text);
    }

    fn first_value(&self) -> &Value {
        &self.design().menu.values[0]
    }

    fn play(&mut self) {
        self.click("Play");
        self.wait_for("SET BY THE FIRMWARE");
    }

    fn recorded_script(&self) -> String {
        self.app().panels.play.recording().unwrap().to_script()
    }
}

#[test]
fn a_value_gets_wide_and_hex_numbers_and_all_its_options() {
    let mut user = User::with_setting(Chip::Stv9421, "Key");
    user.type_number("Most", "2147483647");
    assert_eq!(user.first_value().range.max, i32::MAX);
    for option in ["Hex", "Wrap", "OK confirms"] {
        user.click(option);
    }
    user.type_number("Most", "ffffff");
    user.type_number("Default", "0x2A");
    assert!(lines(user.design(), 0, 0)[1].ends_with(" 00002A "));
    user.click("Bytes and registers");
    assert!(user.sees("OSD_VALUE_KEY") && user.sees("OSD_ITEM_MAIN_KEY"));
    for (field, identifier) in [
        ("Value in C", "OSD_VALUE_K_1"),
        ("Row in C", "OSD_ITEM_K_1"),
        ("Page in C", "OSD_PAGE_K_1"),
    ] {
        user.fill_in(field, "k 1");
        assert!(user.sees(identifier), "{identifier}");
    }
    user.click("Styles");
    user.click("Add the style for editing");
    assert!(user.sees("Name of the style editing") && !user.sees("Add the style for editing"));
    user.click("Values");
    user.click("More of Key");
    user.window.get_all_by_role_and_label(Role::CheckBox, "Saved").next_back().unwrap().click();
    user.settle();
    let Value { hex, wraps, confirm, saved, .. } = *user.first_value();
    assert_eq!([hex, wraps, confirm, saved], [true, true, true, false]);
}

#[test]
fn a_tone_is_given_in_hertz_and_play_says_what_sounds() {
    let mut user = User::with_setting(Chip::Stv9410, "Beep");
    user.pick("Drives", "The tone");
    user.type_number("At the value's most", "5000 Hz");
    let period = (user.design().setup.board.crystal_mhz * 1e6 / 16.0 / 5000.0) as u8;
    assert_eq!(user.first_value().drives, Some(Drive::Tone { from: u8::MAX, to: period }));
    user.play();
    user.type_number("Beep", "100");
    assert!(user.sees("5000 Hz"));
    user.type_number("Beep", "0");
    assert!(user.sees("Silent"));
}

#[test]
fn play_repeats_held_keys_stores_settings_and_opens_pop_ups() {
    let mut user = User::with_setting(Chip::Stv9421, "Gain");
    user.menu("Add", "New page: pop-up bar");
    user.type_text("Volume");
    user.press(Modifiers::NONE, Key::PageUp);
    user.play();
    user.click("Bytes and registers");
    assert!(user.sees("OSD_PAGE_MAIN") && user.sees("OSD_ITEM_MAIN_GAIN"));
    for _ in 0..3 {
        user.window.key_down(Key::ArrowRight);
    }
    user.window.key_up(Key::ArrowRight);
    user.settle();
    for button in ["Save settings", "Defaults", "Load settings", "Open Volume"] {
        user.click(button);
    }
    assert!(user.sees("OSD_PAGE_VOLUME"));
    user.wait_for("OSD_PAGE_MAIN");
    let script = user.recorded_script();
    let steps = "hold right 2\nexpect value Gain 53\nsave\ndefaults\nexpect value Gain 50\nload\n\
        expect value Gain 53\nopen Volume\n";
    assert!(script.contains(steps) && script.contains("wait 3000\nexpect page Main"), "{script}");

    let (pos, button) = (user.middle_of("Key left"), PointerButton::Primary);
    user.window.hover_at(pos);
    for pressed in [true, false] {
        user.window.event(Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        });
        user.window.run_steps(8);
    }
    let script = user.recorded_script();
    assert!(script.contains("hold left") && !script.contains("key left"), "{script}");
}
