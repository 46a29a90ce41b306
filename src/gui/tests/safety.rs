//! No work is ever lost.

use super::*;
use crate::design::file;
use crate::gui::state::{RecoveryCopy, waker};

pub fn saved_user(folder: &tempfile::TempDir) -> (User, std::path::PathBuf) {
    let mut user =
        User::start_on(Host { data_folder: Some(folder.path().into()), ..Host::default() }, 1.0);
    user.press(Modifiers::COMMAND, Key::S);
    user.enter(folder.path().join("menu").to_str().unwrap());
    (user, folder.path().join("menu.ron"))
}

#[test]
fn new_and_quit_offer_to_save_discard_or_cancel() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    user.type_text("X");
    let edited = user.design().clone();
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Cancel");
    assert!(!user.app().may_close && *user.design() == edited);

    user.menu("File", "New…");
    user.click("Logo");
    user.click("Save");
    assert!(file::open(&path).unwrap() == edited && user.find("No signal").is_some());
    user.type_text("Y");
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Discard");
    assert!(user.app().may_close);
    drop(user);
    assert!(RecoveryCopy::orphans(folder.path()).is_empty());
}

#[test]
fn a_failed_save_leaves_the_file_and_the_design_unsaved() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    let old = std::fs::read(&path).unwrap();
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(&path, permissions).unwrap();
    user.type_text("X");
    user.press(Modifiers::COMMAND, Key::Q);
    user.click("Save");
    assert!(user.sees("Cannot write") && user.app().document.is_unsaved() && !user.app().may_close);
    assert_eq!(std::fs::read(&path).unwrap(), old);
}

#[test]
fn a_change_on_disk_is_noticed_and_reloading_can_be_undone() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    user.type_text("X");
    std::fs::write(&path, std::fs::read_to_string(&path).unwrap().replace("Contrast", "Sharpness"))
        .unwrap();
    user.press(Modifiers::COMMAND, Key::S);
    user.click("Cancel");
    user.click("Reload");
    assert!(
        user.find("Sharpness").is_some()
            && !user.sees("Another program")
            && !user.app().document.is_unsaved()
    );
    user.click("Undo");
    assert!(user.find("XAIN").is_some());
}

#[test]
fn corner_dots_survive_three_round_trips() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    user.menu("Glyph", "New glyph");
    for &corner in &[(0, 0), (11, 0), (0, 17), (11, 17)] {
        user.paint(PointerButton::Primary, &[corner]);
    }
    let painted = user.design().clone();
    for _ in 0..3 {
        user.press(Modifiers::COMMAND, Key::S);
        user.press(Modifiers::COMMAND, Key::O);
        user.enter(path.to_str().unwrap());
    }
    assert!(*user.design() == painted && user.editor().undo_label().is_none());
}

#[test]
fn a_change_on_disk_is_noticed_without_any_input() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    std::fs::write(&path, "changed").unwrap();
    user.wait_for("Another program has changed menu.ron");
    user.click("Keep this version");
    assert!(!user.sees("Another program") && user.app().document.is_unsaved());
}

#[test]
fn the_last_edit_and_a_running_export_reach_the_disk_when_the_window_ends() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, _) = saved_user(&folder);
    user.type_text("X");
    let edited = user.design().clone();
    let export = folder.path().join("slow.bin");
    let wake = waker(&user.window.ctx);
    user.window.state_mut().exports.write(wake, export.clone(), || {
        std::thread::sleep(std::time::Duration::from_millis(200));
        vec![7]
    });
    drop(user);
    assert_eq!(std::fs::read(export).unwrap(), [7]);
    assert!(file::open(&folder.path().join("recovery/1.ron")).unwrap() == edited);
}

#[test]
fn a_file_is_replaced_only_after_asking_even_if_its_extension_was_left_out() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("other.ron");
    std::fs::write(&path, "precious").unwrap();
    let mut user = User::start();
    for (answer, is_kept) in [("Cancel", true), ("Replace", false)] {
        user.press(Modifiers::COMMAND, Key::S);
        user.enter(folder.path().join("other").to_str().unwrap());
        assert!(user.sees("other.ron exists already"));
        user.click(answer);
        assert_eq!(std::fs::read(&path).unwrap() == b"precious", is_kept);
    }
}
