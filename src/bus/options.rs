//! The user's choices that a driver passes on to its bridge.

/// How a bridge is to run its bus. A driver ignores the options that it has no use for.
#[derive(Clone, Debug)]
pub struct BusOptions {
    pub speed_khz: u32,
    pub pull_ups: bool,
    pub power: bool,
    pub force: bool,
}

impl BusOptions {
    pub const USUAL_SPEED_KHZ: u32 = 100;
}

impl Default for BusOptions {
    fn default() -> Self {
        // Power stays off, so that two supplies never meet by accident.
        Self { speed_khz: Self::USUAL_SPEED_KHZ, pull_ups: true, power: false, force: false }
    }
}

/// The index of the fastest of a bridge's speeds that is not above the wish, or else of its slowest.
pub fn speed_index(rising_khz: &[u32], wish_khz: u32) -> usize {
    rising_khz.iter().rposition(|&khz| khz <= wish_khz).unwrap_or(0)
}
