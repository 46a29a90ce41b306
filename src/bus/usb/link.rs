//! Packets to and from a USB bridge, with a deadline on every wait and a way to cancel it.

use std::thread;
use std::time::{Duration, Instant};

use crate::bus::{BusError, Cancel};

/// How long a bridge may take to accept a transfer, or to answer.
pub const PATIENCE: Duration = Duration::from_secs(1);
/// How often a wait looks at the flag for cancelling. A bridge that is silent for this long has no
/// old reply left.
const SLICE: Duration = Duration::from_millis(20);

/// One interface of a USB device, and the clock by which it is waited for.
pub trait Transport: Send {
    /// Makes a vendor's control request that has no data, within [`PATIENCE`].
    fn request(&mut self, request: u8, value: u16, index: u16) -> Result<(), BusError>;

    /// Sends `bytes` as one transfer, within [`PATIENCE`].
    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError>;

    /// Returns the next packet, if it comes within `wait`. One that comes later is kept.
    fn receive(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, BusError>;

    fn now(&self) -> Instant {
        Instant::now()
    }

    fn pause(&mut self, time: Duration) {
        thread::sleep(time);
    }
}

pub struct Link {
    transport: Box<dyn Transport>,
    cancel: Cancel,
    is_cancellable: bool,
}

impl Link {
    pub fn new(transport: impl Transport + 'static, cancel: &Cancel) -> Self {
        Self { transport: Box::new(transport), cancel: cancel.clone(), is_cancellable: true }
    }

    pub fn request(&mut self, request: u8, value: u16, index: u16) -> Result<(), BusError> {
        self.check_cancel()?;
        self.transport.request(request, value, index)
    }

    pub fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.check_cancel()?;
        self.transport.send(bytes)
    }

    /// When to give up on something that is asked for now.
    pub fn deadline(&self) -> Instant {
        self.transport.now() + PATIENCE
    }

    pub fn has_passed(&self, deadline: Instant) -> bool {
        self.transport.now() >= deadline
    }

    /// Waits for one packet. After the `deadline` it fails even if packets are waiting, which ends
    /// any loop over a bridge that babbles.
    pub fn receive(&mut self, deadline: Instant) -> Result<Vec<u8>, BusError> {
        while !self.has_passed(deadline) {
            self.check_cancel()?;
            if let Some(packet) = self.transport.receive(SLICE)? {
                return Ok(packet);
            }
        }
        Err(BusError::Timeout)
    }

    /// Throws away the replies that nobody fetched.
    pub fn discard_waiting(&mut self) -> Result<(), BusError> {
        let deadline = self.deadline();
        while self.transport.receive(SLICE)?.is_some() {
            self.check_cancel()?;
            if self.has_passed(deadline) {
                return Err(BusError::Protocol { what: "keeps sending unasked".into() });
            }
        }
        Ok(())
    }

    pub fn pause(&mut self, time: Duration) {
        self.transport.pause(time);
    }

    /// Sets whether cancelling has an effect. It has none on tidying up, or on a step that must not
    /// be left half done.
    pub fn set_cancellable(&mut self, is_cancellable: bool) {
        self.is_cancellable = is_cancellable;
    }

    pub fn check_cancel(&self) -> Result<(), BusError> {
        let is_cancelled = self.is_cancellable && self.cancel.is_cancelled();
        if is_cancelled { Err(BusError::Cancelled) } else { Ok(()) }
    }
}
