//! The STV9420, STV9421, STV9425 and STV9426, after SGS-Thomson's STV9420/21 datasheet of 1995 and
//! the STV9425/26's.
//!
//! Modelled: the I²C interface, every register and descriptor, and the picture, dot by dot. Left
//! out: the PLL's behaviour in time, and the waveform of the PWM outputs. What the
//! datasheets leave open is marked "a guess" where it is decided, and listed in `docs/chips.md`.

mod annotate;
mod behaviour;
mod emulate;
mod fields;
pub mod framing;
pub mod layout;
mod shown;
mod slices;
mod time_constants;
pub mod timing;
pub mod walk;

#[cfg(test)]
mod tests;

pub(super) use behaviour::Stv942x;
