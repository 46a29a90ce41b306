//! The driver against scripted ports, and against the shipped C.

#[cfg(unix)]
mod compiled;
mod scripted;

use super::frame::Frame;
use crate::bus::serial::script::bytes;
use crate::signal::Transaction;

fn line(letter: char, sequence: u16, payload: &str) -> String {
    Frame { letter: letter as u8, sequence, payload: bytes(payload) }.encode()
}

fn three_wire(trace: &str, reply_length: usize) -> Transaction {
    Transaction::ThreeWire { bytes: bytes(trace), reply_length }
}
