//! Strict turn-taking, for bridges that lose or garble a command which arrives before their last
//! reply is out.

use std::time::{Duration, Instant};

use super::Link;
use crate::bus::BusError;

const REPLY_TIMEOUT: Duration = Duration::from_millis(500);

/// The time-out while a driver closes. It is shorter, so that a dead bridge does not hold up a
/// cancelled job.
const CLOSING_TIMEOUT: Duration = Duration::from_millis(200);

/// A link on which each command waits for its reply.
pub struct Dialogue {
    pub link: Link,
    timeout: Duration,
    /// How much of a reply has yet to arrive, and when it is overdue.
    owed_bytes: usize,
    deadline: Instant,
}

impl Dialogue {
    pub fn new(link: Link) -> Self {
        Self {
            timeout: REPLY_TIMEOUT,
            owed_bytes: 0,
            deadline: link.deadline_in(Duration::ZERO),
            link,
        }
    }

    /// Sends `command` in one piece, and returns the first `reply_length` bytes of the reply.
    pub fn ask(&mut self, command: &[u8], reply_length: usize) -> Result<Vec<u8>, BusError> {
        self.link.send(command)?;
        self.deadline = self.link.deadline_in(self.timeout);
        self.receive(reply_length)
    }

    /// Returns the next `length` bytes of the reply to the last command.
    pub fn receive(&mut self, length: usize) -> Result<Vec<u8>, BusError> {
        self.owed_bytes = length;
        let mut reply = Vec::with_capacity(length);
        while self.owed_bytes > 0 {
            reply.push(self.link.receive(self.deadline)?);
            self.owed_bytes -= 1;
        }
        Ok(reply)
    }

    /// Sends a command that has only one right reply, and fails on any other.
    pub fn expect(&mut self, command: &[u8], expected: &[u8]) -> Result<(), BusError> {
        let reply = self.ask(command, expected.len())?;
        if reply == expected { Ok(()) } else { Err(BusError::unexpected(&reply)) }
    }

    /// Waits out a reply that was cut short, so that a driver can tidy up. The cancel flag counts
    /// no longer.
    pub fn prepare_to_close(&mut self) {
        self.link.ignore_cancel();
        self.timeout = CLOSING_TIMEOUT;
        self.deadline = self.deadline.min(self.link.deadline_in(CLOSING_TIMEOUT));
        let _ = self.receive(self.owed_bytes);
        let _ = self.link.drain(self.link.deadline_in(CLOSING_TIMEOUT));
    }
}
