//! Why a job on the board failed. Each message gives the cause, then the likely remedy.

use crate::bus::BusError;
use crate::chip::{Address, Chip};

/// Why a job failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum UploadError {
    #[error(transparent)]
    Bus(#[from] BusError),

    #[error(
        "Something answers on the bus, but it does not keep what is written to it as an {0} \
         would. Check that the chip is that one, that no other device has its address, and that \
         its crystal runs and it is out of reset."
    )]
    OtherDevice(Chip),

    #[error(
        "Address {address:04X} reads back {read:02X}, not the {written:02X} that was written. \
         Check the board's power and wiring, or try a lower bus speed. If it is always this \
         address, the chip is faulty."
    )]
    Mismatch { address: Address, written: u8, read: u8 },

    /// The worker's thread panicked.
    #[error(
        "The job ended in a fault of this program ({message}). Please report it, and upload again \
         to be sure of what the chip holds."
    )]
    Panic { message: String },
}

impl UploadError {
    /// Whether the fault may pass, so that starting the job afresh has a chance.
    pub(super) fn is_worth_a_retry(&self) -> bool {
        matches!(
            self,
            Self::Bus(BusError::Timeout | BusError::ByteRefused | BusError::Protocol { .. })
                | Self::OtherDevice(_)
                | Self::Mismatch { .. }
        )
    }
}
