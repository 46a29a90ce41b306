//! The STV9410's three wires: while select is low, a bit at each rise of the clock, the lowest
//! first. A TEA5040 on the same lines gets nine bits at a time.

use super::{Decoded, Decoder, Frame, Levels, Role};
use crate::tv::tea5040::Word;

pub struct ThreeWire {
    select: Levels,
    clock: Levels,
    data: Levels,
    /// The frame since select fell, until it rises.
    frame: Option<Frame>,
    byte: u8,
    /// How many bits of `byte` have come.
    bits: u8,
}

impl Decoder for ThreeWire {
    const ROLES: &[Role] = &[
        Role { name: "NCS", labels: &["ncs", "cs", "csn", "nss", "ss", "select", "enable", "en"] },
        Role { name: "SCK", labels: &["sck", "sclk", "clk", "clock", "scl"] },
        Role { name: "SDA", labels: &["sda", "sdio", "sdi", "mosi", "data", "dat", "dio"] },
    ];
    const IS_ACKNOWLEDGED: bool = false;

    fn new(lines: &[Levels]) -> Self {
        Self { select: lines[0], clock: lines[1], data: lines[2], frame: None, byte: 0, bits: 0 }
    }

    /// Each low of select holds many pulses of the clock, and the data changes no faster.
    fn is_plausible(edges: &[u64]) -> bool {
        edges[1] >= 8 * edges[0] && edges[2] <= edges[1]
    }

    fn step(&mut self, seconds: Option<f64>, before: Levels, now: Levels) -> Option<Decoded> {
        let (risen, fallen) = (now & !before, before & !now);
        // A slow analyser sees the clock's last rise together with that of select.
        if let Some(frame) = self.frame.as_mut().filter(|_| risen & self.clock != 0) {
            let sampled = if risen & self.select != 0 { before } else { now };
            frame.is_irregular |= (before ^ sampled) & self.data != 0;
            self.byte |= u8::from(sampled & self.data != 0) << self.bits;
            self.bits = (self.bits + 1) % 8;
            if self.bits == 0 {
                frame.push(std::mem::take(&mut self.byte), true);
            }
        }
        if fallen & self.select != 0 {
            let frame = Frame { is_irregular: before & self.clock == 0, ..Frame::at(seconds) };
            (self.frame, self.byte, self.bits) = (Some(frame), 0, 0);
        }
        let mut ended = self.frame.take_if(|_| risen & self.select != 0)?;
        ended.last_until(seconds);
        Some(match (&ended.bytes[..], self.bits) {
            (&[low], 1) => Decoded::Word(Word(u16::from_le_bytes([low, self.byte]))),
            (_, bits) => Decoded::Frame(Frame { is_cut_short: bits > 0, ..ended }),
        })
    }

    fn finish(self) -> Option<Frame> {
        self.frame.map(|frame| Frame { is_cut_short: true, ..frame })
    }
}
