//! The user's choice of speed, pull-ups and power, which the I²C and raw-wire modes take in the
//! same way.

use std::time::Duration;

use super::binary_mode::{BinaryMode, Protocol, REPLY_TIMEOUT};
use super::speed::Speed;
use crate::bus::{BusError, BusOptions};

/// Feeds a v4's pull-ups from its own 5 V rail.
const PULL_UP_TO_5V: u8 = 0x52;
const SET_PERIPHERALS: u8 = 0x40;
const POWER_ON: u8 = 1 << 3;
const PULL_UPS_ON: u8 = 1 << 2;
/// Without this bit, the command would select a three-wire chip.
const CS_HIGH: u8 = 1 << 0;

/// The time for the supply to rise and the chip to leave reset. A guess: a scope on a board's RESET
/// pin would settle it.
const POWER_UP_TIME: Duration = Duration::from_millis(200);

/// Sets the speed, the pull-ups and the power. Every change of mode resets them.
pub fn configure(
    mode: &mut BinaryMode,
    protocol: Protocol,
    options: &BusOptions,
) -> Result<(), BusError> {
    mode.command(Speed::at_most(options.speed_khz).command())?;
    let mut peripherals = SET_PERIPHERALS;
    if protocol == Protocol::RawWire {
        peripherals |= CS_HIGH;
    }
    if options.pull_ups {
        // A v3 refuses this, and so does a v4 with a voltage on its Vpu pin. Both then pull up to
        // that pin.
        mode.request(&[PULL_UP_TO_5V], REPLY_TIMEOUT)?;
        peripherals |= PULL_UPS_ON;
    }
    if options.power {
        peripherals |= POWER_ON;
    }
    mode.command(peripherals)?;
    if options.power {
        mode.link.pause(POWER_UP_TIME)?;
    }
    Ok(())
}
