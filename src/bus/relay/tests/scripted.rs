//! Boards that answer late, short, noisily or not at all.

use std::time::Duration;

use super::{line, three_wire};
use crate::bus::relay::console::Console;
use crate::bus::relay::driver::Relay;
use crate::bus::serial::script::{Script, read, write};
use crate::bus::{Bus, BusError, Limits};
use crate::signal::{Wiring, hex_bytes};

const SECOND: Duration = Duration::from_secs(1);
const USUAL_HELLO: &str = "01 03 20 20";

fn trace(text: &str) -> String {
    hex_bytes(text.as_bytes())
}

fn answer(script: &Script, request: &str, reply: &str) {
    script.answer(&trace(request), &trace(reply));
}

fn greet(script: &Script, hello: &str) {
    answer(script, &line('H', 0, ""), &line('k', 0, hello));
}

fn connect(script: &Script, wiring: Wiring) -> Result<Relay, BusError> {
    Relay::connect(Console::new(script.link(), 0), wiring)
}

/// The next request has the sequence number 2.
fn connected() -> (Script, Relay) {
    let script = Script::new();
    greet(&script, USUAL_HELLO);
    answer(&script, &line('R', 1, "7F 01"), &line('n', 1, ""));
    let relay = connect(&script, Wiring::I2c).unwrap();
    script.take_sent();
    (script, relay)
}

fn read_two() -> String {
    line('R', 2, "5D 02")
}

fn read_answered_with(reply: &str) -> Result<Vec<u8>, BusError> {
    let (script, mut relay) = connected();
    answer(&script, &read_two(), reply);
    relay.transfer(&read(2))
}

/// These lines are the contract. Their CRCs come from Python's `binascii.crc_hqx`.
#[test]
fn the_lines_are_those_of_version_one() {
    let script = Script::new();
    answer(&script, "~H00007890;\n", "~k000001072020D85B;\n");
    answer(&script, "~R00017F017FCB;\n", "~n00015CD7;\n");
    answer(&script, "~W00025DF03F934F;\n", "~k00028744;\n");
    answer(&script, "~R00035D02414C;\n", "~k00033F0829DC;\n");
    answer(&script, "~T000402EFF03327;\n", "~k0004360187FD;\n");
    let mut relay = connect(&script, Wiring::I2c).unwrap();
    assert_eq!(relay.transfer(&write("F0 3F")), Ok(vec![]));
    assert_eq!(relay.transfer(&read(2)), Ok(vec![0x3F, 0x08]));
    assert_eq!(relay.transfer(&three_wire("EF F0", 2)), Ok(vec![0x36, 0x01]));
}

#[test]
fn a_board_that_is_deaf_for_three_seconds_connects() {
    let script = Script::new();
    greet(script.boot(3 * SECOND, "00 FF 'boot;~k00'"), USUAL_HELLO);
    assert_eq!(connect(&script, Wiring::ThreeWire).err(), None);
}

#[test]
fn a_megas_bootloader_is_left_in_peace_whatever_was_printed_before_it() {
    let script = Script::new();
    script.boot(SECOND / 50, "'fan' 0A").start_in_bootloader(3 * SECOND / 2);
    greet(&script, USUAL_HELLO);
    assert_eq!(connect(&script, Wiring::ThreeWire).err(), None);
}

#[test]
fn a_line_from_the_firmware_ends_the_silence() {
    let script = Script::new();
    greet(script.boot(SECOND, "'ready' 0D 0A"), USUAL_HELLO);
    assert_eq!(connect(&script, Wiring::ThreeWire).err(), None);
    assert_eq!(script.elapsed(), SECOND);
}

#[test]
fn the_longest_request_to_a_handler_with_its_defaults_fits_an_arduinos_buffer() {
    for (hello, characters) in [("01 03 18 18", 62), (USUAL_HELLO, 62), ("01 03 40 40", 142)] {
        let script = Script::new();
        greet(&script, hello);
        let limit = connect(&script, Wiring::ThreeWire).unwrap().limits().write_bytes;
        assert_eq!(line('T', 1, &"00 ".repeat(1 + limit)).len(), characters, "{hello}");
    }
}

#[test]
fn a_silent_or_babbling_port_is_not_a_relay() {
    let (silent, babbling) = (Script::new(), Script::new());
    babbling.babble();
    for script in [silent, babbling] {
        assert_eq!(
            connect(&script, Wiring::I2c).err(),
            Some(BusError::NotThatBridge { label: "Relay" })
        );
        assert!(script.elapsed() < 9 * SECOND);
    }
}

