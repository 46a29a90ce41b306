//! A scripted device for the drivers' tests. It owns the clock, so its seconds pass at once.
//!
//! Bytes are written as in a protocol trace: hex, with text in quotes, such as `01 'BBIO1'`.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

use super::{Line, Link};
use crate::bus::{BusError, Cancel};
use crate::signal::{Device, Transaction, hex_bytes};

const CHIP: Device = Device(0x5D);
const BABBLE_INTERVAL: Duration = Duration::from_millis(1);

/// A write to the chip that the traces talk to, at address `BA`.
pub fn write(trace: &str) -> Transaction {
    Transaction::I2cWrite { device: CHIP, bytes: bytes(trace) }
}

pub fn read(length: usize) -> Transaction {
    Transaction::I2cRead { device: CHIP, length }
}

pub fn bytes(trace: &str) -> Vec<u8> {
    let parse = |word: &str| match word.strip_prefix('\'') {
        Some(text) => text.trim_end_matches('\'').as_bytes().to_vec(),
        None => vec![u8::from_str_radix(word, 16).expect("a trace holds hex bytes")],
    };
    trace.split_whitespace().flat_map(parse).collect()
}

/// A device that waits for each request of its script in turn, and ignores everything else. Clones
/// are one device.
#[derive(Clone)]
pub struct Script {
    state: Arc<Mutex<State>>,
    start: Instant,
    cancel: Cancel,
}

#[derive(Default)]
struct State {
    elapsed: Duration,
    exchanges: VecDeque<Exchange>,
    /// What the device has received since its last reply.
    received: Vec<u8>,
    /// What the host has sent since the test last looked.
    sent: Vec<u8>,
    /// Bytes for the host, each with the time of its arrival.
    outbox: VecDeque<(Duration, u8)>,
    deaf_until: Duration,
    /// How long a bootloader waits after each byte, before it starts the sketch.
    bootloader_wait: Duration,
    baud: Option<u32>,
    is_at_wrong_baud: bool,
    cancel_at: Option<Duration>,
    babbles: bool,
    is_unplugged: bool,
}

struct Exchange {
    request: Vec<u8>,
    reply: Vec<u8>,
    delay: Duration,
}

impl Script {
    pub fn new() -> Self {
        Self { state: Arc::default(), start: Instant::now(), cancel: Cancel::default() }
    }

    pub fn link(&self) -> Link {
        Link::new(self.clone(), &self.cancel)
    }

    pub fn answer(&self, request: &str, reply: &str) -> &Self {
        self.answer_late(request, reply, Duration::ZERO)
    }

    pub fn answer_late(&self, request: &str, reply: &str, delay: Duration) -> &Self {
        self.state().exchanges.push_back(Exchange {
            request: bytes(request),
            reply: bytes(reply),
            delay,
        });
        self
    }

    /// Ignores all input for a while, and then prints `noise`.
    pub fn boot(&self, duration: Duration, noise: &str) -> &Self {
        let mut state = self.state();
        state.deaf_until = duration;
        state.outbox.extend(bytes(noise).into_iter().map(|byte| (duration, byte)));
        self
    }

    /// Starts in a bootloader like an Arduino Mega's, which ends only after `wait` without input.
    pub fn start_in_bootloader(&self, wait: Duration) -> &Self {
        let mut state = self.state();
        state.deaf_until = wait;
        state.bootloader_wait = wait;
        self
    }

    /// Ignores all input until the host changes to `baud`.
    pub fn listen_only_at(&self, baud: u32) -> &Self {
        let mut state = self.state();
        state.baud = Some(baud);
        state.is_at_wrong_baud = true;
        self
    }

    /// Fills every silence with noise, in which each value of a byte has its turn.
    pub fn babble(&self) {
        self.state().babbles = true;
    }

    pub fn unplug(&self) {
        self.state().is_unplugged = true;
    }

    /// Plays a user who cancels after `delay`.
    pub fn cancel_in(&self, delay: Duration) {
        let mut state = self.state();
        state.cancel_at = Some(state.elapsed + delay);
    }

    /// What the host has sent since the last call.
    pub fn take_sent(&self) -> String {
        hex_bytes(&std::mem::take(&mut self.state().sent))
    }

    pub fn elapsed(&self) -> Duration {
        self.state().elapsed
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().expect("no test panics while it holds the state")
    }
}

impl State {
    fn receive(&mut self, byte: u8) {
        self.received.push(byte);
        if let Some(exchange) =
            self.exchanges.pop_front_if(|next| self.received.ends_with(&next.request))
        {
            self.received.clear();
            let arrival = self.elapsed + exchange.delay;
            self.outbox.extend(exchange.reply.into_iter().map(|byte| (arrival, byte)));
        }
    }

    /// Moves the clock on to the next byte, but not beyond `deadline`.
    fn next_byte(&mut self, deadline: Duration) -> Option<u8> {
        if let Some((arrival, byte)) = self.outbox.pop_front_if(|(arrival, _)| *arrival <= deadline)
        {
            self.elapsed = self.elapsed.max(arrival);
            Some(byte)
        } else if self.babbles {
            self.elapsed += BABBLE_INTERVAL;
            Some((self.elapsed.as_millis() * 37) as u8)
        } else {
            self.elapsed = deadline;
            None
        }
    }
}

impl Line for Script {
    fn write(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        let mut state = self.state();
        if state.is_unplugged {
            return Err(BusError::Unplugged);
        }
        state.sent.extend(bytes);
        if state.elapsed < state.deaf_until {
            state.deaf_until = state.deaf_until.max(state.elapsed + state.bootloader_wait);
        } else if !state.is_at_wrong_baud {
            for &byte in bytes {
                state.receive(byte);
            }
        }
        Ok(())
    }

    fn read(&mut self, timeout: Duration) -> Result<Option<u8>, BusError> {
        let mut state = self.state();
        let deadline = state.elapsed + timeout;
        let byte = state.next_byte(deadline);
        if state.cancel_at.is_some_and(|time| time <= state.elapsed) {
            self.cancel.cancel();
        }
        Ok(byte)
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), BusError> {
        let mut state = self.state();
        state.is_at_wrong_baud = state.baud.is_some_and(|own| own != baud);
        Ok(())
    }

    fn now(&self) -> Instant {
        self.start + self.elapsed()
    }
}
