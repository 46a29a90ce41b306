//! A newcomer's first minutes: the example, the hints and the manual.

use super::*;
use crate::gui::state::Preferences;
use crate::video::Backdrop;

impl User {
    fn start_for_the_first_time() -> Self {
        let builder = Harness::builder().with_size(vec2(1280.0, 720.0));
        let window = builder.build_eframe(|creation| App::new(creation, Host::default(), None));
        let mut user = Self { window };
        user.settle();
        user
    }
}

#[test]
fn the_hints_follow_a_newcomer_through_typing_play_and_upload_to_the_tutorial() {
    let mut user = User::start_for_the_first_time();
    assert!(user.sees("1 of 4") && user.sees("click on a word of the menu"));
    user.drag_over(&[user.spot_of("colour")]);
    user.type_text("Tint");
    assert!(user.sees("Now click Play"));

    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    user.press(Modifiers::NONE, Key::Enter);
    assert!(user.sees("page Picture opened") && user.sees("Then click Upload"));
    user.upload();
    assert!(user.sees("sent and verified"));

    user.click("Tutorial");
    assert!(user.sees("Make a menu") && !user.sees("of 4"));
}

#[test]
fn dismissed_hints_stay_away_until_help_brings_them_back() {
    let mut user = User::start_for_the_first_time();
    user.click("Next hint");
    assert!(user.sees("2 of 4"));
    user.click("Dismiss the hints");
    user.click("Play");
    let stored = ron::to_string(&user.app().preferences).unwrap();
    assert!(!user.sees("of 4") && ron::from_str::<Preferences>(&stored).unwrap().hint.is_none());
    user.menu("Help", "Show the hints again");
    assert!(user.sees("1 of 4"));
    assert_eq!(ron::from_str::<Preferences>("(is_light: true)").unwrap().hint, None);
}

#[test]
fn the_manual_follows_links_goes_back_and_finds_words() {
    let mut user = User::start();
    user.press(Modifiers::NONE, Key::F1);
    user.click("Concepts");
    assert!(user.sees("Glossary"));
    user.click("Back in the manual");
    assert!(!user.sees("Glossary"));

    user.click("Search the manual");
    user.type_text("GLOSSARY");
    user.click("Concepts ▸ Glossary");
    user.settle();
    let heading = user.window.get_by_label("Glossary").rect();
    assert!(heading.top() < 140.0, "the heading is scrolled to the top, not to {heading:?}");
    let words = user.window.get_by_label_contains("The picture behind the menu").rect();
    let start = words.left_top() + vec2(0.5, 8.0);
    user.drag(PointerButton::Primary, &[start, start + vec2(50.0, 0.0), start + vec2(100.0, 0.0)]);
    user.window.event(Event::Copy);
    user.window.step();
    assert!(user.copied_text().starts_with("The picture"));
    user.click("Close the manual");
    assert!(!user.sees("Glossary") && user.editor().undo_label().is_none());
}

#[test]
fn a_design_for_a_tv_opens_over_a_tv_picture_unless_the_user_chose_another_kind() {
    let mut user = User::start();
    let backdrop_of = |user: &mut User, title: &str| {
        user.open(EXAMPLES.iter().find(|example| example.title == title).unwrap().design());
        user.app().view.backdrop.clone()
    };
    for title in ["TV with a TEA5040", "TV with an STV2110B", "Information page"] {
        assert_eq!(backdrop_of(&mut user, title), Backdrop::Tv);
        assert_eq!(backdrop_of(&mut user, "Logo"), Backdrop::Desktop);
    }
    user.window.state_mut().view.backdrop = Backdrop::White;
    assert_eq!(backdrop_of(&mut user, "TV with a TEA5040"), Backdrop::White);
}
