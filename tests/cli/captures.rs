//! Captures of a bus, wherever a bus log will do.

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
