//! Firmware that was written against the first release's header builds and behaves the same.

use super::{COMPLETE_MENU, TV_MENU, WARNINGS, assert_same_lines, exported, text_of};
use crate::Folder;

#[test]
#[ignore = "needs gcc and g++"]
fn a_monitors_firmware_behaves_as_with_the_first_release() {
    let first_log = text_of!("first_header-complete-menu.log");
    behaves_the_same(COMPLETE_MENU, first_log, "stv9421", "640x480@60");
}

#[test]
#[ignore = "needs gcc and g++"]
fn a_tvs_firmware_behaves_as_with_the_first_release() {
    behaves_the_same(TV_MENU, text_of!("first_header-tv-tea5040.log"), "stv9410", "PAL");
}

fn behaves_the_same(design: &str, first_log: &str, chip: &str, first_mode: &str) {
    let folder = exported(design);
    let [log, log_in_cpp] = ["gcc -std=c99", "g++ -x c++"].map(|compiler| {
        folder.tool(&format!("{compiler} {WARNINGS} -Imenu first_header.c menu/osd_menu.c"));
        folder.tool("sh -c ./a.out").stdout
    });
    assert!(log == log_in_cpp);
    assert_same_lines(&remarks(&log), &remarks(first_log), "calls, callbacks and results");

    let [screens, first_screens] =
        [&log, first_log].map(|log| screens(&folder, log, chip, first_mode));
    for ((call, screen), (_, first_screen)) in screens.iter().zip(&first_screens) {
        assert!(screen == first_screen, "the screen differs after {call}");
    }
    assert!(screens.windows(2).filter(|pair| pair[0].1 != pair[1].1).count() >= 10);
}

fn is_remark(line: &str) -> bool {
    line.starts_with(['>', '='])
}

/// All but the bus traffic, which is free to change.
fn remarks(log: &str) -> Vec<&str> {
    log.lines().filter(|line| is_remark(line)).collect()
}

/// Each call of a log with its number, and the chip's raster once it has returned.
fn screens<'a>(
    folder: &Folder,
    log: &'a str,
    chip: &str,
    mut mode: &'a str,
) -> Vec<(String, Vec<u8>)> {
    let mut traffic = String::new();
    let mut screens = Vec::new();
    for (number, call) in (1..).zip(log.split("\n> ").skip(1)) {
        let mut lines = call.lines();
        let name = format!("call {number}, {}", lines.next().unwrap());
        traffic.extend(lines.filter(|line| !is_remark(line)).flat_map(|line| [line, "\n"]));
        folder.write("so-far.i2c", &traffic);
        screens.push((name, folder.raster(&format!("so-far.i2c --chip {chip} --mode {mode}"))));
        // The program announces a mode ahead of the call that sets it.
        mode = call.lines().find_map(|line| line.strip_prefix("= mode ")).unwrap_or(mode);
    }
    screens
}
