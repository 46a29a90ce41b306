//! What the program does without a command: it opens the window.

use std::path::PathBuf;

use super::WrongUsage;

pub fn run(file: Option<PathBuf>, verbosity: u8) -> anyhow::Result<()> {
    if let Some(word) = file.as_ref().filter(|file| !file.exists() && file.extension().is_none()) {
        let word = word.display();
        let message = format!("\"{word}\" is neither a command nor a file. Try --help.");
        return Err(WrongUsage(message).into());
    }
    open(file, verbosity)
}

#[cfg(feature = "gui")]
fn open(file: Option<PathBuf>, verbosity: u8) -> anyhow::Result<()> {
    crate::util::log::start(verbosity, crate::gui::data_folder().as_deref());
    tracing::info!("osd-designer {} opens its window", env!("CARGO_PKG_VERSION"));
    crate::gui::run(file)
}

#[cfg(not(feature = "gui"))]
fn open(_: Option<PathBuf>, _: u8) -> anyhow::Result<()> {
    let message = "This build has no window, since it lacks the feature `gui`. Try --help.";
    Err(WrongUsage(message.into()).into())
}
