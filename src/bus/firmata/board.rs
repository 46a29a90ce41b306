//! A conversation with a Firmata board: waiting for it to start, learning what it is, and keeping
//! in step with it.

use std::fmt;
use std::time::Duration;

use super::SPEC;
use super::reply::{Parser, Reply, Version};
use super::request::Request;
use crate::bus::BusError;
use crate::bus::serial::Link;

/// Opening the port restarts most boards. The bootloader runs, and then the sketch blinks for two
/// seconds.
const BOOT_TIMEOUT: Duration = Duration::from_secs(6);
const PROBE_INTERVAL: Duration = Duration::from_millis(500);
const REPLY_TIMEOUT: Duration = Duration::from_secs(1);
const LEAVE_TIMEOUT: Duration = Duration::from_millis(250);

/// What a board says about itself.
pub struct Identity {
    pub version: Version,
    pub i2c_pins: Vec<u8>,
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (major, minor) = self.version;
        write!(f, "Firmata {major}.{minor}, with {} I²C pins", self.i2c_pins.len())
    }
}

/// A link to a Firmata board, which sends requests and parses replies.
pub struct Board {
    link: Link,
    parser: Parser,
}

impl Board {
    pub fn new(link: Link) -> Self {
        Self { link, parser: Parser::default() }
    }

    /// Waits for the board to start. After this, no earlier request is still waiting for its
    /// answer.
    pub fn identify(&mut self) -> Result<Identity, BusError> {
        let deadline = self.link.deadline_in(BOOT_TIMEOUT);
        while !self.link.has_passed(deadline) {
            match self.probe() {
                Err(BusError::Timeout) => {}
                outcome => return outcome,
            }
        }
        Err(BusError::NotThatBridge { label: SPEC.label })
    }

    pub fn send(&mut self, requests: &[Request]) -> Result<(), BusError> {
        self.link.send(&requests.iter().flat_map(|request| request.encode()).collect::<Vec<_>>())
    }

    /// Waits for the first reply that `pick` accepts.
    pub fn receive<T>(&mut self, mut pick: impl FnMut(Reply) -> Option<T>) -> Result<T, BusError> {
        self.wait_for(REPLY_TIMEOUT, |reply| match reply {
            // The board has forgotten its set-up, and the version that it announced is no answer of
            // ours.
            Reply::Greeting => Some(Err(BusError::Protocol { what: "restarted by itself".into() })),
            reply => pick(reply).map(Ok),
        })?
    }

    /// Returns once the board has carried out all that it was sent.
    ///
    /// Most requests have no reply. But the board works in order, so any answer vouches for what
    /// came before.
    pub fn catch_up(&mut self) -> Result<(), BusError> {
        self.send(&[Request::Version])?;
        self.receive(version).map(drop)
    }

    /// Sends a driver's last requests, even after a cancel, and waits briefly for them to be
    /// carried out.
    ///
    /// The answers to `owed_versions` earlier requests come first, and don't vouch for these.
    pub fn leave(
        &mut self,
        requests: &[Request],
        mut owed_versions: usize,
    ) -> Result<(), BusError> {
        self.link.ignore_cancel();
        self.send(&[requests, &[Request::Version]].concat())?;
        owed_versions += 1;
        self.wait_for(LEAVE_TIMEOUT, |reply| {
            owed_versions -= usize::from(version(reply).is_some());
            (owed_versions == 0).then_some(())
        })
    }

    fn probe(&mut self) -> Result<Identity, BusError> {
        self.send(&[Request::EndSysex, Request::Version])?;
        let version = self.wait_for(PROBE_INTERVAL, version)?;
        // Noise can pass for a version, but hardly for this reply too. It also comes after those to
        // earlier probes.
        self.send(&[Request::Capabilities])?;
        self.wait_for(REPLY_TIMEOUT, |reply| match reply {
            Reply::Capabilities { i2c_pins } => Some(Identity { version, i2c_pins }),
            _ => None,
        })
    }

    fn wait_for<T>(
        &mut self,
        timeout: Duration,
        mut pick: impl FnMut(Reply) -> Option<T>,
    ) -> Result<T, BusError> {
        let deadline = self.link.deadline_in(timeout);
        loop {
            let byte = self.link.receive(deadline)?;
            if let Some(wanted) = self.parser.push(byte).and_then(&mut pick) {
                return Ok(wanted);
            }
        }
    }
}

fn version(reply: Reply) -> Option<Version> {
    match reply {
        Reply::Version(version) => Some(version),
        _ => None,
    }
}
