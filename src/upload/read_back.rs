//! Reading an upload back as it goes, so that a fault shows soon even through a slow bridge, and the
//! spot checks that catch what may befall a byte after it was read.

use super::UploadError;
use super::board::{Board, Stage, sample};
use crate::chip::{Address, Chip, Image, Run};

impl Board<'_> {
    /// Writes `runs`, and reads them back whenever more than `batch_bytes` are unread. A chip that
    /// `is_new_to_us` must first show that it keeps data at all.
    pub fn write_and_verify(
        &mut self,
        runs: &[Run],
        expected: &Image,
        batch_bytes: usize,
        mut is_new_to_us: bool,
    ) -> Result<(), UploadError> {
        let mut unread = Vec::new();
        self.each_run(Stage::Sending, runs, |board, run| {
            board.write(std::slice::from_ref(run))?;
            if is_new_to_us {
                board.make_sure_of_chip(run)?;
                is_new_to_us = false;
            }
            unread.push(run.addresses());
            if unread.iter().map(ExactSizeIterator::len).sum::<usize>() > batch_bytes {
                unread.drain(..).try_for_each(|addresses| board.verify(addresses, expected))?;
            }
            Ok(())
        })?;
        unread.into_iter().try_for_each(|addresses| self.verify(addresses, expected))
    }

    /// Checks that neither a later write nor a loss of power has undone the earlier of `runs`.
    pub fn verify_still_held(&mut self, runs: &[Run], held: &Image) -> Result<(), UploadError> {
        for address in witnesses(self.chip, runs) {
            self.verify(address..address + 1, held)?;
        }
        self.verify_power_was_kept(runs, held)
    }

    /// Reads the registers and the start of `runs`, which a loss of power would have changed.
    pub fn verify_power_was_kept(&mut self, runs: &[Run], held: &Image) -> Result<(), UploadError> {
        self.verify(self.chip.memory_map().registers(), held)?;
        runs.first().map_or(Ok(()), |run| self.verify(sample(run), held))
    }

    /// Writes a byte of RAM once more, and tells whether it still reads back wrong.
    pub fn is_stuck(&mut self, address: Address, byte: u8) -> Result<bool, UploadError> {
        let run = Run { address, bytes: vec![byte] };
        self.write(std::slice::from_ref(&run))?;
        let read = self.read_run(run.addresses())?;
        Ok(read.bytes.iter().any(|read| (read ^ byte) & self.chip.used_bits(address) != 0))
    }
}

/// For each bit of a RAM address, a byte that a later write would change if the chip ignored that
/// bit, as a faulty chip or one with less RAM does.
fn witnesses(chip: Chip, runs: &[Run]) -> Vec<Address> {
    let ram_bytes = chip.memory_map().ram_bytes;
    let in_ram = || runs.iter().flat_map(Run::iter).filter(|&(address, _)| address < ram_bytes);
    let mut written = Image::empty(chip);
    written.extend(in_ram());

    let bits = (0..Address::BITS).map(|place| 1 << place).take_while(|&bit| bit < ram_bytes);
    let witness = |bit: Address| {
        let differs_from_twin = |&(address, byte): &(Address, u8)| {
            written.get(address ^ bit).is_some_and(|twin| twin != byte)
        };
        in_ram().find(differs_from_twin).map(|(address, _)| address)
    };
    let mut addresses: Vec<_> = bits.filter_map(witness).collect();
    addresses.sort_unstable();
    addresses.dedup();
    addresses
}
