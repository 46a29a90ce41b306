//! Making fields, labels and items, and keeping them whole.

use super::wholeness::*;
use super::*;
use crate::design::menu::{Action, Phrase, Shows, Slot, Value};

const BAR: &str = r#"values: [(name: "tint", default: 100)],
    slots: [(name: "bar", width: 6, shows: Bar(value: "tint")), (name: "word", width: 4, shows: Label("Tint"))],"#;

fn widths(editor: &Editor) -> Vec<u8> {
    editor.design.menu.slots.iter().map(|slot| slot.width).collect()
}

#[test]
fn a_field_goes_beside_the_words_of_items_that_are_still_selected() {
    let strips = [boxed(" Hue   12           "), boxed(" Tint               ")].join(",");
    for (setting, first_row) in BOTH.into_iter().flat_map(|setting| [(setting, 0), (setting, 1)]) {
        let mut editor = pages(setting, "", &[("", &strips)]);
        drag(&mut editor, (first_row, 19), (1, 0));
        editor.make_items();
        editor.make_field(FieldKind::Bar);
        assert_eq!(line(&editor, 0, 1), "Tint =====-----");
        click(&mut editor, 0, 2);
        editor.make_field(FieldKind::Number);
        assert_eq!((line(&editor, 0, 0), widths(&editor)), ("Hue   12".into(), vec![10, 2]));
        assert_sound(&editor);
    }
}

#[test]
fn no_field_or_value_is_made_on_a_row() {
    let mut editor = pages(Setting::Master, "", &[("", &boxed(" "))]);
    click(&mut editor, 1, 9);
    editor.make_field(FieldKind::Bar);
    editor.make_items();
    editor.make_labels();
    assert!(editor.take_drawn_on_row() && editor.undo_label().is_none());
}

#[test]
fn new_fields_get_values_of_their_own_unless_they_stand_together() {
    let (blank, tint) = (boxed(&" ".repeat(20)), boxed(" Tint               "));
    for setting in BOTH {
        let mut editor =
            pages(setting, "", &[("", &tint), ("", &tint), ("", &blank), ("", &blank)]);
        for page in 0..4 {
            editor.show_page(page);
            click(&mut editor, 0, 6);
            editor.make_field(FieldKind::Bar);
            click(&mut editor, 0, 17);
            editor.make_field(FieldKind::Number);
        }
        let of_titles = if setting == Setting::Cells { ["title", "title 2"] } else { ["c", "d"] };
        assert_eq!(value_names(&editor), [["tint", "tint 2"], of_titles].concat());
    }
}

