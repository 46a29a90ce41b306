//! A chip's address space.

use std::ops::Range;

use super::Address;

/// Where a chip has its RAM, its ROM and its registers.
#[derive(Clone, Copy, Debug)]
pub struct MemoryMap {
    /// The size of the RAM, which starts at address 0.
    pub ram_bytes: u16,
    /// The addresses of each bank of the ROM.
    pub rom: &'static [Range<Address>],
    pub first_register: Address,
    /// What each register byte holds after a reset.
    pub reset_values: &'static [u8],
    /// The bits that each register byte keeps. Registers past the end of this list keep all.
    pub used_bits: &'static [u8],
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

    /// The bits at `address` that read back as they were written.
    pub fn used_bits_at(&self, address: Address) -> u8 {
        let offset = address.checked_sub(self.first_register);
        offset.and_then(|offset| self.used_bits.get(usize::from(offset))).copied().unwrap_or(0xFF)
    }

    /// What is at `address`, if anything is.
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

    /// The map as text for a message: "RAM 0000–03FF, ROM 2000–32FF, registers 3FF0–3FF7".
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
