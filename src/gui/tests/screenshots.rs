//! Pictures of the whole window, compared with those in `tests/screenshots`. They need a renderer:
//! without a GPU, Mesa's software one. After a change that is meant, `UPDATE_SNAPSHOTS=1` writes
//! them anew.

use egui_kittest::{SnapshotOptions, SnapshotResults};
use strum::VariantArray;

use super::*;
use crate::design::file;
use crate::gui::state::Tab;

/// Edits one of the designs in `tests/frozen`, and takes a picture of each of `views`, which are
/// rooms or tabs.
fn photograph(design: &str, theme: &str, views: &[&str]) -> SnapshotResults {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    let mut user = User::start_in(vec2(1280.0, 720.0), Host::default(), 1.0);
    user.open(file::open(&folder.join(format!("frozen/{design}.ron"))).unwrap());
    if theme == "light" {
        user.menu("View", "Light theme");
    }
    let options = SnapshotOptions::new().output_path(folder.join("screenshots"));
    let mut results = SnapshotResults::new();
    for &view in views {
        // A click by name would open the Board menu in place of that tab.
        match Tab::VARIANTS.iter().find(|tab| tab.to_string() == view) {
            Some(&tab) => user.window.state_mut().preferences.tab = Some(tab),
            None => user.click(view),
        }
        if view == "Play" {
            user.wait_for("SET BY THE FIRMWARE");
        }
        user.window.remove_cursor();
        user.settle();
        let name = format!("{design}-{}-{theme}", view.to_lowercase());
        results.add(user.window.try_snapshot_options(name, &options));
    }
    results
}

#[test]
#[ignore = "needs a renderer"]
fn each_workspace_looks_the_same_in_both_themes() {
    let mut results = SnapshotResults::new();
    for theme in ["dark", "light"] {
        results.extend(photograph("complete-menu", theme, &["Design", "Glyphs", "Play"]));
    }
}

#[test]
#[ignore = "needs a renderer"]
fn each_familys_tabs_look_the_same() {
    let mut results = photograph("monitor-menu", "dark", &["Timing", "Memory", "Board"]);
    results.extend(photograph("information", "dark", &["Timing"]));
}
