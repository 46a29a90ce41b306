//! Menus that run.
//!
//! A [`Program`] is a block of precomputed tables that knows nothing of chip families. [`Player`]
//! interprets it here, and `assets/firmware/player.c` does so in firmware, function for function.
//! `tables` lays the records out, and `builder` fills them in.

mod builder;
mod player;
mod program;
mod roots;
pub mod script;
mod session;
mod tables;

#[cfg(test)]
mod tests;

pub use player::{Key, Output, Player};
pub use program::Program;
pub use session::{Press, Session};
pub use tables::NO_REF;
