//! A chip seen from its pins: transactions go in, replies and rasters come out.

use super::{Address, Memory, Rom, Run, ShownStrip, pwm};
use crate::signal::{Raster, Transaction};

/// A chip in software, which knows only its ROM and what has come over the bus.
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

    /// Carries out a transaction, and gives the chip's reply, or `None` if the transaction was not
    /// for it.
    pub fn transfer(&mut self, transaction: &Transaction) -> Option<Vec<u8>> {
        let chip = self.memory.chip();
        if !chip.behaviour().answers(transaction) {
            return None;
        }
        if let Some(run) = chip.decode_write(&transaction.sent_bytes()) {
            self.write(&run);
        }
        Some(self.read(transaction.reply_length()))
    }

    fn write(&mut self, run: &Run) {
        for (address, byte) in run.iter() {
            self.memory.set(address, byte);
        }
        self.pointer = run.addresses().end;
    }

    fn read(&mut self, length: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(length);
        for _ in 0..length {
            bytes.push(self.memory.byte(self.pointer));
            self.pointer = self.pointer.wrapping_add(1);
        }
        bytes
    }

    /// What a PWM output, counted from 1, averages to.
    pub fn pwm_volts(&self, output: u8) -> Option<f64> {
        let register = self.memory.chip().pwm_register(output)?;
        Some(pwm::pwm_volts(self.memory.byte(register)))
    }

    /// The outputs during frame number `frame`, when `sync_lines` lines pass between vertical
    /// syncs. A chip that makes its own syncs ignores `sync_lines`.
    pub fn raster(&self, sync_lines: usize, frame: u64) -> Raster {
        self.memory.chip().behaviour().raster(&self.memory, sync_lines, frame)
    }

    /// The text strips that show, from the top.
    pub fn shown_strips(&self, sync_lines: usize) -> Vec<ShownStrip> {
        self.memory.chip().behaviour().shown_strips(&self.memory, sync_lines)
    }

    /// The frames within each [`super::FLASH_PERIOD_FRAMES`] at which the picture changes by
    /// itself.
    pub fn flash_changes(&self, sync_lines: usize) -> Vec<u64> {
        self.memory.chip().behaviour().flash_changes(&self.memory, sync_lines)
    }
}
