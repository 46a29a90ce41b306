//! The designs in `examples/`, built in so that the program runs from anywhere.

use super::{Design, file};

pub struct Example {
    pub title: &'static str,
    text: &'static str,
}

/// What a new user sees: a menu that runs.
pub const FIRST_START: Example = Example {
    title: "Complete monitor menu",
    text: include_str!("../../examples/complete-menu.ron"),
};

pub const EXAMPLES: &[Example] = &[
    Example { title: "Monitor menu", text: include_str!("../../examples/monitor-menu.ron") },
    Example { title: "Brightness bar", text: include_str!("../../examples/brightness.ron") },
    Example { title: "Logo", text: include_str!("../../examples/logo.ron") },
    Example { title: "Information page", text: include_str!("../../examples/information.ron") },
    Example { title: "LCD instrument", text: include_str!("../../examples/instrument.ron") },
    FIRST_START,
    Example { title: "Video scaler", text: include_str!("../../examples/scaler.ron") },
    Example { title: "TV with a TEA5040", text: include_str!("../../examples/tv-tea5040.ron") },
    Example { title: "TV with an STV2110B", text: include_str!("../../examples/tv-stv2110b.ron") },
    Example {
        title: "STV9421 calibration",
        text: include_str!("../../examples/calibration-stv9421.ron"),
    },
    Example {
        title: "STV9410 calibration",
        text: include_str!("../../examples/calibration-stv9410.ron"),
    },
];

impl Example {
    pub fn design(&self) -> Design {
        file::parse(self.text).expect("the tests open every example")
    }
}
