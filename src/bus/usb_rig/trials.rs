//! The trials that every USB driver goes through.

use std::ops::Range;
use std::time::Duration;

use super::{Fault, Model, Rig};
use crate::bus::spec::OpenResult;
use crate::bus::usb::Link;
use crate::bus::{Bus, BusError, Target};
use crate::chip::{Chip, Run};
use crate::signal::{Device, Transaction};

pub fn write(device: u8, bytes: &[u8]) -> Transaction {
    Transaction::I2cWrite { device: Device(device), bytes: bytes.into() }
}

pub fn read(device: u8, length: usize) -> Transaction {
    Transaction::I2cRead { device: Device(device), length }
}

/// A driver, with the model of its device and the chip to put behind that.
pub struct Driver<M> {
    pub chip: Chip,
    pub connect: fn(Link) -> OpenResult,
    pub model: fn() -> M,
}

/// More than fits one packet of a CH341A.
const TRIAL_BYTES: usize = 30;

impl<M: Model> Driver<M> {
    pub fn rig(&self) -> Rig<M> {
        Rig::new((self.model)(), Target::Display(self.chip))
    }

    /// Connects, writes `length` bytes, reads them back and closes. Returns whether they match.
    pub fn verify(&self, rig: &Rig<M>, length: usize) -> Result<bool, BusError> {
        let mut bus = (self.connect)(rig.link())?;
        let limits = bus.limits();
        let bytes = pattern(length);
        let room = limits.write_bytes - 2;
        for (address, bytes) in (0..).step_by(room).zip(bytes.chunks(room)) {
            bus.transfer(&self.chip.write(&Run { address, bytes: bytes.into() }))?;
        }
        let mut found = Vec::new();
        for start in (0..length).step_by(limits.read_bytes) {
            found.extend(self.read_back(&mut *bus, start..length.min(start + limits.read_bytes))?);
        }
        Ok(found == bytes)
    }

    fn read_back(&self, bus: &mut dyn Bus, range: Range<usize>) -> Result<Vec<u8>, BusError> {
        let transactions = self.chip.read(range.start as u16..range.end as u16);
        let replies: Result<Vec<_>, _> = transactions.iter().map(|it| bus.transfer(it)).collect();
        Ok(replies?.concat())
    }

    fn holds_pattern(&self, rig: &Rig<M>, length: usize) -> bool {
        self.read_back(&mut rig.parts().board.chip, 0..length) == Ok(pattern(length))
    }

    pub fn assert_every_length_arrives(&self) {
        for length in (1..=64).chain([300]) {
            let rig = self.rig();
            assert_eq!(self.verify(&rig, length), Ok(true), "{length} bytes");
            assert!(self.holds_pattern(&rig, length), "{length} bytes");
            rig.assert_left_well();
        }
    }

    /// What a job ends in if the `fault` is there from the start.
    pub fn outcome_of(&self, fault: Fault) -> Result<bool, BusError> {
        let rig = self.rig();
        rig.parts().board.faults.plan(fault, 0);
        self.verify(&rig, TRIAL_BYTES)
    }

    /// Lets each of the `faults` strike at each step of a job. It must end soon, in an error or
    /// with the right data, and the next job must work. Only the faults that the bridge is
    /// `blind_to` may show as a mismatch.
    pub fn assert_survives(&self, faults: &[Fault], blind_to: &[Fault]) {
        let flawless = self.rig();
        assert_eq!(self.verify(&flawless, TRIAL_BYTES), Ok(true));
        let steps = flawless.parts().board.faults.steps;
        // On three wires every edge is a step. A stride that is prime still meets each kind.
        let stride = if steps > 1000 { 7 } else { 1 };
        for &fault in faults {
            let mut failures = 0;
            for step in (0..steps).step_by(stride) {
                let case = format!("{fault:?} after {step} steps");
                let rig = self.rig();
                rig.parts().board.faults.plan(fault, step);
                let outcome = self.verify(&rig, TRIAL_BYTES);
                match outcome {
                    Ok(true) => assert!(self.holds_pattern(&rig, TRIAL_BYTES), "{case}"),
                    Ok(false) => assert!(blind_to.contains(&fault), "{case}: wrong data"),
                    Err(_) => {}
                }
                failures += usize::from(outcome != Ok(true));
                assert!(rig.parts().board.time < Duration::from_secs(5), "{case}");
                assert_eq!(rig.parts().refusals, [""; 0], "{case}");
                if fault == Fault::Cancelling {
                    assert!(matches!(outcome, Ok(true) | Err(BusError::Cancelled)), "{case}");
                    rig.assert_left_well();
                }

                rig.parts().board.faults.mend();
                assert_eq!(self.verify(&rig, TRIAL_BYTES), Ok(true), "the job after {case}");
                rig.assert_left_well();
            }
            assert!(failures > 0, "{fault:?} never struck");
        }
    }

    /// Checks the error for each fault that is there from the start, on I²C.
    pub fn assert_names_each_fault(&self) {
        assert_eq!(self.outcome_of(Fault::NoChip), Err(BusError::NoChip));
        assert_eq!(self.outcome_of(Fault::DataLow), Err(BusError::BusHeldLow));
        assert_eq!(self.outcome_of(Fault::ClockLow), Err(BusError::BusHeldLow));
        assert_eq!(self.outcome_of(Fault::Stall), Err(BusError::Timeout));
        assert_eq!(self.outcome_of(Fault::Silence), Err(BusError::Timeout));
        assert_eq!(self.outcome_of(Fault::Unplugging), Err(BusError::Unplugged));
        assert_eq!(self.outcome_of(Fault::Cancelling), Err(BusError::Cancelled));
    }
}

fn pattern(length: usize) -> Vec<u8> {
    (0..length).map(|place| (place * 37 + 11) as u8).collect()
}
