//! A chip's address space, and what a running chip holds in it.

use std::ops::Range;

use super::{Address, Chip, Rom};

#[derive(Clone, Debug)]
pub struct MemoryMap {
    /// RAM starts at address 0.
    pub ram_bytes: u16,
    pub rom: &'static [Range<Address>],
    pub first_register: Address,
    /// One for each register.
    pub reset_values: &'static [u8],
}

/// What an address belongs to, with its offset there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Ram(usize),
    Rom(usize),
    Register(usize),
}

impl MemoryMap {
    pub fn registers(&self) -> Range<Address> {
        self.first_register..self.first_register + self.reset_values.len() as u16
    }

    pub fn rom_bytes(&self) -> usize {
        self.rom.iter().map(Range::len).sum()
    }

    pub fn region(&self, address: Address) -> Option<Region> {
        if address < self.ram_bytes {
            return Some(Region::Ram(address.into()));
        }
        if self.registers().contains(&address) {
            return Some(Region::Register((address - self.first_register).into()));
        }
        let bank = self.rom.iter().position(|bank| bank.contains(&address))?;
        let earlier_banks: usize = self.rom[..bank].iter().map(Range::len).sum();
        Some(Region::Rom(earlier_banks + usize::from(address - self.rom[bank].start)))
    }

    /// For messages: "RAM 0000–03FF, ROM 2000–32FF, registers 3FF0–3FF7".
    pub fn describe(&self) -> String {
        let span = |range: &Range<Address>| format!("{:04X}–{:04X}", range.start, range.end - 1);
        let rom: Vec<_> = self.rom.iter().map(span).collect();
        format!(
            "RAM {}, ROM {}, registers {}",
            span(&(0..self.ram_bytes)),
            rom.join(" and "),
            span(&self.registers())
        )
    }
}

#[derive(Clone, Debug)]
pub struct Memory {
    chip: Chip,
    map: MemoryMap,
    ram: Vec<u8>,
    registers: Vec<u8>,
    rom: Rom,
}

impl Memory {
    /// A chip just out of reset, with its RAM cleared.
    pub fn new(rom: Rom) -> Self {
        let chip = rom.chip();
        let map = rom.chip().memory_map();
        Self {
            chip,
            ram: vec![0; map.ram_bytes.into()],
            registers: map.reset_values.to_vec(),
            map,
            rom,
        }
    }

    pub fn chip(&self) -> Chip {
        self.chip
    }

    /// An address with nothing behind it reads 0.
    pub fn byte(&self, address: Address) -> u8 {
        match self.map.region(address) {
            Some(Region::Ram(offset)) => self.ram[offset],
            Some(Region::Rom(offset)) => self.rom.bytes()[offset],
            Some(Region::Register(offset)) => self.registers[offset],
            None => 0,
        }
    }

    /// Both families keep the low byte at the even address.
    pub fn word(&self, address: Address) -> u16 {
        u16::from_le_bytes([self.byte(address), self.byte(address.wrapping_add(1))])
    }

    /// Successive words. Where they all lie in the RAM or in one bank of the ROM, their place is
    /// looked up once.
    pub fn words<const N: usize>(&self, start: Address) -> [u16; N] {
        let last = start.wrapping_add(2 * N as u16 - 1);
        let bytes = match (self.map.region(start), self.map.region(last)) {
            (Some(Region::Ram(first)), Some(Region::Ram(last))) => self.ram.get(first..=last),
            (Some(Region::Rom(first)), Some(Region::Rom(last))) => {
                self.rom.bytes().get(first..=last)
            }
            _ => None,
        };
        match bytes.filter(|bytes| bytes.len() == 2 * N) {
            Some(bytes) => std::array::from_fn(|index| {
                u16::from_le_bytes([bytes[2 * index], bytes[2 * index + 1]])
            }),
            None => std::array::from_fn(|index| self.word(start.wrapping_add(2 * index as u16))),
        }
    }

    pub fn set(&mut self, address: Address, byte: u8) {
        match self.map.region(address) {
            Some(Region::Ram(offset)) => self.ram[offset] = byte,
            Some(Region::Register(offset)) => {
                self.registers[offset] = byte & self.chip.used_bits(address);
            }
            Some(Region::Rom(_)) | None => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;

    #[test]
    fn words_read_together_equal_words_read_singly_across_every_boundary() {
        let mut rng = fastrand::Rng::with_seed(1);
        for &chip in Chip::VARIANTS {
            let rom: Vec<_> = (0..chip.memory_map().rom_bytes()).map(|_| rng.u8(..)).collect();
            let mut memory = Memory::new(Rom::from_bytes(chip, &rom).unwrap());
            rng.fill(&mut memory.ram);
            for start in 0..=Address::MAX {
                assert_eq!(
                    memory.words(start),
                    [0, 2, 4].map(|offset| memory.word(start.wrapping_add(offset)))
                );
            }
        }
    }
}
