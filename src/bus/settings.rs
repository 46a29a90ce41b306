//! The user's choice of bridge and port. It describes a workbench, so it is kept outside the
//! design.

use serde::{Deserialize, Serialize};

use super::{Bridge, BusOptions};

/// How to reach the chip. A bridge ignores the settings that it has no use for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub bridge: Bridge,
    /// The bridge's port, such as `/dev/ttyUSB0`, `COM3` or `/dev/i2c-1`.
    pub port: String,
    /// The bus speed. The bridge takes the fastest of its speeds that is not above this, or else
    /// its slowest.
    pub speed_khz: u32,
    pub pull_ups: bool,
    /// Whether the bridge supplies the board, which it does only while the bus is open.
    pub power: bool,
    /// Whether to open a port that the bridge refuses as one of the computer's own buses. It is not
    /// stored, since a bus's number can change at each start.
    #[serde(skip)]
    pub force: bool,
}

impl Settings {
    pub(super) fn options(&self) -> BusOptions {
        let Self { speed_khz, pull_ups, power, force, .. } = *self;
        BusOptions { speed_khz, pull_ups, power, force }
    }
}

impl Default for Settings {
    fn default() -> Self {
        let BusOptions { speed_khz, pull_ups, power, force } = BusOptions::default();
        Self { bridge: Bridge::default(), port: String::new(), speed_khz, pull_ups, power, force }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stored_settings_keep_their_form() {
        let stored = r#"(bridge:I2cDriver,port:"COM3",speed_khz:400,pull_ups:false,power:true)"#;
        let settings: Settings = ron::from_str(stored).unwrap();
        assert_eq!(settings.bridge.keyword(), "i2cdriver");
        assert_eq!(ron::to_string(&settings).unwrap(), stored);
    }

    #[test]
    fn forcing_is_not_stored() {
        let stored = ron::to_string(&Settings { force: true, ..Settings::default() }).unwrap();
        assert_eq!(ron::from_str(&stored), Ok(Settings::default()));
    }
}
