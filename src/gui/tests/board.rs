use super::*;
use crate::bus::Bridge;
use crate::design::file;
use crate::gui::state::Transfer;
use crate::upload::Job;

impl User {
    /// What the bus log says of each write.
    pub(super) fn logged(&self) -> Vec<&str> {
        self.app().board.log.iter().map(|(_, meaning)| meaning.as_str()).collect()
    }

    /// On the wire, apart from read-back.
    fn bus_bytes_of(&mut self, act: impl FnOnce(&mut Self)) -> usize {
        self.window.state_mut().board.log.clear();
        act(self);
        while !self.app().derived.compiled().is_settled() {
            self.window.step();
        }
        self.settle();
        self.wait_for_board();
        self.app().board.log.iter().map(|(transaction, _)| transaction.sent_bytes().len()).sum()
    }
}

#[test]
fn live_mode_sends_each_edit_as_a_small_difference() {
    let mut user = User::start();
    assert!(user.bus_bytes_of(|user| user.menu("Board", "Live")) > 800);
    user.drag_over(&[user.find("Contrast").unwrap()]);
    assert_eq!(user.bus_bytes_of(|user| user.type_text("K")), 4);
    assert!(user.app().board.log[0].1.contains("page \"Main\", strip 4"));
    assert!((38..=128).contains(&user.bus_bytes_of(|user| user.type_text("ö"))));
    user.press(Modifiers::NONE, Key::End);
    user.press(Modifiers::NONE, Key::ArrowRight);
    assert!((4..=128).contains(&user.bus_bytes_of(|user| user.type_text("x"))));

    user.press(Modifiers::NONE, Key::PageDown);
    user.menu("Board", "Compare with this page");
    user.wait_for_board();
    assert!(user.sees("holds exactly this page"));
}

#[test]
fn a_board_that_differs_is_described_and_its_log_and_image_can_be_saved() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    user.bus_bytes_of(|user| user.click("Upload"));
    let uploaded = user.app().derived.shown().linked.image.clone();
    user.type_text("X");
    user.menu("Board", "Compare with this page");
    user.wait_for_board();
    assert!(user.sees("is 4D, not 58: page \"Main\", strip 2"));

    for (item, name) in [("Save the bus log…", "log.i2c"), ("Read RAM and registers…", "board.hex")]
    {
        user.menu("Board", item);
        user.wait_for_board();
        user.enter(folder.path().join(name).to_str().unwrap());
        user.wait_for(name);
        let dump =
            crate::import::memory_file::open(&folder.path().join(name), uploaded.chip()).unwrap();
        assert!(
            uploaded.iter().all(|(address, byte)| dump.image.get(address) == Some(byte)),
            "{name}"
        );
    }
}

#[test]
fn a_pwm_slider_reaches_a_connected_board_alone() {
    let mut user = User::start();
    user.click("Board panel");
    user.bus_bytes_of(|user| user.click("Test the connection"));
    assert!(user.sees("every byte of its RAM"));
    assert_eq!(user.bus_bytes_of(|user| user.click("PWM 3")), 4);
    assert!(matches!(user.design().setup.display.pwm[..], [None, None, Some(100..=156)]));
}

#[test]
fn a_corrected_rom_character_costs_no_glyph() {
    let mut user = User::start();
    let glyphs = |user: &User| user.app().derived.shown().linked.glyphs_in_use;
    user.type_text("$");
    let before = glyphs(&user);
    user.window.get_by_label("#, ROM code 23").click_secondary();
    user.settle();
    user.enter("$");
    assert_eq!(glyphs(&user), before - 1);
    assert!(file::to_text(user.design()).contains("characters: {35: '$'}"));
}

#[test]
fn a_failures_notice_goes_once_an_upload_through_another_bridge_succeeds() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let settings = &mut user.window.state_mut().preferences.bridge;
    (settings.bridge, settings.port) =
        (Bridge::BusPirate, folder.path().join("absent").display().to_string());
    user.upload();
    assert!(user.sees("There is no port"));

    user.menu("Board", "Let go of the port");
    user.window.state_mut().preferences.bridge.bridge = Bridge::Virtual;
    user.upload();
    assert!(!user.sees("There is no port"));
}

