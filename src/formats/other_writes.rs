//! The writes of a log or a capture that are not for the chip.

use std::collections::BTreeSet;

use crate::chip::Chip;

/// How many addresses a message lists.
const MOST_LISTED: usize = 8;

#[derive(Default)]
pub struct OtherWrites {
    /// Those to other addresses that were acknowledged, or of which a log does not say.
    pub to_devices: Addressed,
    /// Those to other addresses that no device acknowledged.
    pub unanswered: Addressed,
    /// Those that name no other device, and are no write of the chip's either.
    pub malformed: usize,
}

#[derive(Default)]
pub struct Addressed {
    count: usize,
    addresses: BTreeSet<u8>,
}

impl Addressed {
    pub fn add(&mut self, address: u8) {
        self.count += 1;
        self.addresses.insert(address);
    }

    fn list(&self) -> String {
        let listed = self.addresses.iter().take(MOST_LISTED);
        let listed: Vec<_> = listed.map(|address| format!("{address:02X}")).collect();
        let noun = if listed.len() == 1 { "address" } else { "addresses" };
        let rest = if self.addresses.len() > MOST_LISTED { " and more" } else { "" };
        format!("{noun} {}{rest}", listed.join(", "))
    }
}

impl OtherWrites {
    pub fn warning(&self, chip: Chip) -> Option<String> {
        let Self { to_devices, unanswered, malformed } = self;
        let devices =
            if to_devices.addresses.len() == 1 { "another device" } else { "other devices" };
        let kinds = [
            (to_devices.count, format!("to {devices}, at {}", to_devices.list())),
            (unanswered.count, format!("that no device acknowledged, to {}", unanswered.list())),
            (*malformed, "without the form of a write to it".into()),
        ];
        let all: usize = kinds.iter().map(|(count, _)| count).sum();
        let kinds = kinds.iter().filter(|(count, _)| *count > 0);
        let kinds: Vec<_> = kinds.map(|(count, kind)| format!("{count} {kind}")).collect();
        let verb = if all == 1 { "is" } else { "are" };
        (all > 0).then(|| {
            format!(
                "{all} of the writes {verb} not for the {chip}, and {verb} left out: {}.",
                kinds.join("; ")
            )
        })
    }
}
