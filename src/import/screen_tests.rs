//! Which pages a log, a capture or an image gives.

use std::fmt::Write;

use super::*;
use crate::chip::{Chip, Run};
use crate::design::{Content, Page};

/// Two rows of eight cells at 100 and 200, on the screen and still empty.
const BOOT: &str = "BA 00 00 C8 00 00 C1 00 C2 FF 00 FF 00\nBA 10 01 00 C0\nBA 10 02 00 C0\n\
                    BA F0 3F 2F 23 19 90 01 24 44 0A\n";

const SPACE: u8 = 0x9A;

fn imported(file: &str) -> Imported {
    let setup = Setup::new(Chip::Stv9421);
    Import::read(Path::new("log"), file.as_bytes(), &setup).unwrap().run(&setup).unwrap()
}

/// The letters of each page, with a slash between its rows.
fn pages(file: &str) -> Vec<String> {
    let letters = |page: &Arc<Page>| {
        let rows = page.texts().map(|(_, text)| {
            let letters = text.cells.iter().filter_map(|cell| match cell.content {
                Content::Letter(letter) => Some(letter),
                _ => None,
            });
            letters.collect::<String>().trim().to_owned()
        });
        rows.filter(|row| !row.is_empty()).collect::<Vec<_>>().join("/")
    };
    imported(file).design.pages.iter().map(letters).collect()
}

/// The writes of a firmware that draws byte by byte, each letter before its colour.
fn draw(row: u16, colour: u8, words: &str) -> String {
    let mut log = String::new();
    for (address, letter) in (0x100 * row..).step_by(2).zip(words.bytes()) {
        let letter = if letter == b' ' { SPACE } else { letter };
        for (address, byte) in [(address + 1, letter), (address, colour)] {
            writeln!(log, "{}", Chip::Stv9421.write(&Run { address, bytes: vec![byte] })).unwrap();
        }
    }
    log
}

fn clear() -> String {
    draw(1, 0x17, "        ") + &draw(2, 0x17, "        ")
}

fn screen(top: &str, bottom: &str) -> String {
    draw(1, 0x16, top) + &draw(2, 0x13, bottom)
}

#[test]
fn each_screen_that_is_cleared_and_drawn_is_one_page_after_the_last() {
    let screens = [("MAIN", "ONE"), ("SETUP", "TWO"), ("MAIN", "ONE"), ("BYE", "NOW")];
    let log: String = screens.map(|(top, bottom)| clear() + &screen(top, bottom)).concat();
    assert_eq!(pages(&format!("{BOOT}{log}")), ["BYE/NOW", "MAIN/ONE", "SETUP/TWO"]);
    assert_eq!(imported(&format!("{BOOT}{log}")).notes, [""; 0]);
    // A log that ends with nothing on the screen starts with its last screen instead.
    let wiped = format!("{BOOT}{log}BA 00 00 FF 00 FF 00 FF 00");
    assert_eq!(pages(&wiped), ["BYE/NOW", "MAIN/ONE", "SETUP/TWO"]);
}

#[test]
fn a_screen_may_be_drawn_over_the_one_before_in_whole_or_in_part() {
    let steps = [
        clear() + &screen("LEFT", "V 10"),
        screen("DOWN", "V 20"),
        draw(2, 0x13, "V 31"),
        clear() + &screen("END", ""),
    ];
    let log = format!("{BOOT}{}", steps.concat());
    assert_eq!(pages(&log), ["END", "LEFT/V 10", "DOWN/V 20", "DOWN/V 31"]);
}

#[test]
fn a_comment_ends_a_screen_unless_that_is_a_part_of_the_next() {
    let (title, value) = (|text| draw(1, 7, text), |text| draw(2, 7, text));
    let steps = [clear(), title("AA"), value("10"), title("BB"), value("20")];
    assert_eq!(pages(&format!("{BOOT}{}", steps.join("# next\n"))), ["BB/20", "AA/10", "BB/10"]);
}

