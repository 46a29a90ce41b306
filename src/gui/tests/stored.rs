//! The window starts from whatever an earlier run has stored.

use std::collections::BTreeMap;
use std::fs;

use eframe::egui::{ViewportBuilder, pos2};

use super::*;
use crate::bus::Bridge;
use crate::gui::app::{LEAST_WINDOW, stored};
use crate::gui::state::{Preferences, Tab};

/// As the first release wrote them.
const FIRST_PREFERENCES: &str = "(is_light:true,shows_grid:true,shows_guides:true,\
    shows_blanking:true,shows_marks:false,shows_control_codes:true,shows_tube:true,tab:Some(Tv),\
    bridge:(bridge:BusPirate,port:\"COM3\",speed_khz:50,pull_ups:true,power:true),verifies:false,\
    recent_files:[\"menu.ron\"])";

/// Stores egui's `memory` beside the preferences, and returns what is left of it for the next run.
fn mended(memory: &str) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("app.ron");
    let entries = BTreeMap::from([("app", FIRST_PREFERENCES), ("egui", memory)]);
    fs::write(&path, ron::to_string(&entries).unwrap()).unwrap();
    stored::mend(folder.path()).unwrap();
    let mut entries: BTreeMap<String, String> =
        ron::from_str(&fs::read_to_string(path).unwrap()).unwrap();
    assert_eq!(entries["app"], FIRST_PREFERENCES);
    entries.remove("egui")
}

#[test]
fn the_preferences_of_the_first_release_load_and_draw() {
    let preferences: Preferences = ron::from_str(FIRST_PREFERENCES).unwrap();
    assert_eq!((preferences.tab, preferences.bridge.bridge), (Some(Tab::Tv), Bridge::BusPirate));
    let saved = ron::to_string(&preferences).unwrap();
    for field in FIRST_PREFERENCES.trim_matches(['(', ')']).split(',') {
        assert!(saved.contains(field), "{field} is not in {saved}");
    }
    let mut user = User::start();
    user.window.state_mut().preferences = preferences;
    user.wait_for("not connected");
}

#[test]
fn a_sound_memory_is_kept_and_one_that_cannot_be_drawn_is_dropped() {
    let mut user = User::start();
    user.click("Timing");
    user.press(Modifiers::COMMAND, Key::O);
    let mut memory = user.window.ctx.memory(Clone::clone);
    // The harness has options of its own.
    memory.options = Default::default();
    let sound = ron::to_string(&memory).unwrap();
    assert_eq!(mended(&sound).as_ref(), Some(&sound));

    for zoom in ["0", "0.0", "-1.0", "0.001", "500.0", "NaN", "inf"] {
        let memory = sound.replace("zoom_factor:1.0", &format!("zoom_factor:{zoom}"));
        assert!(mended(&memory).is_none(), "{zoom}");
    }
    for edge in ["NaN", "-inf", "1e30"] {
        assert!(mended(&sound.replace("x:1280.0", &format!("x:{edge}"))).is_none(), "{edge}");
    }
}

#[test]
fn a_stored_window_gets_a_size_and_a_place_that_can_be_used() {
    for wild in [f32::NAN, f32::NEG_INFINITY, -1e9] {
        let window = ViewportBuilder::default().with_inner_size([wild, 1.0]);
        let window = stored::confine(window.with_position([0.0, wild]));
        assert_eq!((window.inner_size, window.position), (Some(LEAST_WINDOW), None));
    }
    let usual = ViewportBuilder::default().with_inner_size([900.0, 500.0]);
    let usual = usual.with_position(pos2(-1900.0, 20.0));
    assert_eq!(stored::confine(usual.clone()), usual);
}
