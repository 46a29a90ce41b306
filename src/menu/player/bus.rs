//! Gathering bytes into writes.

use super::{Output, Player};
use crate::chip::{Address, Run};

pub(super) struct Bus {
    /// The write that is being gathered.
    pub pending: Run,
    /// The most bytes of a write, with the two of its address.
    write_limit: usize,
    /// Whether a write has failed, so that nothing is known of what the chip holds.
    pub is_lost: bool,
}

impl Bus {
    pub fn new(write_limit: usize) -> Self {
        Self { pending: Run::default(), write_limit, is_lost: false }
    }
}

impl Player {
    /// Adds a byte to the pending write, or starts another if it cannot join that one.
    pub(super) fn put(&mut self, address: Address, byte: u8) {
        let Bus { pending, write_limit, .. } = &self.bus;
        let is_full = size_of::<Address>() + pending.bytes.len() >= *write_limit;
        if is_full || pending.addresses().end != address {
            self.flush();
        }
        if self.bus.pending.bytes.is_empty() {
            self.bus.pending.address = address;
        }
        self.bus.pending.bytes.push(byte);
    }

    pub(super) fn put_word(&mut self, address: Address, [low, high]: [u8; 2]) {
        self.put(address, low);
        self.put(address + 1, high);
    }

    pub(super) fn flush(&mut self) {
        let write = std::mem::take(&mut self.bus.pending);
        if !write.bytes.is_empty() {
            self.bus.is_lost |= self.fails_writes;
            self.outputs.extend((!self.bus.is_lost).then_some(Output::Write(write)));
        }
    }
}
