//! I²C through an MCP2221, which queues a whole transaction and is then asked how it went.

use std::time::Duration;

use super::reports::{DATA_BYTES, Reports, State, Status};
use crate::bus::usb::Link;
use crate::bus::{Bus, BusError, Limits, speed_index};
use crate::signal::{Device, Transaction};

/// A write keeps to one report, since clients disagree on what the engine does between two.
pub const LIMITS: Limits = Limits { write_bytes: DATA_BYTES, read_bytes: 4 * DATA_BYTES };
pub const SPEEDS_KHZ: [u32; 3] = [50, 100, 400];
const UNDIVIDED_KHZ: u32 = 12_000;

const CANCEL_ATTEMPTS: usize = 3;
const CANCEL_TIME: Duration = Duration::from_millis(10);
/// Enough for the longest write at the slowest speed.
const WRITE_TIME: Duration = Duration::from_millis(20);

const I2C_ONLY: BusError = BusError::Unsupported {
    reason: "An MCP2221 has only the two wires of I²C, and this chip needs three. Choose another \
             bridge.",
};
const REBOOTED: BusError = BusError::Unsupported {
    reason: "The MCP2221 was stuck, and has been restarted. Try again once the system has found \
             it anew.",
};

pub struct I2c {
    reports: Reports,
    /// The bridge as it was found, and as it is to be left.
    found: Status,
}

impl I2c {
    pub fn connect(mut link: Link, speed_khz: u32) -> Result<Self, BusError> {
        link.discard_waiting()?;
        let mut reports = Reports(link);
        let status = reports.status()?;
        let found = make_idle(&mut reports, status)?;
        // Nothing in the chip can clock a stuck device free.
        if !found.are_lines_high {
            return Err(BusError::BusHeldLow);
        }
        if found.state != State::Idle {
            return reports.reboot().and(Err(REBOOTED));
        }
        let mut bus = Self { reports, found };
        let khz = SPEEDS_KHZ[speed_index(&SPEEDS_KHZ, speed_khz)];
        bus.reports.set_divider((UNDIVIDED_KHZ / khz - 2) as u8)?;
        Ok(bus)
    }

    fn write(&mut self, device: Device, bytes: &[u8]) -> Result<(), BusError> {
        if bytes.is_empty() {
            // The engine would do nothing, but a read shows as well whether the device is there.
            return self.read(device, 1).map(drop);
        }
        self.repeat_until(|reports| reports.offer_write(device, bytes))?;
        self.finish()
    }

    fn read(&mut self, device: Device, length: usize) -> Result<Vec<u8>, BusError> {
        self.repeat_until(|reports| reports.offer_read(device, length))?;
        let mut bytes = Vec::new();
        while bytes.len() < length {
            self.repeat_until(|reports| {
                let more = reports.fetch()?;
                bytes.extend(&more);
                Ok(!more.is_empty())
            })?;
        }
        if bytes.len() > length {
            return Err(BusError::unexpected(&bytes));
        }
        self.finish()?;
        Ok(bytes)
    }

    /// Repeats an `attempt` until it works, as long as the engine is merely busy.
    fn repeat_until(
        &mut self,
        mut attempt: impl FnMut(&mut Reports) -> Result<bool, BusError>,
    ) -> Result<(), BusError> {
        let deadline = self.reports.0.deadline();
        while !attempt(&mut self.reports)? {
            self.faultless_status()?;
            if self.reports.0.has_passed(deadline) {
                return Err(BusError::Timeout);
            }
        }
        Ok(())
    }

    /// Waits for the STOP, and looks at the lines: a low SDA acknowledges everything.
    fn finish(&mut self) -> Result<(), BusError> {
        let deadline = self.reports.0.deadline();
        loop {
            let status = self.faultless_status()?;
            let is_late = self.reports.0.has_passed(deadline);
            match status.state {
                State::Idle if status.was_address_refused => return Err(BusError::NoChip),
                State::Idle if status.are_lines_high => return Ok(()),
                State::Idle => return Err(BusError::BusHeldLow),
                _ if is_late => return Err(BusError::Timeout),
                _ => {}
            }
        }
    }

    /// The status, unless the transfer has failed, in which case it is cancelled.
    fn faultless_status(&mut self) -> Result<Status, BusError> {
        let status = self.reports.status()?;
        let fault = match status.state {
            State::Nack => BusError::NoChip,
            State::TimedOut => BusError::BusHeldLow,
            State::Idle | State::Busy | State::HasBytes => return Ok(status),
        };
        make_idle(&mut self.reports, status).and(Err(fault))
    }

    fn restore(&mut self) -> Result<(), BusError> {
        self.reports.0.discard_waiting()?;
        let status = self.reports.status()?;
        if make_idle(&mut self.reports, status)?.divider != self.found.divider {
            self.reports.set_divider(self.found.divider)?;
        }
        Ok(())
    }
}

/// Tries to end whatever the engine is doing, and returns its status after that.
fn make_idle(reports: &mut Reports, mut status: Status) -> Result<Status, BusError> {
    if status.state == State::Busy {
        // A write might end by itself just before it is cancelled, which would wedge the engine.
        reports.0.pause(WRITE_TIME);
        status = reports.status()?;
    }
    for _ in 0..CANCEL_ATTEMPTS {
        if status.state == State::Idle {
            break;
        }
        reports.cancel_transfer()?;
        reports.0.pause(CANCEL_TIME);
        status = reports.status()?;
    }
    Ok(status)
}

impl Bus for I2c {
    fn limits(&self) -> Limits {
        LIMITS
    }

    fn identity(&self) -> Option<String> {
        let [a, b, major, minor] = self.found.revisions.map(u8::escape_ascii);
        Some(format!("MCP2221, hardware {a}{b}, firmware {major}.{minor}"))
    }

    fn transfer(&mut self, transaction: &Transaction) -> Result<Vec<u8>, BusError> {
        LIMITS.check(transaction)?;
        match transaction {
            Transaction::I2cWrite { device, bytes } => {
                self.write(*device, bytes).map(|()| Vec::new())
            }
            Transaction::I2cRead { device, length } => self.read(*device, *length),
            Transaction::ThreeWire { .. } | Transaction::NineBit(_) => Err(I2C_ONLY),
        }
    }
}

impl Drop for I2c {
    fn drop(&mut self) {
        self.reports.0.set_cancellable(false);
        let _ = self.restore();
    }
}
