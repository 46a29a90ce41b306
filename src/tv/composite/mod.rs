//! Composite video: the STV2110B's PAL and SECAM decoder, and an encoder to feed it.
//!
//! The source is the STV2110B's datasheet, "Functional description". We model the sync separator
//! and its flywheel, the black clamp, the luminance limit and chroma trap, chroma gain control,
//! both demodulators with their delay line, the search for a standard and the colour killer. The DC
//! controls and RGB insertion come after this module.
//!
//! We leave out the deflection outputs, the flywheel's short time constant for video recorders and
//! the picture that rolls or tears without lock. One thing is added: a capture has no volts, so the
//! height of its sync sets the level.
//!
//! The datasheet gives few time constants or thresholds, and most filters are parts outside the
//! chip. Each constant that we had to guess says so. None has been checked against a real chip.
//!
//! Times are in microseconds. Levels run from 0 at black to 1 at white, except in a [`Signal`].

mod carrier;
mod decoder;
mod encoder;
mod filter;
mod lock;
mod signal;
mod standard;
#[cfg(test)]
mod tests;
mod timing;

pub use decoder::decode;
pub use encoder::{Flaws, encode};
pub use lock::{NoLock, check_lock};
pub use signal::Signal;
pub use standard::Standard;
pub use timing::PICTURE_SIZE;
