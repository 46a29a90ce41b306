//! The board's side of the relay bridge.

use super::Sketch;

pub const RELAY_NAME: &str = "osd_relay.c";
pub(super) const HANDLER: &str = include_str!("../../../assets/relay/osd_relay.c");

impl Sketch {
    /// The sketch that makes an Arduino a bridge. It includes the relay's handler.
    pub fn of_relay() -> Self {
        Self::new("relay", include_str!("../../../assets/relay/relay.ino"))
    }
}
