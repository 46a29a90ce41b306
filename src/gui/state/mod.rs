//! What the window knows, in parts that are small enough to be handed out one by one. Nothing here
//! draws.

pub mod actions;
mod autosave;
mod bench;
mod board;
mod clipboard;
mod derived;
mod document;
mod exports;
pub mod glyphs;
mod hint;
mod inputs;
mod language_check;
mod latest;
mod notices;
pub mod pointing;
mod preferences;
mod recovery;
mod tools;
mod tv_input;
mod view;

use std::sync::Arc;

pub use actions::{Action, Request, Stride, Vertical};
pub use autosave::Autosave;
pub use bench::{BenchState, OpenBench};
pub use board::{BoardLink, ReadPurpose, Readback, Tone, Transfer};
pub use clipboard::Clipboard;
pub use derived::{Derived, Shown};
pub use document::Document;
use eframe::egui;
pub use exports::{Export, ExportSource, Exports};
pub use hint::Hint;
pub use inputs::Inputs;
pub use latest::Latest;
pub use notices::{Notice, Notices, sentence};
pub use preferences::{Preferences, Tab};
pub use recovery::RecoveryCopy;
pub use tools::{DotTool, PaintAction, Tool, Tools, backgrounds};
pub use view::{Pointed, ViewState, Workspace};

use crate::util::task::Wake;

/// Lets another thread ask the window for a frame.
pub fn waker(ctx: &egui::Context) -> Wake {
    let ctx = ctx.clone();
    Arc::new(move || ctx.request_repaint())
}
