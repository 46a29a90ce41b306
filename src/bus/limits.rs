//! How much a bridge carries in one transaction.

use super::BusError;
use crate::signal::Transaction;

/// The longest transactions that a bus accepts. They are brief enough to keep a progress bar
/// moving.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most bytes that may follow the device address.
    pub write_bytes: usize,
    pub read_bytes: usize,
}

impl Limits {
    /// Refuses a transaction that a bridge would damage without a word.
    pub(super) fn check(self, transaction: &Transaction) -> Result<(), BusError> {
        let (length, limit) = match transaction {
            Transaction::I2cWrite { bytes, .. }
            | Transaction::ThreeWire { bytes, reply_length: 0 } => (bytes.len(), self.write_bytes),
            Transaction::NineBit(_) => return Ok(()),
            // A device lets go of the data line only when a byte of its reply goes unacknowledged.
            Transaction::I2cRead { length: 0, .. } => return Err(BusError::EmptyRead),
            Transaction::I2cRead { length, .. }
            | Transaction::ThreeWire { reply_length: length, .. } => (*length, self.read_bytes),
        };
        if length > limit { Err(BusError::OverLimit { length, limit }) } else { Ok(()) }
    }
}
