//! What goes over a bus between two of its idle states.

use std::collections::HashMap;
use std::ops::Range;

use crate::signal::Device;

/// The bytes from a START to the next START or STOP, or those of one low pulse of a select line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    /// When the frame began and ended, if the capture tells.
    pub seconds: Option<Range<f64>>,
    /// As they went on the wire. On I²C the first is the device's address with the direction.
    pub bytes: Vec<u8>,
    /// How many of the bytes came before the first that was not acknowledged.
    pub taken: usize,
    /// The address as the capture gives it, if that is apart from the direction.
    pub shown_address: Option<u8>,
    /// Whether only a pause divides it from the frame before.
    pub is_guessed: bool,
    /// Whether it stops in the middle of a byte, or with the capture.
    pub is_cut_short: bool,
    /// Whether its lines change out of turn, as those of other signals would.
    pub is_irregular: bool,
}

impl Frame {
    pub fn at(seconds: Option<f64>) -> Self {
        Self { seconds: seconds.map(|start| start..start), ..Self::default() }
    }

    pub fn last_until(&mut self, seconds: Option<f64>) {
        if let Some((own, end)) = self.seconds.as_mut().zip(seconds) {
            own.end = end;
        }
    }

    /// Opens an I²C frame by an address of 7 bits or of 8. Few files say which they give, and the
    /// chips need not know: an address from 80 on has 8 bits, and no write starts with an odd byte.
    pub fn addressed(seconds: Option<f64>, shown: u8, is_read: bool, is_acked: bool) -> Self {
        let device = Device(if shown < 0x80 { shown } else { shown >> 1 });
        let mut frame = Self { shown_address: Some(shown), ..Self::at(seconds) };
        frame.push(if is_read { device.read_byte() } else { device.write_byte() }, is_acked);
        frame
    }

    pub fn push(&mut self, byte: u8, is_acked: bool) {
        if is_acked && self.taken == self.bytes.len() {
            self.taken += 1;
        }
        self.bytes.push(byte);
    }

    /// Marks the last byte as not acknowledged after all.
    pub fn refuse_last(&mut self) {
        self.taken = self.taken.min(self.bytes.len().saturating_sub(1));
    }

    /// The bytes that the device took.
    pub fn taken_bytes(&self) -> &[u8] {
        &self.bytes[..self.taken]
    }
}

/// Gathers the frames of a file in which the rows of several named buses may take turns.
#[derive(Default)]
pub struct Buses {
    /// In the order in which they began.
    pub frames: Vec<Frame>,
    /// For each bus, the index of the frame that it is in the middle of.
    open: HashMap<String, usize>,
}

impl Buses {
    pub fn open(&mut self, bus: &str, frame: Frame) {
        self.open.insert(bus.to_owned(), self.frames.len());
        self.frames.push(frame);
    }

    pub fn close(&mut self, bus: &str) {
        self.open.remove(bus);
    }

    pub fn open_frame(&mut self, bus: &str) -> Option<&mut Frame> {
        Some(&mut self.frames[*self.open.get(bus)?])
    }
}
