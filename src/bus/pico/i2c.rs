//! I²C through MicroPython's `SoftI2C`. The hardware class turns on pull-ups to 3.3 V, reports all
//! faults alike, and in older firmware hangs on a low line.

use super::repl::{Repl, in_hex, unexpected};
use super::{LIMITS, OTHER_WIRING};
use crate::bus::{Bus, BusError, BusOptions, Limits, speed_index};
use crate::signal::{Device, Transaction};

/// Half a clock period is a whole number of microseconds, so 400 kHz would come out as 500.
pub const SPEEDS_KHZ: [u32; 4] = [20, 50, 100, 250];

const IMPORTS: &str =
    "from machine import Pin,SoftI2C;from binascii import hexlify as h,unhexlify as u";
/// Making the pins first takes off the pull-downs that they have after power-on.
const MAKE_PINS: &str = "d,c=[Pin(n,Pin.OPEN_DRAIN,value=1) for n in(4,5)]";
const LEVELS: &str = "print(d(),c())";
/// Lets a device that was cut off in a read finish its byte.
const NINE_CLOCKS: &str = "for n in range(9):c(0);c(1)";
const RELEASE: &str = "d.init(Pin.IN);c.init(Pin.IN)";

pub struct I2c {
    repl: Repl,
}

impl I2c {
    pub fn connect(mut repl: Repl, options: &BusOptions) -> Result<Self, BusError> {
        let hertz = 1000 * SPEEDS_KHZ[speed_index(&SPEEDS_KHZ, options.speed_khz)];
        // Making the bus sends a STOP.
        let make_bus = format!("{MAKE_PINS};i=SoftI2C(c,d,freq={hertz})");
        repl.run(IMPORTS)?;
        repl.release = Some(RELEASE);
        repl.run(&make_bus)?;
        // With a low data line, every byte would seem to be acknowledged.
        if !repl.are_high(LEVELS)? {
            repl.run(NINE_CLOCKS)?;
            repl.run(&make_bus)?;
            if !repl.are_high(LEVELS)? {
                return Err(BusError::BusHeldLow);
            }
        }
        Ok(Self { repl })
    }

    fn write(&mut self, Device(address): Device, bytes: &[u8]) -> Result<(), BusError> {
        let printed =
            self.repl.run(&format!("print(i.writeto({address},u('{}')))", in_hex(bytes)))?;
        match printed.parse::<usize>() {
            Ok(acknowledged) if acknowledged == bytes.len() => Ok(()),
            Ok(acknowledged) if acknowledged < bytes.len() => Err(BusError::ByteRefused),
            _ => Err(unexpected(&printed)),
        }
    }
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        match *transaction {
            Transaction::I2cWrite { device, ref bytes } => {
                self.write(device, bytes).map(|()| Vec::new())
            }
            Transaction::I2cRead { device: Device(address), length } => self
                .repl
                .read(&format!("print(h(i.readfrom({address},{length})).decode())"), length),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(OTHER_WIRING),
        }
    }
}
