//! The Bus Pirate driver against scripted ports. The bytes come from the firmware's source.

use std::time::Duration;

use super::*;
use crate::bus::serial::script::{Script, bytes, read, write};
use crate::bus::{Bus, BusOptions};
use crate::signal::Transaction;

const SECOND: Duration = Duration::from_secs(1);
const PROBE: &str = "08 00 01 00 01 FF";
const NOT_A_PIRATE: BusError = BusError::NotThatBridge { label: "Bus Pirate" };

fn zeros(count: usize) -> String {
    vec!["00"; count].join(" ")
}

/// What finds out whether Vpu is fed, once the pull-ups are on.
pub(super) const VPU_TEST: &str = "5B 51 53 53 5B 5F";

/// Scripts the answers to the check of the model and to the test of Vpu, which `switches` begins.
pub(super) fn test_vpu<'a>(script: &'a Script, switches: &str, is_fed: bool) -> &'a Script {
    script.answer("02", "'I2C1'").answer("00", "'BBIO1'").answer(switches, switches);
    for command in VPU_TEST.split(' ') {
        script.answer(command, if is_fed { "43" } else { "41" });
    }
    script
}

/// Scripts a v3's answers from bit-bang mode up to the check of the lines.
fn set_up(script: &Script) -> &Script {
    test_vpu(script, "A0", true).answer("02", "'I2C1'").answer("62", "01").answer("45", "01")
}

fn idle_bus(script: &Script) {
    script.answer(PROBE, "00").answer("03", "01");
}

fn connect(script: &Script) -> Result<BusPirate, BusError> {
    BusPirate::connect(script.link(), &BusOptions::default())
}

fn connected() -> (Script, BusPirate) {
    let script = Script::new();
    idle_bus(set_up(script.answer("00", "'BBIO1'")));
    let pirate = connect(&script).unwrap();
    script.take_sent();
    (script, pirate)
}

#[test]
fn connecting_leads_from_the_terminal_to_a_checked_bus() {
    let script = Script::new();
    idle_bus(set_up(script.answer(&zeros(20), "'BBIO1'")));
    let _pirate = connect(&script).unwrap();
    assert_eq!(
        script.take_sent(),
        format!("{} 02 00 A0 {VPU_TEST} 02 62 45 {PROBE} 03", zeros(20))
    );
}

