//! Opens the chosen bridge, and logs that and everything that then crosses its bus.

use std::time::Instant;

use tracing::{info, trace};

use super::spec::OpenRequest;
use super::{Bus, BusError, Cancel, Limits, Settings, Target};
use crate::signal::{Transaction, hex_bytes};

/// Connects to the chosen bridge, whatever state it was left in. A bridge that cannot drive the
/// `target` is refused before its port is opened.
///
/// This can take several seconds, since opening its port makes an Arduino restart.
pub fn open(
    settings: &Settings,
    target: Target,
    cancel: &Cancel,
) -> Result<Box<dyn Bus>, BusError> {
    let spec = settings.bridge.spec();
    let label = spec.label;
    settings.bridge.limits(target.wiring())?;

    info!("Opening the {label} for the {target}{}.", describe(settings));
    let start = Instant::now();
    let request = OpenRequest { port: &settings.port, options: settings.options(), target, cancel };
    let bus = match (spec.open)(&request) {
        Ok(bus) => bus,
        Err(error) => {
            info!("Opening the {label} failed after {:.1?}: {error}", start.elapsed());
            return Err(error);
        }
    };
    let Limits { write_bytes, read_bytes } = bus.limits();
    info!(
        "Opened the {label} in {:.1?}. It writes up to {write_bytes} bytes at a time, and reads \
         {read_bytes}.",
        start.elapsed()
    );
    if let Some(identity) = bus.identity() {
        info!("The bridge identifies itself as {identity}.");
    }
    Ok(Box::new(LoggedBus { bus, label, transactions: 0 }))
}

/// The settings that the chosen bridge has a use for, each after a comma.
fn describe(settings: &Settings) -> String {
    let bridge = settings.bridge;
    let state = |is_on| if is_on { "on" } else { "off" };
    let has_speeds = !bridge.speeds_khz().is_empty();
    let parts = [
        (bridge.has_port() && !settings.port.is_empty())
            .then(|| format!(", port {}", settings.port)),
        has_speeds.then(|| format!(", {} kHz asked for", settings.speed_khz)),
        bridge.has_pull_ups().then(|| format!(", pull-ups {}", state(settings.pull_ups))),
        bridge.has_power().then(|| format!(", power {}", state(settings.power))),
        (bridge.can_be_forced() && settings.force).then(|| ", forced".to_owned()),
    ];
    parts.into_iter().flatten().collect()
}

/// A bridge's bus that logs each transaction and its reply.
struct LoggedBus {
    bus: Box<dyn Bus>,
    label: &'static str,
    transactions: usize,
}

impl Bus for LoggedBus {
    fn limits(&self) -> Limits {
        self.bus.limits()
    }

    fn identity(&self) -> Option<String> {
        self.bus.identity()
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        self.transactions += 1;
        let number = self.transactions;
        let sent = || hex_bytes(&transaction.sent_bytes());
        match (transaction, transaction.reply_length()) {
            (Transaction::NineBit(word), _) => {
                trace!("Transaction {number} writes the word {word:03X}.");
            }
            (_, 0) => trace!("Transaction {number} writes {}.", sent()),
            (_, length) => trace!("Transaction {number} writes {} and reads {length}.", sent()),
        }
        let result = self.bus.transfer(transaction);
        match &result {
            Ok(reply) if reply.is_empty() => {}
            Ok(reply) => trace!("The chip answers {}.", hex_bytes(reply)),
            Err(error) => trace!("Transaction {number} failed: {error}"),
        }
        result
    }
}

impl Drop for LoggedBus {
    fn drop(&mut self) {
        info!("Closing the {} after {} transactions.", self.label, self.transactions);
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::bus::Bridge;

    #[test]
    fn a_bridge_that_lacks_the_bus_is_refused_before_its_port_is_opened() {
        let is_refused = |&bridge: &Bridge| {
            let settings = Settings { bridge, port: String::new(), ..Settings::default() };
            let result = open(&settings, Target::Tea5040, &Cancel::default());
            matches!(result, Err(BusError::OnlyI2c { .. }))
        };
        for bridge in Bridge::VARIANTS {
            assert_eq!(is_refused(bridge), bridge.spec().three_wire.is_none(), "{bridge:?}");
        }
    }
}
