//! What stands for a choice stays with it.

use crate::design::file;
use crate::design::menu::{Action, Shows};
use crate::edit::Editor;

fn editor(drives: &str) -> Editor {
    let text = format!(
        r#"(format: 2, chip: Stv9421, languages: ["A", "B", "C"],
        values: [(name: "v", choices: [["A", "a"], ["B", "b"], ["C", "c"]], default: 2, {drives})],
        slots: [(name: "mark", width: 1, shows: Mark(value: "v", number: 2))],
        pages: [(name: "Main", start: "B", strips: [
            Row(label: "A", action: Set("v", 0)),
            Row(label: "B", action: Set("v", 1)),
            Row(label: "C", action: Back, then: [Set("v", 2)]),
            Text(spans: [(text: "{{=mark}}")]),
        ])])"#
    );
    Editor::new(file::parse(&text).unwrap())
}

/// The choices in the second language: of each row, of the mark, and of the default.
fn chosen(editor: &Editor) -> String {
    let menu = &editor.design().menu;
    let actions = editor.source_page().rows().flat_map(|row| row.action.iter().chain(&row.then));
    let number =
        |action: &Action| if let Action::Set(_, number) = action { Some(*number) } else { None };
    let Shows::Mark { number: marked, .. } = menu.slots[0].shows else { panic!("it is a mark") };
    let numbers = actions.filter_map(number).chain([marked, menu.values[0].default]);
    numbers
        .map(|number| menu.values[0].choices.get(number as usize).map_or("-", |own| own.text(1)))
        .collect()
}

#[test]
fn rows_marks_and_the_default_follow_a_choice_that_moves_or_is_reworded() {
    for (texts, expected, removed) in [
        (&["C", "A", "B"][..], "abccc", 0),
        (&["New", "A", "B", "C"], "abccc", 0),
        (&["A", "Reworded", "C"], "abccc", 0),
        (&["A", "C"], "accc", 1),
        (&["B", "A"], "ab-b", 0),
    ] {
        let mut editor = editor("");
        assert_eq!((editor.set_choices(0, texts), chosen(&editor)), (removed, expected.into()));
        assert_eq!(editor.source_page().start.is_some(), removed == 0);
    }
}

#[test]
fn a_language_that_is_removed_takes_its_row_along() {
    let mut editor = editor("drives: Language");
    editor.remove_language(0);
    assert_eq!(chosen(&editor), "BCCC");
}
