//! Select, clock and data on pins D2, D3 and D4, moved step by step with no knowledge of any chip's
//! framing.
//!
//! They share a port, so one message sets all three. It also holds D5 to D7 low if they are
//! outputs, as a reset does.

use std::time::Duration;

use super::board::{Board, Identity};
use super::reply::{Reply, Version};
use super::request::Request;
use crate::bus::BusError;
use crate::bus::serial::Link;
use crate::bus::three_wires::{IDLE, Levels};

const SELECT_PIN: u8 = 2;
const CLOCK_PIN: u8 = 3;
const DATA_PIN: u8 = 4;

/// The oldest firmware that can be asked for a level. Earlier firmware reports a port only when it
/// changes.
const FIRST_USABLE_VERSION: Version = (2, 4);
const TOO_OLD: BusError = BusError::Unsupported {
    reason: "The Firmata sketch on this board is too old to read three wires. Load \
             StandardFirmata from a current Arduino IDE's examples.",
};

/// The firmware keeps up with the serial line, so steps go out in batches of some 33 ms, each
/// confirmed by the board.
const BATCH_STEPS: usize = 64;
/// One batch keeps the line busy while the other's confirmation travels. More would only delay a
/// cancel.
const BATCHES_IN_FLIGHT: usize = 2;

/// Levels that deselect the chip safely from any state: the clock does not rise, so no bit is taken
/// in.
const DESELECTED: Levels = Levels { clock: false, ..IDLE };

#[derive(Clone, Copy)]
pub enum Step {
    /// Sets all three lines. While the data line is released, a high level pulls it up weakly.
    Set(Levels),
    ReleaseData,
    /// Makes the data pin an output again. It starts low.
    DriveData,
    /// Yields the level of the released data line.
    Sample,
}

/// The three pins of a Firmata board. Dropping it deselects the chip, and leaves the pins as inputs
/// that are pulled up.
pub struct Pins {
    board: Board,
    pub identity: Identity,
    unconfirmed_batches: usize,
}

impl Pins {
    /// Waits for the board to start, and leaves all three lines driven high.
    pub fn connect(link: Link) -> Result<Self, BusError> {
        let mut board = Board::new(link);
        let identity = board.identify()?;
        if identity.version < FIRST_USABLE_VERSION {
            return Err(TOO_OLD);
        }
        let mut pins = Self { board, identity, unconfirmed_batches: 0 };
        pins.board.send(&[
            Request::StopPortReports,
            Request::MakeOutput { pin: CLOCK_PIN },
            Request::MakeOutput { pin: SELECT_PIN },
            set(DESELECTED),
        ])?;
        pins.board.catch_up()?;
        // A chip that is not selected leaves the data line to our pull-up.
        let samples = pins.run(&[Step::ReleaseData, Step::Set(IDLE), Step::Sample])?;
        if samples != [true] {
            return Err(BusError::BusHeldLow);
        }
        pins.run(&[Step::DriveData, Step::Set(IDLE)])?;
        Ok(pins)
    }

    /// Carries the steps out, and returns what they yield.
    pub fn run(&mut self, steps: &[Step]) -> Result<Vec<bool>, BusError> {
        let mut samples = Vec::new();
        for batch in steps.chunks(BATCH_STEPS) {
            self.wait_until_unconfirmed(BATCHES_IN_FLIGHT - 1, &mut samples)?;
            let requests = batch.iter().map(|step| step.request());
            self.board.send(&requests.chain([Request::Version]).collect::<Vec<_>>())?;
            self.unconfirmed_batches += 1;
        }
        self.wait_until_unconfirmed(0, &mut samples)?;

        // Reports carry no number, so one too few or too many would shift all later bits.
        let wanted = steps.iter().filter(|step| matches!(step, Step::Sample)).count();
        if samples.len() != wanted {
            return Err(BusError::Protocol {
                what: format!("answered a read of {wanted} bits with {}", samples.len()),
            });
        }
        Ok(samples)
    }

    /// Sets the lines, and keeps them so for at least `duration` from when the board has done it.
    pub fn hold(&mut self, levels: Levels, duration: Duration) -> Result<(), BusError> {
        self.run(&[Step::Set(levels)])?;
        self.board.pause(duration)
    }

    fn wait_until_unconfirmed(
        &mut self,
        batches: usize,
        samples: &mut Vec<bool>,
    ) -> Result<(), BusError> {
        while self.unconfirmed_batches > batches {
            self.board.receive(|reply| {
                if let Reply::Port { levels } = reply {
                    samples.push(levels >> DATA_PIN & 1 != 0);
                }
                matches!(reply, Reply::Version(_)).then_some(())
            })?;
            self.unconfirmed_batches -= 1;
        }
        Ok(())
    }
}

impl Drop for Pins {
    fn drop(&mut self) {
        // A pin dips low as it becomes an input. So select goes last, when the clock has come to
        // rest.
        let requests = [
            set(DESELECTED),
            Request::MakeInput { pin: DATA_PIN },
            Request::MakeInput { pin: CLOCK_PIN },
            set(IDLE),
            Request::MakeInput { pin: SELECT_PIN },
            set(IDLE),
        ];
        // If this fails, the next connection deselects the chip.
        let _ = self.board.leave(&requests, self.unconfirmed_batches);
    }
}

impl Step {
    fn request(self) -> Request<'static> {
        match self {
            Self::Set(levels) => set(levels),
            Self::ReleaseData => Request::MakeInput { pin: DATA_PIN },
            Self::DriveData => Request::MakeOutput { pin: DATA_PIN },
            Self::Sample => Request::ReadPort,
        }
    }
}

fn set(Levels { select, clock, data }: Levels) -> Request<'static> {
    Request::SetPort {
        levels: u8::from(select) << SELECT_PIN
            | u8::from(clock) << CLOCK_PIN
            | u8::from(data) << DATA_PIN,
    }
}
