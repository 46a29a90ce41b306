//! What the window tells of its own faults.

use super::*;
use crate::bus::Bridge;
use crate::gui::state::{Action, waker};

#[test]
fn a_panic_on_another_thread_becomes_a_notice() {
    let mut user = User::start();
    let wake = waker(&user.window.ctx);
    user.window.state_mut().exports.start(wake, || panic!("the very cause"));
    user.wait_for("because of a bug in osd-designer: the very cause");
    user.click("Dismiss");
    assert!(!user.sees("the very cause"));
}

#[test]
fn the_details_for_a_bug_report_name_the_version_the_system_the_bridge_and_the_logs_end() {
    let folder = tempfile::tempdir().unwrap();
    let log: String = (1..=500).map(|number| format!("entry {number}.\n")).collect();
    std::fs::write(folder.path().join("osd-designer.log"), log).unwrap();
    let host = Host { data_folder: Some(folder.path().into()), ..Host::default() };
    let mut user = User::start_on(host, 1.0);
    let app = user.window.state_mut();
    app.preferences.bridge.bridge = Bridge::BusPirate;
    app.preferences.bridge.port = "my-port".into();
    app.commands.asked.push(Action::CopyBugReport);
    user.window.step();

    let details = user.copied_text();
    let system = format!("{}, {}", std::env::consts::OS, std::env::consts::ARCH);
    for part in
        [env!("CARGO_PKG_VERSION"), &system, Bridge::BusPirate.label(), "my-port", "entry 500."]
    {
        assert!(details.contains(part), "{part} is not in {details}");
    }
    assert!(!details.contains("entry 1."));
    user.wait_for("are on the clipboard");
}
