//! MicroPython's raw REPL: text goes in, and what it printed or its error comes back.

use std::time::{Duration, Instant};

use crate::bus::BusError;
use crate::bus::serial::Link;
use crate::signal::bytes_from_hex;
use crate::util::text::excerpt;

/// Stops a running program, or clears a half-sent command.
const INTERRUPT: &[u8] = b"\r\x03\x03";
const ENTER_RAW: &[u8] = b"\r\x01";
const LEAVE_RAW: &[u8] = b"\x02";
/// Ends a command, and then each of the two parts of its reply.
const END: &[u8] = b"\x04";
const END_OF_REPLY: &[u8] = b"\x04>";
const RAW_BANNER: &[u8] = b"raw REPL; CTRL-B to exit\r\n>";

/// Long enough for a board that has only just been plugged in.
const GREETING_TIMEOUT: Duration = Duration::from_secs(5);
const BANNER_TIMEOUT: Duration = Duration::from_millis(500);
const REPLY_TIMEOUT: Duration = Duration::from_millis(1500);
/// Shorter, so that a dead board does not hold up a cancelled job.
const CLOSING_TIMEOUT: Duration = Duration::from_millis(400);
/// The raw REPL has no flow control. MicroPython's own client sends this much at a time.
const BURST_BYTES: usize = 256;
const BURST_GAP: Duration = Duration::from_millis(10);

const NO_MICROPYTHON: BusError = BusError::NotPrepared {
    reason: "No Pico with MicroPython answered on this port. Check the choice of port and bridge. \
             A new Pico first needs MicroPython's .uf2 file copied onto it.",
};
const OTHER_BOARD: BusError = BusError::Unsupported {
    reason: "This board runs Python, but it is no Pico with MicroPython, so its pins are others. \
             Choose another port or bridge.",
};

pub struct Repl {
    link: Link,
    timeout: Duration,
    /// Whether the last command's reply is yet to end.
    is_reply_owed: bool,
    /// The command that lets go of the pins, for when the connection ends.
    pub release: Option<&'static str>,
}

impl Repl {
    /// Stops whatever the board is running, and makes sure that it is a Pico.
    pub fn enter(link: Link) -> Result<Self, BusError> {
        let mut repl = Self { link, timeout: REPLY_TIMEOUT, is_reply_owed: false, release: None };
        let deadline = repl.link.deadline_in(GREETING_TIMEOUT);
        // A program may catch an interrupt, and go on.
        while let Err(error) = repl.try_to_enter() {
            match error {
                BusError::Timeout if repl.link.has_passed(deadline) => return Err(NO_MICROPYTHON),
                BusError::Timeout => {}
                other => return Err(other),
            }
        }
        match repl.run("import sys;print(sys.platform)")?.as_str() {
            "rp2" => Ok(repl),
            _ => Err(OTHER_BOARD),
        }
    }

    fn try_to_enter(&mut self) -> Result<(), BusError> {
        self.link.send(INTERRUPT)?;
        self.link.drain(self.link.deadline_in(BANNER_TIMEOUT))?;
        self.link.send(ENTER_RAW)?;
        self.receive_until(RAW_BANNER, self.link.deadline_in(BANNER_TIMEOUT)).map(drop)
    }

    /// Runs Python, and returns what it printed. An error that is about the bus becomes that.
    pub fn run(&mut self, python: &str) -> Result<String, BusError> {
        self.is_reply_owed = true;
        for (index, burst) in [python.as_bytes(), END].concat().chunks(BURST_BYTES).enumerate() {
            if index > 0 {
                self.link.pause(BURST_GAP)?;
            }
            self.link.send(burst)?;
        }
        let deadline = self.link.deadline_in(self.timeout);
        let printed = self.receive_until(END, deadline)?;
        let error = self.receive_until(END_OF_REPLY, deadline)?;
        self.is_reply_owed = false;
        match (printed.strip_prefix("OK"), error.lines().last()) {
            (None, _) => Err(unexpected(&printed)),
            (Some(printed), None) => Ok(printed.trim().into()),
            (_, Some(error)) if error.contains("ENODEV") => Err(BusError::NoChip),
            (_, Some(error)) if error.contains("ETIMEDOUT") => Err(BusError::BusHeldLow),
            (_, Some(error)) => {
                let error: String = error.escape_debug().take(100).collect();
                Err(BusError::reported(error))
            }
        }
    }

    /// Runs Python that prints `length` bytes in hex, and returns those.
    pub fn read(&mut self, python: &str, length: usize) -> Result<Vec<u8>, BusError> {
        let printed = self.run(python)?;
        let bytes = bytes_from_hex(&printed).filter(|bytes| bytes.len() == length);
        bytes.ok_or_else(|| unexpected(&printed))
    }

    /// Runs Python that prints the levels of some lines, and returns whether all are high.
    pub fn are_high(&mut self, python: &str) -> Result<bool, BusError> {
        let printed = self.run(python)?;
        match printed.split(' ').all(|level| ["0", "1"].contains(&level)) {
            true => Ok(!printed.contains('0')),
            false => Err(unexpected(&printed)),
        }
    }

    /// The text that comes before `end`.
    fn receive_until(&mut self, end: &[u8], deadline: Instant) -> Result<String, BusError> {
        let mut bytes = Vec::new();
        while !bytes.ends_with(end) {
            bytes.push(self.link.receive(deadline)?);
        }
        Ok(String::from_utf8_lossy(&bytes[..bytes.len() - end.len()]).into())
    }
}

pub fn unexpected(printed: &str) -> BusError {
    BusError::Protocol { what: format!("sent the unexpected reply {}", excerpt(printed)) }
}

/// Bytes as Python's `unhexlify` takes them.
pub fn in_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Drop for Repl {
    fn drop(&mut self) {
        self.link.ignore_cancel();
        self.timeout = CLOSING_TIMEOUT;
        // A transaction that is under way may finish. Only then is the board interrupted.
        if self.is_reply_owed {
            let _ = self.receive_until(END_OF_REPLY, self.link.deadline_in(CLOSING_TIMEOUT));
            let _ = self.try_to_enter();
        }
        if let Some(release) = self.release {
            let _ = self.run(release);
        }
        let _ = self.link.send(LEAVE_RAW);
        let _ = self.link.drain(self.link.deadline_in(CLOSING_TIMEOUT));
    }
}
