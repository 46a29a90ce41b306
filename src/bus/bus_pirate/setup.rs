//! The user's choice of speed, pull-ups and power, which the I²C and raw-wire modes take in the
//! same way.

use tracing::info;

use super::binary_mode::{BinaryMode, POWER_UP_TIME, Protocol, REPLY_TIMEOUT};
use super::speed::Speed;
use super::vpu;
use crate::bus::{BusError, BusOptions};

/// Feeds a v4's pull-ups from its own 5 V rail, which is dead unless its power is on.
const PULL_UP_TO_5V: u8 = 0x52;
const SET_PERIPHERALS: u8 = 0x40;
const POWER_ON: u8 = 1 << 3;
const PULL_UPS_ON: u8 = 1 << 2;
/// Without this bit, the command would select a three-wire chip, in I²C mode too.
const CS_HIGH: u8 = 1 << 0;

/// Leads from bit-bang mode to `protocol`, and sets the speed, the pull-ups and the power, which
/// every change of mode resets. Pull-ups that have no supply stay off.
pub fn configure(
    mode: &mut BinaryMode,
    protocol: Protocol,
    options: &BusOptions,
) -> Result<(), BusError> {
    mode.check_model()?;
    let is_vpu_fed = options.pull_ups && vpu::is_fed(mode, options.power)?;
    mode.select_protocol(protocol)?;
    mode.command(Speed::at_most(options.speed_khz).command())?;

    let mut has_supply = is_vpu_fed;
    if options.pull_ups && options.power && !is_vpu_fed {
        // A v3 refuses this.
        has_supply = mode.request(&[PULL_UP_TO_5V], REPLY_TIMEOUT)?;
    }
    let mut peripherals = SET_PERIPHERALS | CS_HIGH;
    if has_supply {
        peripherals |= PULL_UPS_ON;
    } else if options.pull_ups {
        info!("The bridge's own pull-ups stay off, since nothing feeds them.");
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
