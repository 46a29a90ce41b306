//! The USB-ISS driver against scripted ports. The bytes come from the maker's manual.

use std::time::Duration;

use super::*;
use crate::bus::Bus;
use crate::bus::serial::script::{Script, bytes, read, write};
use crate::signal::Transaction;

const SECOND: Duration = Duration::from_secs(1);
const PROBE: &str = "57 01 30 FF 04 20 03";

/// A module that was left in hardware I²C mode.
fn identify(script: &Script) -> &Script {
    script.answer("5A 01", "07 09 60").answer("5A 01", "07 09 60")
}

fn set_up(script: &Script, wiring: Wiring) {
    identify(script);
    match wiring {
        Wiring::I2c => {
            script.answer("5A 02 40 0A", "FF 00").answer(PROBE, "00 01").answer("57 03", "FF 00")
        }
        Wiring::ThreeWire | Wiring::NineBit => {
            script.answer("5A 02 00 A5", "FF 00").answer("5A 02 10 95", "FF 00").answer("64", "07")
        }
    };
}

fn open(script: &Script, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    connect(script.link(), &BusOptions::default(), wiring)
}

fn connected(wiring: Wiring) -> (Script, Box<dyn Bus>) {
    let script = Script::new();
    set_up(&script, wiring);
    let bus = open(&script, wiring).unwrap();
    script.take_sent();
    (script, bus)
}

#[test]
fn a_module_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    set_up(script.boot(3 * SECOND, "07 00 'boot'"), Wiring::I2c);
    assert_eq!(open(&script, Wiring::I2c).err(), None);
}

#[test]
fn another_device_is_only_ever_asked_what_it_is() {
    let [silent, babbling, older] = [(); 3].map(|()| Script::new());
    babbling.babble();
    older.answer("5A 01 5A 01", "07");
    for script in [silent, babbling, older] {
        assert_eq!(
            open(&script, Wiring::I2c).err(),
            Some(BusError::NotThatBridge { label: "USB-ISS" })
        );
        assert!(script.elapsed() < 6 * SECOND);
        assert_eq!(script.take_sent().replace("5A 01", "").trim(), "");
    }
}

#[test]
fn a_low_line_is_reported_and_the_pins_are_let_go() {
    let [i2c, pins] = [(); 2].map(|()| Script::new());
    identify(&i2c)
        .answer("5A 02 40 0A", "FF 00")
        .answer(PROBE, "FF 01 00")
        .answer(PROBE, "FF 01 00");
    identify(&pins)
        .answer("5A 02 00 A5", "FF 00")
        .answer("5A 02 10 95", "FF 00")
        .answer("64", "06");
    for (script, wiring) in [(i2c, Wiring::I2c), (pins, Wiring::ThreeWire)] {
        assert_eq!(open(&script, wiring).err(), Some(BusError::BusHeldLow));
        assert!(script.take_sent().ends_with("5A 02 60 0A"));
    }
}

#[test]
fn an_i2c_transaction_is_one_command_whose_answer_may_be_late() {
    let (script, mut bus) = connected(Wiring::I2c);
    script.answer_late("57 01 35 BA 00 00 11 A2 33 03", "FF 00", SECOND / 3);
    script.answer("57 01 30 BB 22 04 20 03", "FF 04 11 A2 33 44");
    assert_eq!(bus.transfer(&write("00 00 11 A2 33")), Ok(vec![]));
    assert_eq!(bus.transfer(&read(4)), Ok(bytes("11 A2 33 44")));
}

#[test]
fn the_longest_write_fits_a_command() {
    let (script, mut bus) = connected(Wiring::I2c);
    script.answer("03", "FF 00");
    assert_eq!(bus.transfer(&write(&"11 ".repeat(50))), Ok(vec![]));
    assert!(bytes(&script.take_sent()).len() < 60);
    assert_eq!(
        bus.transfer(&write(&"11 ".repeat(51))),
        Err(BusError::OverLimit { length: 51, limit: 50 })
    );
}

#[test]
fn no_chip_is_told_from_a_low_clock() {
    for (levels, cause) in [("0F", BusError::NoChip), ("0B", BusError::BusHeldLow)] {
        let (script, mut bus) = connected(Wiring::I2c);
        script.answer("20 03", "00 01").answer("57 03", "FF 00").answer("64", levels);
        assert_eq!(bus.transfer(&read(1)), Err(cause));
    }
}

#[test]
fn a_missing_short_or_wrong_reply_is_an_error() {
    let wrong = BusError::unexpected(&[0xFF, 0x01]);
    for (reply, cause) in
        [("", BusError::Timeout), ("FF 02 11", BusError::Timeout), ("FF 01 11", wrong)]
    {
        let (script, mut bus) = connected(Wiring::I2c);
        script.answer("04 20 03", reply);
        assert_eq!(bus.transfer(&read(2)), Err(cause));
    }
}

#[test]
fn three_wires_carry_the_lowest_bit_first_and_turn_around_before_the_clock_falls() {
    let (script, mut bus) = connected(Wiring::ThreeWire);
    script.answer("63 06", "FF").answer("63 04", "FF").answer("63 06", "FF");
    for _ in 1..8 {
        script.answer("63 00", "FF").answer("63 02", "FF");
    }
    script.answer("5A 02 10 A4", "FF 00");
    for levels in ["04", "04", "00", "00", "00", "00", "04", "00"] {
        script.answer("63 00", "FF").answer("64", levels).answer("63 02", "FF");
    }
    script.answer("63 03", "FF");
    assert_eq!(
        bus.transfer(&Transaction::ThreeWire { bytes: vec![0x01], reply_length: 1 }),
        Ok(vec![0x43])
    );
}

#[test]
fn cancelling_deselects_the_chip_within_a_second_even_if_nothing_answers() {
    let (script, mut bus) = connected(Wiring::ThreeWire);
    let start = script.elapsed();
    script.cancel_in(SECOND / 100);
    assert_eq!(
        bus.transfer(&Transaction::ThreeWire { bytes: vec![0], reply_length: 0 }),
        Err(BusError::Cancelled)
    );
    drop(bus);
    assert_eq!(script.take_sent(), "63 06 5A 02 10 A1 5A 02 60 09");
    assert!(script.elapsed() - start < SECOND);
}
