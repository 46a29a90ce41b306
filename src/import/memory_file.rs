//! Opens memory images and character ROMs, to be used as they are.

use std::path::Path;

use crate::chip::{Chip, Rom};
use crate::formats::Dump;
use crate::formats::memory::{MemoryFormat, parse};
use crate::util::{Fault, FileError, files};

pub fn open(path: &Path, chip: Chip) -> Result<Dump, FileError> {
    let bytes = files::read(path)?;
    MemoryFormat::of(path, &bytes)
        .and_then(|format| parse(format, &bytes, chip))
        .map_err(|fault| fault.in_file(path))
}

/// Reads a ROM from its raw bytes, or from an image that holds some or all of it. `base` supplies
/// the rest.
pub fn open_rom(path: &Path, base: &Rom) -> Result<Rom, FileError> {
    let bytes = files::read(path)?;
    let chip = base.chip();
    let rom = match MemoryFormat::of(path, &bytes).map_err(|fault| fault.in_file(path))? {
        MemoryFormat::Raw => Rom::from_bytes(chip, &bytes).ok_or_else(|| {
            Fault::new(format!(
                "the {chip}'s ROM has {} bytes, and this file has {}",
                base.bytes().len(),
                bytes.len()
            ))
        }),
        format => parse(format, &bytes, chip).and_then(|dump| {
            let missing =
                || Fault::new(format!("the file holds no ROM ({})", chip.memory_map().describe()));
            dump.has_rom().then(|| dump.rom_over(base)).ok_or_else(missing)
        }),
    };
    rom.map_err(|fault| fault.in_file(path))
}
