//! What a running chip holds.

use super::{Address, Chip, MemoryMap, Region, Rom};

/// The RAM, the ROM and the registers of a running chip.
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
        let map = chip.memory_map();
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

    /// The byte at `address`, or 0 if nothing is there.
    pub fn byte(&self, address: Address) -> u8 {
        match self.map.region(address) {
            Some(Region::Ram(offset)) => self.ram[offset],
            Some(Region::Rom(offset)) => self.rom.bytes()[offset],
            Some(Region::Register(offset)) => self.registers[offset],
            None => 0,
        }
    }

    /// The word at `address`. Every chip keeps the low byte first.
    pub fn word(&self, address: Address) -> u16 {
        u16::from_le_bytes([self.byte(address), self.byte(address.wrapping_add(1))])
    }

    /// The `N` words from `start` on. Where they all lie in the RAM or in one bank of the ROM,
    /// their place is looked up once.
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

    /// Writes a byte as the bus does: the ROM, and a register's unused bits, stay as they are.
    pub fn set(&mut self, address: Address, byte: u8) {
        match self.map.region(address) {
            Some(Region::Ram(offset)) => self.ram[offset] = byte,
            Some(Region::Register(offset)) => {
                self.registers[offset] = byte & self.map.used_bits_at(address);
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
