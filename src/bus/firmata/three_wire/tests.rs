//! Firmata's three-wire driver against scripted ports. In a port message, 04 is select, 08 the
//! clock and 10 data.

use std::time::Duration;

use crate::bus::firmata::{SPEC, connect};
use crate::bus::serial::script::{Script, bytes, read};
use crate::bus::{Bus, BusError};
use crate::signal::{Transaction, Wiring};

const SECOND: Duration = Duration::from_secs(1);
const VERSION: &str = "F9 02 05";
const ZERO: &str = "90 00 00 90 08 00";
const ONE: &str = "90 10 00 90 18 00";
const SAMPLE: &str = "D0 01 D0 00";
const LOW: &str = "90 00 00";
const HIGH: &str = "90 10 00";
const LEAVE: &str = "90 14 00 F4 04 00 F4 03 00 90 1C 00 F4 02 00 90 1C 00 F9";

fn transaction(trace: &str, reply_length: usize) -> Transaction {
    Transaction::ThreeWire { bytes: bytes(trace), reply_length }
}

/// Scripts a board whose released data line gives the report `level`.
fn set_up(script: &Script, level: &str) {
    script
        .answer("F9", VERSION)
        .answer("F0 6B F7", "F0 6C 00 01 01 01 7F F7")
        .answer("F9", VERSION);
    script.answer(SAMPLE, level).answer("F9", VERSION).answer("F9", VERSION);
}

fn open(script: &Script) -> Result<Box<dyn Bus>, BusError> {
    connect(script.link(), Wiring::ThreeWire)
}

fn connected() -> (Script, Box<dyn Bus>) {
    let script = Script::new();
    set_up(&script, HIGH);
    let bus = open(&script).unwrap();
    script.take_sent();
    (script, bus)
}

/// The outcome of a one-byte read that the board answers with `reply`.
fn read_answered_with(reply: &str) -> Result<Vec<u8>, BusError> {
    let (script, mut bus) = connected();
    script.answer("F9", reply);
    bus.transfer(&transaction("C0 00", 1))
}

#[test]
fn connecting_deselects_the_chip_before_it_raises_the_clock() {
    let script = Script::new();
    set_up(&script, HIGH);
    let _bus = open(&script).unwrap();
    let pins = format!(
        "D0 00 F4 03 01 F4 02 01 90 14 00 F9 F4 04 00 90 1C 00 {SAMPLE} F9 F4 04 01 90 1C 00 F9"
    );
    assert_eq!(script.take_sent(), format!("F7 F9 F0 6B F7 {pins}"));
}

#[test]
fn a_board_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    set_up(script.boot(3 * SECOND, "FE 00 90 00 00 F0 'boot'"), HIGH);
    assert_eq!(open(&script).err(), None);
}

#[test]
fn firmware_that_cannot_be_asked_for_a_level_is_refused() {
    let script = Script::new();
    script.answer("F9", "F9 02 03").answer("F0 6B F7", "F0 6C 7F F7");
    assert!(matches!(open(&script), Err(BusError::Unsupported { .. })));
}

#[test]
fn a_data_line_that_never_rises_is_held_low_and_let_go() {
    let script = Script::new();
    set_up(&script, LOW);
    assert_eq!(open(&script).err(), Some(BusError::BusHeldLow));
    assert!(script.take_sent().ends_with(LEAVE));
}

#[test]
fn a_write_goes_out_lowest_bit_first() {
    let (script, mut bus) = connected();
    script.answer("F9", VERSION);
    assert_eq!(bus.transfer(&transaction("2F", 0)), Ok(vec![]));
    assert_eq!(
        script.take_sent(),
        format!("90 18 00 {ONE} {ONE} {ONE} {ONE} {ZERO} {ONE} {ZERO} {ZERO} 90 1C 00 F9")
    );
}

