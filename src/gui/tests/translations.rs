//! The Languages tab, and texts on their way to translators and back.

use std::fs;

use eframe::egui::Role;

use super::*;
use crate::design::file;
use crate::design::samples::lines;
use crate::gui::state::{Action, Export};

fn user() -> User {
    let text = r#"(format: 2, chip: Stv9421, languages: ["English", "Deutsch"],
        masters: [(name: "panel", width: 14, strips: [Spacing(lines: 100), Body()])],
        pages: [
            (name: "Main", master: "panel", strips: [
                Row(label: ["More", "Mehr"], action: Open("Second"))]),
            (name: "Second", master: "panel", strips: [
                Row(label: ["Size", "Größe"], action: Back),
                Row(label: "Tint", action: Back),
                Row(label: ["Reset", "Alles zurücksetzen"], action: Back)]),
        ])"#;
    let mut user = User::start_with(file::parse(text).unwrap());
    user.click("Languages");
    user
}

#[test]
fn the_filter_lists_what_is_missing_or_too_long_and_keeps_what_is_mended() {
    let mut user = user();
    user.click("Only missing or too long (2)");
    assert!(!user.sees("More in language 2") && user.sees("Reset in language 2"));
    user.fill_in("Tint in language 2", "Farbton");
    assert!(user.sees("Only missing or too long (1)") && user.sees("Tint in language 2"));
}

#[test]
fn a_click_into_a_text_shows_its_page_in_its_language() {
    let mut user = user();
    user.window.get_by_role_and_label(Role::TextInput, "Tint in language 2").click();
    user.settle();
    let editor = user.editor();
    assert_eq!((editor.page_index(), editor.language), (1, 1));
    assert_eq!(editor.row(editor.row_at_caret().unwrap()).name, "Tint");
}

#[test]
fn each_language_names_the_letters_that_take_glyphs() {
    let mut user = user();
    user.fill_in("More in language 2", "Жд");
    user.wait_for("Жд");
    assert!(user.sees(" / 1024 bytes"));
}

#[test]
fn a_table_goes_out_and_comes_back_as_one_step_to_undo() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("texts.csv");
    let mut user = user();
    let before = user.design().clone();
    user.write_to(Action::Export(Export::Texts), &path);
    user.wait_for("with English, Deutsch");
    let table = fs::read_to_string(&path).unwrap();
    fs::write(&path, table.replace(",Tint,", ",Tint,Farbton").replace("Mehr", "Weiter")).unwrap();

    user.window.state_mut().open_or_import(&path);
    user.wait_for("\"Mehr\" became \"Weiter\"");
    assert!(user.sees("\"Alles zurücksetzen\" is too long"));
    user.click("Import");
    assert!(lines(user.design(), 1, 1)[1].contains("Farbton"));
    user.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(*user.design(), before);
}

#[test]
fn typed_text_becomes_labels_and_the_made_up_language_shows() {
    let mut user = User::start_with(
        file::parse(include_str!("../../../tests/frozen/brightness.ron")).unwrap(),
    );
    user.click("Languages");
    user.click("Make labels of all typed text");
    user.click("Add a made-up language, a third longer");
    assert_eq!(user.editor().language, 1);
    assert!(lines(user.design(), 1, 1).concat().contains("Coontraastt "));
}

#[test]
fn a_text_that_scrolls_out_of_view_keeps_the_keyboard_and_what_was_typed() {
    let mut user = User::start_with(crate::design::examples::FIRST_START.design());
    user.settle();
    user.click("Languages");
    let field = user.window.get_by_label("MAIN MENU in language 2").rect().center();
    user.drag(PointerButton::Primary, &[field]);
    user.press(Modifiers::NONE, Key::End);
    user.type_text("A");
    let (unit, phase) = (eframe::egui::MouseWheelUnit::Point, eframe::egui::TouchPhase::Move);
    let (delta, modifiers) = (vec2(0.0, -600.0), Modifiers::NONE);
    user.window.event(Event::MouseWheel {
        unit,
        delta,
        phase,
        modifiers,
        source: eframe::egui::MouseWheelSource::Trackpad,
    });
    user.window.run_steps(8);
    assert!(!user.sees("Geometry in language 2"), "the table has scrolled");
    user.type_text("B");
    user.press(Modifiers::NONE, Key::Enter);
    assert_eq!(user.design().pages[0].title.text(1), "HAUPTMENÜAB");
}
