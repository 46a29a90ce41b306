//! A mirrored page on the canvas.

use super::*;
use crate::design::expand::RowPlace;
use crate::design::file;
use crate::design::samples::{HEBREW_MENU, hebrew, lines};

#[test]
fn a_master_is_told_to_mirror_and_its_labels_are_typed_where_they_show() {
    let text = HEBREW_MENU
        .replace(" mirrors: true,", "")
        .replace(r#"right_to_left: ["Hebrew"]"#, r#"right_to_left: ["English", "Hebrew"]"#);
    let mut user = User::start_with(file::parse(&text).unwrap());
    let footer = user.find("OSD").unwrap();
    user.drag_over(&[footer]);
    let label = GridPosition { row: footer.row - 3, ..footer };
    let before = user.app().panels.canvas.centre_of(label);
    user.click("Mirror rows");
    user.settle();
    assert!(user.design().masters[0].mirrors);
    assert!(user.app().panels.canvas.centre_of(label).x > before.x + 100.0);

    user.drag_over(&[label]);
    user.press(Modifiers::NONE, Key::Insert);
    user.type_text(&hebrew("ABCDEF"));
    assert_eq!(user.editor().row(RowPlace::row(0)).label.text(0), hebrew("ABCDEF"));
    assert!(lines(user.design(), 0, 0)[1].ends_with(&hebrew("FEDCBA ")));
}
