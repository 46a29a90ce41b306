//! Which adapters may be opened, and what the kernel's errors mean for the user.

use std::io::{self, ErrorKind};
use std::path::Path;

use super::{Adapter, LIMITS};
use crate::bus::{Bus, BusError, Limits};
use crate::signal::{Device, Transaction};

// The error numbers that have no `ErrorKind`.
const EIO: i32 = 5;
const ENXIO: i32 = 6;
const ENODEV: i32 = 19;
const ESHUTDOWN: i32 = 108;
const EREMOTEIO: i32 = 121;

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "A Linux I²C adapter has only two wires, and this chip needs three. Choose another \
             bridge.",
};
pub const NOT_AN_ADAPTER: BusError = BusError::Unsupported {
    reason: "This port is not one of Linux's I²C adapters. Choose a /dev/i2c-N; if none is \
             listed, plug the adapter in and run `sudo modprobe i2c-dev`.",
};
pub const INTERNAL_BUS: BusError = BusError::Unsupported {
    reason: "This I²C bus belongs to the computer itself, and writing to it could do lasting \
             harm. Choose the adapter that the board is wired to; its number can change at each \
             start. If you are sure of this one, give --force, or tick Force in the Board tab.",
};
pub const ADDRESS_TAKEN: BusError = BusError::Unsupported {
    reason: "A kernel driver owns the chip's address on this bus, so some other device is there. \
             Choose the adapter that the board is wired to.",
};
pub const SMBUS_ONLY: BusError = BusError::Unsupported {
    reason: "This adapter cannot make plain I²C transfers; it may speak only SMBus. Choose \
             another adapter.",
};

/// An open `/dev/i2c-N`. A write or a read is one whole transaction with the selected device.
pub trait Node: Send {
    fn select(&mut self, device: Device) -> io::Result<()>;
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<()>;
}

pub struct I2c<N> {
    node: N,
    adapter_name: String,
}

impl<N: Node> I2c<N> {
    /// Opens `port` only if it is among the `adapters`, or a link to one of them. With `force` it
    /// may be one of the computer's own buses, but an address that a kernel driver owns stays refused.
    pub fn connect(
        port: &str,
        adapters: &[Adapter],
        force: bool,
        open: impl FnOnce(&str) -> io::Result<N>,
    ) -> Result<Self, BusError> {
        let target = Path::new(port).canonicalize();
        let path = target.as_deref().unwrap_or(Path::new(port));
        match adapters.iter().find(|adapter| Path::new(&adapter.path) == path) {
            Some(adapter) if adapter.is_internal() && !force => Err(INTERNAL_BUS),
            Some(adapter) => {
                let node = open(&adapter.path).map_err(|error| open_error(port, &error))?;
                Ok(Self { node, adapter_name: adapter.name.clone() })
            }
            None if target.is_err() && !port.is_empty() && !adapters.is_empty() => {
                Err(BusError::NoSuchPort { port: port.into() })
            }
            None => Err(NOT_AN_ADAPTER),
        }
    }

    fn select(&mut self, device: Device) -> Result<&mut N, BusError> {
        match self.node.select(device) {
            Ok(()) => Ok(&mut self.node),
            Err(error) if error.kind() == ErrorKind::ResourceBusy => Err(ADDRESS_TAKEN),
            Err(error) => Err(transfer_error(error)),
        }
    }
}

impl<N: Node> Bus for I2c<N> {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        Some(self.adapter_name.clone())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        let mut reply = vec![0; transaction.reply_length()];
        let result = match transaction {
            Transaction::I2cWrite { device, bytes } => self.select(*device)?.write(bytes),
            Transaction::I2cRead { device, .. } => self.select(*device)?.read(&mut reply),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => return Err(I2C_ONLY),
        };
        result.map(|()| reply).map_err(transfer_error)
    }
}

fn open_error(port: &str, error: &io::Error) -> BusError {
    let port = port.to_owned();
    match (error.kind(), error.raw_os_error()) {
        (ErrorKind::NotFound, _) | (_, Some(ENODEV)) => BusError::NoSuchPort { port },
        (ErrorKind::PermissionDenied, _) => BusError::NoI2cPermission { port },
        _ => BusError::CannotOpen { port, reason: error.to_string() },
    }
}

/// What a failed transfer means. Adapters disagree on how to report a missing acknowledgement: a
/// CP2112 even calls it a time-out.
fn transfer_error(error: io::Error) -> BusError {
    match (error.kind(), error.raw_os_error()) {
        (ErrorKind::TimedOut, _) | (_, Some(ENXIO | EREMOTEIO | EIO)) => BusError::NoChip,
        // Arbitration was lost, or the bus never came free.
        (ErrorKind::WouldBlock | ErrorKind::ResourceBusy, _) => BusError::BusHeldLow,
        (ErrorKind::Unsupported | ErrorKind::InvalidInput, _) => SMBUS_ONLY,
        (_, Some(ENODEV | ESHUTDOWN)) => BusError::Unplugged,
        _ => BusError::reported(error),
    }
}
