//! Stands in for a USB bridge in tests: a model of the device, a board behind it, a clock that
//! takes no real time, and a fault that strikes at a chosen step.

mod board;
mod faults;
mod script;
mod trials;

use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

pub use board::Board;
pub use faults::Fault;
pub use script::Script;
pub use trials::{Driver, read, write};

use super::usb::{Link, PATIENCE, Transport};
use super::{BusError, Target};
use crate::util::lock;

/// What a driver did that the real device would not stand for.
pub type Refusal = &'static str;

/// A bridge's behaviour, as seen from the USB.
pub trait Model: Send + 'static {
    fn request(&mut self, _: &mut Board, _request: u8, _value: u16) -> Result<(), Refusal> {
        Err("a control request to a device that has none")
    }

    fn accept(&mut self, board: &mut Board, transfer: &[u8]) -> Result<(), Refusal>;

    fn next_packet(&mut self) -> Option<Vec<u8>>;

    /// Whether a driver may leave the device like this.
    fn is_at_rest(&self) -> bool;
}

pub struct Rig<M>(Arc<Mutex<Parts<M>>>);

pub struct Parts<M> {
    pub model: M,
    pub board: Board,
    refusals: Vec<Refusal>,
    start: Instant,
}

impl<M: Model> Rig<M> {
    pub fn new(model: M, target: Target) -> Self {
        let parts =
            Parts { model, board: Board::new(target), refusals: Vec::new(), start: Instant::now() };
        Self(Arc::new(Mutex::new(parts)))
    }

    pub fn parts(&self) -> MutexGuard<'_, Parts<M>> {
        lock(&self.0)
    }

    pub fn link(&self) -> Link {
        let cancel = self.parts().board.faults.cancel.clone();
        Link::new(Self(self.0.clone()), &cancel)
    }

    #[track_caller]
    pub fn assert_left_well(&self) {
        let parts = self.parts();
        assert_eq!(parts.refusals, [""; 0]);
        assert!(parts.model.is_at_rest(), "the bridge is not at rest");
        assert!(parts.board.is_idle(), "the bus is not idle");
    }

    fn deliver(
        &self,
        to_model: impl FnOnce(&mut M, &mut Board) -> Result<(), Refusal>,
    ) -> Result<(), BusError> {
        let Parts { model, board, refusals, .. } = &mut *self.parts();
        board.time += Duration::from_micros(10);
        match board.faults.step() {
            Some(Fault::Unplugging) => return Err(BusError::Unplugged),
            Some(Fault::Stall) => {
                board.time += PATIENCE;
                return Err(BusError::Timeout);
            }
            _ => refusals.extend(to_model(model, board).err()),
        }
        Ok(())
    }
}

impl<M: Model> Transport for Rig<M> {
    fn request(&mut self, request: u8, value: u16, index: u16) -> Result<(), BusError> {
        self.deliver(|model, board| match index {
            1 => model.request(board, request, value),
            _ => Err("a request to a port that is not there"),
        })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        self.deliver(|model, board| model.accept(board, bytes))
    }

    fn receive(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, BusError> {
        let Parts { model, board, .. } = &mut *self.parts();
        let mut packet = match board.faults.step() {
            Some(Fault::Unplugging) => return Err(BusError::Unplugged),
            Some(Fault::Stall | Fault::Silence) => None,
            _ => model.next_packet(),
        };
        if let Some(packet) = &mut packet
            && board.faults.strikes_once(Fault::ShortReply)
        {
            packet.pop();
        }
        board.time += if packet.is_some() { Duration::from_micros(10) } else { wait };
        Ok(packet)
    }

    fn now(&self) -> Instant {
        let parts = self.parts();
        parts.start + parts.board.time
    }

    fn pause(&mut self, time: Duration) {
        self.parts().board.time += time;
    }
}
