//! The I2CDriver's driver against scripted ports. The bytes come from the firmware's source.

use std::time::Duration;

use super::*;
use crate::bus::Bus;
use crate::bus::serial::script::{Script, bytes, read, write};
use crate::signal::hex_bytes;

const SECOND: Duration = Duration::from_secs(1);
const NOT_THAT_BRIDGE: BusError = BusError::NotThatBridge { label: "I2CDriver" };
/// Back to the 400 kHz and the pull-ups of the status line.
const RESTORE: &str = "34 65 00 75 09 65 00";

fn identify<'a>(script: &'a Script, product: &str) -> &'a Script {
    let status = format!(
        "[{:78}]",
        format!("{product} DO01ABCD 000000061 4.971 000 23.8 I 1 1 400 09 ffff")
    );
    script.answer("65 55", "55").answer("65 00", "00").answer("65 FF", "FF").answer("65 AA", "AA");
    script.answer("3F", &hex_bytes(status.as_bytes()))
}

fn set_up(script: &Script) -> &Script {
    identify(script, "i2cdriver1").answer("31 65 00", "00").answer("75 24 65 00", "00")
}

fn allow_restoring(script: &Script) {
    script.answer("34 65 00", "00").answer("75 09 65 00", "00");
}

fn open(script: &Script) -> Result<Box<dyn Bus>, BusError> {
    connect(script.link(), &BusOptions::default(), Wiring::I2c)
}

fn connected() -> (Script, Box<dyn Bus>) {
    let script = Script::new();
    set_up(&script).answer("78", "33");
    let bus = open(&script).unwrap();
    script.take_sent();
    (script, bus)
}

#[test]
fn connecting_first_completes_any_half_sent_command() {
    let script = Script::new();
    set_up(script.answer(&"40 ".repeat(64), "31")).answer("78", "33");
    let _bus = open(&script).unwrap();
    assert!(script.take_sent().starts_with(&("40 ".repeat(65) + "65 55")));
}

#[test]
fn a_bridge_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    set_up(script.boot(3 * SECOND, "FE 00 'boot'")).answer("78", "33");
    assert_eq!(open(&script).err(), None);
}

#[test]
fn silence_babble_and_another_product_are_not_that_bridge() {
    let [silent, babbling, other] = [(); 3].map(|()| Script::new());
    babbling.babble();
    identify(&other, "spidriver1");
    for script in [silent, babbling, other] {
        assert_eq!(open(&script).err(), Some(NOT_THAT_BRIDGE));
        assert!(script.elapsed() < 5 * SECOND);
    }
}

#[test]
fn three_wires_are_refused_without_a_word_to_the_bridge() {
    let script = Script::new();
    assert_eq!(
        connect(script.link(), &BusOptions::default(), Wiring::ThreeWire).err(),
        Some(I2C_ONLY)
    );
    assert_eq!(script.take_sent(), "");
}

#[test]
fn a_low_line_is_reported_and_the_setup_restored() {
    let script = Script::new();
    allow_restoring(set_up(&script).answer("78", "31"));
    assert_eq!(open(&script).err(), Some(BusError::BusHeldLow));
    assert!(script.take_sent().ends_with(RESTORE));
}

#[test]
fn long_transactions_go_in_blocks_and_only_the_last_byte_read_is_refused() {
    let (script, mut bus) = connected();
    let block = "11 ".repeat(64);
    script.answer("73 BA", "31").answer(&format!("FF {block}"), "31").answer_late(
        "C0 22",
        "31",
        SECOND / 3,
    );
    script.answer("73 BB", "31").answer("61 40", &block).answer("80", "22");
    assert_eq!(bus.transfer(&write(&format!("{block} 22"))), Ok(vec![]));
    assert_eq!(bus.transfer(&read(65)), Ok(bytes(&format!("{block} 22"))));
    assert_eq!(script.take_sent(), format!("73 BA FF {block}C0 22 70 73 BB 61 40 80 70"));
    assert_eq!(bus.transfer(&read(257)), Err(BusError::OverLimit { length: 257, limit: 256 }));
}

#[test]
fn each_status_has_its_cause_and_the_bus_is_stopped() {
    let causes = [
        ("30", BusError::NoChip),
        ("33", BusError::BusHeldLow),
        ("FF", BusError::unexpected(&[0xFF])),
    ];
    for (status, cause) in causes.into_iter().chain([("", BusError::Timeout)]) {
        let (script, mut bus) = connected();
        allow_restoring(script.answer("73 BA", status));
        assert_eq!(bus.transfer(&write("00 00")), Err(cause));
        drop(bus);
        assert_eq!(script.take_sent(), format!("73 BA 70 {RESTORE}"));
    }
}

#[test]
fn a_short_read_times_out_and_the_chip_is_clocked_free() {
    let (script, mut bus) = connected();
    allow_restoring(script.answer("73 BB", "31").answer("83", "11 22").answer("78", "33"));
    assert_eq!(bus.transfer(&read(4)), Err(BusError::Timeout));
    drop(bus);
    assert_eq!(script.take_sent(), format!("73 BB 83 78 {RESTORE}"));
}

#[test]
fn cancelling_acts_within_a_second_even_if_the_bridge_is_dead() {
    let (script, mut bus) = connected();
    let start = script.elapsed();
    script.cancel_in(SECOND / 100);
    assert_eq!(bus.transfer(&read(4)), Err(BusError::Cancelled));
    drop(bus);
    assert!(script.elapsed() - start < SECOND);
}
