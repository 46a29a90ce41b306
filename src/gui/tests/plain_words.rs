//! The window explains itself to a designer, and keeps the engineer's details one click away.

use super::*;
use crate::chip::Chip;
use crate::design::samples;

impl User {
    /// Rests the pointer at `point` until a tooltip has had time to show.
    fn rest_at(&mut self, point: Pos2) {
        self.window.hover_at(point);
        self.window.run_steps(6);
    }
}

#[test]
fn the_inspector_leads_with_meaning_and_shows_bytes_on_request() {
    let mut user = User::start();
    let details = ["Descriptor", "Pin address", "DD 0x", "OSD_PAGE_MAIN", "Reserve RAM"];
    assert!(user.sees("Text: MAIN MENU VGA") && !details.iter().any(|text| user.sees(text)));
    user.click("Bytes and registers");
    assert!(details.iter().all(|text| user.sees(text)));
}

#[test]
fn a_left_edge_that_differs_from_its_register_says_why() {
    let mut user = User::start();
    user.click("Bytes and registers");
    assert!(!user.sees("DD is"));
    user.window.state_mut().view.mode = 1;
    user.settle();
    assert!(user.sees("This number is for the first video mode"));
}

#[test]
fn marks_on_the_canvas_say_what_they_mean() {
    let mut user = User::start_with(samples::design(Chip::Stv9421, "", &[&samples::text("Ж☃")]));
    user.settle();
    for (letter, meaning) in [("Ж", "takes a glyph in RAM"), ("☃", "U+2603")] {
        assert!(!user.sees(meaning));
        user.rest_at(user.app().panels.canvas.centre_of(user.find(letter).unwrap()));
        assert!(user.sees(meaning), "{meaning}");
    }
}

#[test]
fn the_meter_says_what_this_page_has_left_whatever_shares_the_ram_with_it() {
    let left = |user: &mut User| {
        user.settle();
        let label = user.window.get_by_label_contains("bytes left").value().unwrap();
        label.split(' ').next().unwrap().parse::<usize>().unwrap()
    };
    let (page, other) = (samples::text("ABC"), samples::text("A page with many more letters"));
    let mut user = User::start_with(samples::design(Chip::Stv9421, "", &[&page]));
    let alone = left(&mut user);
    user.open(samples::design(Chip::Stv9421, "", &[&page, &other]));
    assert_eq!(left(&mut user), alone);
    user.press(Modifiers::NONE, Key::End);
    user.type_text("Ж");
    assert_eq!(left(&mut user), alone - 2 - 38, "a code and a glyph");
}

#[test]
fn a_frame_shows_its_size_while_it_is_dragged() {
    let mut user = User::start();
    user.click("Frame");
    let [from, to] = [(1, 3), (3, 12)]
        .map(|(row, column)| user.app().panels.canvas.centre_of(GridPosition { row, column }));
    user.window.hover_at(from);
    user.window.drag_at(from);
    user.window.hover_at(to);
    user.settle();
    assert!(user.sees("10 × 3 cells"));
    user.window.drop_at(to);
    user.settle();
    assert!(!user.sees("10 × 3 cells") && user.editor().undo_label().is_some());
}

#[test]
fn ctrl_shift_left_selects_a_word() {
    let mut user = User::start();
    user.press(Modifiers::NONE, Key::End);
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::ArrowLeft);
    let word = user.find("VGA").unwrap();
    assert_eq!(user.editor().area().columns, word.column..word.column + 3);
    assert_eq!(user.editor().undo_label(), None);
}

#[test]
fn notices_go_with_their_document() {
    let mut user = User::start();
    user.menu("File", "Open…");
    user.enter("nowhere.ron");
    assert!(user.sees("nowhere.ron"));
    user.open(EXAMPLES[1].design());
    user.settle();
    assert!(!user.sees("nowhere.ron"));
}

#[test]
fn a_name_in_c_that_another_row_has_is_pointed_out_at_its_field() {
    let mut user = User::start_in(vec2(1280.0, 1600.0), Host::default(), 1.0);
    user.open(crate::design::examples::FIRST_START.design());
    user.settle();
    user.drag_over(&[user.spot_of("colour")]);
    user.click("Bytes and registers");
    for (name, is_taken) in [("MAIN_PICTURE", true), ("TINT", false)] {
        user.window.get_by_role_and_label(eframe::egui::Role::TextInput, "Row in C").click();
        user.settle();
        user.enter(name);
        assert_eq!(user.sees("already the name in C of \"picture\""), is_taken);
    }
}
