//! Problems have codes, and a design can allow some of them.

use super::*;
use crate::chip::Chip;
use crate::design::{ProblemCode, samples};
use crate::gui::state::{Action, Export};

fn user_with_problems(head: &str, text: &str) -> User {
    let strips = format!("Spacing(lines: 200), {}", samples::text(text));
    let mut user = User::start_with(samples::design(Chip::Stv9421, head, &[&strips]));
    user.press(Modifiers::NONE, Key::F6);
    user
}

#[test]
fn an_allowed_rating_lets_the_design_out_until_it_is_taken_back() {
    let head = r#"modes: ["1024x768@75"], registers: (line_duration: 63),"#;
    let mut user = user_with_problems(head, "Fast");
    let is_blocked = |user: &User| user.app().commands.state(Action::Upload).blocker.is_some();
    assert!(is_blocked(&user));
    user.click("Allow pixel-clock");
    assert!(user.design().setup.allow.iter().eq(&[ProblemCode::PixelClock]));

    user.click("Upload");
    user.wait_for("sent and verified");
    let folder = tempfile::tempdir().unwrap();
    user.window.state_mut().commands.asked.push(Action::Export(Export::Firmware));
    user.settle();
    user.enter(folder.path().join("osd_menu.c").to_str().unwrap());
    user.wait_for("Wrote osd_menu.c");

    user.click("Stop allowing pixel-clock");
    assert!(is_blocked(&user));
    user.click("Undo");
    assert!(!is_blocked(&user));
    user.click("Undo");
    assert!(is_blocked(&user) && user.design().setup.allow.is_empty());
}

#[test]
fn an_error_that_is_about_no_rating_has_a_code_but_cannot_be_allowed() {
    let user = user_with_problems("", "ᚠ");
    assert!(user.sees("missing-letter") && !user.sees("Allow"));
}
