use eframe::egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::{NodeT, Queryable};

use super::User;
use crate::design::examples::EXAMPLES;
use crate::tv::Processor;

impl User {
    fn with_tv(processor: Processor) -> Self {
        let mut user = Self::start();
        let design = EXAMPLES
            .iter()
            .map(|example| example.design())
            .find(|design| design.tv.processor == processor);
        user.window.state_mut().replace_design(design.unwrap(), None);
        user.press(Modifiers::NONE, Key::F10);
        user
    }
}

#[test]
fn a_tea5040_follows_the_panel_and_so_does_the_menus_value() {
    let mut user = User::with_tv(Processor::Tea5040);
    user.wait_for("All text on this page is legible");
    user.click("Send to a real TEA5040");
    user.wait_for_board();
    assert_eq!((user.logged().len(), user.logged()[1]), (9, "TEA5040: brightness 16"));

    user.click("Colour");
    user.wait_for_board();
    assert!(user.design().menu.values[3].default == 0);
    user.click("Insertion");
    user.wait_for_board();
    assert_eq!(user.logged()[9..], ["TEA5040: colour on 0", "TEA5040: insertion barred 1"]);
    assert!(user.sees("\"PICTURE\" has a contrast of 1.0 : 1"));

    user.press(Modifiers::COMMAND, Key::Z);
    assert!(user.design().tv.tea5040.insertion);
}

#[test]
fn the_panel_shows_the_standard_that_the_decoder_found() {
    let mut user = User::with_tv(Processor::Stv2110b);
    user.wait_for("Found: PAL");
    user.window.get_by_label("Backdrop sent in").click();
    user.settle();
    user.click("SECAM");
    user.wait_for("Found: SECAM");
}

#[test]
fn keys_that_come_in_one_frame_all_reach_the_running_menu_in_their_order() {
    let mut user = User::with_tv(Processor::Tea5040);
    user.press(Modifiers::NONE, Key::F4);
    user.wait_for("SET BY THE FIRMWARE");
    let press = |key| Event::Key {
        key,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    user.window
        .input_mut()
        .events
        .extend([Key::ArrowDown, Key::ArrowLeft, Key::ArrowLeft].map(press));
    user.settle();
    assert!(user.sees("contrast = 20"));
}

#[test]
fn in_play_the_sliders_follow_the_running_values_and_set_them() {
    let mut user = User::with_tv(Processor::Tea5040);
    let before = user.design().clone();
    user.press(Modifiers::NONE, Key::F4);
    user.wait_for("SET BY THE FIRMWARE");
    user.press(Modifiers::NONE, Key::ArrowRight);
    let slider = user.window.get_by_role_and_label(Role::Slider, "Brightness");
    assert_eq!(slider.accesskit_node().numeric_value(), Some(17.0));

    user.click("Colour");
    let running = user.app().panels.play.running(user.editor()).unwrap();
    assert_eq!((running.state.values[0], running.state.values[3]), (17, 0));
    assert!(*user.design() == before);
}
