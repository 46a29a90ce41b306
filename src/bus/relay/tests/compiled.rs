//! The shipped C, compiled for the host inside `firmware.c`, on a pseudo-terminal.

use std::os::fd::{FromRawFd, IntoRawFd, OwnedFd};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;

use serialport::{SerialPort, TTYPort};

use super::{line, three_wire};
use crate::bus::relay::frame::Parser;
use crate::bus::relay::{BAUD, SHIPPED_LIMITS, connect};
use crate::bus::serial::script::{read, write};
use crate::bus::serial::{self, Link};
use crate::bus::{BusError, Cancel};
use crate::signal::{Device, Transaction, Wiring, hex_bytes};

struct Firmware {
    process: Child,
    /// Held open, so that the firmware sees no hang-up between connections.
    host_end: TTYPort,
}

impl Firmware {
    fn start(directory: &Path) -> Self {
        let program = directory.join("firmware");
        let mut gcc = Command::new("gcc");
        gcc.current_dir(env!("CARGO_MANIFEST_DIR"))
            .args(["-std=c99", "-Wall", "-Wextra", "-Werror"]);
        gcc.args(["-Iassets/relay", "src/bus/relay/tests/firmware.c", "-o"]).arg(&program);
        assert!(gcc.status().unwrap().success());

        let (board_end, host_end) = TTYPort::pair().unwrap();
        // SAFETY: `into_raw_fd` gives up the only claim to an open descriptor.
        let console = unsafe { OwnedFd::from_raw_fd(board_end.into_raw_fd()) };
        let process = Command::new(program)
            .stdin(console.try_clone().unwrap())
            .stdout(console)
            .spawn()
            .unwrap();
        Self { process, host_end }
    }

    fn link(&self) -> Link {
        serial::open(&self.host_end.name().unwrap(), BAUD, &Cancel::default()).unwrap()
    }

    /// The status of the first reply to `text`.
    fn status(&self, text: &str) -> char {
        let mut link = self.link();
        let mut parser = Parser::default();
        link.send(text.as_bytes()).unwrap();
        let deadline = link.deadline_in(Duration::from_secs(5));
        let frames = std::iter::repeat_with(|| link.receive(deadline).unwrap())
            .filter_map(|byte| parser.push(byte));
        frames.map(|frame| char::from(frame.letter)).find(char::is_ascii_lowercase).unwrap()
    }
}

impl Drop for Firmware {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs gcc"]
fn the_shipped_handler_writes_and_reads_both_families() {
    let directory = tempfile::tempdir().unwrap();
    let firmware = Firmware::start(directory.path());
    refuses_what_the_driver_never_sends(&firmware);

    let data: Vec<u8> = (0..1024).map(|index| (index * 7 + index / 256) as u8).collect();
    for wiring in [Wiring::I2c, Wiring::ThreeWire] {
        let mut link = firmware.link();
        link.send(b"~W12345D000").unwrap(); // An earlier connection died in mid-line.
        let mut bus = connect(link, wiring).unwrap();
        assert_eq!(bus.limits(), SHIPPED_LIMITS);
        let mut transfer = |transaction| bus.transfer(&transaction);

        for (address, chunk) in (0_u16..).step_by(22).zip(data.chunks(22)) {
            let transaction = match wiring {
                Wiring::I2c => write(&hex_bytes(&[&address.to_le_bytes(), chunk].concat())),
                _ => three_wire(&hex_bytes(&[&address.to_be_bytes(), chunk].concat()), 0),
            };
            assert_eq!(transfer(transaction), Ok(vec![]));
        }
        // The firmware breaks into one I²C reply. The repeated request must not move the chip's
        // address on.
        transfer(write("00 00")).unwrap();
        for (address, chunk) in (0xC000_u16..).step_by(16).zip(data.chunks(16)) {
            let transaction = match wiring {
                Wiring::I2c => read(16),
                _ => three_wire(&hex_bytes(&address.to_be_bytes()), 16),
            };
            assert_eq!(transfer(transaction).unwrap(), chunk);
        }
        assert_eq!(
            transfer(Transaction::I2cWrite { device: Device(0x50), bytes: vec![0] }),
            Err(BusError::NoChip)
        );
    }
    // This firmware is busy for any other word.
    assert_eq!(
        connect(firmware.link(), Wiring::NineBit).unwrap().transfer(&Transaction::NineBit(0x1A5)),
        Ok(vec![])
    );
}

fn refuses_what_the_driver_never_sends(firmware: &Firmware) {
    let damaged = line('W', 9, "5D 00 00").replace("5D", "5C");
    for (text, status) in [
        (line('R', 0, "5D 01"), 'r'),
        (line('H', 1, "12 34"), 'k'),
        (line('W', 2, &"00 ".repeat(26)), 'm'),
        (line('W', 3, ""), 'm'),
        (line('R', 4, "5D 19"), 'm'),
        (line('T', 5, "19 00 00"), 'm'),
        (line('N', 6, "01 A5"), 'k'),
        (line('N', 7, "02 00"), 'm'),
        (damaged + &line('Z', 8, ""), 'u'),
    ] {
        assert_eq!(firmware.status(&text), status, "{text}");
    }
}
