//! `tv`: a TEA5040's controls, sent to a board.

use std::path::PathBuf;

use super::bridge::BridgeFlags;
use super::output;
use super::report::Report;
use super::tv_settings::{self, Assignment};
use crate::bus::Target;
use crate::design::file;
use crate::tv::{self, Processor};
use crate::upload::send_words;

/// Set a TEA5040's controls
///
/// The chip cannot be read, so all eight are sent. Those that are not given are neutral, or as the
/// design has them.
#[derive(clap::Args)]
pub struct Tv {
    /// A design whose settings to start from
    file: Option<PathBuf>,
    /// Controls, such as brightness=20 contrast=25 colour=off
    #[arg(long, value_name = "NAME=VALUE", num_args = 1.., value_delimiter = ',')]
    #[arg(long_help = tv_settings::HELP)]
    set: Vec<Assignment>,
    /// Print the bus log instead. It needs no bridge
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    bridge: BridgeFlags,
}

impl Tv {
    pub fn run(self) -> anyhow::Result<()> {
        let own =
            self.file.as_deref().map(file::open).transpose()?.map(|design| design.tv_at_start());
        let tv = tv::Tv { processor: Processor::Tea5040, ..own.unwrap_or_default() };
        let words = tv_settings::apply(tv, &self.set)?.words();
        if self.dry_run {
            let mut report = Report::default();
            self.bridge.warn_of_dry_run(&mut report);
            report.note_problems();
            return words
                .iter()
                .try_for_each(|word| output::print(format_args!("{}\n", word.transaction())));
        }
        send_words(&mut *self.bridge.open(Target::Tea5040)?, &words, &mut drop)?;
        output::print(format_args!(
            "{} words sent, not verified: a TEA5040 cannot be read back\n",
            words.len()
        ))
    }
}
