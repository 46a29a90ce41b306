//! What a memory file holds for a chip.

use std::ops::Range;
use std::time::Duration;

use super::other_writes::OtherWrites;
use crate::chip::{Address, Chip, Image, Region, Rom, Run};
use crate::tv::tea5040::Word;

/// The bytes that a memory file gives a chip: any part of its RAM, registers and ROM.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dump {
    pub image: Image,
    /// Each byte of the ROM, or `None` where the file does not give it.
    rom: Vec<Option<u8>>,
    /// The writes that built the image, in order. Only a bus log has any.
    pub writes: Vec<Run>,
    /// How long after the first write each one began and ended. Empty unless a capture tells.
    pub times: Vec<Range<Duration>>,
    /// For each comment that has a line to itself in a log, how many writes come before it.
    pub headings: Vec<usize>,
    /// The words for a TEA5040. Only a bus log has any.
    pub words: Vec<Word>,
    /// What the reader left out, as sentences.
    pub warnings: Vec<String>,
}

impl Dump {
    pub fn empty(chip: Chip) -> Self {
        Image::empty(chip).into()
    }

    /// The memory after `writes`. Writes to the ROM and to unused addresses are ignored, as the
    /// chip ignores them.
    pub fn of_writes(chip: Chip, writes: Vec<Run>) -> Self {
        let mut image = Image::empty(chip);
        image.extend(writes.iter().flat_map(Run::iter));
        Self { writes, ..image.into() }
    }

    /// Like [`Dump::of_writes`], with warnings of what the chip ignores, and of the `others` of a
    /// log's writes that were not for it.
    pub(super) fn of_log(chip: Chip, writes: Vec<Run>, others: &OtherWrites) -> Self {
        let mut dump = Self::of_writes(chip, writes);
        let is_ignored = |&address: &Address| {
            matches!(chip.memory_map().region(address), None | Some(Region::Rom(_)))
        };
        if let Some(address) = dump.writes.iter().flat_map(Run::addresses).find(is_ignored) {
            dump.warnings.push(format!(
                "The {chip} ignores some of the writes, such as the one to address {address:04X}."
            ));
        }
        dump.warnings.extend(others.warning(chip));
        dump
    }

    /// A log's state after its first `writes`. Any other dump stays as it is.
    pub fn after(&self, writes: usize) -> Self {
        match self.writes.get(..writes).filter(|early| early.len() < self.writes.len()) {
            Some(early) => Self {
                times: self.times.iter().take(writes).cloned().collect(),
                headings: self.headings.iter().copied().take_while(|&at| at < writes).collect(),
                ..Self::of_writes(self.image.chip(), early.into())
            },
            None => self.clone(),
        }
    }

    /// Stores a byte, and returns what `address` held before. Fails if the chip has no memory
    /// there.
    pub fn set(&mut self, address: u64, byte: u8) -> Result<Option<u8>, String> {
        let chip = self.image.chip();
        let map = chip.memory_map();
        let located = Address::try_from(address)
            .ok()
            .and_then(|address| Some((address, map.region(address)?)));
        match located {
            Some((_, Region::Rom(offset))) => Ok(self.rom[offset].replace(byte)),
            Some((address, _)) => {
                let earlier = self.image.get(address);
                self.image.set(address, byte);
                Ok(earlier)
            }
            None => Err(format!(
                "there is data at address {address:04X}, outside the {chip} ({})",
                map.describe()
            )),
        }
    }

    pub fn set_rom(&mut self, rom: &Rom) {
        self.rom = rom.bytes().iter().copied().map(Some).collect();
    }

    pub fn has_rom(&self) -> bool {
        self.rom.iter().any(Option::is_some)
    }

    pub fn is_empty(&self) -> bool {
        !self.has_rom() && self.image.iter().next().is_none()
    }

    /// `base`, with whatever ROM bytes the file holds in place of its own.
    pub fn rom_over(&self, base: &Rom) -> Rom {
        let bytes: Vec<u8> =
            self.rom.iter().zip(base.bytes()).map(|(own, &base)| own.unwrap_or(base)).collect();
        Rom::from_bytes(base.chip(), &bytes).expect("both are the same chip's")
    }

    /// Every byte, ROM included, by rising address.
    pub fn bytes(&self) -> Vec<(Address, u8)> {
        let rom_addresses = self.image.chip().memory_map().rom.iter().cloned().flatten();
        let rom =
            rom_addresses.zip(&self.rom).filter_map(|(address, byte)| Some((address, (*byte)?)));
        let mut bytes: Vec<_> = self.image.iter().chain(rom).collect();
        bytes.sort_unstable();
        bytes
    }

    /// [`Dump::bytes`] in runs that suit a line of text: none passes a multiple of 16.
    pub(super) fn records(&self) -> Vec<(Address, Vec<u8>)> {
        let bytes = self.bytes();
        let records =
            bytes.chunk_by(|&(address, _), &(next, _)| next == address + 1 && next % 16 != 0);
        records
            .map(|record| (record[0].0, record.iter().map(|&(_, byte)| byte).collect()))
            .collect()
    }
}

impl From<Image> for Dump {
    fn from(image: Image) -> Self {
        Self {
            rom: vec![None; image.chip().memory_map().rom_bytes()],
            image,
            writes: Vec::new(),
            times: Vec::new(),
            headings: Vec::new(),
            words: Vec::new(),
            warnings: Vec::new(),
        }
    }
}
