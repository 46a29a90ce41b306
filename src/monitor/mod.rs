//! The screen of a firmware that is running, from a bus log that is still being written. However
//! long that gets, the memory that this takes stays the same.

mod lines;
mod rig;
mod source;
mod watch;

#[cfg(test)]
mod tests;

pub use rig::Rig;
pub use source::{Ending, Source};
pub use watch::Watch;
