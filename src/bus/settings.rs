//! The user's choice of bridge and port. It describes a workbench, so it is kept outside the
//! design.

use serde::{Deserialize, Serialize};

use super::Bridge;

/// How to reach the chip. A bridge ignores the settings that it has no use for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub bridge: Bridge,
    /// The serial port, such as `/dev/ttyUSB0` or `COM3`.
    pub port: String,
    /// The bridge takes the fastest of its speeds that is not above this, or else its slowest.
    pub speed_khz: u32,
    pub pull_ups: bool,
    /// Whether the bridge supplies the board, which it does only while the bus is open.
    pub power: bool,
}

impl Default for Settings {
    fn default() -> Self {
        // Power stays off, so that two supplies never meet by accident.
        Self {
            bridge: Bridge::default(),
            port: String::new(),
            speed_khz: 100,
            pull_ups: true,
            power: false,
        }
    }
}
