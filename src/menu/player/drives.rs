//! What follows a running menu's values: the chip's registers, the menu's place, and a TEA5040.

use super::{Output, Player};
use crate::chip::{Address, Bits};
use crate::menu::tables::constants::*;
use crate::menu::tables::records::{Drive, Latch, Place, Poke};
use crate::menu::tables::{NO_REF, Ref, Scalar};
use crate::tv::tea5040::{Word, tracked_saturation};

/// A TEA5040's word has this many bits below its address.
const DATA_BITS: u32 = 6;

impl Player {
    fn drives(&self, kinds: u8) -> Vec<Drive> {
        let mut drives: Vec<Drive> = self.tables().until_zero(self.program.roots.drives);
        drives.retain(|drive| drive.kind & kinds != 0);
        drives
    }

    /// Sets what is of one of the `kinds` and follows the value `only`, or any value.
    pub(super) fn drive_all(&mut self, kinds: u8, only: Option<usize>) {
        for drive in self.drives(kinds) {
            match drive.kind {
                _ if only.is_some_and(|value| value != drive.value) => {}
                DRIVES_REGISTER => self.put(drive.address, self.driven(drive)),
                DRIVES_LATCHES => self.send_words(drive.mask),
                DRIVES_BITS | DRIVES_SWITCH if !self.bus.is_lost => {
                    self.poke_some(self.held.setup, Some(drive.address));
                    self.poke_some(self.program.roots.wake, Some(drive.address));
                }
                DRIVES_MENU_X | DRIVES_MENU_Y if self.held.drawn_page == Some(self.page_ref()) => {
                    self.move_page(drive);
                }
                _ => {}
            }
        }
    }

    /// What a value sets the thing that it drives to.
    fn driven(&self, Drive { kind, value, from, to, .. }: Drive) -> u8 {
        let number = self.state.values[value];
        if kind == DRIVES_SWITCH {
            return if number == self.value_record(value).min { from } else { to };
        }
        let way = self.share(value, number, from.abs_diff(to).into()) as u8;
        if from <= to { from + way } else { from - way }
    }

    pub(super) fn poke(&mut self, pokes: Ref) {
        self.poke_some(pokes, None);
    }

    /// Writes the pokes, or `only` that for one address, with the bits that values drive.
    fn poke_some(&mut self, pokes: Ref, only: Option<Address>) {
        let drives = self.drives(DRIVES_BITS | DRIVES_SWITCH);
        for n in 0..self.tables().scalar(pokes, Scalar::Word) as usize {
            let Poke { address, mut byte } = self.tables().nth(pokes + size_of::<u16>(), n);
            for &drive in drives.iter().filter(|drive| drive.address == address) {
                byte = Bits { address, mask: drive.mask }.set(byte, self.driven(drive));
            }
            if only.is_none_or(|only| only == address) {
                self.put(address, byte);
            }
        }
    }

    fn move_page(&mut self, Drive { kind, value, .. }: Drive) {
        let place: Place =
            self.tables().read(self.tables().nth_ref(self.shape().places, self.mode));
        let (start, number) = (self.value_record(value).start, self.state.values[value]);
        if kind == DRIVES_MENU_X {
            let [left, right] = self.shares_from(start, value, number, [place.left, place.right]);
            return self.put(place.register, (u16::from(place.setting) + right - left) as u8);
        }
        // The spacing above the page has several descriptors, each of 1 to 255 lines.
        let [down, up] = self.shares_from(start, value, number, [place.down, place.up]);
        let mut lines = place.lines + down - up;
        for (address, later_parts) in (place.spacing..).step_by(2).zip((0..place.parts).rev()) {
            let part = (lines - u16::from(later_parts)).min(u8::MAX.into());
            self.put(address, part as u8);
            lines -= part;
        }
    }

    /// What a latch holds, before any tracking.
    fn latch_number(&self, latch: Latch) -> u8 {
        if latch.drive == NO_REF {
            latch.number
        } else {
            self.driven(self.tables().read(latch.drive))
        }
    }

    /// When it has just been powered, it takes its first word for a reset.
    pub(super) fn start_tea5040(&mut self) {
        self.send_words(1);
        self.send_words(u8::MAX);
    }

    /// Sends the TEA5040 a word for each latch whose bit is set in `latches`.
    fn send_words(&mut self, latches: u8) {
        let Some(first) = self.program.roots.latches else { return };
        let gains = first + usize::from(LATCH_COUNT) * self.tables().size_of::<Latch>();
        for address in (0..LATCH_COUNT).filter(|address| latches & (1 << address) != 0) {
            let latch: Latch = self.tables().nth(first, address);
            let mut number = self.latch_number(latch);
            if latch.tracks != 0 {
                let contrast = self.latch_number(self.tables().nth(first, LATCH_CONTRAST));
                number =
                    tracked_saturation(number, self.tables().bytes[gains + usize::from(contrast)]);
            }
            let word = u16::from(address) << DATA_BITS | u16::from(number << latch.shift);
            self.outputs.push(Output::Word(Word(word)));
        }
    }
}