#[test]
fn a_read_releases_the_data_line_while_the_chip_drives_it() {
    let (script, mut bus) = connected();
    script.answer(
        "F9",
        &format!(
            "{LOW} {HIGH} {HIGH} E0 7F 03 91 7F 01 {LOW} {HIGH} {HIGH} {LOW} 90 60 01 {VERSION}"
        ),
    );
    assert_eq!(bus.transfer(&transaction("00", 1)), Ok(vec![0x36]));
    let [header, reply] = [ZERO, &format!("{ONE} {SAMPLE}")].map(|bit| [bit; 8].join(" "));
    assert_eq!(
        script.take_sent(),
        format!("90 18 00 {header} F4 04 00 {reply} 90 1C 00 F4 04 01 90 1C 00 F9")
    );
}

#[test]
fn each_step_of_a_tea5040s_word_lasts_70_microseconds_on_a_board_that_answers_at_once() {
    let (script, mut bus) = connected();
    // Select falls and rises, data falls and rises, and the clock pulses ten times.
    let steps = 24;
    for _ in 0..steps {
        script.answer("F9", VERSION);
    }
    let before = script.elapsed();
    assert_eq!(bus.transfer(&Transaction::NineBit(0)), Ok(vec![]));
    assert_eq!(script.take_sent().matches("00 F9").count(), steps as usize);
    assert_eq!(script.elapsed() - before, steps * Duration::from_micros(70));
}

#[test]
fn a_report_too_few_or_too_many_is_an_error() {
    for count in [0, 7, 9] {
        let outcome = read_answered_with(&format!("{} {VERSION}", vec![HIGH; count].join(" ")));
        assert!(matches!(outcome, Err(BusError::Protocol { .. })), "{count}: {outcome:?}");
    }
}

#[test]
fn a_missing_or_unfinished_reply_times_out() {
    for reply in ["", "90 10 00 90", "F9 02"] {
        assert_eq!(read_answered_with(reply), Err(BusError::Timeout));
    }
}

#[test]
fn a_late_reply_counts_until_the_time_out() {
    for (delay, outcome) in [(SECOND / 2, Ok(vec![])), (2 * SECOND, Err(BusError::Timeout))] {
        let (script, mut bus) = connected();
        script.answer_late("F9", VERSION, delay);
        assert_eq!(bus.transfer(&transaction("00 00", 0)), outcome);
    }
}

#[test]
fn a_silent_board_is_sent_only_two_batches() {
    let (script, mut bus) = connected();
    assert_eq!(bus.transfer(&transaction(&"00 ".repeat(50), 0)), Err(BusError::Timeout));
    assert_eq!(script.take_sent().matches("F9").count(), 2);
}

#[test]
fn a_transaction_outside_the_limits_or_of_the_wrong_wiring_is_never_sent() {
    let (script, mut bus) = connected();
    assert_eq!(
        bus.transfer(&transaction(&"00 ".repeat(51), 0)),
        Err(BusError::OverLimit { length: 51, limit: 50 })
    );
    assert_eq!(
        bus.transfer(&transaction("C0 00", 33)),
        Err(BusError::OverLimit { length: 33, limit: 32 })
    );
    assert!(matches!(bus.transfer(&read(1)), Err(BusError::Unsupported { .. })));
    assert_eq!(script.take_sent(), "");
}

#[test]
fn after_a_cancel_the_port_stays_open_until_the_pins_are_let_go() {
    let (script, mut bus) = connected();
    script.answer_late("F9", VERSION, SECOND / 10).answer_late(LEAVE, VERSION, SECOND / 5);
    script.cancel_in(SECOND / 100);
    assert_eq!(bus.transfer(&transaction("00 00", 0)), Err(BusError::Cancelled));
    let before = script.elapsed();
    drop(bus);
    assert_eq!(script.elapsed() - before, SECOND / 5);
}

#[test]
fn the_longest_write_takes_under_half_a_second() {
    for wiring in [Wiring::I2c, Wiring::ThreeWire] {
        let bus = SPEC.bus(wiring).unwrap();
        assert!(bus.limits.write_bytes as f64 / bus.bytes_per_second < 0.5);
    }
}
