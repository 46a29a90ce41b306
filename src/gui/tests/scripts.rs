//! Recording a run as a script, replaying one, and a page as text.

use std::fs;
use std::path::Path;

use super::User;
use crate::design::file;

impl User {
    fn start_playing() -> Self {
        let design = file::parse(include_str!("../../../tests/frozen/complete-menu.ron"));
        let mut user = Self::start_with(design.unwrap());
        user.click("Play");
        user.wait_for("SET BY THE FIRMWARE");
        user
    }

    fn choose(&mut self, command: &str, path: &Path) {
        self.click(command);
        self.enter(path.to_str().unwrap());
    }
}

#[test]
fn a_run_is_saved_as_a_script_that_passes_when_it_is_replayed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.keys");
    let mut user = User::start_playing();
    for key in ["Key ok", "Key right", "Key right"] {
        user.click(key);
    }
    user.click("Language");
    user.click("Deutsch");
    user.wait_for("time-out");
    user.choose("Save the run as a script…", &path);
    user.wait_for("Wrote");
    let script = fs::read_to_string(&path).unwrap();
    let end = "key right right\nexpect value brightness 77\nlanguage Deutsch\n\
        expect value language \"Deutsch\"\nwait 30000\nexpect closed\n";
    assert!(script.ends_with(end), "{script}");

    user.choose("Replay a script…", &path);
    user.wait_for("Passed, with 7 expectations");
    assert!(user.sees("brightness = 77"));
}

#[test]
fn a_replay_goes_step_by_step_stops_at_a_failure_and_reads_the_mended_script() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.keys");
    fs::write(&path, "key down down down down\nexpect item exit").unwrap();
    let mut user = User::start_playing();
    user.choose("Replay a script…", &path);
    user.wait_for("steps taken");
    user.click("Pause the script");
    user.window.run_steps(20);
    assert!(user.sees("steps taken"));
    for _ in 0..5 {
        user.click("Take one step");
    }
    assert!(user.sees(r#"Line 2: `expect item exit` failed: "language" is selected."#));

    for (script, verdict) in [("open Color", r#"Did you mean "Colour"?"#), ("key ok", "Passed")] {
        fs::write(&path, script).unwrap();
        user.click("Read the script again, and start it");
        user.wait_for(verdict);
    }
    user.click("Close the script, and go on by hand");
    assert!(user.sees("SET BY THE FIRMWARE"));
}

#[test]
fn a_page_is_exported_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("page.txt");
    let mut user = User::start_playing();
    user.menu("File", "Export it as text…");
    user.enter(path.to_str().unwrap());
    user.wait_for("Wrote");
    assert!(fs::read_to_string(path).unwrap().starts_with(" MAIN MENU "));
}
