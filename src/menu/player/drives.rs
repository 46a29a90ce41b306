//! What follows a running menu's values: the chip's PWM outputs, and a TEA5040's latches.

use super::{Output, Player};
use crate::menu::tables::{Ref, latch, value};
use crate::tv::tea5040::{Word, tracked_saturation};

impl Player {
    /// Passes a value's number on to whatever it drives.
    pub(super) fn drive(&mut self, index: usize) {
        self.drive_register(index);
        if self.value_byte(index, value::DRIVES) == value::DRIVES_LATCHES {
            self.send_words(self.value_byte(index, value::ADDRESS));
        }
    }

    /// Sets all that values drive, for chips whose state is unknown.
    pub(super) fn drive_all(&mut self) {
        for index in 0..self.state.values.len() {
            self.drive_register(index);
        }
        // A TEA5040 that has just been powered takes its first word for a reset.
        self.send_words(1);
        self.send_words(u8::MAX);
    }

    /// How many of `steps` lie below a value's number.
    pub(super) fn share(&self, index: usize, number: i16, steps: u16) -> u16 {
        let min = self.limit(index, value::MIN);
        let span = self.limit(index, value::MAX).abs_diff(min).max(1);
        (i32::from(number).abs_diff(min) * u32::from(steps) / span) as u16
    }

    /// What a value sets the thing that it drives to.
    fn driven(&self, index: usize) -> u8 {
        let [from, to] = [value::FROM, value::TO].map(|end| self.value_byte(index, end));
        let distance = self.share(index, self.state.values[index], from.abs_diff(to).into()) as u8;
        if from <= to { from + distance } else { from - distance }
    }

    fn drive_register(&mut self, index: usize) {
        if self.value_byte(index, value::DRIVES) == value::DRIVES_REGISTER {
            let address = self.tables().word(self.value_record(index) + value::ADDRESS);
            self.put(address, self.driven(index));
        }
    }

    /// What the latch with this record holds, before any tracking.
    fn latch_number(&self, record: Ref) -> u8 {
        match self.tables().word(record + latch::VALUE) {
            latch::NO_VALUE => self.tables().byte(record + latch::NUMBER),
            index => self.driven(index.into()),
        }
    }

    /// Sends the TEA5040 a word for each latch whose bit is set in `latches`.
    fn send_words(&mut self, latches: u8) {
        let Some(first_record) = self.program.roots.latches else { return };
        let record_of = |address: usize| first_record + address * latch::SIZE;
        let gains = record_of(latch::COUNT);
        for address in (0..latch::COUNT).filter(|address| latches & (1 << address) != 0) {
            let record = record_of(address);
            let mut number = self.latch_number(record);
            if self.tables().byte(record + latch::TRACKS) != 0 {
                let contrast = self.latch_number(record_of(latch::CONTRAST));
                number =
                    tracked_saturation(number, self.tables().byte(gains + usize::from(contrast)));
            }
            let data = number << self.tables().byte(record + latch::SHIFT);
            self.outputs
                .push(Output::Word(Word((address as u16) << latch::DATA_BITS | u16::from(data))));
        }
    }
}
