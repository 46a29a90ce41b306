//! The command line, one file for each command. Results go to stdout, and messages and progress to
//! stderr.

mod bridge;
mod build;
mod check;
mod completions;
mod firmware;
mod glyphs;
mod import;
mod input;
mod output;
mod play;
mod ports;
mod read;
mod render;
mod test;
mod timing;
mod tv;
mod tv_settings;
mod upload;
mod values;
mod viewing;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Design, preview and upload on-screen-display pages for ST's STV94xx chips.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// A design to open in the window, or a file to import there
    file: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Build(build::Build),
    Render(render::Render),
    Import(import::Import),
    Glyphs(glyphs::Glyphs),
    Upload(upload::Upload),
    Read(read::Read),
    Test(test::Test),
    Play(play::Play),
    Firmware(firmware::Firmware),
    Timing(timing::Timing),
    Tv(tv::Tv),
    Ports(ports::Ports),
    Completions(completions::Completions),
}

/// A mistake in the command line that only a look at its files reveals.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct WrongUsage(String);

/// Runs the program with the process's arguments: 0 means done, 1 failed, 2 wrong usage.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let result = match arguments.command {
        Some(Command::Check(command)) => command.run(),
        Some(Command::Build(command)) => command.run(),
        Some(Command::Render(command)) => command.run(),
        Some(Command::Import(command)) => command.run(),
        Some(Command::Glyphs(command)) => command.run(),
        Some(Command::Upload(command)) => command.run(),
        Some(Command::Read(command)) => command.run(),
        Some(Command::Test(command)) => command.run(),
        Some(Command::Play(command)) => command.run(),
        Some(Command::Firmware(command)) => command.run(),
        Some(Command::Timing(command)) => command.run(),
        Some(Command::Tv(command)) => command.run(),
        Some(Command::Ports(command)) => command.run(),
        Some(Command::Completions(command)) => command.run(),
        None => open_window(arguments.file),
    };
    result.map_or_else(
        |error| {
            output::note(format_args!("error: {error}"));
            ExitCode::from(if error.is::<WrongUsage>() { 2 } else { 1 })
        },
        |()| ExitCode::SUCCESS,
    )
}

fn open_window(file: Option<PathBuf>) -> anyhow::Result<()> {
    if let Some(word) = file.as_ref().filter(|file| !file.exists() && file.extension().is_none()) {
        return Err(WrongUsage(format!(
            "\"{}\" is neither a command nor a file. Try --help.",
            word.display()
        ))
        .into());
    }
    run_window(file)
}

#[cfg(feature = "gui")]
use crate::gui::run as run_window;

#[cfg(not(feature = "gui"))]
fn run_window(_: Option<PathBuf>) -> anyhow::Result<()> {
    let message = "This build has no window: it was made without the feature `gui`. --help lists \
                   its commands.";
    Err(WrongUsage(message.into()).into())
}
