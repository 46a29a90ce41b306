//! The command line, one file for each command. Results go to stdout, and messages and progress to
//! stderr.

mod bridge;
mod build;
mod check;
mod completions;
mod diff;
mod firmware;
mod glyphs;
mod import;
mod import_texts;
mod input;
mod map;
mod mode_flag;
mod monitor;
mod output;
mod play;
mod ports;
mod read;
mod render;
mod report;
mod script_file;
mod test;
mod texts;
mod timing;
mod tv;
mod tv_flags;
mod tv_settings;
mod upload;
mod values;
mod window;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgAction, Parser, Subcommand};

use crate::util::log;

/// Design, preview and upload on-screen-display pages for ST's STV94xx chips.
#[derive(Parser)]
#[command(version, override_usage = "osd-designer [OPTIONS] [FILE]\n       osd-designer <COMMAND>")]
struct Arguments {
    /// A design to open in the window, or a file to import there
    file: Option<PathBuf>,
    /// Say on stderr what is read, compiled, sent and received. Twice, show the bytes too
    #[arg(short, long, global = true, action = ArgAction::Count, help_heading = "Logging")]
    verbose: u8,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Build(build::Build),
    Render(render::Render),
    Import(import::Import),
    Diff(diff::Diff),
    Glyphs(glyphs::Glyphs),
    Texts(texts::Texts),
    Upload(upload::Upload),
    Read(read::Read),
    Test(test::Test),
    Play(play::Play),
    Firmware(firmware::Firmware),
    Map(map::Map),
    Monitor(monitor::Monitor),
    Timing(timing::Timing),
    Tv(tv::Tv),
    Ports(ports::Ports),
    Completions(completions::Completions),
}

impl Command {
    fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Check(command) => command.run(),
            Self::Build(command) => command.run(),
            Self::Render(command) => command.run(),
            Self::Import(command) => command.run(),
            Self::Diff(command) => command.run(),
            Self::Glyphs(command) => command.run(),
            Self::Texts(command) => command.run(),
            Self::Upload(command) => command.run(),
            Self::Read(command) => command.run(),
            Self::Test(command) => command.run(),
            Self::Play(command) => command.run(),
            Self::Firmware(command) => command.run(),
            Self::Map(command) => command.run(),
            Self::Monitor(command) => command.run(),
            Self::Timing(command) => command.run(),
            Self::Tv(command) => command.run(),
            Self::Ports(command) => command.run(),
            Self::Completions(command) => command.run(),
        }
    }
}

/// A mistake in the command line that only a look at its files reveals.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WrongUsage(String);

/// Status 1 for a result that has been printed, and needs no message.
#[derive(Debug, thiserror::Error)]
#[error("the result counts as a failure")]
struct QuietFailure;

/// Runs the program with the process's arguments: 0 means done, 1 failed, 2 wrong usage.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse_from(wild::args_os());
    let result = match (arguments.command, arguments.file) {
        (None, file) => window::run(file, arguments.verbose),
        (Some(command), None) => {
            log::start(arguments.verbose, None);
            command.run()
        }
        (Some(_), Some(file)) => {
            Err(WrongUsage(format!("The command comes first, before {}.", file.display())).into())
        }
    };
    result.map_or_else(
        |error| {
            if !error.is::<QuietFailure>() {
                output::note(format_args!("error: {error}"));
            }
            ExitCode::from(if error.is::<WrongUsage>() { 2 } else { 1 })
        },
        |()| ExitCode::SUCCESS,
    )
}
