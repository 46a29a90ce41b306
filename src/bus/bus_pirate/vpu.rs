//! Finds out whether anything feeds the Vpu pin, on which the Bus Pirate's pull-ups end.
//!
//! Without a supply they only join the lines to each other, and a low line drags a high one below
//! the chip's 4 V. Binary mode cannot measure Vpu, but the unwired MISO pin has a pull-up too. While
//! CLK and MOSI are low, MISO rises only if Vpu is fed: otherwise it gets about 1.3 V, by way of
//! select. That figure is worked out from the resistors; a meter on a v3's MISO would settle it.

use super::binary_mode::{BinaryMode, POWER_UP_TIME};
use crate::bus::BusError;

// The two commands of bit-bang mode. Each is answered with the levels of the pins.
const SET_INPUTS: u8 = 0x40;
/// Sets the levels of the outputs, which we leave low, and the two switches below.
const SET_OUTPUTS: u8 = 0x80;
const POWER_ON: u8 = 1 << 6;
const PULL_UPS_ON: u8 = 1 << 5;

const ALL_PINS: u8 = 0x1F;
const MOSI: u8 = 1 << 3;
const CLK: u8 = 1 << 2;
const MISO: u8 = 1 << 1;

/// Tells whether Vpu has a supply. `power` counts, since Vpu may be wired to the bridge's own 5 V.
///
/// This needs bit-bang mode. Select stays released, and data moves only while the clock is low, so
/// no chip sees a transaction.
pub fn is_fed(mode: &mut BinaryMode, power: bool) -> Result<bool, BusError> {
    mode.ask(SET_OUTPUTS | PULL_UPS_ON | if power { POWER_ON } else { 0 })?;
    if power {
        mode.link.pause(POWER_UP_TIME)?;
    }
    let mut hold_low = |pins: u8| mode.ask(SET_INPUTS | ALL_PINS & !pins);
    hold_low(CLK)?;
    hold_low(CLK | MOSI | MISO)?;
    hold_low(CLK | MOSI)?;
    // The first answer comes within microseconds of letting MISO go.
    let levels = hold_low(CLK | MOSI)?;
    hold_low(CLK)?;
    hold_low(0)?;
    Ok(levels & MISO != 0)
}
