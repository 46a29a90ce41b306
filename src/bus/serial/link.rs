//! Talking to a device that may be slow, silent or babbling: every wait here has a deadline and can
//! be cancelled.

use std::time::{Duration, Instant};

use super::Line;
use super::found_baud::FoundBaud;
use crate::bus::{BusError, Cancel};

/// How long a wait may go without a look at the cancel flag.
const CANCEL_INTERVAL: Duration = Duration::from_millis(50);

/// The silence that shows a device has finished. USB serial chips hold bytes back for up to 16 ms.
const QUIET: Duration = Duration::from_millis(50);

/// How long an Arduino's bootloader may run after the port opens, if it is sent nothing.
const BOOTLOADER_TIME: Duration = Duration::from_secs(2);

/// An open serial port, with deadlines and a cancel flag.
pub struct Link {
    pub found_baud: FoundBaud,
    line: Box<dyn Line>,
    cancel: Cancel,
}

impl Link {
    pub(super) fn new(line: impl Line + 'static, cancel: &Cancel) -> Self {
        Self { found_baud: FoundBaud::default(), line: Box::new(line), cancel: cancel.clone() }
    }

    pub fn deadline_in(&self, timeout: Duration) -> Instant {
        self.line.now() + timeout
    }

    pub fn has_passed(&self, deadline: Instant) -> bool {
        self.line.now() >= deadline
    }

    pub fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.check_cancel()?;
        self.line.write(bytes)
    }

    /// The next byte, or `None` once the deadline has passed. The deadline holds even if bytes keep
    /// coming, so a loop over this always ends.
    pub fn listen(&mut self, deadline: Instant) -> Result<Option<u8>, BusError> {
        loop {
            self.check_cancel()?;
            let remaining = deadline.saturating_duration_since(self.line.now());
            if remaining.is_zero() {
                return Ok(None);
            }
            if let Some(byte) = self.line.read(remaining.min(CANCEL_INTERVAL))? {
                return Ok(Some(byte));
            }
        }
    }

    /// The next byte of a reply that the device owes.
    pub fn receive(&mut self, deadline: Instant) -> Result<u8, BusError> {
        self.listen(deadline)?.ok_or(BusError::Timeout)
    }

    /// Lets time pass, and discards whatever arrives meanwhile.
    pub fn pause(&mut self, duration: Duration) -> Result<(), BusError> {
        let deadline = self.deadline_in(duration);
        while self.listen(deadline)?.is_some() {}
        Ok(())
    }

    /// Discards input until the device falls quiet, or the deadline passes.
    pub fn drain(&mut self, deadline: Instant) -> Result<(), BusError> {
        while self.listen(deadline.min(self.deadline_in(QUIET)))?.is_some() {}
        Ok(())
    }

    /// Stays silent until an Arduino's bootloader has ended, or until `is_from_sketch` accepts a
    /// byte. A Mega's bootloader never starts the sketch while bytes keep coming.
    pub fn wait_out_bootloader(
        &mut self,
        mut is_from_sketch: impl FnMut(u8) -> bool,
    ) -> Result<(), BusError> {
        let deadline = self.deadline_in(BOOTLOADER_TIME);
        while let Some(byte) = self.listen(deadline)? {
            if is_from_sketch(byte) {
                break;
            }
        }
        Ok(())
    }

    pub fn set_baud(&mut self, baud: u32) -> Result<(), BusError> {
        self.line.set_baud(baud)
    }

    /// Stops heeding the cancel flag, so that a driver can tidy up after a cancelled job.
    pub fn ignore_cancel(&mut self) {
        self.cancel = Cancel::default();
    }

    fn check_cancel(&self) -> Result<(), BusError> {
        if self.cancel.is_cancelled() { Err(BusError::Cancelled) } else { Ok(()) }
    }
}
