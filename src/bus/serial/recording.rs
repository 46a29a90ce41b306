//! A device that gives recorded replies, whatever it is asked. It owns the clock, so its seconds
//! pass at once.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::{Line, Link};
use crate::bus::{BusError, Cancel};

const BYTE_TIME: Duration = Duration::from_micros(100);

/// A link on which each write is answered by the next of `replies`. The last one is repeated.
pub fn link(replies: VecDeque<Vec<u8>>) -> Link {
    let line = Recording { replies, unread: VecDeque::new(), now: Instant::now() };
    Link::new(line, &Cancel::default())
}

struct Recording {
    replies: VecDeque<Vec<u8>>,
    unread: VecDeque<u8>,
    now: Instant,
}

impl Line for Recording {
    fn write(&mut self, _: &[u8]) -> Result<(), BusError> {
        self.unread.extend(self.replies.front().into_iter().flatten());
        if self.replies.len() > 1 {
            self.replies.pop_front();
        }
        Ok(())
    }

    fn read(&mut self, timeout: Duration) -> Result<Option<u8>, BusError> {
        let byte = self.unread.pop_front();
        self.now += if byte.is_some() { BYTE_TIME } else { timeout };
        Ok(byte)
    }

    fn set_baud(&mut self, _: u32) -> Result<(), BusError> {
        Ok(())
    }

    fn now(&self) -> Instant {
        self.now
    }
}
