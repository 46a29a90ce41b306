//! What can go wrong between the computer and the chip. Each message gives the cause, then the
//! likely remedy.

use crate::signal::hex_bytes;
use crate::util::system::System;

/// Why a bridge could not be opened, or could not carry a transaction.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BusError {
    #[error("The serial ports could not be listed ({reason}). Give the port by its name instead.")]
    CannotListPorts { reason: String },

    #[error("No serial port is chosen. Choose the one that the bridge is plugged into.")]
    NoPortChosen,

    #[error("There is no port {port}. Plug the bridge in, or choose another port.")]
    NoSuchPort { port: String },

    #[error("You have no permission to use {port}. {}", permission_remedy(System::CURRENT))]
    NoPermission { port: String },

    #[error(
        "You have no permission to use {port}. Join the i2c group (`sudo usermod -aG i2c $USER`; \
         the package i2c-tools sets it up) and log in again."
    )]
    NoI2cPermission { port: String },

    #[error(
        "Another program is using {port}. Close any terminal or serial monitor that has it open."
    )]
    PortBusy { port: String },

    #[error("{port} could not be opened ({reason}). Check that it is the bridge's serial port.")]
    CannotOpen { port: String, reason: String },

    #[error(
        "No {label} answered on this port. Check the choice of port and bridge, or unplug the \
         bridge and plug it in again."
    )]
    NotThatBridge { label: &'static str },

    #[error("No {label} is plugged in. Plug it in, with a cable that carries data.")]
    NoUsbBridge { label: &'static str },

    #[error("More than one {label} is plugged in. Choose one by its port ({ports}).")]
    SeveralUsbBridges { label: &'static str, ports: String },

    #[error("There is no {label} at {port}. Choose a port that has one ({ports}).")]
    UsbBridgeElsewhere { label: &'static str, port: String, ports: String },

    #[error("{port} cannot be used as the {label}: {reason}. {remedy}")]
    CannotUseUsb { port: String, label: &'static str, reason: String, remedy: &'static str },

    /// Like `NotThatBridge`, for a bridge that has to be prepared. The `reason` says how.
    #[error("{reason}")]
    NotPrepared { reason: &'static str },

    #[error("The {label} has only I²C, and this chip needs three wires. Use {others}.")]
    OnlyI2c { label: &'static str, others: String },

    /// The bridge is there, but cannot do the job. The `reason` includes the remedy.
    #[error("{reason}")]
    Unsupported { reason: &'static str },

    #[error("The chip did not answer. Check the board's power and wiring.")]
    NoChip,

    #[error("The chip stopped acknowledging. Check the wiring, or try a lower bus speed.")]
    ByteRefused,

    #[error(
        "A bus line is held low. Check that the board has power, that no wire is shorted, and that \
         the lines have pull-ups to 5 V. Those need their supply too: on a level shifter both \
         sides, and on a Bus Pirate the Vpu pin."
    )]
    BusHeldLow,

    #[error(
        "The bridge stopped answering. Try again; if it stays silent, unplug it and plug it in \
         again."
    )]
    Timeout,

    #[error("The bridge was unplugged. Check its cable and try again.")]
    Unplugged,

    #[error(
        "The bridge {what}. Try again; if it keeps happening, check the cable and the bridge's \
         firmware."
    )]
    Protocol { what: String },

    #[error(
        "A transaction of {length} bytes is over the bridge's limit of {limit}. Split it into \
         shorter ones."
    )]
    OverLimit { length: usize, limit: usize },

    #[error("I²C cannot read zero bytes. Ask for at least one.")]
    EmptyRead,

    #[error("The transfer was cancelled. Upload again to be sure of what the chip holds.")]
    Cancelled,
}

impl BusError {
    /// A reply that the bridge's protocol has no place for.
    pub(super) fn unexpected(reply: &[u8]) -> Self {
        Self::Protocol { what: format!("sent the unexpected reply {}", hex_bytes(reply)) }
    }

    /// A failure in the bridge's own words.
    pub(super) fn reported(error: impl std::fmt::Display) -> Self {
        Self::Protocol { what: format!("reported \"{error}\"") }
    }
}

fn permission_remedy(system: System) -> &'static str {
    match system {
        System::Linux => "Join the group that owns it (often dialout or uucp) and log in again.",
        System::MacOs => {
            "Allow the accessory and its driver under System Settings, Privacy & Security."
        }
        System::Windows => "Close any program that has it open, or ask your administrator.",
    }
}
