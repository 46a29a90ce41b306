//! The inspector's parts for items and fields, and the table of translations.

use eframe::egui::Role;

use super::*;
use crate::design::file;
use crate::design::menu::{Action, Phrase, Shows};

/// Two pages that share a label, a bar and its value, with the caret on the first page's label.
fn start() -> User {
    let page = r#"items: [(name: "tint", action: Adjust("tint"), selected: (fg: Red))], strips: [
        Spacing(lines: 100),
        Text(spans: [(text: "X{=word} {=bar}", bg: Blue, item: "tint")]),
    ]"#;
    let text = format!(
        r#"(format: 1, chip: Stv9421, languages: ["English", "Deutsch"], values: [(name: "tint")],
        slots: [
            (name: "word", width: 5, shows: Label("Tint")),
            (name: "other", width: 5, shows: Label("Hue")),
            (name: "bar", width: 4, shows: Bar(value: "tint")),
        ],
        pages: [(name: "A", {page}), (name: "B", {page})])"#
    );
    let mut user = User::start_in(vec2(1280.0, 1400.0), Host::default(), 1.0);
    user.open(file::parse(&text).unwrap());
    user.settle();
    user.drag_over(&[user.find("X").unwrap().moved(0, 1).unwrap()]);
    user
}

#[test]
fn the_inspector_shows_what_is_shared_and_ends_the_sharing() {
    let mut user = start();
    assert!(user.sees("Also shown on B.") && user.sees("\"tint\" is also used on B."));
    user.click("Make its own");
    user.click("Make the value its own");
    assert!(!user.sees("Also shown on") && !user.sees("is also used on"));
    assert_eq!(user.editor().page().items[0].action, Action::Adjust("tint 2".into()));

    user.window.get_by_role_and_label(Role::ComboBox, "Share with").click();
    user.settle();
    user.click("word");
    assert!(user.sees("Also shown on B."));
}

#[test]
fn the_inspector_reaches_all_that_an_item_and_a_field_can_have() {
    let mut user = start();
    user.click("Add an action to follow");
    user.click("Follow the selected style");
    user.window.get_by_role_and_label(Role::CheckBox, "In a grid").click();
    user.window.get_by_role_and_label(Role::ComboBox, "Marker").click();
    user.settle();
    user.click("Angle");
    let item = &user.editor().page().items[0];
    assert_eq!((&item.then[..], item.selected, item.in_grid), (&[Action::Back][..], None, true));
    assert_eq!(item.marker.unwrap().content, Content::Letter('>'));
    user.click("Remove action 2");
    assert!(user.editor().page().items[0].then.is_empty());

    user.drag_over(&[user.find("X").unwrap().moved(0, 8).unwrap()]);
    user.window.get_by_role_and_label(Role::CheckBox, "Only to adjust").click();
    user.settle();
    assert!(user.design().menu.slots[2].while_adjusting);
}

#[test]
fn enter_in_the_table_of_languages_goes_down_its_column_and_never_to_the_canvas() {
    let mut user = start();
    let pages = user.design().pages.clone();
    user.click("Languages");
    user.window.get_by_role_and_label(Role::TextInput, "Tint in language 2").click();
    user.settle();
    for text in ["Ton", "Oops", "Farbe"] {
        user.type_text(text);
        user.press(Modifiers::NONE, Key::Enter);
    }
    let shown: Vec<_> =
        user.design().menu.slots[..2].iter().map(|slot| slot.shows.clone()).collect();
    let label = |texts: [&str; 2]| Shows::Label(Phrase(texts.map(String::from).into()));
    assert_eq!(shown, [label(["Tint", "Ton"]), label(["Hue", "Farbe"])]);
    assert!(user.design().pages == pages);
}
