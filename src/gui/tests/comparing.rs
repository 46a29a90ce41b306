//! Comparing the open design with a file.

use std::fs;

use super::safety::saved_user;
use super::*;
use crate::design::file;

#[test]
fn an_unsaved_edit_is_shown_and_saved_as_html_and_a_click_goes_to_its_page() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, _) = saved_user(&folder);
    user.menu("File", "Compare with the saved file…");
    user.wait_for("No difference");
    user.click("Close");

    let editor = &mut user.window.state_mut().document.editor;
    editor.edit("Time out", |design| design.page_mut(1).timeout_seconds = Some(77));
    user.menu("File", "Compare with the saved file…");
    user.wait_for("Picture. After");
    assert!(user.sees("1 page changed.") && user.sees("77 s"));

    let html = folder.path().join("changes.html");
    user.click("Save as HTML…");
    user.enter(html.to_str().unwrap());
    user.wait_for("changes.html");
    user.wait_for("Wrote");
    assert!(fs::read_to_string(html).unwrap().contains("<td>77 s</td>"));

    user.window.get_by_label_contains("Picture. After").click();
    user.settle();
    assert!(user.app().dialogs.is_empty());
    assert_eq!(user.editor().page_index(), 1);
}

#[test]
fn another_file_is_the_old_design_and_one_that_is_no_design_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = (User::start(), folder.path().join("other.ron"));
    let mut other = user.design().clone();
    other.setup_mut().board.crystal_mhz = 4.0;
    for (text, expected) in
        [(file::to_text(&other), "board, crystal mhz"), ("(".into(), "other.ron:")]
    {
        fs::write(&path, text).unwrap();
        user.menu("File", "Compare with another file…");
        user.enter(path.to_str().unwrap());
        user.wait_for(expected);
        user.click("Close");
    }
}
