//! A conversation with a Firmata board: waiting for it to start, learning what it is, and keeping
//! in step with it.

use std::fmt;
use std::time::Duration;

use super::reply::{Parser, Reply, Version};
use super::request::Request;
use super::{BAUD, CONFIGURABLE_FIRMATA_BAUD, SPEC};
use crate::bus::BusError;
use crate::bus::serial::Link;

/// Opening the port restarts most boards. The bootloader runs, and then the sketch blinks for two
/// seconds. After this time a board counts as started, even if it has not made a sound.
const BOOT_TIME: Duration = Duration::from_millis(4500);
/// The probes that a started board may miss before the other baud rate has its turn.
const PROBES_PER_BAUD: usize = 3;
/// Long enough for a silent board to be probed at both baud rates.
const IDENTIFY_TIMEOUT: Duration = Duration::from_millis(7500);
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
    has_made_a_sound: bool,
}

impl Board {
    pub fn new(link: Link) -> Self {
        Self { link, parser: Parser::default(), has_made_a_sound: false }
    }

    /// Waits for the board to start, and finds its baud rate. After this, no earlier request is
    /// still waiting for its answer.
    pub fn identify(&mut self) -> Result<Identity, BusError> {
        // A board that answered a moment ago and is silent now has not changed its rate.
        let known = self.link.found_baud.take();
        let [mut baud, mut other_baud] =
            known.map_or([BAUD, CONFIGURABLE_FIRMATA_BAUD], |own| [own; 2]);
        if baud != BAUD {
            self.link.set_baud(baud)?;
        }
        let started_by = self.link.deadline_in(BOOT_TIME);
        let deadline = self.link.deadline_in(IDENTIFY_TIMEOUT);
        self.link.wait_out_bootloader(|byte| {
            self.has_made_a_sound = true;
            self.parser.push(byte).and_then(version).is_some()
        })?;

        let mut missed_probes = 0;
        while !self.link.has_passed(deadline) {
            if missed_probes == PROBES_PER_BAUD {
                std::mem::swap(&mut baud, &mut other_baud);
                self.link.set_baud(baud)?;
                missed_probes = 0;
            }
            // At the wrong baud rate, the sketch's greeting arrives as noise.
            let has_started = self.has_made_a_sound || self.link.has_passed(started_by);
            match self.probe() {
                Err(BusError::Timeout) => missed_probes += usize::from(has_started),
                outcome => return outcome.inspect(|_| self.link.found_baud.keep(baud)),
            }
        }
        Err(BusError::NotThatBridge { label: SPEC.label })
    }

    /// Lets time pass while the board owes no reply.
    pub fn pause(&mut self, duration: Duration) -> Result<(), BusError> {
        self.link.pause(duration)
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
            self.has_made_a_sound = true;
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