#[test]
fn a_bridge_in_a_menu_is_restarted() {
    let script = Script::new();
    idle_bus(set_up(
        script.answer("0D 0D '#' 0D", "'RESET' 0D 0A 'HiZ>'").answer(&zeros(20), "'BBIO1'"),
    ));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn the_longest_half_sent_write_is_filled_up() {
    let script = Script::new();
    let missing_bytes = 4 + 1 + connected().1.limits().write_bytes;
    for _ in 0..missing_bytes {
        script.answer("", "");
    }
    idle_bus(set_up(script.answer("00", "01 'BBIO1'")));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn a_bridge_that_is_deaf_and_then_noisy_connects() {
    let script = Script::new();
    idle_bus(set_up(script.boot(3 * SECOND, "FE 00 01 'BBI' 0D 0A").answer(&zeros(20), "'BBIO1'")));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn late_answers_to_earlier_knocks_are_skipped() {
    let script = Script::new();
    script.answer("00", "'BB'").answer("00", "").answer_late("00", "'IO1'", SECOND / 20);
    idle_bus(set_up(script.answer_late("00", "'BBIO1'", SECOND / 4)));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn silence_is_not_a_bus_pirate() {
    let script = Script::new();
    assert_eq!(connect(&script).err(), Some(NOT_A_PIRATE));
    assert!(script.elapsed() < 7 * SECOND);
}

#[test]
fn endless_noise_is_not_a_bus_pirate() {
    let script = Script::new();
    script.babble();
    assert_eq!(connect(&script).err(), Some(NOT_A_PIRATE));
    assert!(script.elapsed() < 7 * SECOND);
}

#[test]
fn a_5_or_6_is_refused_by_its_reply_and_reset() {
    let script = Script::new();
    script.answer("00", "'BBIO1'").answer("02", "01").answer("00", "'BBIO1'");
    assert_eq!(connect(&script).err(), Some(SPI_ONLY));
    assert_eq!(script.take_sent(), "00 02 00 0F");
}

#[test]
fn a_5_or_6_is_refused_by_its_usb_id() {
    assert_eq!(check_model(Some(UsbId { vendor: 0x1209, product: 0x7331 })), Err(SPI_ONLY));
    assert_eq!(check_model(Some(UsbId { vendor: 0x0403, product: 0x6001 })), Ok(()));
}

#[test]
fn the_speed_is_rounded_down_to_one_that_exists() {
    let commands = [0, 5, 99, 100, 399, 400, 1000].map(|khz| speed::Speed::at_most(khz).command());
    assert_eq!(commands, [0x60, 0x60, 0x61, 0x62, 0x62, 0x63, 0x63]);
}

#[test]
fn power_and_pull_ups_follow_the_settings() {
    let script = Script::new();
    script.answer("00", "'BBIO1'").answer("02", "'I2C1'").answer("00", "'BBIO1'");
    idle_bus(script.answer("02", "'I2C1'").answer("62", "01").answer("49", "01"));
    let options = BusOptions { power: true, pull_ups: false, ..BusOptions::default() };
    let _pirate = BusPirate::connect(script.link(), &options).unwrap();
    assert_eq!(script.take_sent(), format!("00 02 00 02 62 49 {PROBE} 03"));
}

#[test]
fn the_pull_ups_go_on_only_with_a_supply_and_select_stays_high() {
    // A v4 accepts 52, which feeds them from its own supply. In 4x, 4 is the pull-ups and 1 select.
    for (is_vpu_fed, power, answer_to_52, commands) in [
        (false, false, None, "41"),
        (true, false, None, "45"),
        (true, true, None, "4D"),
        (false, true, Some("00"), "52 49"),
        (false, true, Some("01"), "52 4D"),
    ] {
        let script = Script::new();
        let switches = if power { "E0" } else { "A0" };
        test_vpu(script.answer("00", "'BBIO1'"), switches, is_vpu_fed);
        script.answer("02", "'I2C1'").answer("62", "01");
        if let Some(answer) = answer_to_52 {
            script.answer("52", answer);
        }
        idle_bus(script.answer("", "01"));
        let options = BusOptions { power, ..BusOptions::default() };
        let _pirate = BusPirate::connect(script.link(), &options).unwrap();
        let expected = format!("00 02 00 {switches} {VPU_TEST} 02 62 {commands} {PROBE} 03");
        assert_eq!(script.take_sent(), expected);
    }
}

#[test]
fn a_bus_that_acknowledges_a_reserved_address_is_held_low() {
    let script = Script::new();
    set_up(script.answer("00", "'BBIO1'")).answer(PROBE, "01 00").answer(PROBE, "01 00");
    assert_eq!(connect(&script).err(), Some(BusError::BusHeldLow));
}

#[test]
fn a_chip_that_was_cut_off_in_a_read_is_freed() {
    let script = Script::new();
    idle_bus(set_up(script.answer("00", "'BBIO1'")).answer(PROBE, "01 3F"));
    assert_eq!(connect(&script).err(), None);
}

#[test]
fn a_write_and_a_read_are_one_command_each() {
    let (script, mut pirate) = connected();
    script.answer("33", "01").answer("BB", "01 11 A2 33 44");
    assert_eq!(pirate.transfer(&write("00 00 11 A2 33")), Ok(vec![]));
    assert_eq!(script.take_sent(), "08 00 06 00 00 BA 00 00 11 A2 33");
    assert_eq!(pirate.transfer(&read(4)), Ok(bytes("11 A2 33 44")));
    assert_eq!(script.take_sent(), "08 00 01 00 04 BB");
}

#[test]
fn an_unacknowledged_write_is_stopped_and_blames_power_and_wiring() {
    let (script, mut pirate) = connected();
    script.answer("BA 11", "00").answer("03", "01");
    let error = pirate.transfer(&write("11")).unwrap_err();
    assert_eq!(error, BusError::NoChip);
    assert!(error.to_string().contains("power and wiring"));
    assert_eq!(script.take_sent(), "08 00 02 00 00 BA 11 03");
}

#[test]
fn a_transaction_outside_the_limits_is_never_sent() {
    let (script, mut pirate) = connected();
    assert_eq!(
        pirate.transfer(&write(&zeros(129))),
        Err(BusError::OverLimit { length: 129, limit: 128 })
    );
    assert_eq!(pirate.transfer(&read(129)), Err(BusError::OverLimit { length: 129, limit: 128 }));
    assert_eq!(pirate.transfer(&read(0)), Err(BusError::EmptyRead));
    assert_eq!(script.take_sent(), "");
}

#[test]
fn a_late_reply_counts_until_the_time_out() {
    for (delay, outcome) in [(SECOND / 3, Ok(vec![0x11])), (SECOND, Err(BusError::Timeout))] {
        let (script, mut pirate) = connected();
        script.answer_late("BB", "01 11", delay);
        assert_eq!(pirate.transfer(&read(1)), outcome);
    }
}

#[test]
fn a_missing_short_or_garbled_reply_is_an_error() {
    for (reply, error) in
        [("", BusError::Timeout), ("01 11", BusError::Timeout), ("48", BusError::unexpected(b"H"))]
    {
        let (script, mut pirate) = connected();
        script.answer("BB", reply);
        assert_eq!(pirate.transfer(&read(2)), Err(error));
    }
}

#[test]
fn an_unplugged_bridge_is_reported_as_such() {
    let (script, mut pirate) = connected();
    script.unplug();
    assert_eq!(pirate.transfer(&read(1)), Err(BusError::Unplugged));
}

#[test]
fn cancelling_ends_the_search_for_a_bridge() {
    let script = Script::new();
    script.cancel_in(SECOND);
    assert_eq!(connect(&script).err(), Some(BusError::Cancelled));
    assert!(script.elapsed() < SECOND + SECOND / 10);
}

#[test]
fn a_cancelled_transfer_still_ends_with_an_idle_bus_and_the_terminal() {
    let (script, mut pirate) = connected();
    script
        .answer_late("BB", "00", SECOND / 5)
        .answer("03", "01")
        .answer("00", "'BBIO1'")
        .answer("0F", "01 'HiZ>'");
    script.cancel_in(SECOND / 100);
    assert_eq!(pirate.transfer(&read(1)), Err(BusError::Cancelled));
    drop(pirate);
    assert_eq!(script.take_sent(), "08 00 01 00 01 BB 03 00 0F");
}

#[test]
fn a_dead_bridge_is_left_quickly_and_without_a_reset() {
    let (script, pirate) = connected();
    let before = script.elapsed();
    drop(pirate);
    assert_eq!(script.take_sent(), "03 00");
    assert!(script.elapsed() - before < SECOND / 2);
}

#[test]
fn a_three_wire_transaction_is_never_sent_as_i2c() {
    let (script, mut pirate) = connected();
    let transaction = Transaction::ThreeWire { bytes: bytes("2F F0 36"), reply_length: 0 };
    assert!(matches!(pirate.transfer(&transaction), Err(BusError::Unsupported { .. })));
    assert_eq!(script.take_sent(), "");
}
