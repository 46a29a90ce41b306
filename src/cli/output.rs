//! What commands print.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Context;
use serde::Serialize;

/// Prints a result on stdout. A reader that has stopped listening, as `head` does, is no failure.
pub fn print(text: impl Display) -> anyhow::Result<()> {
    match write!(io::stdout(), "{text}").and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write the result"),
    }
}

pub fn print_json(value: &impl Serialize) -> anyhow::Result<()> {
    print(serde_json::to_string_pretty(value)? + "\n")
}

/// Prints a message on stderr. If that is closed, there is nobody to tell.
pub fn note(text: impl Display) {
    _ = writeln!(io::stderr(), "{text}");
}

/// Says where a replaced file was kept, if it was.
pub fn note_backup(backup: Option<PathBuf>) {
    if let Some(backup) = backup {
        note(format_args!("The old file is kept as {}.", backup.display()));
    }
}
