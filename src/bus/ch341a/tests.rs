use strum::VariantArray;

use super::i2c::I2c;
use super::model::Ch341a;
use crate::bus::usb_rig::{Driver, Fault, Rig, Script, read, write};
use crate::bus::{Bus, BusError, Target};
use crate::chip::Chip;

const DRIVER: Driver<Ch341a> = Driver {
    chip: Chip::Stv9425,
    connect: |link| Ok(Box::new(I2c::connect(link, 100)?)),
    model: Ch341a::default,
};

/// The packets are those of Frank Zago's driver. Ours adds the ones in braces.
#[test]
fn transactions_are_those_of_the_linux_driver() {
    let stop = "> AA 75 00";
    let nobody = "> AA 74 80 FF C0 75 00 < 80 FF";
    let checks = format!("{nobody} > AA 74 80 BA 75 00 < 00");
    let pins = "> A0 < FF FF C0 00 00 00";
    let [x27, x31] = [27, 31].map(|count| "55 ".repeat(count));
    let text = format!(
        "> AA 61 00 {stop} {nobody}
         > AA 74 80 BA 75 00 < 00 > AA 74 87 BA 00 00 11 A2 33 44 75 00 {checks}
         > AA 74 80 BA 75 00 < 00 > AA 74 83 BA 00 00 75 00 {checks}
         > AA 74 80 BB C3 C0 75 00 < 00 11 A2 33 44 {checks}
         > AA 74 80 BA 75 00 < 00 > AA 74 9C BA {x27} 00 > AA 83 55 55 55 75 00 {checks}
         > AA 74 80 BB DE C0 75 00 < 00 {x31} {checks}
         > AA 74 80 BA 75 00 < 80 {pins}"
    );
    let rig = Rig::new(Script::new(&text, 0), Target::Tea5040);
    let mut bus = I2c::connect(rig.link(), 100).unwrap();
    bus.transfer(&write(0x5D, &[0, 0, 0x11, 0xA2, 0x33, 0x44])).unwrap();
    bus.transfer(&write(0x5D, &[0, 0])).unwrap();
    assert_eq!(bus.transfer(&read(0x5D, 4)), Ok(vec![0x11, 0xA2, 0x33, 0x44]));
    bus.transfer(&write(0x5D, &[0x55; 30])).unwrap();
    assert_eq!(bus.transfer(&read(0x5D, 31)), Ok(vec![0x55; 31]));
    assert_eq!(bus.transfer(&write(0x5D, &[0, 0])), Err(BusError::NoChip));
    drop(bus);
    rig.assert_left_well();
}

#[test]
fn what_is_written_is_read_back() {
    DRIVER.assert_every_length_arrives();
}

#[test]
fn each_fault_has_its_own_error() {
    DRIVER.assert_names_each_fault();
}

/// The chip ignores the acknowledgements of data, so only reading back shows a single NACK.
#[test]
fn no_fault_at_any_step_passes_for_success() {
    DRIVER.assert_survives(Fault::VARIANTS, &[Fault::Nack]);
}

#[test]
fn an_old_reply_and_a_read_that_was_cut_off_are_cleared_away() {
    let rig = DRIVER.rig();
    rig.parts().model.reply = vec![0; 5];
    rig.parts().board.start();
    assert!(rig.parts().board.write(0xBB));
    assert_eq!(DRIVER.verify(&rig, 4), Ok(true));
    rig.assert_left_well();
}

#[test]
fn the_speed_is_the_fastest_that_is_not_too_fast() {
    let speed = |khz| {
        let rig = DRIVER.rig();
        I2c::connect(rig.link(), khz).unwrap();
        rig.parts().model.speed
    };
    assert_eq!([0, 99, 100, 1000].map(speed), [0, 0, 1, 2]);
}