#[test]
fn there_are_choice_and_caption_fields() {
    let strips = [entry("Mute", " Mute     On        "), boxed(&" ".repeat(20))].join(",");
    for setting in BOTH {
        let mut editor =
            pages(setting, "", &[(r#"(name: "Mute", action: Event("Mute"))"#, &strips)]);
        drag(&mut editor, (0, 19), (0, 0));
        editor.make_field(FieldKind::Choice);
        click(&mut editor, 1, 1);
        editor.make_field(FieldKind::Caption);
        let (menu, item) = (&editor.design.menu, &editor.page().items[0]);
        assert_eq!(menu.values[0].choices, ["Off", "On"].map(Phrase::new));
        assert_eq!((&item.action, item.caption.text(0)), (&Action::Adjust("mute".into()), "Mute"));
        assert_eq!(
            (line(&editor, 0, 0), &menu.slots[1].shows),
            ("Mute     On".into(), &Shows::Caption)
        );
        assert_eq!(problem_codes(&editor.design), []);
    }
}

#[test]
fn a_new_choice_starts_on_its_first_entry() {
    let mut editor = editor(&text("A"));
    editor.add_value("input");
    let choices = ["VGA", "Video", "HDMI"].map(Phrase::new).into();
    editor.set_value(0, Value { choices, ..editor.design.menu.values[0].clone() });
    assert_eq!(editor.design.menu.values[0].default, 0);
}

#[test]
fn a_field_grows_and_shrinks_with_its_cells_and_only_on_its_page() {
    let strip = boxed(" {=word} {=bar} x");
    for setting in BOTH {
        let mut editor = pages(setting, BAR, &[("", &strip), ("", &strip)]);
        click(&mut editor, 0, 8);
        editor.insert_column();
        assert_eq!(line(&editor, 0, 0), "Tint ======= x");
        drag(&mut editor, (0, 7), (0, 9));
        editor.delete_columns();
        click(&mut editor, 0, 6);
        editor.type_text("a");
        assert_eq!((line(&editor, 0, 0), widths(&editor)), ("Tint a=== x".into(), vec![6, 4, 3]));
        assert_eq!(line(&editor, 1, 0), "Tint ====== x");
        drag(&mut editor, (0, 6), (0, 10));
        editor.delete();
        assert_eq!(widths(&editor), [6, 4]);
        assert_sound(&editor);
    }
}

#[test]
fn widening_a_shared_label_leaves_the_other_pages_alone() {
    let strip = boxed(" {=word} x");
    for setting in BOTH {
        let mut editor = pages(setting, BAR, &[("", &strip), ("", &strip)]);
        click(&mut editor, 0, 2);
        assert_eq!(editor.others_showing_slot(), ["B"]);
        editor.set_slot(1, Slot { width: 7, ..editor.design.menu.slots[1].clone() });
        assert_eq!([line(&editor, 0, 0), line(&editor, 1, 0)], ["Tint    x", "Tint x"]);
        assert!(editor.others_showing_slot().is_empty());
        editor.share_slot(1);
        assert_eq!((editor.others_showing_slot(), widths(&editor)), (vec!["B".into()], vec![6, 4]));
        assert_sound(&editor);
    }
}

#[test]
fn a_page_can_take_a_shared_value_for_its_own() {
    let page = (r#"(name: "t", action: Adjust("tint"))"#, &entry("t", " {=bar}")[..]);
    for setting in BOTH {
        let mut editor = pages(setting, BAR, &[page, page]);
        assert_eq!(editor.others_using_value("tint"), ["B"]);
        editor.make_value_own("tint");
        editor.set_value(1, Value { default: 0, ..editor.design.menu.values[1].clone() });
        assert_eq!([line(&editor, 0, 0), line(&editor, 1, 0)], ["------", "======"]);
        assert_eq!(editor.page().items[0].action, Action::Adjust("tint 2".into()));
        assert!(editor.others_using_value("tint 2").is_empty());
    }
}

#[test]
fn some_letters_of_a_label_are_deleted_cut_and_pasted_as_text() {
    for setting in BOTH {
        let mut editor = pages(setting, BAR, &[("", &boxed(" {=word} x"))]);
        drag(&mut editor, (0, 1), (0, 2));
        let clip = editor.cut();
        click(&mut editor, 0, 3);
        editor.paste(&clip);
        assert_eq!(line(&editor, 0, 0), "ntTi x");
        drag(&mut editor, (0, 2), (0, 3));
        editor.delete();
        assert_eq!((line(&editor, 0, 0), widths(&editor)), ("ni   x".into(), vec![6, 4]));
    }
}

#[test]
fn each_of_neighbouring_items_gets_a_label_of_its_own() {
    let items = r#"(name: "y", action: Back), (name: "n", action: Back)"#;
    let strip = r#"Text(spans: [(text: " Yes ", item: "y"), (text: " No  ", item: "n")])"#;
    for setting in BOTH {
        let mut editor = pages(setting, "", &[(items, strip)]);
        drag(&mut editor, (0, 0), (0, 9));
        editor.make_labels();
        assert_eq!((line(&editor, 0, 0), widths(&editor)), ("Yes  No".into(), vec![5, 5]));
    }
}

#[test]
fn items_are_named_after_what_they_show_and_keep_that_when_made_again() {
    let head = format!(r##"{BAR} glyphs: [(name: "sun", rows: ["#..........."])],"##);
    let strips = [boxed(" {sun}  "), boxed(" {=bar} "), boxed(" Go  ")].join(",");
    for setting in BOTH {
        let mut editor = pages(setting, &head, &[("", &strips)]);
        for width in [6, 8] {
            drag(&mut editor, (0, 0), (2, width));
            editor.make_items();
            let names: Vec<_> = editor.source_page().items.iter().map(|item| &item.name).collect();
            assert_eq!(names, ["sun", "tint", "Go"]);
        }
    }
}

#[test]
fn a_page_for_an_item_keeps_the_footer_and_is_named_after_its_words() {
    let strips = [entry("item 2", " Sound    "), boxed(" OK selects")].join(",");
    for setting in BOTH {
        let item = r#"(name: "item 2", action: Event("item 2"))"#;
        let mut editor = pages(setting, "", &[(item, &strips)]);
        let masters = editor.design.masters.clone();
        click(&mut editor, 0, 2);
        editor.make_pages_for_items();
        let lines = crate::design::samples::lines(&editor.design, 1, 0);
        let footer = if setting == Setting::Cells { "OK selects" } else { "MENU exits" };
        assert!(lines[0].trim() == "Sound" && lines.last().unwrap().contains(footer), "{lines:?}");
        assert_eq!((editor.page().name.as_str(), &editor.design.masters), ("Sound", &masters));
        assert_eq!(editor.design.pages[0].items[0].name, "Sound");
        assert_sound(&editor);
    }
}

#[test]
fn an_inserted_strip_continues_the_box_and_the_list_and_keeps_the_gap() {
    let listed = r#"Text(listed: true, spans: [(text: " a ", bg: Blue)])"#;
    let strips = format!("{listed}, {listed}, Spacing(lines: 60), {}", boxed("end"));
    for setting in BOTH {
        let mut editor = pages(setting, "", &[("", &strips)]);
        click(&mut editor, 0, 1);
        editor.insert_text_strip();
        assert_eq!(editor.cell(at(&editor, 1, 1)).style.bg, Background::Blue);
        editor.insert_spacing();
        assert_eq!(editor.page().list().len(), 3);
        assert_eq!(*editor.page().strips[6], Strip::spacing(60));
    }
}

#[test]
fn inserting_and_deleting_letters_leave_the_frame_of_a_master_alone() {
    let mut editor = pages(Setting::Master, "", &[("", &boxed("abcdefghijklmnopqrst"))]);
    let masters = editor.design.masters.clone();
    editor.insert_mode = true;
    click(&mut editor, 0, 1);
    editor.type_text("x");
    assert_eq!(line(&editor, 0, 0), "abcdefghijklmnopqrst");
    editor.delete();
    assert_eq!(line(&editor, 0, 0), "abdefghijklmnopqrst");
    assert_eq!(editor.design.masters, masters);
}

#[test]
fn an_item_goes_when_replacing_takes_its_last_cell() {
    let strip = r#"Text(spans: [(text: "x", item: "i"), (text: "ab")])"#;
    for setting in BOTH {
        let mut editor = pages(setting, "", &[(r#"(name: "i", action: Back)"#, strip)]);
        editor.replace_all(&Query { text: "x".into(), matches_case: true }, "");
        assert!(editor.source_page().items.is_empty());
    }
}

#[test]
fn the_start_of_a_firmwares_text_is_no_torn_field() {
    let head = r#"slots: [(name: "id", width: 4, shows: Text(sample: "A-42"))],"#;
    let mut editor = pages(Setting::Cells, head, &[("", &boxed("{=id}")), ("", &boxed("{=id}"))]);
    click(&mut editor, 0, 3);
    editor.type_text("!");
    assert_eq!((line(&editor, 0, 0), widths(&editor)), ("A-4!".into(), vec![4]));
    assert_eq!(problem_codes(&editor.design), []);
}
