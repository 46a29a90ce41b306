//! I²C through a CH341A, as packets of steps. What a packet's steps return comes back as one.

use crate::bus::usb::Link;
use crate::bus::{Bus, BusError, Limits, RESERVED_DEVICE, speed_index};
use crate::signal::{Device, Transaction};

const PACKET_BYTES: usize = 32;
/// A read keeps to one packet, which also holds the status of its address.
pub const LIMITS: Limits = Limits { write_bytes: 128, read_bytes: PACKET_BYTES - 1 };
pub const SPEEDS_KHZ: [u32; 3] = [20, 100, 400];

/// A packet's steps stand between these two.
const STEPS: u8 = 0xAA;
const END: u8 = 0x00;
/// Takes the place of a speed in `SPEEDS_KHZ` in its low bits.
const SET_SPEED: u8 = 0x60;
const START: u8 = 0x74;
const STOP: u8 = 0x75;
/// Writes one byte, and returns a status.
const WRITE_CHECKED: u8 = 0x80;
const NACK_FLAG: u8 = 0x80;
/// These take a count, of at least one, in their low bits.
const WRITE_UNCHECKED: u8 = 0x80;
const READ_ACKNOWLEDGED: u8 = 0xC0;
/// Reads one byte and does not acknowledge it. Every read must end so.
const READ_LAST: u8 = 0xC0;

/// A packet by itself, which returns the levels of the pins.
const READ_PINS: u8 = 0xA0;
const PINS_REPLY_BYTES: usize = 6;
/// SDA and SCL in the third byte of that reply. This is a guess, which grounding each would settle,
/// so it only ever chooses between two errors.
const BOTH_LINES: u8 = 0xC0;

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "The CH341A is driven only as an I²C bridge, and this chip needs three wires. Choose \
             another bridge.",
};

pub struct I2c {
    link: Link,
    /// Whether a write of several packets still lacks its STOP.
    is_writing: bool,
}

impl I2c {
    pub fn connect(mut link: Link, speed_khz: u32) -> Result<Self, BusError> {
        link.discard_waiting()?;
        let mut bus = Self { link, is_writing: false };
        let speed = speed_index(&SPEEDS_KHZ, speed_khz);
        bus.send(&[SET_SPEED | speed as u8])?;
        bus.send(&[STOP])?;
        match bus.check_data_line() {
            // The check's own clock pulses free a device that was cut off in a read.
            Err(BusError::BusHeldLow) => bus.check_data_line()?,
            other => other?,
        }
        Ok(bus)
    }

    fn write(&mut self, device: Device, bytes: &[u8]) -> Result<(), BusError> {
        self.probe(device)?;
        let mut rest = &[&[device.write_byte()], bytes].concat()[..];
        let mut steps = vec![START];
        self.is_writing = true;
        loop {
            let room = PACKET_BYTES - [STEPS, WRITE_UNCHECKED, END].len() - steps.len();
            let block;
            (block, rest) = rest.split_at(rest.len().min(room));
            if !block.is_empty() {
                steps.push(WRITE_UNCHECKED | block.len() as u8);
                steps.extend(block);
            }
            if block.len() < room {
                break;
            }
            self.send(&steps)?;
            steps.clear();
        }
        steps.push(STOP);
        self.send(&steps)?;
        self.is_writing = false;
        Ok(())
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        let (is_acknowledged, bytes) = self.try_read(device, length)?;
        if is_acknowledged { Ok(bytes) } else { Err(self.reason_for_silence()) }
    }

    /// Returns whether the address was acknowledged, and the bytes that were read either way.
    fn try_read(&mut self, device: Device, length: usize) -> Result<(bool, Vec<u8>), BusError> {
        let mut steps = vec![START, WRITE_CHECKED, device.read_byte()];
        steps.extend((length > 1).then(|| READ_ACKNOWLEDGED | (length - 1) as u8));
        steps.extend([READ_LAST, STOP]);
        self.send(&steps)?;
        let reply = self.receive(1 + length)?;
        Ok((reply[0] & NACK_FLAG == 0, reply[1..].to_vec()))
    }

    /// Fails unless the `device` acknowledges its address.
    fn probe(&mut self, device: Device) -> Result<(), BusError> {
        self.send(&[START, WRITE_CHECKED, device.write_byte(), STOP])?;
        if self.receive(1)?[0] & NACK_FLAG == 0 { Ok(()) } else { Err(self.reason_for_silence()) }
    }

    /// Fails if the data line is low, which makes every address answer.
    fn check_data_line(&mut self) -> Result<(), BusError> {
        let (is_acknowledged, _) = self.try_read(RESERVED_DEVICE, 1)?;
        if is_acknowledged { Err(BusError::BusHeldLow) } else { Ok(()) }
    }

    fn reason_for_silence(&mut self) -> BusError {
        match self.link.send(&[READ_PINS]).and_then(|()| self.receive(PINS_REPLY_BYTES)) {
            Ok(pins) if pins[2] & BOTH_LINES == BOTH_LINES => BusError::NoChip,
            Ok(_) => BusError::BusHeldLow,
            Err(error) => error,
        }
    }

    fn send(&mut self, steps: &[u8]) -> Result<(), BusError> {
        self.link.send(&[&[STEPS], steps, &[END]].concat())
    }

    fn receive(&mut self, length: usize) -> Result<Vec<u8>, BusError> {
        let reply = self.link.receive(self.link.deadline())?;
        if reply.len() == length {
            return Ok(reply);
        }
        Err(BusError::Protocol { what: format!("sent {} bytes in place of {length}", reply.len()) })
    }
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        let (device, reply) = match *transaction {
            Transaction::I2cWrite { device, ref bytes } => {
                (device, self.write(device, bytes).map(|()| Vec::new())?)
            }
            Transaction::I2cRead { device, length } => (device, self.read(device, length)?),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => return Err(I2C_ONLY),
        };
        // Nothing else would show that a line stuck or the chip left on the way, or even that a
        // write has been carried out.
        self.check_data_line()?;
        self.probe(device)?;
        Ok(reply)
    }
}

impl Drop for I2c {
    fn drop(&mut self) {
        self.link.set_cancellable(false);
        // The speed stays as it is, since the chip cannot say what it was.
        if self.link.discard_waiting().is_ok() && self.is_writing {
            let _ = self.send(&[STOP]);
        }
    }
}
