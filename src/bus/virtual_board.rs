//! A board that is always there: the emulator behind the same interface as a real bridge.

use super::{Bus, BusError, Limits};
use crate::chip::{Chip, Emulator, Run};
use crate::font::Font;
use crate::signal::Transaction;

pub const LIMITS: Limits = Limits { write_bytes: u16::MAX as usize, read_bytes: u16::MAX as usize };

pub struct VirtualBoard {
    emulator: Emulator,
}

impl VirtualBoard {
    /// Like a real chip, it powers up with rubbish in its RAM.
    pub fn new(chip: Chip) -> Self {
        let mut emulator = Emulator::new(Font::stand_in(chip).rom.clone());
        let mut random = fastrand::Rng::with_seed(0x05D);
        let rubbish = (0..chip.memory_map().ram_bytes).map(|_| random.u8(..)).collect();
        emulator.transfer(&chip.write(&Run { address: 0, bytes: rubbish }));
        Self { emulator }
    }
}

impl Bus for VirtualBoard {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        self.emulator.transfer(transaction).ok_or(BusError::NoChip)
    }
}
