//! Menus that run.
//!
//! A [`Program`] is a block of precomputed tables that knows nothing of chip families. [`Player`]
//! interprets it here, and `assets/firmware/player` does so in firmware, file for file. `tables`
//! lays the records out, and `builder` fills them in.

mod builder;
mod outline;
mod player;
mod program;
pub mod script;
mod session;
pub mod tables;

#[cfg(test)]
mod tests;

pub use outline::Feature;
pub use player::{Key, Notice, Output, Player, RETRY_MILLIS};
pub use program::Program;
pub use session::{Press, Session};
