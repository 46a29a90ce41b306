//! I²C through the engine, which knows nothing of it: the host spells out every START, byte and
//! acknowledgement. A device cannot stretch the clock.

use super::OTHER_WIRING;
use super::engine::{CLOCK, DATA_OUT, Engine};
use crate::bus::usb::Link;
use crate::bus::{Bus, BusError, Limits, speed_index};
use crate::signal::{Device, Transaction};

/// The replies to a read must fit well within the chip's buffer of 1 KB, or the engine would stop
/// while the host is still sending.
pub const LIMITS: Limits = Limits { write_bytes: 256, read_bytes: 256 };
pub const SPEEDS_KHZ: [u32; 3] = [20, 100, 400];

/// Holds data across both edges of the clock, which leaves 20 MHz for `SET_DIVIDER` to divide.
const THREE_PHASE_CLOCK: u8 = 0x8C;
const UNDIVIDED_KHZ: u32 = 20_000;
const SET_DIVIDER: u8 = 0x86;
// Each of these has its count, less one. Those that write take a byte more.
const WRITE_BYTE: [u8; 3] = [0x11, 0, 0];
const WRITE_BIT: [u8; 2] = [0x13, 0];
const READ_BYTE: [u8; 3] = [0x20, 0, 0];
const READ_BIT: [u8; 2] = [0x22, 0];
const ACK: u8 = 0x00;
const NACK: u8 = 0xFF;

const IDLE: u8 = CLOCK | DATA_OUT;
/// The levels of a START and a STOP, each with the repeats that hold it for about 5 µs.
const START: &[(u8, usize)] = &[(IDLE, 10), (CLOCK, 9), (0, 9)];
const STOP: &[(u8, usize)] = &[(DATA_OUT, 9), (0, 9), (CLOCK, 9), (IDLE, 10)];

#[derive(Clone, Copy)]
enum Phase {
    Idle,
    Writing,
    Reading,
}

pub struct I2c {
    engine: Engine,
    phase: Phase,
}

impl I2c {
    pub fn connect(link: Link, speed_khz: u32) -> Result<Self, BusError> {
        let mut bus = Self { engine: Engine::start(link, IDLE)?, phase: Phase::Idle };
        let khz = SPEEDS_KHZ[speed_index(&SPEEDS_KHZ, speed_khz)];
        let [low, high, ..] = (UNDIVIDED_KHZ / khz - 1).to_le_bytes();
        bus.engine.link.send(&[THREE_PHASE_CLOCK, SET_DIVIDER, low, high])?;
        match bus.engine.check_idle() {
            Err(BusError::BusHeldLow) => {
                bus.free_data_line()?;
                bus.engine.check_idle()?;
            }
            other => other?,
        }
        bus.engine.check_data_pins_joined(0)?;
        Ok(bus)
    }

    fn write(&mut self, device: Device, bytes: &[u8]) -> Result<Vec<u8>, BusError> {
        self.phase = Phase::Writing;
        self.write_byte(START, device.write_byte())?;
        bytes.iter().try_for_each(|&byte| self.write_byte(&[], byte))?;
        Ok(Vec::new())
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        self.phase = Phase::Reading;
        self.write_byte(START, device.read_byte())?;
        let let_go = self.engine.hold(DATA_OUT, 10);
        let read = |answer| [&READ_BYTE[..], &WRITE_BIT, &[answer], &let_go].concat();
        self.engine.ask(&[read(ACK).repeat(length - 1), read(NACK)].concat(), length)
    }

    /// Goes through the levels `before`, sends `byte`, and fails unless it is acknowledged.
    fn write_byte(&mut self, before: &[(u8, usize)], byte: u8) -> Result<(), BusError> {
        let let_go = self.engine.hold(DATA_OUT, 1);
        let commands = [&self.spell(before)[..], &WRITE_BYTE, &[byte], &let_go, &READ_BIT].concat();
        if self.engine.ask(&commands, 1)?[0] & 1 == 0 { Ok(()) } else { Err(BusError::NoChip) }
    }

    /// Clocks out the rest of a byte that a device was cut off in, leaves it unacknowledged, and
    /// stops.
    fn free_data_line(&mut self) -> Result<(), BusError> {
        let let_go = self.engine.hold(DATA_OUT, 1);
        self.engine
            .ask(&[&let_go[..], &READ_BYTE, &READ_BIT, &self.spell(STOP)].concat(), 2)
            .map(drop)
    }

    fn stop(&mut self) -> Result<(), BusError> {
        self.engine.link.send(&self.spell(STOP))?;
        self.phase = Phase::Idle;
        Ok(())
    }

    fn spell(&self, steps: &[(u8, usize)]) -> Vec<u8> {
        steps.iter().flat_map(|&(levels, repeats)| self.engine.hold(levels, repeats)).collect()
    }
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        self.engine.link.check_cancel()?;
        let result = match transaction {
            Transaction::I2cWrite { device, bytes } => self.write(*device, bytes),
            Transaction::I2cRead { device, length } => self.read(*device, *length),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(OTHER_WIRING),
        };
        if matches!(result, Ok(_) | Err(BusError::NoChip)) {
            self.stop()?;
            // A low data line acknowledges everything, and a low clock goes unnoticed.
            self.engine.check_idle()?;
        }
        result
    }
}

impl Drop for I2c {
    fn drop(&mut self) {
        self.engine.link.set_cancellable(false);
        // A device that is sending needs clock pulses to let go of SDA. One that is listening would
        // store them as data.
        let _ = match self.phase {
            Phase::Idle => Ok(()),
            Phase::Writing => self.stop(),
            Phase::Reading => self.free_data_line(),
        };
    }
}
