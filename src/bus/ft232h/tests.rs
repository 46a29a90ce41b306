use std::time::Duration;

use strum::VariantArray;

use super::i2c::I2c;
use super::model::Ft232h;
use super::{OTHER_WIRING, connect};
use crate::bus::three_wires::nine_bits;
use crate::bus::usb_rig::{Driver, Fault, Rig, Script, read, write};
use crate::bus::{Bus, BusError, BusOptions, Target};
use crate::chip::Chip;
use crate::signal::{Transaction, Wiring};

const I2C: Driver<Ft232h> = Driver {
    chip: Chip::Stv9425,
    connect: |link| connect(link, &BusOptions::default(), Wiring::I2c),
    model: Ft232h::default,
};
const THREE_WIRE: Driver<Ft232h> = Driver {
    chip: Chip::Stv9410,
    connect: |link| connect(link, &BusOptions::default(), Wiring::ThreeWire),
    model: Ft232h::default,
};

/// The transactions are those of pyftdi, with a look at the lines after each. Opening and closing
/// are our own, since pyftdi drives 3.3 V until it sets open drain.
#[test]
fn transactions_are_those_of_pyftdi() {
    let hold = |steps: &[(u8, usize)]| -> String {
        steps.iter().map(|(levels, times)| format!("80 {levels:02X} 03 ").repeat(*times)).collect()
    };
    let start = hold(&[(3, 10), (1, 9), (0, 9)]);
    let stop = hold(&[(2, 9), (0, 9), (1, 9), (3, 10)]);
    let let_go = hold(&[(2, 10)]);
    let look = "> 81 87 < 32 60 FF";
    let in_step = "> AA 87 < 32 60 FA AA";
    let (data_low, data_high) = (hold(&[(2, 8), (0, 8)]), hold(&[(2, 8), (3, 8)]));
    let text = format!(
        "! 00 00 00 ! 00 00 01 ! 00 00 02 ! 09 00 10 ! 06 00 00 ! 07 00 00 ! 0B 00 00 ! 0B 02 00
         {in_step} > 8A 97 85 9E 07 00 80 03 03 > 8C 86 C7 00 {look}
         > {data_low} 81 {data_high} 87 < 32 60 F8

         > {start} 11 00 00 BA 80 02 03 22 00 87 < 32 60 00
         > 11 00 00 00 80 02 03 22 00 87 < 32 60 00
         > 11 00 00 00 80 02 03 22 00 87 < 32 60 00 > {stop} {look}

         > {start} 11 00 00 BB 80 02 03 22 00 87 < 32 60 00
         > 20 00 00 13 00 00 {let_go} 20 00 00 13 00 FF {let_go} 87
         < 32 60 11 < 32 60 < 32 60 A2 > {stop} {look}

         > {start} 11 00 00 A0 80 02 03 22 00 87 < 32 60 01 > {stop} {look}

         > 80 00 00 {in_step} ! 0B 00 00"
    );
    let rig = Rig::new(Script::new(&text, 0), Target::Tea5040);
    let mut bus = I2c::connect(rig.link(), 100).unwrap();
    bus.transfer(&write(0x5D, &[0, 0])).unwrap();
    assert_eq!(bus.transfer(&read(0x5D, 2)), Ok(vec![0x11, 0xA2]));
    assert_eq!(bus.transfer(&write(0x50, &[0, 0])), Err(BusError::NoChip));
    drop(bus);
    rig.assert_left_well();
}

#[test]
fn what_is_written_is_read_back() {
    I2C.assert_every_length_arrives();
    THREE_WIRE.assert_every_length_arrives();
}

#[test]
fn each_fault_has_its_own_error() {
    I2C.assert_names_each_fault();
    assert_eq!(THREE_WIRE.outcome_of(Fault::DataLow), Err(BusError::BusHeldLow));
    assert_eq!(THREE_WIRE.outcome_of(Fault::ClockLow), Err(BusError::BusHeldLow));
}

/// A chip that leaves while it is sending cannot be told from one that sends ones.
#[test]
fn no_fault_at_any_step_passes_for_success_on_i2c() {
    I2C.assert_survives(Fault::VARIANTS, &[Fault::NoChip]);
}

/// Three wires have no acknowledgements, so only reading back shows that the chip is missing.
#[test]
fn no_fault_passes_for_success_on_three_wires() {
    let faults: Vec<_> = Fault::VARIANTS.iter().copied().filter(|&it| it != Fault::Nack).collect();
    THREE_WIRE.assert_survives(&faults, &[Fault::NoChip]);
}

#[test]
fn a_read_that_was_cut_off_is_clocked_out() {
    let rig = I2C.rig();
    rig.parts().board.start();
    assert!(rig.parts().board.write(0xBB));
    assert_eq!(I2C.verify(&rig, 4), Ok(true));
    rig.assert_left_well();
}

#[test]
fn data_pins_that_are_not_joined_are_named() {
    for driver in [I2C, THREE_WIRE] {
        let rig = driver.rig();
        rig.parts().model.are_data_pins_apart = true;
        assert!(driver.verify(&rig, 4).unwrap_err().to_string().contains("Join AD1 to AD2"));
        rig.assert_left_well();
    }
}

#[test]
fn a_word_goes_out_whole_and_slowly_even_if_cancelled_on_the_way() {
    let rig = Rig::new(Ft232h::default(), Target::Tea5040);
    let mut bus = connect(rig.link(), &BusOptions::default(), Wiring::NineBit).unwrap();
    assert_eq!(bus.transfer(&read(0x5D, 1)), Err(OTHER_WIRING));
    for (word, outcome) in [(0x0A5, Ok(Vec::new())), (0x15A, Err(BusError::Cancelled))] {
        rig.parts().board.edges.clear();
        if outcome.is_err() {
            rig.parts().board.faults.plan(Fault::Cancelling, 10);
        }
        assert_eq!(bus.transfer(&Transaction::NineBit(word)), outcome);
        let (times, levels): (Vec<_>, Vec<_>) = rig.parts().board.edges.iter().copied().unzip();
        assert_eq!(levels, nine_bits(word));
        assert!(times.array_windows().all(|&[old, new]| new - old >= Duration::from_micros(70)));
    }
    drop(bus);
    rig.assert_left_well();
}

#[test]
fn the_speed_is_the_fastest_that_is_not_too_fast() {
    let divider = |khz| {
        let rig = I2C.rig();
        I2c::connect(rig.link(), khz).unwrap();
        rig.parts().model.divider
    };
    assert_eq!([0, 399, 1000].map(divider), [999, 199, 49]);
}
