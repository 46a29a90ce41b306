use super::*;
use crate::chip::Chip;
use crate::design::menu::{Action, Shows};
use crate::design::{file, samples};

impl User {
    pub(super) fn fill_in(&mut self, field: &str, text: &str) {
        self.window.get_by_role_and_label(eframe::egui::Role::TextInput, field).click();
        self.enter(text);
    }
}

#[test]
fn a_still_page_becomes_a_running_translated_menu_without_touching_the_file() {
    let mut user = User::start();
    let folder = tempfile::tempdir().unwrap();
    let number = user.find("75").unwrap();
    let word = user.find("Contrast").unwrap();
    user.drag_over(&[number.moved(0, -1).unwrap(), number.moved(0, 1).unwrap()]);
    user.menu("Menu", "Number field");
    user.drag_over(&[word, word.moved(0, 9).unwrap()]);
    user.menu("Menu", "Make a label");
    user.drag_over(&[word.moved(-1, -4).unwrap(), word.moved(1, 17).unwrap()]);
    user.menu("Menu", "Make items");
    let actions: Vec<_> =
        user.editor().page().items.iter().map(|item| item.action.clone()).collect();
    assert_eq!(
        actions,
        [
            Action::Adjust("brightness".into()),
            Action::Event("Contrast".into()),
            Action::Open("Colour".into())
        ]
    );

    user.click("Languages");
    user.click("Add a language");
    user.fill_in("Contrast in language 2", "Kontrast");
    let shows = &user.design().menu.slots[1].shows;
    assert!(matches!(shows, Shows::Label(phrase) if phrase.text(1) == "Kontrast"));
    user.click("Values");
    user.fill_in("Name of brightness", "light");
    assert_eq!(user.editor().page().items[0].action, Action::Adjust("light".into()));

    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    user.click("Drive the board too");
    user.click("Key right");
    for key in [Key::ArrowDown, Key::Enter] {
        user.press(Modifiers::NONE, key);
    }
    user.wait_for_board();
    assert!(
        user.sees("light = 76")
            && user.sees("event Contrast")
            && matches!(user.app().board.last, Some(Ok(_)))
    );

    for (button, name) in
        [("Save the run as a GIF…", "run.gif"), ("Export the menu as C…", "osd_menu.c")]
    {
        user.click(button);
        user.enter(folder.path().join(name).to_str().unwrap());
        user.wait_for(if name == "run.gif" { "run.gif" } else { "Wrote osd_menu.c" });
        assert!(folder.path().join(name).metadata().unwrap().len() > 1000);
    }
}

#[test]
fn the_caret_scrolls_a_list_and_typing_beside_it_keeps_every_entry() {
    let list_of_cells = include_str!("../../../tests/frozen/scaler.ron");
    let mut user = User::start_with(file::parse(list_of_cells).unwrap());
    user.settle();
    assert!(user.find("Network").is_none());
    user.drag_over(&[user.find("Scan lines").unwrap()]);
    for _ in 0..3 {
        user.press(Modifiers::NONE, Key::ArrowDown);
    }
    assert_eq!(user.find("Network"), Some(user.editor().focus().caret));
    user.drag_over(&[user.find("Network").unwrap().moved(1, 0).unwrap()]);
    user.type_text("x");
    assert_eq!(
        (user.editor().page().list().len(), user.find("x")),
        (8, user.find("Network").unwrap().moved(1, 0))
    );
}

#[test]
fn a_new_design_becomes_a_menu_of_linked_pages_by_the_keyboard() {
    let mut user = User::start();
    user.menu("File", "New…");
    user.click("STV9421");
    user.press(Modifiers::NONE, Key::ArrowDown);
    for line in ["Picture       ", "Sound"] {
        user.type_text(line);
        user.press(Modifiers::NONE, Key::Enter);
    }
    user.type_text("Exit");
    let first = user.find(" Picture").unwrap();
    user.drag_over(&[first, first.moved(2, 17).unwrap()]);
    user.press(Modifiers::COMMAND, Key::K);
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::K);
    user.menu("Page", "Rename page…");
    user.enter("Image");
    let actions: Vec<_> =
        user.design().pages[0].items.iter().map(|item| item.action.clone()).collect();
    assert_eq!(
        actions,
        [Action::Open("Image".into()), Action::Open("Sound".into()), Action::Close]
    );
    assert_eq!(user.app().derived.compiled().problems().next(), None);

    user.click("Page Main");
    user.drag_over(&[user.find("Sound").unwrap()]);
    user.click("Go to that page");
    assert_eq!(user.editor().page().name, "Sound");
}

#[test]
fn play_starts_again_on_the_page_that_was_turned_to() {
    let mut user = User::start();
    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    user.click("Key left");
    assert!(user.window.query_by_label("left").is_some());
    user.click("Design");
    user.press(Modifiers::NONE, Key::PageDown);
    user.click("Play");
    user.wait_for("SET BY THE FIRMWARE");
    assert!(user.window.query_by_label("left").is_none());
}

#[test]
fn a_problem_of_a_language_that_is_not_shown_is_listed_and_leads_there() {
    let head = r#"languages: ["English", "Runes"],
        slots: [(name: "word", width: 4, shows: Label(["Yes", "ᚠ"]))],"#;
    let design = samples::design(
        Chip::Stv9421,
        head,
        &[&format!("Spacing(lines: 200), {}", samples::text("{=word}"))],
    );
    let mut user = User::start_with(design);
    user.press(Modifiers::NONE, Key::F6);
    user.wait_for("in Runes, page");
    user.window.get_by_label_contains("No font has the letter").click();
    user.settle();
    assert_eq!(user.editor().language, 1);
}

#[test]
fn a_field_goes_where_the_right_click_was_while_several_rows_are_selected() {
    let mut user = User::start();
    let (first, second) = (user.find("Brightness").unwrap(), user.find("Contrast").unwrap());
    let blank = GridPosition { column: second.column + 9, ..second };
    user.drag_over(&[first, blank.moved(1, 2).unwrap()]);
    let point = user.app().panels.canvas.centre_of(blank);
    user.drag(PointerButton::Secondary, &[point]);
    user.click("Bar field");
    assert!(matches!(user.editor().cell(blank).content, Content::Slot(_)));
    assert!(user.find("Brightness").is_some() && user.find("Contrast").is_some());
}
