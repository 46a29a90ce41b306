//! A chip's registers in the datasheet's terms, for people to read.

use super::{Address, Memory};

/// One register, with what it holds.
pub struct Register {
    pub addresses: std::ops::Range<Address>,
    pub name: &'static str,
    /// Each field's name and value.
    pub fields: String,
}

/// Every register of the chip, by rising address.
pub fn registers(memory: &Memory) -> Vec<Register> {
    let chip = memory.chip();
    let width = chip.spec().register_bytes;
    let starts = chip.memory_map().registers().step_by(width.into());
    starts
        .zip(chip.behaviour().describe_registers(memory))
        .map(|(start, (name, fields))| Register { addresses: start..start + width, name, fields })
        .collect()
}