#[test]
fn a_later_version_connects_and_its_limits_are_kept() {
    let script = Script::new();
    greet(&script, "09 F2 08 FF 12 34");
    let mut relay = connect(&script, Wiring::ThreeWire).unwrap();
    assert_eq!(relay.limits(), Limits { write_bytes: 8, read_bytes: 255 });
    script.take_sent();
    assert_eq!(
        relay.transfer(&three_wire(&"00 ".repeat(9), 0)),
        Err(BusError::OverLimit { length: 9, limit: 8 })
    );
    assert_eq!(script.take_sent(), "");
}

#[test]
fn an_unfit_board_is_refused_with_the_reason() {
    for (hello, wiring, reason) in [
        ("01 02 20 20", Wiring::I2c, "no I²C"),
        ("01 01 20 20", Wiring::ThreeWire, "no three-wire"),
        ("01 03 20", Wiring::I2c, "unexpected"),
        ("01 03 00 20", Wiring::I2c, "unexpected"),
    ] {
        let script = Script::new();
        greet(&script, hello);
        assert!(connect(&script, wiring).err().unwrap().to_string().contains(reason), "{hello}");
    }
}

#[test]
fn an_answer_from_the_reserved_address_means_a_low_line() {
    let script = Script::new();
    greet(&script, USUAL_HELLO);
    answer(&script, &line('R', 1, "7F 01"), &line('k', 1, "00"));
    assert_eq!(connect(&script, Wiring::I2c).err(), Some(BusError::BusHeldLow));
}

#[test]
fn refusals_are_told_apart() {
    let refusal = |status| read_answered_with(&line(status, 2, "")).unwrap_err();
    assert_eq!(refusal('n'), BusError::NoChip);
    assert_eq!(refusal('l'), BusError::BusHeldLow);
    for (status, words) in [
        ('d', "refused a byte"),
        ('b', "will not lend"),
        ('u', "cannot make"),
        ('m', "malformed"),
        ('r', "restarted"),
        ('z', "unknown status"),
        ('k', "0 bytes instead of 2"),
    ] {
        assert!(refusal(status).to_string().contains(words), "{status}");
    }
}

#[test]
fn echoes_stale_replies_and_other_output_are_passed_over() {
    let echo = read_two();
    let stale = line('k', 1, "AA BB");
    let good = line('k', 2, "12 34");
    let output = format!(
        "{echo}{stale}~{}\r\n~;~k;41 °C ~k00{}fan on\r\n",
        "0".repeat(2000),
        good.trim_end()
    );
    assert_eq!(read_answered_with(&output), Ok(vec![0x12, 0x34]));
}

#[test]
fn no_short_or_damaged_reply_is_believed() {
    let good = line('k', 2, "12 34");
    let good = good.trim_end();
    for index in 0..good.len() {
        let before = &good[..index];
        let after = &good[index + 1..];
        let flipped = (0..7)
            .map(|bit| format!("{before}{}{after}", char::from(good.as_bytes()[index] ^ 1 << bit)));
        for damaged in flipped.chain([before.into(), format!("{before}{after}")]) {
            assert_eq!(read_answered_with(&damaged), Err(BusError::Timeout), "{damaged}");
        }
    }
}

#[test]
fn a_reply_that_other_output_broke_into_is_asked_for_again() {
    let (script, mut relay) = connected();
    let good = line('k', 2, "12 34");
    answer(&script, &read_two(), &format!("{}tick\n{}", &good[..7], &good[7..]));
    answer(&script, &read_two(), &good);
    assert_eq!(relay.transfer(&read(2)), Ok(vec![0x12, 0x34]));
}

#[test]
fn a_late_reply_counts_only_for_its_own_request() {
    for (delay, outcome) in [(SECOND, Ok(vec![0x12, 0x34])), (3 * SECOND, Err(BusError::Timeout))] {
        let (script, mut relay) = connected();
        let before = script.elapsed();
        script.answer_late(&trace(&read_two()), &trace(&line('k', 2, "12 34")), delay);
        assert_eq!(relay.transfer(&read(2)), outcome);
        assert!(script.elapsed() - before <= 2 * SECOND);
        assert_eq!(relay.transfer(&read(2)), Err(BusError::Timeout));
    }
}

#[test]
fn the_sequence_number_wraps() {
    let script = Script::new();
    answer(&script, &line('H', 0xFFFF, ""), &line('k', 0xFFFF, USUAL_HELLO));
    answer(&script, &line('R', 0, "7F 01"), &line('n', 0, ""));
    assert_eq!(Relay::connect(Console::new(script.link(), 0xFFFF), Wiring::I2c).err(), None);
}

#[test]
fn cancelling_ends_the_wait_for_a_board() {
    let script = Script::new();
    script.cancel_in(SECOND);
    assert_eq!(connect(&script, Wiring::I2c).err(), Some(BusError::Cancelled));
    assert!(script.elapsed() < 2 * SECOND);
}

#[test]
fn unplugging_is_named() {
    let (script, mut relay) = connected();
    script.unplug();
    assert_eq!(relay.transfer(&read(2)), Err(BusError::Unplugged));
}
