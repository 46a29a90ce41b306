//! The menu's sketch on the make-believe board of `arduino.cpp`, and both sketches under the real
//! core's compiler.

use std::fs;

use super::{COMPLETE_MENU, WARNINGS, assert_same_lines, export, exported, traffic};
use crate::Folder;

/// The first value is adjusted at once. `more` are further values.
fn design(more: usize) -> String {
    let values: String = (0..more).map(|index| format!(r#"(name: "v{index}"),"#)).collect();
    format!(
        r#"(format: 2, chip: Stv9421,
        masters: [(name: "m", width: 28, strips: [Spacing(lines: 99), Body(rows: 2)])],
        values: [(name: "level", range: (min: 0, max: 9999, step: 1), default: 50), {values}],
        pages: [(name: "Main", master: "m", timeout_seconds: 10, strips: [
            Row(label: ["Level"], action: Adjust("level"), shows: [Number]),
            Row(label: ["Odd"], shows: [Text("\"\\ */ ??/ é1")]),
        ])])"#
    )
}

struct Board(Folder);

/// What happened between power-on and power-off.
struct Life {
    log: String,
    /// The first value's number at the end.
    level: i32,
    eeprom_writes: i32,
}

impl Board {
    fn new(design: &str) -> Self {
        let board = Self(exported(design));
        for library in ["menu/Wire.h", "menu/EEPROM.h"] {
            board.0.write(library, "");
        }
        board.build();
        board
    }

    fn build(&self) {
        self.0
            .tool(&format!("g++ -std=c++11 {WARNINGS} -Imenu -x c++ arduino.cpp menu/osd_menu.c"));
    }

    /// Replaces the program, and leaves the EEPROM.
    fn upload(&self, design: &str) {
        export(&self.0, design);
        self.build();
    }

    /// `steps` are the arguments of `arduino.cpp`.
    fn live(&self, steps: &str) -> Life {
        let log = self.0.tool(&format!("env ./a.out {steps}")).stdout;
        let figure =
            |name| log.lines().find_map(|line| line.strip_prefix(name)?.parse().ok()).unwrap();
        Life { level: figure("# first value "), eeprom_writes: figure("# EEPROM writes "), log }
    }
}

#[test]
#[ignore = "needs g++"]
fn the_sketch_makes_the_traffic_of_play_with_the_samples_filled_in() {
    for design in [COMPLETE_MENU, &design(0)] {
        let board = Board::new(design);
        let keys = ["ok", "right", "back", "up", "up", "up", "ok", "menu"];
        let life = board.live(&keys.map(|key| format!("{key} 100 none 200")).join(" "));
        let played = board.0.succeed(&format!("play menu.ron --keys {}", keys.join(","))).stdout;
        assert_same_lines(&traffic(&life.log), &traffic(&played), "the sketch");
    }
}

#[test]
#[ignore = "needs g++"]
fn a_held_key_speeds_up_and_is_saved_meanwhile_and_a_page_times_out_on_time() {
    let board = Board::new(&design(0));
    assert!(board.live("none 9900").log.contains("# open"));
    assert!(board.live("none 10100").log.contains("# closed"));
    assert_eq!(board.live("right 350").level, 51);
    assert!(board.live("right 6000").level > 50 + 6000 / 100);
    assert!(board.live("").level > 50);
}

#[test]
#[ignore = "needs g++"]
fn only_a_change_wears_the_eeprom() {
    let board = Board::new(&design(20));
    assert_eq!(board.live("down 100 menu 100 none 6000").eeprom_writes, 0);
    board.live("right 100 none 2000");
    assert_eq!(board.live("right 100 left 100 none 6000").eeprom_writes, 0);
    // In each copy, a number and a checksum.
    let writes = board.live(&("right 100 none 100 ".repeat(10) + "none 2000")).eeprom_writes;
    assert!((2..=12).contains(&writes), "{writes}");
    assert_eq!(board.live("").level, 61);
}

#[test]
#[ignore = "needs g++"]
fn whenever_the_power_fails_the_old_settings_or_the_new_come_back() {
    let board = Board::new(&design(20));
    board.live("right 100 none 2000");
    let eeprom = board.0.read("eeprom");
    let levels = (850..1050).step_by(2).map(|millis| {
        board.0.write("eeprom", &eeprom);
        board.live(&format!("right 100 none {millis}"));
        board.live("").level
    });
    let mut levels: Vec<_> = levels.collect();
    levels.dedup();
    assert_eq!(levels, [51, 52]);
}

#[test]
#[ignore = "needs g++"]
fn settings_outlive_an_export_with_fewer_values_or_more_and_too_many_are_only_not_kept() {
    let board = Board::new(&design(30));
    board.live("right 100 none 3000");
    for more_values in [0, 110] {
        board.upload(&design(more_values));
        assert_eq!(board.live("none 3000").level, 51);
    }
    fs::remove_file(board.0.path("eeprom")).unwrap();
    board.upload(&design(600));
    let life = board.live("right 100 none 3000");
    assert!(life.log.contains("they are not kept") && (life.level, life.eeprom_writes) == (51, 0));
}

#[test]
#[ignore = "needs avr-gcc and Debian's arduino-core-avr"]
fn both_sketches_compile_for_an_uno() {
    let folder = exported(COMPLETE_MENU);
    folder.succeed("firmware --relay -o relay");
    let core = ["cores/arduino", "variants/standard", "libraries/Wire/src", "libraries/EEPROM/src"]
        .map(|part| format!("-I/usr/share/arduino/hardware/arduino/avr/{part}"))
        .join(" ");
    for name in ["menu", "relay"] {
        let run = folder.tool(&format!(
            "avr-g++ -mmcu=atmega328p -std=gnu++11 -Os -Wall -DF_CPU=16000000L -DARDUINO_ARCH_AVR \
             {core} -include Arduino.h -x c++ -c {name}/{name}.ino"
        ));
        assert!(!run.stderr.contains(".ino:"), "{}", run.stderr);
    }
}