#[test]
fn in_a_capture_a_screen_is_what_stands_while_the_bus_rests() {
    let mut capture = String::from("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n");
    let mut time = 0.0;
    for (log, rest) in [
        (BOOT.to_owned() + &clear() + &draw(1, 7, "HALF"), 0.1),
        (draw(2, 7, "DONE"), 1.0),
        (screen("TOO ", "FAST"), 0.0),
        (clear() + &draw(1, 7, "READ"), 1.0),
        (draw(2, 7, "MORE"), 0.0),
    ] {
        for line in log.lines() {
            time += 1e-4;
            for byte in line.split(' ').skip(1) {
                time += 1e-4;
                writeln!(capture, "{time},0,0x5D,0x{byte},Write,ACK").unwrap();
            }
        }
        time += rest;
    }
    assert_eq!(pages(&capture), ["READ/MORE", "HALF/DONE", "READ"]);
}

#[test]
fn an_earlier_screen_keeps_its_place_and_its_glyph() {
    let glyph = |slice: &str| format!("BA 4C 00 00 00{}\n", format!(" {slice} 0A").repeat(18));
    let (show, hide) = ("BA F3 3F 90\n", "BA F3 3F 10\n");
    let first = format!("{}{}BA 00 01 07 82\n", clear(), glyph("A5"));
    let imported = imported(&format!("{BOOT}{first}{hide}{}BA F1 3F 40\n{show}", glyph("5A")));
    let delays: Vec<_> = imported.design.pages.iter().map(|page| page.horizontal_delay).collect();
    assert_eq!((delays, imported.design.glyphs.iter().len()), (vec![None, Some(0x23)], 2));
    assert_eq!(imported.notes, [""; 0]);
}

#[test]
fn a_counter_gives_no_more_pages_than_the_limit_and_a_note() {
    let counts: String = (0..120).map(|count| draw(1, 7, &format!("N {count:03}"))).collect();
    let imported = imported(&format!("{BOOT}{}{counts}", clear()));
    assert_eq!(imported.design.pages.len(), 101);
    assert!(imported.notes.concat().contains("too many screens"));
}

#[test]
fn a_table_is_a_page_whatever_it_ends_in_and_whatever_its_unused_bits_hold() {
    let log = include_str!("../../tests/cases/two-tables.i2c");
    for table in ["C8 00 20 C1 00 00 00 00", "C8 00 20 C1", "C8 7F 21 ED FF 70 FF 70"] {
        let log = log.replace("C8 00 20 C1 00 00 00 00", table);
        assert_eq!(pages(&log), ["ONE", "TWO"], "{table}");
        assert_eq!(imported(&log).notes, [""; 0]);
    }
}

#[test]
fn a_table_in_random_ram_is_left_out_and_named() {
    let mut rng = fastrand::Rng::with_seed(1);
    let noise: String = (0..80).map(|_| format!(" {:02X}", rng.u8(..0x80))).collect();
    let log = format!("{BOOT}{}BA 80 00 C8 00 00 C3\nBA 00 03{noise} 00 C0", screen("ONE", ""));
    assert_eq!(pages(&log), ["ONE"]);
    assert_eq!(imported(&log).notes, ["Table 2 is left out, since it looks like random RAM."]);
}

#[test]
fn a_log_that_ends_switched_off_starts_with_the_screen_that_it_showed_last() {
    let screens = [("MAIN", "ONE"), ("SETUP", "TWO"), ("MAIN", "ONE")];
    let log: String = screens.map(|(top, bottom)| clear() + &screen(top, bottom)).concat();
    let unseen = "BA 00 03 07 4F 07 4C 07 44 00 C0\nBA 80 00 C8 00 00 C3 FF 00 FF 00\n";
    let log = format!("{BOOT}{log}BA F3 3F 12\n{unseen}");
    assert_eq!(pages(&log), ["MAIN/ONE", "OLD", "SETUP/TWO"]);
    assert_eq!(imported(&log).notes, [""; 0]);
}

#[test]
fn a_change_of_timing_gives_one_note_and_the_timing_that_suits_the_mode() {
    let before = format!("{BOOT}{}{}", clear(), screen("MAIN", "ONE"));
    let change = "BA F3 3F 10\nBA F0 3F 2D 30 23\nBA F6 3F 38\n";
    let log = format!("{before}{change}{}BA F3 3F 90\n", screen("LAST", "TWO"));
    let Imported { design, notes, .. } = imported(&log);
    assert_eq!(pages(&log), ["LAST/TWO", "MAIN/ONE"]);
    assert_eq!(design.setup.modes[0].registers.line_duration, Some(0x2F));
    let [note] = &notes[..] else { panic!("{notes:?}") };
    assert!(note.contains(&format!("timing at write {}.", before.lines().count() + 2)), "{note}");
}
