//! What can be asked of a board, and what comes of it.

use super::{Check, Difference, Report, Upload};
use crate::bus::{Settings, Target};
use crate::chip::{Chip, Image, Rom, Run};
use crate::signal::Wiring;
use crate::tv::tea5040::Word;

/// One piece of work on a board.
#[derive(Clone, Debug)]
pub enum Job {
    Upload(Box<Upload>),
    /// Writes exactly these runs, in this order, and reads each back.
    Write(Vec<Run>),
    /// Sends these words to a TEA5040, in this order.
    Words(Vec<Word>),
    /// Checks the connection and every byte of RAM, and leaves the board as it was.
    Test,
    /// Reads the RAM and the registers.
    Read,
    ReadRom,
    /// Lists the bytes in which the board differs from this image.
    Compare(Image),
}

impl Job {
    /// The job as the log names it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Upload(_) => "upload",
            Self::Write(_) => "write",
            Self::Words(_) => "setting of the TEA5040",
            Self::Test => "connection test",
            Self::Read => "read of the RAM",
            Self::ReadRom => "read of the ROM",
            Self::Compare(_) => "comparison",
        }
    }

    /// Roughly how many bytes cross the bus, if the board holds nothing that is known.
    pub fn bus_bytes(&self, chip: Chip) -> usize {
        let map = chip.memory_map();
        let size = |image: &Image| image.iter().count();
        match self {
            Self::Upload(upload) => {
                size(&upload.image) * (1 + usize::from(upload.check != Check::None))
            }
            Self::Write(runs) => 2 * runs.iter().map(|run| run.bytes.len()).sum::<usize>(),
            Self::Words(words) => 2 * words.len(),
            Self::Test => 3 * usize::from(map.ram_bytes),
            Self::Read => map.ram_bytes.into(),
            Self::ReadRom => map.rom_bytes(),
            Self::Compare(image) => size(image),
        }
    }
}

/// A job, with the bridge and the chip that it is for.
#[derive(Clone, Debug)]
pub struct Request {
    pub settings: Settings,
    pub chip: Chip,
    pub job: Job,
}

impl Request {
    /// The chip to open the bus for. A TEA5040 can share an STV9410's three wires, since each
    /// ignores what is meant for the other.
    pub(super) fn target(&self) -> Target {
        match (&self.job, self.chip.wiring()) {
            (Job::Words(_), Wiring::I2c) => Target::Tea5040,
            _ => Target::Display(self.chip),
        }
    }
}

/// What a job that succeeded has to show.
#[derive(Clone, Debug)]
pub enum Outcome {
    Uploaded(Report),
    Written,
    WordsSent,
    Tested,
    Image(Image),
    Rom(Rom),
    Compared(Vec<Difference>),
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Uploaded(report) => report.fmt(f),
            Self::Written => f.write_str("sent and read back"),
            Self::WordsSent => f.write_str("sent, not verified: a TEA5040 cannot be read back"),
            Self::Tested => f.write_str("the chip answers, and every byte of its RAM reads back"),
            Self::Image(_) => f.write_str("RAM and registers read"),
            Self::Rom(_) => f.write_str("ROM read"),
            Self::Compared(differences) if differences.is_empty() => {
                f.write_str("the chip holds exactly this page")
            }
            Self::Compared(differences) => write!(f, "{} bytes differ", differences.len()),
        }
    }
}
