//! The Bus Pirate's three-wire driver against scripted ports. The bytes come from the firmware's
//! source.

use std::time::Duration;

use crate::bus::bus_pirate::tests::{VPU_TEST, test_vpu};
use crate::bus::bus_pirate::{SPEC, SPI_ONLY, connect};
use crate::bus::serial::script::{Script, bytes, read};
use crate::bus::{Bus, BusError, BusOptions};
use crate::signal::{Transaction, Wiring};

const SECOND: Duration = Duration::from_secs(1);
const DONE: &str = "01 01 01 01";

fn transaction(trace: &str, reply_length: usize) -> Transaction {
    Transaction::ThreeWire { bytes: bytes(trace), reply_length }
}

/// Scripts a v3's answers from bit-bang mode up to the check of the data line.
fn set_up(script: &Script) -> &Script {
    test_vpu(script, "A0", true).answer("05", "'RAW1'");
    script.answer("62", "01").answer("45", "01").answer("05 0D 0B", "01 01 01")
}

fn open(script: &Script, wiring: Wiring) -> Result<Box<dyn Bus>, BusError> {
    connect(script.link(), &BusOptions::default(), wiring)
}

fn connected() -> (Script, Box<dyn Bus>) {
    let script = Script::new();
    set_up(script.answer("00", "'BBIO1'")).answer("08", "01");
    let bus = open(&script, Wiring::ThreeWire).unwrap();
    assert_eq!(script.take_sent(), format!("00 02 00 A0 {VPU_TEST} 05 62 45 05 0D 0B 08"));
    (script, bus)
}

#[test]
fn a_bridge_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    set_up(script.boot(3 * SECOND, "FE 00 01 'BBI' 0D 0A").answer(&"00 ".repeat(20), "'BBIO1'"))
        .answer("08", "01");
    assert_eq!(open(&script, Wiring::ThreeWire).err(), None);
}

#[test]
fn a_5_or_6_is_refused_before_it_can_start_an_spi_transfer() {
    let script = Script::new();
    script.answer("00", "'BBIO1'").answer("02", "01").answer("00", "'BBIO1'");
    assert_eq!(open(&script, Wiring::ThreeWire).err(), Some(SPI_ONLY));
    assert_eq!(script.take_sent(), "00 02 00 0F");
}

#[test]
fn a_data_line_that_never_rises_is_held_low() {
    let script = Script::new();
    set_up(script.answer("00", "'BBIO1'")).answer("08", "00");
    assert_eq!(open(&script, Wiring::ThreeWire).err(), Some(BusError::BusHeldLow));
}

#[test]
fn a_write_goes_out_mirrored_in_packets_of_whole_commands() {
    let (script, mut bus) = connected();
    script
        .answer("04 0A", "01 01")
        .answer("12 F4 0F 6C", DONE)
        .answer("10 80 05 0D", DONE)
        .answer("0B", "01");
    assert_eq!(bus.transfer(&transaction("2F F0 36 01", 0)), Ok(vec![]));
    assert_eq!(script.take_sent(), "04 0A 12 F4 0F 6C 10 80 05 0D 0B");
}

#[test]
fn a_read_releases_the_data_line_before_the_chip_drives_it() {
    let (script, mut bus) = connected();
    script.answer("04 0A 10 F7", DONE).answer("0D 09 09 09", DONE).answer("09 0C 09 09", DONE);
    script.answer("09 0B 0D 0A", DONE).answer("06 06 05 0D", "6C 80 01 01").answer("0B", "01");
    assert_eq!(bus.transfer(&transaction("EF 0F", 2)), Ok(bytes("36 01")));
}

#[test]
fn a_late_reply_counts_until_the_time_out() {
    for (delay, outcome) in [(SECOND / 3, Ok(vec![])), (SECOND, Err(BusError::Timeout))] {
        let (script, mut bus) = connected();
        script.answer_late("04 0A 10 00", DONE, delay).answer("05 0D 0B", "01 01 01");
        assert_eq!(bus.transfer(&transaction("00", 0)), outcome);
    }
}

#[test]
fn nothing_more_is_sent_after_a_missing_short_or_garbled_reply() {
    let garbled = ("01 48 01 01", BusError::unexpected(b"H"));
    for (reply, error) in [("", BusError::Timeout), ("01 01 01", BusError::Timeout), garbled] {
        let (script, mut bus) = connected();
        script.answer("04 0A 10 00", reply);
        assert_eq!(bus.transfer(&transaction("00", 0)), Err(error));
        assert_eq!(script.take_sent(), "04 0A 10 00");
    }
}

#[test]
fn a_transaction_outside_the_limits_or_of_the_wrong_wiring_is_never_sent() {
    let (script, mut bus) = connected();
    assert_eq!(
        bus.transfer(&transaction(&"00 ".repeat(67), 0)),
        Err(BusError::OverLimit { length: 67, limit: 66 })
    );
    assert_eq!(
        bus.transfer(&transaction("C0 00", 65)),
        Err(BusError::OverLimit { length: 65, limit: 64 })
    );
    assert!(matches!(bus.transfer(&read(1)), Err(BusError::Unsupported { .. })));
    assert_eq!(script.take_sent(), "");
}

#[test]
fn a_cancelled_transfer_ends_with_the_chip_deselected_and_the_terminal() {
    let (script, mut bus) = connected();
    script.answer_late("04 0A 10 00", DONE, SECOND / 12).answer("05", "01").answer("00", "'BBIO1'");
    script.cancel_in(SECOND / 100);
    assert_eq!(bus.transfer(&transaction("00", 0)), Err(BusError::Cancelled));
    drop(bus);
    assert_eq!(script.take_sent(), "04 0A 10 00 05 00 0F");
}

#[test]
fn a_dead_bridge_is_left_quickly() {
    let (script, mut bus) = connected();
    assert_eq!(bus.transfer(&transaction("00", 0)), Err(BusError::Timeout));
    let before = script.elapsed();
    drop(bus);
    assert!(script.elapsed() - before <= SECOND / 2);
}

#[test]
fn the_longest_write_takes_under_half_a_second() {
    for wiring in [Wiring::I2c, Wiring::ThreeWire] {
        let bus = SPEC.bus(wiring).unwrap();
        assert!(bus.limits.write_bytes as f64 / bus.bytes_per_second < 0.5);
    }
}
