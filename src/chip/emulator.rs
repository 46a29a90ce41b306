//! A chip seen from its pins: transactions go in, replies and rasters come out.

use super::stv942x::framing::DEVICE;
use super::{Address, Family, Memory, Rom, Run, stv942x, stv9410};
use crate::signal::{Raster, Transaction};

#[derive(Clone, Debug)]
pub struct Emulator {
    memory: Memory,
    /// Where the next byte is read or written.
    pointer: Address,
}

impl Emulator {
    pub fn new(rom: Rom) -> Self {
        Self { memory: Memory::new(rom), pointer: 0 }
    }

    /// The chip's reply, or `None` if the transaction was not for it.
    pub fn transfer(&mut self, transaction: &Transaction) -> Option<Vec<u8>> {
        let chip = self.memory.chip();
        match (chip.family(), transaction) {
            (
                Family::Stv942x,
                Transaction::I2cWrite { device: DEVICE, .. }
                | Transaction::I2cRead { device: DEVICE, .. },
            )
            | (Family::Stv9410, Transaction::ThreeWire { .. }) => {
                if let Some(run) = chip.overhear(&transaction.sent_bytes()) {
                    self.write(&run);
                }
                Some(self.read(transaction.reply_length()))
            }
            _ => None,
        }
    }

    fn write(&mut self, run: &Run) {
        for (address, byte) in run.iter() {
            self.memory.set(address, byte);
        }
        self.pointer = run.addresses().end;
    }

    fn read(&mut self, length: usize) -> Vec<u8> {
        let mut next = || {
            let byte = self.memory.byte(self.pointer);
            self.pointer = self.pointer.wrapping_add(1);
            byte
        };
        (0..length).map(|_| next()).collect()
    }

    /// What a PWM output, counted from 1, averages to.
    pub fn pwm_volts(&self, output: u8) -> Option<f64> {
        Some(stv942x::layout::pwm_volts(self.memory.byte(self.memory.chip().pwm_register(output)?)))
    }

    /// The outputs during frame number `frame`, when `sync_lines` lines pass between vertical
    /// syncs. A chip that makes its own syncs pays no heed to that.
    pub fn raster(&self, sync_lines: usize, frame: u64) -> Raster {
        match self.memory.chip().family() {
            Family::Stv942x => stv942x::emulate::raster(&self.memory, sync_lines, frame),
            Family::Stv9410 => stv9410::emulate::raster(&self.memory, frame),
        }
    }

    /// The frames within each [`super::FLASH_PERIOD_FRAMES`] at which the picture changes by
    /// itself.
    pub fn flash_changes(&self, sync_lines: usize) -> Vec<u64> {
        match self.memory.chip().family() {
            Family::Stv942x => stv942x::emulate::flash_changes(&self.memory, sync_lines),
            Family::Stv9410 => stv9410::emulate::flash_changes(&self.memory),
        }
    }
}
