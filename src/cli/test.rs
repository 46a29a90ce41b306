//! `test`: whether a bridge, its wiring and the chip work.

use super::bridge::BridgeFlags;
use super::output;
use crate::chip::Chip;
use crate::upload::Job;

/// Test the bridge, the wiring and the chip's RAM, and leave the board as it was
#[derive(clap::Args)]
pub struct Test {
    /// The display chip
    #[arg(long, ignore_case = true)]
    chip: Chip,
    #[command(flatten)]
    bridge: BridgeFlags,
}

impl Test {
    pub fn run(self) -> anyhow::Result<()> {
        let outcome = self.bridge.connection()?.run(self.chip, Job::Test)?;
        output::print(format_args!("{outcome}\n"))
    }
}
