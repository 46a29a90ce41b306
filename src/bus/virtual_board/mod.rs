//! A board that is always there: the emulator behind the same interface as a real bridge.

use super::spec::{BridgeSpec, BusSpec, PULL_UP, PortKind};
use super::{Bus, BusError, Limits, Target};
use crate::chip::{Emulator, Run};
use crate::font::Font;
use crate::signal::Transaction;

pub const SPEC: BridgeSpec = BridgeSpec {
    keyword: "virtual",
    label: "Virtual board",
    hardware: None,
    i2c: BusSpec {
        limits: LIMITS,
        bytes_per_second: f64::INFINITY,
        pins: &["SDA", "SCL"],
        pull_up: Some(PULL_UP),
        data_series: None,
    },
    three_wire: Some(BusSpec {
        limits: LIMITS,
        bytes_per_second: f64::INFINITY,
        pins: &["Select", "Clock", "Data"],
        pull_up: None,
        data_series: None,
    }),
    speeds_khz: &[],
    has_pull_ups: false,
    has_power: false,
    needs_level_shifter: false,
    caution: "The virtual board needs no wires. Choose a bridge to see its pins.",
    ports: PortKind::NotNeeded,
    usb_ids: &[],
    open: |request| Ok(Box::new(VirtualBoard::new(request.target))),
};

const LIMITS: Limits = Limits { write_bytes: u16::MAX as usize, read_bytes: u16::MAX as usize };

pub struct VirtualBoard {
    /// The board's display chip. A board with only a TEA5040 has none.
    emulator: Option<Emulator>,
}

impl VirtualBoard {
    /// Powers a board up, with rubbish in its RAM as a real chip has.
    pub fn new(target: Target) -> Self {
        let Target::Display(chip) = target else { return Self { emulator: None } };
        let mut emulator = Emulator::new(Font::stand_in(chip).rom.clone());
        let mut random = fastrand::Rng::with_seed(0x05D);
        let rubbish = (0..chip.memory_map().ram_bytes).map(|_| random.u8(..)).collect();
        emulator.transfer(&chip.write(&Run { address: 0, bytes: rubbish }));
        Self { emulator: Some(emulator) }
    }
}

impl Bus for VirtualBoard {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        match transaction {
            // As on real wires, nothing shows whether a TEA5040 listens.
            Transaction::NineBit(_) => Ok(Vec::new()),
            _ => self
                .emulator
                .as_mut()
                .and_then(|emulator| emulator.transfer(transaction))
                .ok_or(BusError::NoChip),
        }
    }
}
