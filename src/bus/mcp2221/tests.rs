use strum::VariantArray;

use super::i2c::I2c;
use super::model::Mcp2221;
use crate::bus::usb_rig::{Driver, Fault, Rig, Script, read, write};
use crate::bus::{Bus, BusError, Target};
use crate::chip::Chip;

const DRIVER: Driver<Mcp2221> = Driver {
    chip: Chip::Stv9425,
    connect: |link| Ok(Box::new(I2c::connect(link, 100)?)),
    model: Mcp2221::default,
};

/// A status: idle, at 100 kHz, with both lines high.
const IDLE: &str = "< 10 00 @14 76 @22 01 01";

/// Runs `job` against a script that stands between connecting and closing.
fn scripted(steps: &str, job: impl FnOnce(&mut I2c)) {
    let text = format!("> 10 {IDLE} > 10 00 00 20 76 < 10 00 00 20 76 {steps} > 10 {IDLE}");
    let rig = Rig::new(Script::new(&text, 64), Target::Tea5040);
    job(&mut I2c::connect(rig.link(), 100).unwrap());
    rig.assert_left_well();
}

/// The reports are those of EasyMCP2221. Ours adds a look at the lines after a read.
#[test]
fn transactions_are_those_of_easymcp2221() {
    let look = format!("> 10 {IDLE}");
    let x60 = "55 ".repeat(60);
    let steps = format!(
        "> 90 06 00 BA 00 00 11 A2 33 44 < 90 00 > 10 {IDLE}
         > 90 02 00 BA 00 00 < 90 00 > 10 {IDLE}
         > 91 04 00 BB < 91 00 > 40 < 40 00 55 04 11 A2 33 44 {look}
         > 91 40 00 BB < 91 00 > 40 < 40 00 54 3C {x60} > 40 < 40 00 55 04 55 55 55 55 {look}
         > 90 02 00 A0 00 00 < 90 00 > 10 < 10 00 @8 25 > 10 00 10 < 10 00 10 > 10 {IDLE}"
    );
    scripted(&steps, |bus| {
        bus.transfer(&write(0x5D, &[0, 0, 0x11, 0xA2, 0x33, 0x44])).unwrap();
        bus.transfer(&write(0x5D, &[0, 0])).unwrap();
        assert_eq!(bus.transfer(&read(0x5D, 4)), Ok(vec![0x11, 0xA2, 0x33, 0x44]));
        assert_eq!(bus.transfer(&read(0x5D, 64)), Ok(vec![0x55; 64]));
        assert_eq!(bus.transfer(&write(0x50, &[0, 0])), Err(BusError::NoChip));
    });
}

#[test]
fn a_refused_report_is_repeated_and_a_late_reply_skipped() {
    let steps = format!(
        "> 90 01 00 BA 07 < 90 01 41 > 10 < 10 00 @8 41 > 90 01 00 BA 07 < 40 < 90 00 > 10 {IDLE}"
    );
    scripted(&steps, |bus| assert_eq!(bus.transfer(&write(0x5D, &[7])), Ok(Vec::new())));
}

#[test]
fn more_bytes_than_were_asked_for_are_an_error() {
    scripted("> 91 01 00 BB < 91 00 > 40 < 40 00 55 02 01 02", |bus| {
        assert_eq!(bus.transfer(&read(0x5D, 1)), Err(BusError::unexpected(&[1, 2])));
    });
}

#[test]
fn what_is_written_is_read_back() {
    DRIVER.assert_every_length_arrives();
}

#[test]
fn each_fault_has_its_own_error() {
    DRIVER.assert_names_each_fault();
}

/// A chip that leaves while it is sending cannot be told from one that sends ones.
#[test]
fn no_fault_at_any_step_passes_for_success() {
    DRIVER.assert_survives(Fault::VARIANTS, &[Fault::NoChip]);
}

#[test]
fn an_empty_write_still_shows_whether_a_device_is_there() {
    let mut bus = I2c::connect(DRIVER.rig().link(), 100).unwrap();
    assert_eq!(bus.transfer(&write(0x50, &[])), Err(BusError::NoChip));
    assert_eq!(bus.transfer(&write(0x5D, &[])), Ok(Vec::new()));
}

#[test]
fn the_speed_is_put_back_as_it_was_found() {
    let rig = DRIVER.rig();
    let bus = I2c::connect(rig.link(), 0).unwrap();
    assert_eq!(bus.identity().unwrap(), "MCP2221, hardware A6, firmware 1.2");
    assert_eq!(rig.parts().model.new_divider, Some(238));
    drop(bus);
    assert_eq!(rig.parts().model.new_divider, None);
}

#[test]
fn only_an_engine_that_cannot_be_cancelled_is_rebooted() {
    for is_wedged in [false, true] {
        let rig = DRIVER.rig();
        rig.parts().model.state = 0x62;
        rig.parts().model.is_wedged = is_wedged;
        assert_eq!(DRIVER.verify(&rig, 4).is_err(), is_wedged);
        assert_eq!(rig.parts().model.reboots, usize::from(is_wedged));
        assert_eq!(DRIVER.verify(&rig, 4), Ok(true));
    }
}
