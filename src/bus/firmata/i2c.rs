//! I²C through Firmata, on the board's own SDA and SCL pins.

use super::board::{Board, Identity};
use super::reply::{Reply, Version};
use super::request::Request;
use super::{I2C_SPEED_KHZ, ROUND_TRIP, SERIAL_BYTES_PER_SECOND};
use crate::bus::serial::Link;
use crate::bus::{Bus, BusError, Limits, RESERVED_DEVICE};
use crate::signal::{Device, Transaction};

/// The limits of firmware 2.4 and later. A longer write overflows the firmware's 64-byte message
/// buffer, and goes out damaged without a word. The read fits the reply buffer of every version.
pub const LIMITS: Limits = Limits { write_bytes: 30, read_bytes: 28 };
/// Up to this version, the message buffer may be half the size.
const LAST_SMALL_VERSION: Version = (2, 3);
const SMALL_WRITE_BYTES: usize = 14;

/// Part of the text that announces a read which nobody acknowledged. The words around it differ
/// between versions.
const UNANSWERED_READ: &str = "Too few bytes";

const NO_I2C: BusError = BusError::Unsupported {
    reason: "The Firmata sketch on this board has no I²C. Load StandardFirmata from the Arduino \
             IDE's examples.",
};

/// Roughly how fast an Uno writes. A write crosses the serial line at two bytes for one, then the
/// bus, and then its answer comes back.
pub const fn bytes_per_second() -> f64 {
    let bytes = LIMITS.write_bytes as f64;
    let serial_seconds = (2.0 * bytes + 9.0) / SERIAL_BYTES_PER_SECOND;
    let bus_seconds = (bytes + 1.0) * 9.0 / (1000.0 * I2C_SPEED_KHZ as f64);
    bytes / (serial_seconds + bus_seconds + ROUND_TRIP.as_secs_f64())
}

pub struct Firmata {
    board: Board,
    identity: Identity,
}

impl Firmata {
    pub fn connect(link: Link) -> Result<Self, BusError> {
        let mut board = Board::new(link);
        let identity = board.identify()?;
        if identity.i2c_pins.is_empty() {
            return Err(NO_I2C);
        }
        let mut firmata = Self { board, identity };
        firmata.board.send(&[Request::StartI2c])?;
        firmata.board.catch_up()?;
        firmata.check_lines()?;
        Ok(firmata)
    }

    /// Fails if a bus line is low. Arduino's Wire library waits for ever for a low line to rise. So
    /// if the first use of the bus silences a board that has just answered, the bus is to blame.
    fn check_lines(&mut self) -> Result<(), BusError> {
        match self.read(RESERVED_DEVICE, 1) {
            Err(BusError::NoChip) => Ok(()),
            Ok(_) => Err(BusError::BusHeldLow),
            Err(BusError::Timeout) => match self.board.catch_up() {
                Err(BusError::Timeout) => Err(BusError::BusHeldLow),
                // The board is alive, so it was only the reply that got lost.
                outcome => outcome.and(Err(BusError::Timeout)),
            },
            Err(error) => Err(error),
        }
    }

    /// Writes, and waits until the board has done so. Firmata never says whether a write was
    /// acknowledged.
    fn write(&mut self, device: Device, bytes: &[u8]) -> Result<(), BusError> {
        self.board.send(&[Request::I2cWrite { device, bytes }])?;
        self.board.catch_up()
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        let count = u8::try_from(length).expect("the limits keep a read far below 256 bytes");
        self.board.send(&[Request::I2cRead { device, length: count }])?;

        // Builds from before April 2020 follow their complaint with stale data of the right length.
        let mut unanswered = false;
        let bytes = self.board.receive(|reply| match reply {
            Reply::Text(text) => {
                unanswered |= text.contains(UNANSWERED_READ);
                None
            }
            Reply::I2cData { device: sender, bytes } if sender == device => Some(bytes),
            _ => None,
        })?;

        if unanswered || bytes.is_empty() {
            Err(BusError::NoChip)
        } else if bytes.len() != length {
            Err(BusError::Protocol {
                what: format!("answered a read of {length} bytes with {}", bytes.len()),
            })
        } else {
            Ok(bytes)
        }
    }
}

impl Bus for Firmata {
    fn limits(&self) -> Limits {
        if self.identity.version <= LAST_SMALL_VERSION {
            Limits { write_bytes: SMALL_WRITE_BYTES, ..LIMITS }
        } else {
            LIMITS
        }
    }

    fn identity(&self) -> Option<String> {
        Some(self.identity.to_string())
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        let within_limits = self.limits().check(transaction);
        match transaction {
            Transaction::I2cWrite { device, bytes } => {
                within_limits.and_then(|()| self.write(*device, bytes)).map(|()| Vec::new())
            }
            Transaction::I2cRead { device, length } => {
                within_limits.and_then(|()| self.read(*device, *length))
            }
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(BusError::Unsupported {
                reason: "The Arduino is set up for I²C. Connect again for this chip.",
            }),
        }
    }
}

impl Drop for Firmata {
    fn drop(&mut self) {
        // Firmata's reset would instead drive most of the board's pins low.
        let inputs: Vec<_> =
            self.identity.i2c_pins.iter().map(|&pin| Request::MakeInput { pin }).collect();
        // A board that no longer answers lets go of its pins when it restarts.
        let _ = self.board.leave(&inputs, 0);
    }
}
