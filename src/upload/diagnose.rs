//! Reading a board, and telling apart the ways in which a connection can be wrong.

use super::board::Board;
use super::{Stage, UploadError};
use crate::chip::{Address, Image, Rom, Run};

/// A byte that the board holds otherwise than it should.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    pub address: Address,
    pub expected: u8,
    pub found: u8,
}

impl Board<'_> {
    /// The RAM and the registers, with their unused bits cleared.
    pub fn read_image(&mut self) -> Result<Image, UploadError> {
        let mut image = Image::empty(self.chip);
        let registers = self.read_registers()?;
        image.extend(
            registers.iter().map(|(address, byte)| (address, byte & self.chip.used_bits(address))),
        );
        image.write(
            0,
            self.read_with_progress(std::iter::once(0..self.chip.memory_map().ram_bytes))?,
        );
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

    pub fn differences(&mut self, expected: &Image) -> Result<Vec<Difference>, UploadError> {
        self.read_registers()?;
        let found = self.read_with_progress(expected.runs().iter().map(Run::addresses))?;
        let pairs = expected.iter().zip(found).map(|((address, expected), found)| Difference {
            address,
            expected,
            found,
        });
        Ok(pairs
            .filter(|pair| (pair.expected ^ pair.found) & self.chip.used_bits(pair.address) != 0)
            .collect())
    }

    /// Makes sure of the chip, then writes its RAM's own content back to it and reads that again.
    /// The board is left as it was.
    pub fn test(&mut self) -> Result<(), UploadError> {
        const PROBE_BYTES: u16 = 4;
        self.read_registers()?;
        let ram_bytes = self.chip.memory_map().ram_bytes;
        let before = self.read_run(ram_bytes - PROBE_BYTES..ram_bytes)?;
        let changed = Run {
            bytes: before
                .bytes
                .iter()
                .zip([0xFF, 0x5A, 0xA5, 0x3C])
                .map(|(byte, flip)| byte ^ flip)
                .collect(),
            ..before
        };
        self.write(std::slice::from_ref(&changed))?;
        let verdict = self.make_sure_of_chip(&changed);
        self.write(std::slice::from_ref(&before))?;
        verdict?;

        let mut ram = Image::empty(self.chip);
        ram.write(0, self.read_with_progress(std::iter::once(0..ram_bytes))?);
        let runs: Vec<_> =
            Run { address: 0, bytes: ram.ram_dump() }.pieces(self.longest_run()).collect();
        self.each_run(Stage::Verifying, &runs, |board, run| {
            board.write(std::slice::from_ref(run))?;
            board.verify(run.addresses(), &ram)
        })
    }

    fn read_with_progress(
        &mut self,
        ranges: impl Iterator<Item = std::ops::Range<Address>>,
    ) -> Result<Vec<u8>, UploadError> {
        let step = self.bus.limits().read_bytes.max(1);
        let blank = |range: std::ops::Range<Address>| Run {
            address: range.start,
            bytes: vec![0; range.len()],
        };
        let runs: Vec<_> =
            ranges.flat_map(|range| blank(range).pieces(step).collect::<Vec<_>>()).collect();
        let mut bytes = Vec::new();
        self.each_run(Stage::Reading, &runs, |board, run| {
            board.read_run(run.addresses()).map(|read| bytes.extend(read.bytes))
        })?;
        Ok(bytes)
    }
}
