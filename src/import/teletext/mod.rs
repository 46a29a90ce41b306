//! Teletext pages as designs for the STV9410, after level 1 of ETS 300 706.
//!
//! `display` and `row` work out what a decoder shows in each cell, and `convert` makes a design of
//! that. The compiler then finds the chip's own codes.

mod convert;
mod display;
mod row;

#[cfg(test)]
mod tests;

use crate::design::{Design, Setup};
use crate::formats::teletext::{self, Notes};
use crate::util::Fault;

/// The design for a teletext file, and notes on what was left out. The design has the video mode of
/// `setup`, if that is an STV9410's.
pub fn import(bytes: &[u8], setup: &Setup) -> Result<(Design, Vec<String>), Fault> {
    let mut notes = Notes::default();
    let pages = teletext::parse(bytes, &mut notes)?;
    let design = convert::design(&pages, setup, &mut notes);
    Ok((design, notes.0))
}
