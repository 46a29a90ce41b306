//! `read`: what a board holds, as a memory image.

use std::path::PathBuf;

use super::bridge::BridgeFlags;
use super::{WrongUsage, output};
use crate::chip::{Chip, screen};
use crate::export::ImageFormat;
use crate::formats::Dump;
use crate::formats::memory::MemoryFormat;
use crate::upload::{Job, Outcome};
use crate::util::files;

/// Read a board's RAM and registers into a memory image
#[derive(clap::Args)]
pub struct Read {
    /// The display chip
    #[arg(long, ignore_case = true)]
    chip: Chip,
    /// The file to write: .hex, .s19, .bin (RAM alone) or .i2c
    #[arg(short, long, value_name = "OUT.hex")]
    output: PathBuf,
    /// Read the character ROM too, for --rom. It needs a .hex or .s19 file
    #[arg(long)]
    with_rom: bool,
    #[command(flatten)]
    bridge: BridgeFlags,
}

impl Read {
    pub fn run(self) -> anyhow::Result<()> {
        let form = MemoryFormat::named_by(&self.output).filter(|form| {
            !self.with_rom || matches!(form, MemoryFormat::IntelHex | MemoryFormat::SRecords)
        });
        let endings = if self.with_rom {
            ".hex or .s19, to hold the ROM"
        } else {
            ".hex, .s19, .bin or .i2c"
        };
        let form = form.ok_or_else(|| {
            WrongUsage(format!("{} should end in {endings}.", self.output.display()))
        })?;
        let mut board = self.bridge.connection()?;
        let mut dump = Dump::empty(self.chip);
        for job in [Job::Read].into_iter().chain(self.with_rom.then_some(Job::ReadRom)) {
            match board.run(self.chip, job)? {
                Outcome::Image(image) => dump.image = image,
                Outcome::Rom(rom) => dump.set_rom(&rom),
                _ => {}
            }
        }
        files::write(
            &self.output,
            &ImageFormat::Memory(form)
                .of_dump(&dump, &screen::of_image(&dump.image, &Default::default())),
        )?;
        output::print(format_args!("{} bytes read\n", dump.bytes().len()))
    }
}
