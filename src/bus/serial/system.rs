//! A real serial port, and what the operating system's errors mean for the user.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::time::{Duration, Instant};

#[cfg(windows)]
use serialport::COMPort as NativePort;
#[cfg(unix)]
use serialport::TTYPort as NativePort;
use serialport::{ClearBuffer, ErrorKind, SerialPort};
use tracing::trace;

use super::names::listed_name;
use super::{Line, list};
use crate::bus::BusError;
use crate::signal::hex_bytes;
use crate::util::system::System;

/// The time-out for a write. Our writes fit the system's buffer, so one waits only if the device
/// has stopped taking bytes.
const WRITE_TIMEOUT: Duration = Duration::from_millis(250);

/// Windows counts time-outs in whole milliseconds, and gives zero a meaning of its own.
const SHORTEST_TIMEOUT: Duration = Duration::from_millis(1);

/// One of the computer's serial ports. It logs every byte that crosses it.
pub struct SystemLine {
    port: NativePort,
    /// Bytes that arrived together with the last one that was asked for.
    unread: VecDeque<u8>,
}

impl SystemLine {
    pub fn open(path: &str, baud: u32) -> Result<Self, BusError> {
        let line = Self::open_with_waiting_input(path, baud)?;
        // Whatever is waiting was meant for an earlier connection.
        let _ = line.port.clear(ClearBuffer::Input);
        Ok(line)
    }

    pub fn open_with_waiting_input(path: &str, baud: u32) -> Result<Self, BusError> {
        if path.is_empty() {
            return Err(BusError::NoPortChosen);
        }
        let path = &listed_name(System::CURRENT, path);
        let mut port =
            serialport::new(path, baud).open_native().map_err(|error| open_error(path, error))?;
        // Some boards stay mute until DTR is set. A pseudo-terminal has no DTR, and works without.
        let _ = port.write_data_terminal_ready(true);
        Ok(Self { port, unread: VecDeque::new() })
    }

    fn set_timeout(&mut self, timeout: Duration) -> Result<(), BusError> {
        self.port.set_timeout(timeout.max(SHORTEST_TIMEOUT)).map_err(|_| BusError::Unplugged)
    }

    /// Waits up to `timeout` for input, and takes all that has come, so that the log shows it on
    /// one line.
    fn fill_unread(&mut self, timeout: Duration) -> Result<(), BusError> {
        self.set_timeout(timeout)?;
        let mut buffer = [0; 256];
        match self.port.read(&mut buffer).map_err(|error| error.kind()) {
            Ok(length @ 1..) => {
                trace!("From the serial port: {}", hex_bytes(&buffer[..length]));
                self.unread.extend(&buffer[..length]);
                Ok(())
            }
            Err(io::ErrorKind::TimedOut | io::ErrorKind::Interrupted) => Ok(()),
            _ => Err(BusError::Unplugged),
        }
    }
}

// Systems report a vanished device in many ways (EIO, a hang-up, the end of the file, "access
// denied"), and little else can go wrong with an open port.
impl Line for SystemLine {
    fn write(&mut self, bytes: &[u8]) -> Result<(), BusError> {
        trace!("To the serial port: {}", hex_bytes(bytes));
        self.set_timeout(WRITE_TIMEOUT)?;
        self.port.write_all(bytes).map_err(|error| match error.kind() {
            io::ErrorKind::TimedOut | io::ErrorKind::WriteZero => BusError::Timeout,
            _ => BusError::Unplugged,
        })
    }

    fn read(&mut self, timeout: Duration) -> Result<Option<u8>, BusError> {
        if self.unread.is_empty() {
            self.fill_unread(timeout)?;
        }
        Ok(self.unread.pop_front())
    }

    fn set_baud(&mut self, baud: u32) -> Result<(), BusError> {
        tracing::info!("The serial port changes to {baud} baud.");
        self.port.set_baud_rate(baud).map_err(|_| BusError::Unplugged)
    }

    fn now(&self) -> Instant {
        Instant::now()
    }
}

/// The input of a port that is only listened to. It ends when the device is unplugged.
impl Read for SystemLine {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.unread.is_empty() && self.fill_unread(Duration::from_secs(1)).is_ok() {}
        self.unread.read(buffer)
    }
}

impl Drop for SystemLine {
    fn drop(&mut self) {
        // Closing would wait, for half a minute on Linux, until a dead device had taken the unsent
        // bytes.
        if self.port.bytes_to_write().is_ok_and(|unsent| unsent > 0) {
            let _ = self.port.clear(ClearBuffer::Output);
        }
        // The lock would outlive us on a pseudo-terminal that another program holds open.
        #[cfg(unix)]
        let _ = self.port.set_exclusive(false);
    }
}

fn open_error(path: &str, error: serialport::Error) -> BusError {
    let port = path.to_owned();
    match error.kind {
        // On Windows this one kind stands for both a busy port and a missing one.
        ErrorKind::NoDevice if cfg!(unix) || list::is_listed(path) => BusError::PortBusy { port },
        ErrorKind::NoDevice | ErrorKind::Io(io::ErrorKind::NotFound) => {
            BusError::NoSuchPort { port }
        }
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => BusError::NoPermission { port },
        _ => BusError::CannotOpen { port, reason: error.description },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BAUD: u32 = 115_200;

    #[test]
    fn no_port_is_chosen_for_the_user() {
        assert_eq!(SystemLine::open("", BAUD).err(), Some(BusError::NoPortChosen));
    }

    #[test]
    fn a_missing_port_is_named() {
        let port = String::from("no-such-port");
        assert_eq!(SystemLine::open(&port, BAUD).err(), Some(BusError::NoSuchPort { port }));
    }

    #[test]
    fn a_forbidden_port_is_told_from_a_missing_one() {
        let denied =
            serialport::Error::new(ErrorKind::Io(io::ErrorKind::PermissionDenied), "denied");
        assert_eq!(open_error("ttyS0", denied), BusError::NoPermission { port: "ttyS0".into() });
    }

    /// The device's end of a new pseudo-terminal, and the path of the host's end.
    #[cfg(target_os = "linux")]
    fn pseudo_terminal() -> (NativePort, String) {
        let (device, host) = NativePort::pair().unwrap();
        (device, host.name().unwrap())
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_port_without_dtr_works_until_it_is_unplugged() {
        let (mut device, path) = pseudo_terminal();
        let mut line = SystemLine::open(&path, BAUD).unwrap();
        assert_eq!(Line::read(&mut line, Duration::ZERO), Ok(None));
        device.write_all(&[0xA2, 0x5D]).unwrap();
        assert_eq!(Line::read(&mut line, Duration::from_secs(5)), Ok(Some(0xA2)));
        assert_eq!(Line::read(&mut line, Duration::from_secs(5)), Ok(Some(0x5D)));
        drop(device);
        assert_eq!(Line::read(&mut line, Duration::from_secs(5)), Err(BusError::Unplugged));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_port_is_busy_only_while_it_is_open() {
        let (_device, path) = pseudo_terminal();
        let first = SystemLine::open(&path, BAUD).unwrap();
        assert_eq!(
            SystemLine::open(&path, BAUD).err(),
            Some(BusError::PortBusy { port: path.clone() })
        );
        drop(first);
        assert_eq!(SystemLine::open(&path, BAUD).err(), None);
    }
}
