//! The Firmata driver against scripted ports. The bytes follow traces of StandardFirmata 2.5.9.

use std::time::Duration;

use super::Firmata;
use crate::bus::serial::script::{Script, bytes, read, write};
use crate::bus::{Bus, BusError};

const SECOND: Duration = Duration::from_secs(1);
const VERSION: &str = "F9 02 05";
const GREETING: &str = "F9 02 05 F0 79 02 05 53 00 74 00 F7";
/// Four pins: one without modes, one whose PWM has six bits, and two with I²C.
const CAPABILITIES: &str = "F0 6C 7F 00 01 03 06 7F 00 01 06 01 7F 06 01 7F F7";
const PROBE: &str = "F0 76 7F 08 01 00 F7";
const READ_TWO: &str = "F0 76 5D 08 02 00 F7";
const NOT_FIRMATA: BusError = BusError::NotThatBridge { label: "Arduino with Firmata" };

/// The complaint about a read that nobody acknowledged, followed by `reply`.
fn too_few_bytes(reply: &str) -> String {
    let text: String =
        "I2C: Too few bytes received".bytes().map(|letter| format!("{letter:02X} 00 ")).collect();
    format!("F0 71 {text} F7 {reply}")
}

/// Scripts a board's answers from its first version report up to the check of the lines.
fn set_up(script: &Script) -> &Script {
    script.answer("F0 6B F7", CAPABILITIES).answer("F0 78 00 00 F7 F9", VERSION)
}

fn idle_bus(script: &Script) {
    script.answer(PROBE, &too_few_bytes("F0 77 7F 00 00 00 F7"));
}

fn connect(script: &Script) -> Result<Firmata, BusError> {
    Firmata::connect(script.link())
}

fn connected() -> (Script, Firmata) {
    let script = Script::new();
    idle_bus(set_up(script.answer("F9", VERSION)));
    let firmata = connect(&script).unwrap();
    script.take_sent();
    (script, firmata)
}

/// The outcome of a two-byte read that the board answers with `reply`.
fn read_answered_with(reply: &str) -> Result<Vec<u8>, BusError> {
    let (script, mut firmata) = connected();
    script.answer(READ_TWO, reply);
    firmata.transfer(&read(2))
}

#[test]
fn connecting_closes_a_half_sent_message_and_checks_the_bus() {
    let script = Script::new();
    idle_bus(set_up(script.answer("F9", VERSION)));
    let _firmata = connect(&script).unwrap();
    assert_eq!(script.take_sent(), format!("F7 F9 F0 6B F7 F0 78 00 00 F7 F9 {PROBE}"));
}

#[test]
fn a_board_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    idle_bus(set_up(script.boot(3 * SECOND, "FE 00 F9 80 F0 0D 0A 'boot'").answer("F9", VERSION)));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn answers_to_earlier_knocks_do_not_vouch_for_a_write() {
    let script = Script::new();
    idle_bus(set_up(
        script.boot(2 * SECOND + SECOND / 10, &format!("{GREETING} {VERSION} {VERSION} {VERSION}")),
    ));
    assert_eq!(connect(&script).unwrap().transfer(&write("11")), Err(BusError::Timeout));
}

