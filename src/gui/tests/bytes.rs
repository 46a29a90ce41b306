//! Bytes that are typed in the inspector or in Memory flow back to the design.

use super::*;
use crate::chip::{Address, Chip};
use crate::design::examples::EXAMPLES;
use crate::design::expand::RowPlace;
use crate::design::samples;
use crate::signal::Colour;

fn with_hello(chip: Chip) -> User {
    let strips = format!("Spacing(lines: 100), {}", samples::text("Hello"));
    let mut user = User::start_in(vec2(1400.0, 1400.0), Host::default(), 1.0);
    user.open(samples::design(chip, "", &[&strips]));
    user.settle();
    user.click("Bytes and registers");
    user
}

impl User {
    fn click_part(&mut self, text: &str) {
        self.window.get_all_by_label_contains(text).next_back().unwrap().click();
        // A fold takes a moment to open.
        self.window.run_steps(6);
    }

    fn type_word(&mut self, hex: &str) {
        self.window.get_by_role_and_label(eframe::egui::Role::TextInput, "Hex").click();
        self.settle();
        self.enter(hex);
    }

    fn byte(&self, address: Address) -> Option<u8> {
        self.app().derived.shown().linked.image.get(address)
    }

    fn code_at_caret(&self) -> Address {
        let (strip, column) = self.editor().grid().place(self.editor().focus().caret).unwrap();
        let map = &self.app().derived.shown().linked.map;
        map.code_of(self.editor().focus().page, strip, column).unwrap().start
    }

    /// Gives Memory's bytes the keyboard, with this one chosen.
    fn choose_byte(&mut self, address: Address) {
        self.window.get_by_label("Bytes of the RAM").focus();
        self.window.state_mut().view.byte = Some(address);
        self.settle();
    }
}

#[test]
fn a_code_is_typed_in_the_inspector_and_undone_in_one_step() {
    for (chip, red_j) in [(Chip::Stv9421, "4a84"), (Chip::Stv9410, "02 4A")] {
        let mut user = with_hello(chip);
        let (before, picture) = (user.design().clone(), user.app().derived.shown().revision);
        user.click_part("Code  ");
        user.type_word("xyz");
        assert!(user.sees("Type up to 4 hex digits") && *user.design() == before);
        user.type_word(red_j);
        assert_eq!(user.editor().cell(user.find("Jello").unwrap()).style.fg, Colour::Red);
        assert_ne!(user.app().derived.shown().revision, picture);
        user.press(Modifiers::COMMAND, Key::Z);
        assert!(*user.design() == before);
    }
}

#[test]
fn a_descriptor_and_a_register_are_changed_field_by_field() {
    let mut user = with_hello(Chip::Stv9421);
    user.click_part("Descriptor  ");
    user.window.get_by_role_and_label(eframe::egui::Role::CheckBox, "ZY").click();
    user.settle();
    assert!(user.editor().page().text(1).unwrap().zoom);

    user.click("Memory");
    user.click_part("3FF3  ");
    user.window.get_by_role_and_label(eframe::egui::Role::CheckBox, "FBK").click();
    user.settle();
    assert!(user.design().setup.display.black_screen);
}

#[test]
fn hex_is_typed_over_memory_until_a_byte_is_refused() {
    let mut user = with_hello(Chip::Stv9421);
    user.click("Memory");
    let code = user.code_at_caret();
    user.choose_byte(code);
    user.type_text("16");
    user.type_text("4");
    user.type_text("3 87 61");
    assert!(user.find("Callo").is_some());
    assert_eq!([0, 1].map(|offset| user.byte(code + offset)), [Some(0x16), Some(0x43)]);
    user.press(Modifiers::NONE, Key::ArrowLeft);
    assert_eq!(user.app().view.byte, Some(code + 3));

    let before = user.design().clone();
    let free = (0..1024).find(|&address| user.byte(address).is_none()).unwrap();
    user.choose_byte(free);
    user.type_text("1234");
    assert!(user.sees("This RAM is free") && *user.design() == before);
    assert_eq!(user.app().view.byte, Some(free));
    user.click("Leave it");
    assert!(!user.sees("This RAM is free"));
}

#[test]
fn an_edit_that_no_design_builds_goes_on_as_bytes() {
    let mut user = with_hello(Chip::Stv9421);
    let (before, mut image) =
        (user.design().clone(), user.app().derived.shown().linked.image.clone());
    user.click("Memory");
    user.click_part("3FF3  ");
    user.type_word("10");
    assert!(user.sees("OSD is always set"));
    user.click("Edit as bytes");
    image.set(0x3FF3, 0x10);
    assert!(user.app().bench.get().unwrap().now().image == image && *user.design() == before);
    assert!(user.sees("Bytes in hex"));
}

#[test]
fn a_colour_in_a_row_is_refused_and_then_taken_by_detaching_the_row() {
    let mut user = User::start_with(EXAMPLES[5].design());
    user.click("Memory");
    user.window.state_mut().document.editor.go_to_row(RowPlace::row(1));
    user.settle();
    let rows = user.editor().source_page().rows().count();
    let code = user.code_at_caret();
    user.choose_byte(code);
    user.type_text("14");
    assert!(user.sees("laid out by a row"));
    user.click("Detach and edit");
    assert_eq!(
        (user.byte(code), user.editor().source_page().rows().count()),
        (Some(0x14), rows - 1)
    );
}
