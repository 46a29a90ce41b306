//! Some of a chip's RAM and registers: what the compiler makes, a file holds, and an upload sends.

use std::ops::Range;

use super::{Address, Chip, MemoryMap, Region, WordKind};

/// Bytes at consecutive addresses.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Run {
    pub address: Address,
    pub bytes: Vec<u8>,
}

impl Run {
    pub fn addresses(&self) -> Range<Address> {
        self.address..self.address.saturating_add(self.bytes.len() as u16)
    }

    /// The same bytes, in runs of at most `longest`.
    pub fn pieces(&self, longest: usize) -> impl Iterator<Item = Self> {
        (self.address..=Address::MAX)
            .step_by(longest)
            .zip(self.bytes.chunks(longest))
            .map(|(address, bytes)| Self { address, bytes: bytes.into() })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Address, u8)> {
        (self.address..=Address::MAX).zip(self.bytes.iter().copied())
    }
}

/// Bytes for some of a chip's RAM and registers. An upload leaves the other addresses as they are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    chip: Chip,
    ram: Vec<Option<u8>>,
    registers: Vec<Option<u8>>,
}

impl Image {
    pub fn empty(chip: Chip) -> Self {
        let map = chip.memory_map();
        Self {
            chip,
            ram: vec![None; map.ram_bytes.into()],
            registers: vec![None; map.reset_values.len()],
        }
    }

    pub fn chip(&self) -> Chip {
        self.chip
    }

    fn map(&self) -> MemoryMap {
        self.chip.memory_map()
    }

    pub fn get(&self, address: Address) -> Option<u8> {
        match self.map().region(address)? {
            Region::Ram(offset) => self.ram[offset],
            Region::Register(offset) => self.registers[offset],
            Region::Rom(_) => None,
        }
    }

    /// Sets a byte. Like the chip, an image ignores an address that is neither RAM nor a register.
    pub fn set(&mut self, address: Address, byte: u8) {
        match self.map().region(address) {
            Some(Region::Ram(offset)) => self.ram[offset] = Some(byte),
            Some(Region::Register(offset)) => self.registers[offset] = Some(byte),
            Some(Region::Rom(_)) | None => {}
        }
    }

    pub fn write(&mut self, address: Address, bytes: impl IntoIterator<Item = u8>) {
        self.extend((address..=Address::MAX).zip(bytes));
    }

    /// The bytes that the image holds, by rising address.
    pub fn iter(&self) -> impl Iterator<Item = (Address, u8)> {
        let places = (0..).zip(&self.ram).chain(self.map().registers().zip(&self.registers));
        places.filter_map(|(address, byte)| Some((address, (*byte)?)))
    }

    /// The bytes of [`Image::iter`] that `other`, an image for the same chip, lacks or has otherwise.
    pub fn unlike(&self, other: &Self) -> impl Iterator<Item = (Address, u8)> {
        let ram = (0..).zip(self.ram.iter().zip(&other.ram));
        let registers = self.map().registers().zip(self.registers.iter().zip(&other.registers));
        let changes = ram.chain(registers).filter(|(_, (own, other))| own != other);
        changes.filter_map(|(address, (byte, _))| Some((address, (*byte)?)))
    }

    /// The image's bytes, joined into as few runs as can be.
    pub fn runs(&self) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        for (address, byte) in self.iter() {
            match runs.last_mut() {
                Some(run) if run.addresses().end == address => run.bytes.push(byte),
                _ => runs.push(Run { address, bytes: vec![byte] }),
            }
        }
        runs
    }

    /// The word at `address`, if the image holds both of its bytes.
    pub fn word(&self, address: Address) -> Option<u16> {
        Some(u16::from_le_bytes([self.get(address)?, self.get(address + 1)?]))
    }

    /// The word of this kind at `address`, if the image holds all of it. It may be a single byte.
    pub fn word_of(&self, kind: WordKind, address: Address) -> Option<u16> {
        match self.chip.word_bytes(kind) {
            1 => self.get(address).map(u16::from),
            _ => self.word(address),
        }
    }

    pub fn has_registers(&self) -> bool {
        self.registers.iter().any(Option::is_some)
    }

    /// The whole RAM, with 0 for what is left out.
    pub fn ram_dump(&self) -> Vec<u8> {
        self.ram.iter().map(|byte| byte.unwrap_or(0)).collect()
    }
}

impl Extend<(Address, u8)> for Image {
    fn extend<I: IntoIterator<Item = (Address, u8)>>(&mut self, bytes: I) {
        for (address, byte) in bytes {
            self.set(address, byte);
        }
    }
}
