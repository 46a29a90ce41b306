//! I²C, from SCL and SDA. The sample rate plays no part.

use super::{Decoded, Decoder, Frame, Levels, Role};

pub struct I2c {
    clock: Levels,
    data: Levels,
    /// The frame since the last START, until its STOP.
    frame: Option<Frame>,
    byte: u8,
    /// How many bits of `byte` have come.
    bits: u8,
}

impl Decoder for I2c {
    const ROLES: &[Role] = &[
        Role { name: "SCL", labels: &["scl", "sck", "sclk", "clk", "clock"] },
        Role { name: "SDA", labels: &["sda", "data", "dat"] },
    ];
    const IS_ACKNOWLEDGED: bool = true;

    fn new(lines: &[Levels]) -> Self {
        Self { clock: lines[0], data: lines[1], frame: None, byte: 0, bits: 0 }
    }

    /// A byte takes nine pulses. SDA may change twice for one, where master and device take turns.
    fn is_plausible(edges: &[u64]) -> bool {
        edges[0] >= 18 && edges[1] <= 2 * edges[0]
    }

    fn step(&mut self, seconds: Option<f64>, before: Levels, now: Levels) -> Option<Decoded> {
        let is_data_high = now & self.data != 0;
        match (before & self.clock != 0, now & self.clock != 0) {
            // It is SDA that has changed: down for a START, and up for a STOP.
            (true, true) => {
                let next = (!is_data_high).then(|| Frame::at(seconds));
                // The clock has risen once since the last byte, to make way for this.
                let is_cut_short = std::mem::take(&mut self.bits) > 1;
                let mut ended = std::mem::replace(&mut self.frame, next)?;
                ended.last_until(seconds);
                return Some(Decoded::Frame(Frame { is_cut_short, ..ended }));
            }
            (false, true) if self.bits == 8 => {
                self.bits = 0;
                self.frame.as_mut()?.push(self.byte, !is_data_high);
            }
            (false, true) => {
                self.byte = self.byte << 1 | u8::from(is_data_high);
                self.bits += 1;
            }
            (_, false) => {}
        }
        None
    }

    fn finish(self) -> Option<Frame> {
        self.frame.map(|frame| Frame { is_cut_short: true, ..frame })
    }
}
