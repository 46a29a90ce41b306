//! A device that expects one exchange, byte for byte.

use std::collections::VecDeque;

use super::{Board, Model, Refusal};
use crate::signal::hex_bytes;

/// Steps that each start with a sign: `>` a transfer to the device, `<` a packet from it, or `!` a
/// control request and its value. Bytes are in hex, and `@22` fills with zeros up to offset 22.
pub struct Script(VecDeque<(char, Vec<u8>)>);

impl Script {
    /// Reads the steps, and fills each with zeros to at least `report_bytes`.
    pub fn new(text: &str, report_bytes: usize) -> Self {
        let mut steps: Vec<(char, Vec<u8>)> = Vec::new();
        for word in text.split_whitespace() {
            if let Ok(sign @ ('>' | '<' | '!')) = word.parse() {
                steps.push((sign, Vec::new()));
                continue;
            }
            let (_, bytes) = steps.last_mut().unwrap();
            match word.strip_prefix('@') {
                Some(offset) => bytes.resize(offset.parse().unwrap(), 0),
                None => bytes.push(u8::from_str_radix(word, 16).unwrap()),
            }
        }
        for (_, bytes) in &mut steps {
            bytes.resize(bytes.len().max(report_bytes), 0);
        }
        Self(steps.into())
    }

    fn expect(&mut self, sign: char, bytes: &[u8]) -> Result<(), Refusal> {
        let due = self.0.pop_front();
        if due == Some((sign, bytes.to_vec())) {
            return Ok(());
        }
        eprintln!("{sign} {} came in place of {due:02X?}", hex_bytes(bytes));
        Err("a departure from the script")
    }
}

impl Model for Script {
    fn request(&mut self, _: &mut Board, request: u8, value: u16) -> Result<(), Refusal> {
        let [high, low] = value.to_be_bytes();
        self.expect('!', &[request, high, low])
    }

    fn accept(&mut self, _: &mut Board, transfer: &[u8]) -> Result<(), Refusal> {
        self.expect('>', transfer)
    }

    fn next_packet(&mut self) -> Option<Vec<u8>> {
        self.0.pop_front_if(|(sign, _)| *sign == '<').map(|(_, packet)| packet)
    }

    fn is_at_rest(&self) -> bool {
        self.0.is_empty()
    }
}
