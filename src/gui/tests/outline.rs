//! The outline beside the canvas.

use super::*;
use crate::design::file;

/// A chain of pages, each of which has a row that opens the next.
fn user_with_pages(count: usize) -> User {
    let page = |page: usize| {
        let action =
            if page + 1 < count { format!("Open(\"P{}\")", page + 1) } else { "Close".into() };
        format!(
            r#"(name: "P{page}", strips: [Spacing(lines: 99), Row(label: "Next", action: {action}),
                Row(label: "Back", action: Back)]),"#
        )
    };
    let pages: String = (0..count).map(page).collect();
    let design = file::parse(&format!("(format: 2, chip: Stv9421, pages: [{pages}])")).unwrap();
    let mut user = User::start_with(design);
    user.settle();
    user.click("Outline");
    user
}

impl User {
    fn labels_of(&self, page: usize) -> Vec<&str> {
        self.design().pages[page].rows().map(|row| row.label.text(0)).collect()
    }

    fn centre_of(&self, name: &str) -> Pos2 {
        self.window.get_by_label(name).rect().center()
    }

    fn pick_for(&mut self, line: &str, item: &str) {
        self.drag(PointerButton::Secondary, &[self.centre_of(line)]);
        self.click(item);
    }

    fn drag_line(&mut self, from: &str, to: &str) {
        let (from, to) = (self.centre_of(from), self.centre_of(to) - vec2(0.0, 4.0));
        self.drag(PointerButton::Primary, &[from, from + vec2(9.0, 0.0), to, to]);
    }
}

#[test]
fn a_click_goes_to_a_row_and_rows_are_renamed_dragged_and_deleted() {
    let mut user = user_with_pages(3);
    user.click("Back on P1");
    assert_eq!(user.editor().page().name, "P1");
    assert_eq!(user.editor().row(user.editor().row_at_caret().unwrap()).name, "Back");
    user.pick_for("Back on P1", "Rename");
    user.type_text("Up");
    user.press(Modifiers::NONE, Key::Enter);
    user.pick_for("Page P2", "Rename");
    user.enter("Last");
    user.drag_line("Up on P1", "Next on P0");
    assert_eq!((user.labels_of(0), user.labels_of(1)), (vec!["Up", "Next", "Back"], vec!["Next"]));
    assert!(!user.sees("Not linked"));

    user.pick_for("Next on P1", "Delete");
    assert!(user.sees("Not linked"));
    user.drag_line("Page Last", "Page P0");
    assert!(!user.sees("Not linked") && user.sees("Last on P0"));
}

#[test]
fn a_new_row_is_named_in_place_with_its_page_or_its_value() {
    let mut user = user_with_pages(1);
    for (page, kind, name) in [("P0", "Submenu", "Sound"), ("Sound", "Setting", "Bass")] {
        user.click(&format!("Add a row to {page}"));
        user.click(kind);
        user.type_text(name);
        user.press(Modifiers::NONE, Key::Enter);
    }
    assert_eq!(
        (user.labels_of(0), user.labels_of(1)),
        (vec!["Next", "Back", "Sound"], vec!["Bass"])
    );
    assert!(user.design().menu.values[0].name.eq_ignore_ascii_case("bass"));
    assert!(!user.sees("Not linked"));
}

#[test]
fn deleting_a_page_that_a_row_opens_asks_about_that_row() {
    let mut user = user_with_pages(2);
    user.pick_for("Page P1", "Delete page");
    assert!(user.sees("It is opened by \"Next\" on P0"));
    user.click("Delete the rows too");
    assert_eq!((user.design().pages.len(), user.labels_of(0)), (1, vec!["Back"]));
}

#[test]
fn of_a_thousand_pages_only_those_in_view_are_drawn_and_the_current_one_is() {
    let mut user = user_with_pages(1000);
    assert!(user.window.query_all_by_label_contains("Next on P").count() < 40);
    user.click("Fold P0");
    assert!(!user.sees("Page P1"));
    user.window.state_mut().document.editor.go_to_page(900);
    for _ in 0..4 {
        user.settle();
    }
    assert!(user.sees("Next on P900") && !user.sees("Page P0"));
}
