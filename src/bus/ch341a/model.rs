//! A CH341A for tests, which refuses what is known or feared to upset the real one.

use crate::bus::usb_rig::{Board, Model, Refusal};

#[derive(Default)]
pub struct Ch341a {
    pub reply: Vec<u8>,
    pub speed: u8,
    /// Whether the last byte read was acknowledged, so that the read is not over.
    is_reading: bool,
}

impl Ch341a {
    fn run(&mut self, board: &mut Board, mut steps: &[u8]) -> Result<(), Refusal> {
        loop {
            let step = *steps.split_off_first().ok_or("a packet without its end")?;
            if self.is_reading && !matches!(step, 0x00 | 0xC0..=0xE0) {
                return Err("a read without its closing C0");
            }
            match step {
                0x00 if steps.is_empty() => return Ok(()),
                0x60..=0x63 => self.speed = step & 3,
                0x74 => board.start(),
                0x75 => board.stop(),
                0x80 => {
                    let byte = *steps.split_off_first().ok_or("a step across packets")?;
                    // Only bit 7 has a meaning.
                    self.reply.push(if board.write(byte) { 0x5A } else { 0xDA });
                }
                0x81..=0xA0 => {
                    let count = usize::from(step - 0x80);
                    for &byte in steps.split_off(..count).ok_or("a step across packets")? {
                        board.write(byte);
                    }
                }
                0xC0 => {
                    self.reply.push(board.read());
                    board.end_read();
                    self.is_reading = false;
                }
                0xC1..=0xE0 => {
                    self.reply.extend((0xC0..step).map(|_| board.read()));
                    self.is_reading = true;
                }
                _ => return Err("an unknown step"),
            }
        }
    }
}

impl Model for Ch341a {
    fn accept(&mut self, board: &mut Board, transfer: &[u8]) -> Result<(), Refusal> {
        match transfer {
            _ if transfer.len() > 32 => return Err("a packet of over 32 bytes"),
            _ if !self.reply.is_empty() => {
                return Err("a packet before the last reply was fetched");
            }
            [0xA0] => {
                let lines =
                    u8::from(board.is_data_free()) << 7 | u8::from(board.is_clock_free()) << 6;
                self.reply = vec![0xFF, 0xFF, lines, 0, 0, 0];
            }
            [0xAA, steps @ ..] => self.run(board, steps)?,
            _ => return Err("an unknown packet"),
        }
        if self.reply.len() > 32 { Err("a reply of over 32 bytes") } else { Ok(()) }
    }

    fn next_packet(&mut self) -> Option<Vec<u8>> {
        Some(std::mem::take(&mut self.reply)).filter(|reply| !reply.is_empty())
    }

    fn is_at_rest(&self) -> bool {
        self.reply.is_empty() && !self.is_reading
    }
}
