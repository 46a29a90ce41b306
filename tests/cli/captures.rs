//! Captures of a bus, wherever a bus log will do.

use std::fs::File;
use std::process::Command;

use crate::Folder;

const CHIP: &str = "--chip stv9426 --mode 720p";

#[test]
fn every_command_takes_a_capture_as_it_takes_the_log() {
    let folder = Folder::with_cases();
    let raster = folder.raster(&format!("capture.i2c {CHIP}"));
    let upload = |file| folder.succeed(&format!("upload {file} {CHIP} --dry-run")).stdout;
    for file in ["capture-logic1.csv", "capture-logic2.csv", "capture-bus-pirate.txt", "capture.sr"]
    {
        assert!(folder.raster(&format!("{file} {CHIP}")) == raster, "{file}");
        assert_eq!(upload(file), upload("capture.i2c"));
        let report = folder.succeed(&format!("check {file} {CHIP}")).stdout;
        assert!(report.contains("2 of the writes are not for"), "{file}: {report}");
        folder.succeed(&format!("import {file} {CHIP} -o new.ron"));
        assert!(folder.raster("new.ron") == raster, "{file}");
    }
}

#[test]
fn a_capture_needs_its_chip() {
    let folder = Folder::with_cases();
    let run = folder.run("render capture.sr -o a.png");
    assert!(run.status == 2 && run.stderr.contains("is a capture. Say with --chip"));
    let run = folder.run("upload capture.sr --chip stv9410 --bridge virtual");
    assert!(run.status == 1 && run.stderr.contains("capture.sr: the STV9410's bus has 3 lines"));
}

#[test]
fn a_capture_may_come_from_standard_input() {
    let folder = Folder::with_cases();
    let mut command = Command::new(env!("CARGO_BIN_EXE_osd-designer"));
    command.args(format!("render - {CHIP} --raw -o piped.png").split(' '));
    let run = folder.execute(command.stdin(File::open(folder.path("capture.sr")).unwrap()));
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert!(folder.read("piped.png") == folder.raster(&format!("capture.i2c {CHIP}")));
}

#[test]
fn the_log_of_a_running_menu_imports_as_the_screens_that_its_keys_gave() {
    let folder = Folder::new();
    let (menu, keys) = ("examples/complete-menu.ron", ["down", "down", "up"]);
    let log = folder.succeed(&format!("play {menu} --keys {}", keys.join(","))).stdout;
    folder.write("play.i2c", &log);
    folder.succeed("import play.i2c --chip stv9421 -o new.ron");
    let saved = folder.text("new.ron");
    // The selection has been on three rows, and the other tables hold pages of other titles.
    let first = saved.split("pages: [").nth(1).and_then(|pages| pages.split('"').nth(1)).unwrap();
    let names =
        [first.to_owned(), format!("{first} 2"), format!("{first} 3"), format!("{first} 4")];
    let is_page = |name: String| saved.contains(&format!("name: \"{name}\""));
    assert_eq!(names.map(is_page), [true, true, true, false], "{saved}");
}
