//! The exported C player, compiled and held to the Rust one.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;

use proptest::prelude::*;
use tempfile::TempDir;

use super::calls::{Eeprom, Step, steps_with_faults};
use super::{
    RandomProgram, example, menus, monitor_menu, numbers, program, program_of, structured_program,
};
use crate::chip::Chip;
use crate::design::menu::ItemState;
use crate::design::samples::{HEBREW_MENU, product_menu, structured};
use crate::design::{Design, Page, Strip, file};
use crate::export::firmware;
use crate::internals::samples;
use crate::menu::{Key, Output, Player, Program};
use crate::util::property::cases;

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
    firmware::write(program, folder.path()).unwrap();
    fs::write(folder.path().join("main.c"), main).unwrap();
    folder
}

fn run(folder: &Path, line: &str) -> String {
    let output = Command::new("sh").args(["-c", line]).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What `printing.c` prints for `calls`, which may use the functions in `helpers`.
pub fn run_in_c(program: &Program, write_limit: usize, helpers: &str, calls: &str) -> String {
    let main = format!("{}{helpers}\nvoid calls(void) {{ {calls} }}\n", include_str!("printing.c"));
    let folder = exported(program, &main);
    let flags = format!("-Wall -Wextra -Werror -pedantic -DOSD_WRITE_LIMIT={write_limit}");
    let sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";
    run(folder.path(), &format!("g++ -x c++ {flags} -fsyntax-only osd_menu.c"));
    run(folder.path(), &format!("gcc -std=c99 {flags} {sanitizers} main.c osd_menu.c"));
    run(folder.path(), "ASAN_OPTIONS=detect_leaks=0 ./a.out")
}

/// Takes the Rust player's outputs, as `printing.c` would print them.
fn trace(player: &mut Player) -> String {
    let chip = player.program.design.chip();
    let line = |output| match output {
        Output::Write(run) => format!("{}\n", chip.write(&run)),
        other => format!("{other:?}\n"),
    };
    player.outputs.drain(..).map(line).collect()
}

/// What `print_state` prints.
fn state_line(player: &Player) -> String {
    let [page, item] = [player.page(), player.item()].map(|own| own.unwrap_or(u16::MAX.into()));
    let sum: i64 = player.state.values.iter().copied().map(i64::from).sum();
    format!("at {page} {item}, {sum}\n")
}

/// Fails at the first line in which the C player's output differs.
fn assert_same_lines(in_c: &str, in_rust: &str) {
    let mut pairs = in_c.lines().zip(in_rust.lines()).enumerate();
    assert_eq!(pairs.find(|(_, (c, rust))| c != rust), None);
    assert_eq!(in_c.len(), in_rust.len());
}

fn too_large_for_short_refs() -> Design {
    let mut large = samples::menu(Chip::Stv9421, 600);
    let numbers = numbers();
    large.pages[0] = Arc::new(Page { id: large.pages[0].id, ..Page::clone(&numbers.pages[0]) });
    large.menu = numbers.menu;
    let widths = program(&large).tables.widths;
    assert_eq!((widths.reference, widths.ordinal), (4, 2));
    large
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_makes_byte_for_byte_the_same_bus_traffic() {
    let designs = menus().into_iter().chain([too_large_for_short_refs()]);
    for (design, write_limit) in designs.zip([32, 32, 7, 255, 32, 3, 32, 9].into_iter().cycle()) {
        let program = program(&design);
        proptest!(cases(2), |(steps in steps_with_faults(1_500).no_shrink())| {
            assert_players_agree(&program, write_limit, &steps);
        });
    }
    proptest!(cases(24), |(program in structured_program().no_shrink(), steps in steps_with_faults(600).no_shrink())| {
        assert_players_agree(&program.0, Player::USUAL_WRITE_LIMIT, &steps);
    });
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_makes_the_same_traffic_for_mirrored_pages() {
    let programs = prop_oneof![
        1 => Just(RandomProgram(program(&file::parse(HEBREW_MENU).unwrap()))),
        3 => program_of(structured::mirrored_design_text()),
    ];
    proptest!(cases(8), |((program, steps) in (programs, steps_with_faults(600)).no_shrink())| {
        assert_players_agree(&program.0, Player::USUAL_WRITE_LIMIT, &steps);
    });
}

fn assert_players_agree(program: &Arc<Program>, write_limit: usize, steps: &[Step]) {
    let (mut player, mut eeprom) = (Player::new(program.clone(), write_limit), Eeprom::default());
    let (mut calls, mut lines) = (String::new(), trace(&mut player));
    for step in steps {
        let call = step.call(&player);
        let answer = call.make(&mut player, &mut eeprom);
        lines += &[trace(&mut player), answer, state_line(&player)].concat();
        calls += &format!("{} print_state();\n", call.in_c());
    }
    assert_same_lines(&run_in_c(program, write_limit, "", &calls), &lines);
}

#[test]
#[ignore = "needs gcc and g++"]
fn the_c_player_finds_a_measured_mode_and_cuts_a_text_to_its_buffer() {
    let mut player = Player::new(program(&monitor_menu()), 32);
    player.set_mode(2);
    let calls = r#"char text[4];
        if (osd_match_mode(56476, 806) || !osd_match_mode(48000, 805)) return;
        osd_set_text(OSD_TEXT_MODE_TEXT, "abcdef"); osd_get_text(OSD_TEXT_MODE_TEXT, text, sizeof text); puts(text);"#;
    assert_same_lines(&run_in_c(&player.program, 32, "", calls), &(trace(&mut player) + "abc\n"));

    let calls = r#"char text[6]; osd_set_text(OSD_TEXT_SOURCE_NAME, "ßü€");
        osd_get_text(OSD_TEXT_SOURCE_NAME, text, sizeof text); puts(text);"#;
    assert!(run_in_c(&program(&product_menu()), 32, "", calls).ends_with("\n.ü\n"));
}

#[test]
#[ignore = "needs gcc and g++"]
fn what_a_listener_fills_in_shows_from_the_start_and_it_may_turn_to_another_page() {
    let listener = r#"void listen(uint8_t what, uint16_t page) {
        if (what == OSD_OPENED && page == OSD_PAGE_HOME) {
            osd_set_text(OSD_TEXT_PROFILE, "LOFT");
            osd_set_value(OSD_VALUE_OUTPUT, OSD_CHOICE_OUTPUT_720P);
            osd_set_item(OSD_ITEM_HOME_OUTPUT, OSD_DISABLED);
        }
        if (what == OSD_TIMED_OUT) osd_open(OSD_PAGE_NO_SIGNAL);
    }"#;
    let mut player = Player::new(program(&product_menu()), 32);
    player.set_text(1, "LOFT");
    player.set_value(5, 1);
    player.set_item(0, ItemState::Disabled);
    player.open(0);
    player.open(4);
    player.outputs.retain(|output| !matches!(output, Output::Notice(_)));
    let calls = "osd_listen(listen); osd_key(OSD_KEY_MENU); osd_tick(20000);";
    assert_same_lines(&run_in_c(&player.program, 32, listener, calls), &trace(&mut player));
}

#[test]
#[ignore = "needs gcc and g++"]
fn any_design_exports_whatever_its_names() {
    for mut design in [Design::empty(Chip::Stv9420), example("Information page")] {
        design.page_mut(0).name = "*/ 1 \"é\"\\\n".into();
        design.page_mut(0).strips.push(Arc::new(Strip::spacing(3)));
        let mut player = Player::new(program(&design), 32);
        player.key(Key::Menu);
        let calls =
            "osd_open(OSD_PAGE_1_E); osd_key(OSD_KEY_OK); osd_key(99); osd_set_value(0, 1);";
        assert_same_lines(&run_in_c(&player.program, 32, "", calls), &trace(&mut player));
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
    let ram_bytes = data + bss - value_bytes - program.needs.text_cells;
    let table_bytes = program.table_bytes();
    println!(
        "{flash_bytes} bytes of flash, {table_bytes} of them tables; {ram_bytes} of RAM beside \
         values and texts"
    );
    assert!(flash_bytes <= 13 * 1024 && ram_bytes <= 96);
}
