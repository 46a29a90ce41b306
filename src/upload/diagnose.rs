//! Reading a board, and telling the faults of a connection apart.

use std::ops::Range;

use super::board::Board;
use super::{Stage, UploadError};
use crate::chip::{Address, Image, Rom, Run};

/// A byte in which the board differs from an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    pub address: Address,
    pub expected: u8,
    pub found: u8,
}

impl Board<'_> {
    /// Reads the RAM and the registers, with their unused bits cleared.
    pub fn read_image(&mut self) -> Result<Image, UploadError> {
        let mut image = Image::empty(self.chip);
        let registers = self.read_registers()?;
        image.extend(
            registers.iter().map(|(address, byte)| (address, byte & self.chip.used_bits(address))),
        );
        image.write(0, self.read_ram()?);
        Ok(image)
    }

    pub fn read_rom(&mut self) -> Result<Rom, UploadError> {
        self.read_registers()?;
        let bytes = self.read_with_progress(self.chip.memory_map().rom.iter().cloned())?;
        let rom = Rom::from_bytes(self.chip, &bytes).expect("every address of the ROM was read");
        // No ROM has nothing but one byte in it.
        if bytes.iter().all(|&byte| byte == bytes[0]) {
            Err(UploadError::OtherDevice(self.chip))
        } else {
            Ok(rom)
        }
    }

    /// Reads every address of `expected`, and lists those whose used bits differ.
    pub fn differences(&mut self, expected: &Image) -> Result<Vec<Difference>, UploadError> {
        self.read_registers()?;
        let found = self.read_with_progress(expected.runs().iter().map(Run::addresses))?;
        let mut differences = Vec::new();
        for ((address, expected), found) in expected.iter().zip(found) {
            if (expected ^ found) & self.chip.used_bits(address) != 0 {
                differences.push(Difference { address, expected, found });
            }
        }
        Ok(differences)
    }

    /// Makes sure of the chip, then writes its RAM's own content back to it and reads that again.
    /// The board is left as it was.
    pub fn test(&mut self) -> Result<(), UploadError> {
        const FLIPPED_BITS: [u8; 4] = [0xFF, 0x5A, 0xA5, 0x3C];
        const PROBE_BYTES: u16 = FLIPPED_BITS.len() as u16;
        self.read_registers()?;
        let ram_bytes = self.chip.memory_map().ram_bytes;
        let before = self.read_run(ram_bytes - PROBE_BYTES..ram_bytes)?;
        let flipped = before.bytes.iter().zip(FLIPPED_BITS).map(|(byte, bits)| byte ^ bits);
        let changed = Run { bytes: flipped.collect(), ..before };
        self.write(std::slice::from_ref(&changed))?;
        let verdict = self.make_sure_of_chip(&changed);
        self.write(std::slice::from_ref(&before))?;
        verdict?;

        let mut ram = Image::empty(self.chip);
        ram.write(0, self.read_ram()?);
        let runs: Vec<_> =
            Run { address: 0, bytes: ram.ram_dump() }.pieces(self.longest_run()).collect();
        self.each_run(Stage::Verifying, &runs, |board, run| {
            board.write(std::slice::from_ref(run))?;
            board.verify(run.addresses(), &ram)
        })
    }

    fn read_ram(&mut self) -> Result<Vec<u8>, UploadError> {
        self.read_with_progress(std::iter::once(0..self.chip.memory_map().ram_bytes))
    }

    fn read_with_progress(
        &mut self,
        ranges: impl Iterator<Item = Range<Address>>,
    ) -> Result<Vec<u8>, UploadError> {
        let step = self.bus.limits().read_bytes.max(1);
        let mut runs = Vec::new();
        for range in ranges {
            runs.extend(Run { address: range.start, bytes: vec![0; range.len()] }.pieces(step));
        }
        let mut bytes = Vec::new();
        self.each_run(Stage::Reading, &runs, |board, run| {
            bytes.extend(board.read_run(run.addresses())?.bytes);
            Ok(())
        })?;
        Ok(bytes)
    }
}