#[test]
fn a_megas_bootloader_is_left_in_peace() {
    let script = Script::new();
    idle_bus(set_up(script.start_in_bootloader(3 * SECOND / 2).answer("F9", VERSION)));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn a_greeting_ends_the_silence_but_noise_does_not() {
    for (sound, wait) in [(GREETING, SECOND), ("00 FE", 2 * SECOND)] {
        let script = Script::new();
        idle_bus(set_up(script.boot(SECOND, sound).answer("F9", VERSION)));
        let _firmata = connect(&script).unwrap();
        assert_eq!(script.elapsed(), wait);
    }
}

#[test]
fn configurable_firmata_is_found_at_its_own_baud_rate_and_sooner_if_it_greets() {
    for (garbled_greeting, wait) in [("", 6 * SECOND), ("1E 80 08", 7 * SECOND / 2)] {
        let script = Script::new();
        script.listen_only_at(115_200).boot(SECOND, garbled_greeting);
        idle_bus(set_up(script.answer("F9", VERSION)));
        let _firmata = connect(&script).unwrap();
        assert_eq!(script.elapsed(), wait);
    }
}

#[test]
fn a_port_is_first_tried_only_at_the_rate_that_last_answered() {
    let found = Script::new().link().found_baud;
    let connects_at = |baud| {
        let script = Script::new();
        // A script starts out at the usual rate.
        if baud != 57_600 {
            script.listen_only_at(baud);
        }
        idle_bus(set_up(script.answer("F9", VERSION)));
        let mut link = script.link();
        link.found_baud = found.clone();
        Firmata::connect(link).is_ok()
    };
    assert_eq!([57_600, 115_200, 115_200, 115_200].map(connects_at), [true, false, true, true]);
}

#[test]
fn silence_is_not_firmata() {
    let script = Script::new();
    assert_eq!(connect(&script).err(), Some(NOT_FIRMATA));
    assert!(script.elapsed() < 8 * SECOND);
}

#[test]
fn endless_noise_is_not_firmata() {
    let script = Script::new();
    script.babble();
    assert_eq!(connect(&script).err(), Some(NOT_FIRMATA));
    assert!(script.elapsed() < 9 * SECOND);
}

#[test]
fn a_sketch_without_i2c_is_refused() {
    let script = Script::new();
    script.answer("F9", VERSION).answer("F0 6B F7", "F0 6C 00 01 01 01 7F F7");
    assert!(matches!(connect(&script), Err(BusError::Unsupported { .. })));
}

#[test]
fn a_board_that_hangs_at_its_first_use_of_the_bus_has_a_line_held_low() {
    let script = Script::new();
    set_up(script.answer("F9", VERSION));
    assert_eq!(connect(&script).err(), Some(BusError::BusHeldLow));
}

#[test]
fn a_bus_that_acknowledges_a_reserved_address_is_held_low() {
    let script = Script::new();
    set_up(script.answer("F9", VERSION)).answer(PROBE, "F0 77 7F 00 00 00 00 00 F7");
    assert_eq!(connect(&script).err(), Some(BusError::BusHeldLow));
}

#[test]
fn a_lost_reply_is_not_blamed_on_the_bus() {
    let script = Script::new();
    set_up(script.answer("F9", VERSION)).answer(PROBE, "").answer("F9", VERSION);
    assert_eq!(connect(&script).err(), Some(BusError::Timeout));
}

#[test]
fn a_write_returns_once_the_board_has_caught_up() {
    let (script, mut firmata) = connected();
    let before = script.elapsed();
    script.answer_late("F9", VERSION, SECOND / 2);
    assert_eq!(firmata.transfer(&write("00 00 11 A2 33")), Ok(vec![]));
    assert_eq!(script.take_sent(), "F0 76 5D 00 00 00 00 00 11 00 22 01 33 00 F7 F9");
    assert_eq!(script.elapsed() - before, SECOND / 2);
}

#[test]
fn a_write_that_the_firmware_would_damage_is_never_sent() {
    let (script, mut firmata) = connected();
    assert_eq!(
        firmata.transfer(&write(&"00 ".repeat(31))),
        Err(BusError::OverLimit { length: 31, limit: 30 })
    );
    assert_eq!(script.take_sent(), "");
}

#[test]
fn old_firmware_gets_shorter_writes() {
    let script = Script::new();
    idle_bus(set_up(script.answer("F9", "F9 02 03")));
    assert_eq!(connect(&script).unwrap().limits().write_bytes, 14);
}

#[test]
fn a_read_skips_noise_reports_and_other_devices() {
    let unasked = "12 F7 E0 7F 03 90 01 00 F0 F7 F0 77 F7 F0 77 20 00 00 00 55 00 F7 F0 77 5D";
    assert_eq!(
        read_answered_with(&format!("{unasked} F0 77 5D 00 00 00 11 00 22 01 F7")),
        Ok(bytes("11 A2"))
    );
}

#[test]
fn an_unacknowledged_read_fails_even_if_stale_data_follows() {
    for reply in ["F0 77 5D 00 00 00 F7", "F0 77 5D 00 00 00 11 00 22 01 F7"] {
        assert_eq!(read_answered_with(&too_few_bytes(reply)), Err(BusError::NoChip));
    }
}

#[test]
fn a_missing_or_unfinished_reply_times_out() {
    for reply in ["", "F0 77 5D 00 00 00 11 00"] {
        assert_eq!(read_answered_with(reply), Err(BusError::Timeout));
    }
}

#[test]
fn a_reply_of_the_wrong_length_is_an_error() {
    for data in ["11 00", "11 00 22", "11 00 22 00 33 00"] {
        let outcome = read_answered_with(&format!("F0 77 5D 00 00 00 {data} F7"));
        assert!(matches!(outcome, Err(BusError::Protocol { .. })), "{data}: {outcome:?}");
    }
}

#[test]
fn a_board_that_restarts_is_noticed() {
    assert_eq!(
        read_answered_with(GREETING),
        Err(BusError::Protocol { what: "restarted by itself".into() })
    );
}

#[test]
fn cancelling_ends_the_wait_for_a_booting_board() {
    let script = Script::new();
    script.cancel_in(SECOND);
    assert_eq!(connect(&script).err(), Some(BusError::Cancelled));
    assert!(script.elapsed() < SECOND + SECOND / 10);
}

#[test]
fn the_pins_are_released_quickly_even_after_cancelling_on_a_dead_board() {
    let (script, mut firmata) = connected();
    let before = script.elapsed();
    script.cancel_in(SECOND / 10);
    assert_eq!(firmata.transfer(&read(2)), Err(BusError::Cancelled));
    drop(firmata);
    assert_eq!(script.take_sent(), format!("{READ_TWO} F4 02 00 F4 03 00 F9"));
    assert!(script.elapsed() - before < SECOND / 2);
}