#[test]
fn an_upload_goes_on_while_the_window_gets_no_frames() {
    let mut user = User::start();
    user.window.state_mut().board.queue(Transfer::Upload);
    user.window.step();
    let app = user.window.state_mut();
    while app.board.is_busy() {
        std::thread::yield_now();
        app.poll_tasks();
    }
    assert!(
        matches!(&app.board.last, Some(Ok(outcome)) if outcome.to_string().contains("and verified"))
    );
}

#[test]
fn only_a_page_that_was_read_back_whole_is_called_verified() {
    let mut user = User::start();
    user.click("Board panel");
    // The status bar and the Board tab each make one, and stay once any notice has faded.
    let claims = |user: &mut User| {
        while user.sees("Virtual board: ") {
            user.settle();
        }
        user.window.query_all_by_label_contains("and verified").count()
    };
    user.bus_bytes_of(|user| user.click("Upload"));
    assert_eq!(claims(&mut user), 2);
    user.type_text("X");
    assert!(claims(&mut user) == 0 && user.sees("this page not sent"));
    user.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(claims(&mut user), 2);

    user.bus_bytes_of(|user| user.menu("Board", "Live"));
    user.bus_bytes_of(|user| user.type_text("Y"));
    assert!(claims(&mut user) == 0 && user.sees("4 bytes sent and read back"));
    user.menu("Board", "Live");
    user.bus_bytes_of(|user| user.click("PWM 3"));
    assert!(claims(&mut user) == 0 && user.sees("sent and read back"));
    user.click("Read back");
    user.bus_bytes_of(|user| user.click("Upload"));
    assert!(claims(&mut user) == 0 && user.sees("not verified"));
}

#[cfg(target_os = "linux")]
#[test]
fn consent_to_force_a_bus_does_not_pass_to_another_bridge() {
    let mut user = User::start();
    let preferences = &mut user.window.state_mut().preferences;
    (preferences.tab, preferences.bridge.bridge) =
        (Some(crate::gui::state::Tab::Board), Bridge::Linux);
    user.settle();
    user.click("Force");
    assert!(user.app().preferences.bridge.force);
    user.pick("Bridge", Bridge::Virtual.label());
    assert!(!user.app().preferences.bridge.force);
}

#[test]
fn jobs_that_wait_in_line_are_each_logged_as_what_they_are() {
    let mut user = User::start();
    let setup = user.design().setup.clone();
    user.bus_bytes_of(|user| {
        let App { board, preferences, .. } = user.window.state_mut();
        board.request(Job::Test, setup.chip, preferences);
        board.send_test_card(&setup, 0, preferences);
        // Without a job between them, the newer upload would replace the older.
        board.request(Job::Test, setup.chip, preferences);
        board.queue(Transfer::Upload);
    });
    let purposes = ["connection test", "test card"];
    let purpose = |meaning: &&str| purposes.into_iter().find(|own| meaning.starts_with(own));
    let mut logged: Vec<_> = user.logged().iter().map(purpose).collect();
    logged.dedup();
    assert_eq!(logged, [Some(purposes[0]), Some(purposes[1]), Some(purposes[0]), None]);
    assert!(user.logged().iter().any(|meaning| meaning.contains("page \"Main\"")));
}

#[test]
fn what_play_sends_is_logged_under_its_key_and_not_as_the_editors_page() {
    let design = file::parse(include_str!("../../../tests/frozen/scaler.ron")).unwrap();
    let mut user = User::start_with(design);
    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    user.bus_bytes_of(|user| user.click("Drive the board too"));
    assert!(user.logged().contains(&"Play: redraw, Display control"), "{:?}", user.logged());
    assert!(user.bus_bytes_of(|user| user.click("Key down")) > 0);
    assert!(user.logged().iter().all(|&meaning| meaning == "Play: down"), "{:?}", user.logged());
}
