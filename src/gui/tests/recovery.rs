//! What a crash leaves comes back, and costs nothing else.

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;

use super::safety::saved_user;
use super::*;
use crate::design::file;
use crate::gui::state::RecoveryCopy;

/// A data folder in which a window ended with unsaved changes to the file that is returned.
fn crash() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    user.type_text("X");
    (folder, path)
}

fn recover(folder: &TempDir) -> User {
    let host = Host { data_folder: Some(folder.path().into()), ..Host::default() };
    let mut user = User::start_on(host, 1.0);
    user.click("Recover");
    user
}

#[test]
fn work_that_a_crash_left_is_offered_but_not_that_of_a_living_window() {
    let folder = tempfile::tempdir().unwrap();
    let (mut user, path) = saved_user(&folder);
    user.type_text("X");
    let edited = user.design().clone();
    let host = user.app().host.clone();
    while !folder.path().join("recovery/1.ron").exists() {
        std::thread::yield_now();
    }
    assert!(!User::start_on(host.clone(), 1.0).sees("Recover"));
    drop(user);

    let mut user = User::start_on(host, 1.0);
    user.click("Recover");
    assert!(*user.design() == edited && user.app().document.is_unsaved());
    assert_eq!(user.app().document.path(), Some(&*path));
}

#[test]
fn recovered_work_is_saved_without_a_question_if_its_file_is_as_it_was() {
    let (folder, path) = crash();
    let mut user = recover(&folder);
    user.press(Modifiers::COMMAND, Key::S);
    assert!(file::open(&path).unwrap() == *user.design() && !user.sees(".bak"));
    drop(user);
    assert!(RecoveryCopy::orphans(folder.path()).is_empty());
}

#[test]
fn saving_recovered_work_asks_if_its_file_has_changed_even_after_a_second_crash() {
    let (folder, path) = crash();
    fs::write(&path, "newer").unwrap();
    recover(&folder).type_text("Y");
    let mut user = recover(&folder);
    user.press(Modifiers::COMMAND, Key::S);
    assert!(user.sees("Save over menu.ron?") && fs::read(&path).unwrap() == b"newer");
    user.click("Save over it");
    assert!(file::open(&path).unwrap() == *user.design());
    assert_eq!(fs::read(path.with_added_extension("bak")).unwrap(), b"newer");
}

#[test]
fn recovered_work_is_never_without_a_copy_and_ends_up_with_just_one() {
    let (folder, _) = crash();
    let mut user = recover(&folder);
    assert!(file::open(&folder.path().join("recovery/1.ron")).unwrap() == *user.design());
    user.type_text("Y");
    let edited = user.design().clone();
    drop(user);
    let copies = RecoveryCopy::orphans(folder.path());
    assert!(copies.len() == 1 && file::open(&copies[0].path).unwrap() == edited);
}

#[test]
fn a_copy_of_the_first_release_has_no_stamp_so_saving_it_asks() {
    let folder = tempfile::tempdir().unwrap();
    let (path, copy) = (folder.path().join("menu.ron"), folder.path().join("recovery/1.ron"));
    fs::create_dir(folder.path().join("recovery")).unwrap();
    fs::write(&copy, include_str!("../../../tests/designs/every-field-stv9421.ron")).unwrap();
    fs::write(copy.with_extension("origin"), path.to_str().unwrap()).unwrap();
    fs::write(copy.with_extension("lock"), "").unwrap();
    fs::write(&path, "perhaps newer").unwrap();
    let left = file::open(&copy).unwrap();

    let mut user = recover(&folder);
    assert!(*user.design() == left && !user.sees("Another program"));
    user.press(Modifiers::COMMAND, Key::S);
    assert!(user.sees("may have changed"));
    user.click("Save over it");
    assert!(file::open(&path).unwrap() == left);
}
