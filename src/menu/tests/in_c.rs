//! The exported C player, compiled and held to the Rust one.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;

use proptest::prelude::*;
use tempfile::TempDir;

use super::calls::{Step, steps};
use super::{example, menus, monitor_menu, numbers, program, structured_program};
use crate::chip::Chip;
use crate::design::{Design, Page, Strip};
use crate::export::firmware;
use crate::internals::samples;
use crate::menu::{Key, Output, Player, Program};
use crate::util::property::cases;

/// Each callback prints a line. A write fails while `failing` is set.
const PRINTING_CALLBACKS: &str = r#"
    #include <stdio.h>
    #include "osd_menu.h"
    static int failing;
    uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
        if (failing) return 0;
        if (OSD_IS_I2C) printf("BA ");
        while (length--) printf(length ? "%02X " : "%02X\n", *bytes++);
        return 1;
    }
    #if OSD_HAS_TEA5040
    void osd_write_word(uint16_t word) { printf("Word(Word(%d))\n", word); }
    #endif
    void osd_wait_frame(void) { puts("WaitFrame"); }
    void osd_changed(uint16_t value, int16_t number) { printf("Changed { value: %d, number: %d }\n", value, number); }
    void osd_event(uint16_t event) { printf("Event(%d)\n", event); }"#;

const SMALLEST_FIRMWARE: &str = r#"
    #include "osd_menu.h"
    uint8_t osd_write(const uint8_t *bytes, uint8_t length) { return *bytes + length; }
    void osd_wait_frame(void) {}
    void osd_changed(uint16_t value, int16_t number) { (void)value, (void)number; }
    void osd_event(uint16_t event) { (void)event; }
    int main(void) { osd_init(); }"#;

/// A folder with the exported player, and with `main` as `main.c`.
fn exported(program: &Program, main: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    firmware::write(program, folder.path(), false).unwrap();
    fs::write(folder.path().join("main.c"), main).unwrap();
    folder
}

fn run(folder: &Path, line: &str) -> String {
    let output = Command::new("sh").args(["-c", line]).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What the exported player prints for `calls`.
fn run_in_c(program: &Program, write_limit: usize, calls: &str) -> String {
    let folder = exported(
        program,
        &format!("{PRINTING_CALLBACKS}\nint main(void) {{ osd_init(); {calls} return 0; }}\n"),
    );
    let flags = format!("-Wall -Wextra -Werror -pedantic -DOSD_WRITE_LIMIT={write_limit}");
    let sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";
    run(folder.path(), &format!("g++ -x c++ {flags} -fsyntax-only osd_menu.c"));
    run(folder.path(), &format!("gcc -std=c99 {flags} {sanitizers} main.c osd_menu.c"));
    run(folder.path(), "ASAN_OPTIONS=detect_leaks=0 ./a.out")
}

/// The Rust player's outputs, as [`PRINTING_CALLBACKS`] would print them.
fn trace(player: &Player) -> String {
    let line = |output: &Output| match output {
        Output::Write(run) => format!("{}\n", player.program.design.chip().write(run)),
        other => format!("{other:?}\n"),
    };
    player.outputs.iter().map(line).collect()
}

fn too_large_for_short_refs() -> Design {
    let mut large = samples::menu(Chip::Stv9421, 330);
    let numbers = numbers();
    large.pages[0] = Arc::new(Page { id: large.pages[0].id, ..Page::clone(&numbers.pages[0]) });
    large.menu = numbers.menu;
    assert_eq!(program(&large).tables.ref_bytes, 4);
    large
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_makes_byte_for_byte_the_same_bus_traffic() {
    let designs = menus().into_iter().chain([too_large_for_short_refs()]);
    let write_limits = [32, 32, 7, 255, 32, 32, 32, 9, 3];
    for (design, write_limit) in designs.zip(write_limits) {
        let program = program(&design);
        proptest!(cases(2), |(steps in steps(1_500))| {
            prop_assert!(players_agree(&program, write_limit, &steps));
        });
    }
    proptest!(cases(12), |(program in structured_program(), steps in steps(600))| {
        prop_assert!(players_agree(&program.0, Player::USUAL_WRITE_LIMIT, &steps));
    });
}

fn players_agree(program: &Arc<Program>, write_limit: usize, steps: &[Step]) -> bool {
    let mut player = Player::new(program.clone(), write_limit);
    let mut calls = String::new();
    for step in steps {
        let call = step.call(&player);
        call.make(&mut player);
        calls += &call.in_c();
    }
    run_in_c(program, write_limit, &calls) == trace(&player)
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_redraws_after_a_failed_write_and_finds_a_measured_mode() {
    let mut player = Player::new(program(&monitor_menu()), 32);
    player.key(Key::Menu);
    let so_far = player.outputs.len();
    player.key(Key::Down);
    player.outputs.truncate(so_far);
    player.redraw();
    player.set_mode(2);
    let calls = r#"char text[4]; osd_open(OSD_PAGE_MAIN); failing = 1; osd_key(OSD_KEY_DOWN); failing = 0; osd_tick(0);
        if (osd_match_mode(56476, 806) || !osd_match_mode(48000, 805)) return 1;
        osd_set_text(OSD_TEXT_MODE_TEXT, "abcdef"); osd_get_text(OSD_TEXT_MODE_TEXT, text, sizeof text); puts(text);"#;
    assert!(run_in_c(&player.program, 32, calls) == trace(&player) + "abc\n");
}

#[test]
#[ignore = "needs gcc and g++"]
fn any_design_exports_whatever_its_names() {
    for mut design in [Design::empty(Chip::Stv9420), example("Information page")] {
        design.page_mut(0).name = "*/ 1 \"é\"\\\n".into();
        design.page_mut(0).strips.push(Arc::new(Strip::spacing(3)));
        let mut player = Player::new(program(&design), 32);
        player.key(Key::Menu);
        assert_eq!(
            run_in_c(
                &player.program,
                32,
                "osd_open(OSD_PAGE_1_E); osd_key(OSD_KEY_OK); osd_set_value(0, 1);"
            ),
            trace(&player)
        );
    }
}

#[test]
#[ignore = "needs avr-gcc"]
fn the_complete_menu_fits_an_atmega328p() {
    let program = program(&monitor_menu());
    let folder = exported(&program, SMALLEST_FIRMWARE);
    run(
        folder.path(),
        "avr-gcc -mmcu=atmega328p -std=c99 -Os -Wall -Wextra -Werror main.c osd_menu.c",
    );
    let report = run(folder.path(), "avr-size a.out");
    let sizes: Vec<usize> =
        report.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    let [text, data, bss, ..] = sizes[..] else { panic!("avr-size printed {report}") };

    let flash_bytes = text + data;
    let value_bytes = size_of::<i16>() * program.design.menu.values.len();
    let ram_bytes = data + bss - value_bytes - program.text_bytes();
    let table_bytes = program.table_bytes();
    println!(
        "{flash_bytes} bytes of flash, {table_bytes} of them tables; {ram_bytes} of RAM beside \
         values and texts"
    );
    assert!(flash_bytes <= 18 * 1024 && ram_bytes <= 96);
}
