//! What the frames mean: the commands, the statuses and the answer to a hello.

use super::SHIPPED_LIMITS;
use crate::bus::{BusError, Limits};
use crate::signal::{Transaction, Wiring};

pub const HELLO: u8 = b'H';
const I2C_WRITE: u8 = b'W';
const I2C_READ: u8 = b'R';
const THREE_WIRE: u8 = b'T';
const NINE_BIT: u8 = b'N';

const HAS_I2C: u8 = 1 << 0;
const HAS_THREE_WIRE: u8 = 1 << 1;
const HAS_NINE_BIT: u8 = 1 << 2;

/// The fewest bytes to which a board may limit a write or a read.
const SMALLEST_LIMIT: u8 = 8;
/// The limit that earlier handlers report by default, although a write of that length overflows an
/// Arduino's receive buffer. Any other limit was chosen for its board.
const UNSAFE_DEFAULT_LIMIT: u8 = 32;

const NO_I2C: &str = "The relay on this board has no I²C. Check the choice of chip, or give the \
                      firmware's relay its i2c_write and i2c_read functions.";
const NO_THREE_WIRE: &str = "The relay on this board has no three-wire bus. Check the choice of \
                             chip, or give the firmware's relay its three_wire function.";
const NO_NINE_BIT: &str = "The relay on this board cannot reach a TEA5040. Give the firmware's \
                           relay its nine_bit function.";
const BUSY: &str =
    "The board's firmware is using the bus and will not lend it. Try again when it is idle.";
const UNKNOWN_COMMAND: &str = "The relay on this board cannot make such a transfer. Check the \
                               choice of chip, or update osd_relay.c in the firmware.";

/// What a board says about itself.
pub struct Hello {
    pub version: u8,
    wirings: u8,
    pub limits: Limits,
}

impl Hello {
    /// Reads the reply to a hello. A later version only adds to the protocol, so its further bits
    /// and bytes can be ignored.
    pub fn parse(payload: &[u8]) -> Result<Self, BusError> {
        match *payload {
            [version, wirings, write, read, ..]
                if version >= 1 && write.min(read) >= SMALLEST_LIMIT =>
            {
                let write_bytes = match write {
                    UNSAFE_DEFAULT_LIMIT => SHIPPED_LIMITS.write_bytes,
                    chosen => chosen.into(),
                };
                Ok(Self {
                    version,
                    wirings,
                    limits: Limits { write_bytes, read_bytes: read.into() },
                })
            }
            _ => Err(BusError::unexpected(payload)),
        }
    }

    pub fn check(&self, wiring: Wiring) -> Result<(), BusError> {
        let (bit, reason) = match wiring {
            Wiring::I2c => (HAS_I2C, NO_I2C),
            Wiring::ThreeWire => (HAS_THREE_WIRE, NO_THREE_WIRE),
            Wiring::NineBit => (HAS_NINE_BIT, NO_NINE_BIT),
        };
        if self.wirings & bit == 0 { Err(BusError::Unsupported { reason }) } else { Ok(()) }
    }
}

/// The command and payload for a transaction that is within the board's limits.
pub fn request(transaction: &Transaction) -> (u8, Vec<u8>) {
    let count = u8::try_from(transaction.reply_length()).expect("a board's limits fit in a byte");
    match transaction {
        Transaction::I2cWrite { device, bytes } => {
            (I2C_WRITE, [&[device.0], bytes.as_slice()].concat())
        }
        Transaction::I2cRead { device, .. } => (I2C_READ, vec![device.0, count]),
        Transaction::ThreeWire { bytes, .. } => (THREE_WIRE, [&[count], bytes.as_slice()].concat()),
        Transaction::NineBit(word) => (NINE_BIT, word.to_be_bytes().into()),
    }
}

pub fn check_status(status: u8) -> Result<(), BusError> {
    let fault = |what: &str| BusError::Protocol { what: what.into() };
    Err(match status {
        b'k' => return Ok(()),
        b'n' => BusError::NoChip,
        b'd' => fault("reports that the chip answered but then refused a byte"),
        b'l' => BusError::BusHeldLow,
        b'b' => BusError::Unsupported { reason: BUSY },
        b'u' => BusError::Unsupported { reason: UNKNOWN_COMMAND },
        b'm' => fault("refused a request as malformed"),
        b'r' => fault("restarted by itself"),
        other => {
            fault(&format!("refused a request with the unknown status \"{}\"", char::from(other)))
        }
    })
}
