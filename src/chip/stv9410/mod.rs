//! The STV9410, after SGS-Thomson's datasheet of April 1996.
//!
//! Modelled: the three-wire interface, every register, descriptor and code, and the picture, dot by
//! dot. Left out: the sync and port waveforms, slave mode's locking, an interlaced frame's extra
//! line, and the LCD's shift clock. What the datasheet leaves open is marked "a guess" where it is
//! decided, and listed in `docs/chips.md`.

mod annotate;
mod behaviour;
pub mod code;
mod emulate;
mod fields;
pub mod framing;
pub mod layout;
pub mod pattern;
mod screen;
mod shown;
pub mod timing;
pub mod walk;

#[cfg(test)]
mod tests;

pub(super) use behaviour::Stv9410;
