//! The serial bridges' drivers on recorded replies, for fuzzing. No port is opened.

use super::serial::recording;
use super::spec::OpenResult;
use super::{
    Bridge, BusOptions, bus_pirate, bus_pirate_5, firmata, i2cdriver, pico, relay, usb_iss,
};
use crate::signal::Wiring;

/// Connects to a bridge that answers each write with the next of `replies`, and repeats the last.
/// Returns `None` for a bridge that has no serial port.
pub fn replay<'a>(
    bridge: Bridge,
    wiring: Wiring,
    replies: impl Iterator<Item = &'a [u8]>,
) -> Option<OpenResult> {
    let on_wire = |(number, reply): (usize, &[u8])| match (bridge, reply) {
        // A fuzzer would hardly ever guess a frame's CRC.
        (Bridge::Relay, &[letter @ b'a'..=b'z', ref payload @ ..]) => {
            relay::Frame { letter, sequence: number as u16, payload: payload.into() }
                .encode()
                .into()
        }
        _ => reply.to_vec(),
    };
    let link = recording::link(replies.enumerate().map(on_wire).collect());
    let options = BusOptions::default();
    Some(match bridge {
        Bridge::Pico => pico::connect(link, &options, wiring),
        Bridge::BusPirate5 => bus_pirate_5::connect(link, &options, wiring),
        Bridge::BusPirate => bus_pirate::connect(link, &options, wiring),
        Bridge::Firmata => firmata::connect(link, wiring),
        Bridge::I2cDriver => i2cdriver::connect(link, &options, wiring),
        Bridge::UsbIss => usb_iss::connect(link, &options, wiring),
        Bridge::Relay => relay::connect_from(0, link, wiring),
        Bridge::Virtual | Bridge::Linux | Bridge::Ft232h | Bridge::Mcp2221 | Bridge::Ch341a => {
            return None;
        }
    })
}
