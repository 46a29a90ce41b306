use std::time::Duration;

use super::*;
use crate::bus::serial::script::{Script, read, write};
use crate::signal::{Transaction, hex_bytes};

const NACK: &str = "Traceback (most recent call last):\r\nOSError: [Errno 19] ENODEV\r\n";

/// Text as a trace.
fn traced(text: &str) -> String {
    hex_bytes(text.as_bytes())
}

fn expect(pico: &Script, python: &str, printed: &str, error: &str) {
    pico.answer(
        &traced(&format!("{python}\x04")),
        &traced(&format!("OK{printed}\x04{error}\x04>")),
    );
}

fn greeted(platform: &str) -> Script {
    let pico = Script::new();
    pico.answer("0D 01", &traced(">>> \r\nraw REPL; CTRL-B to exit\r\n>"));
    expect(&pico, "print(sys.platform)", platform, "");
    pico
}

fn set_up_for_i2c(levels: &str) -> Script {
    let pico = greeted("rp2\r\n");
    expect(&pico, "unhexlify as u", "", "");
    expect(&pico, "freq=100000)", "", "");
    expect(&pico, "print(d(),c())", levels, "");
    pico
}

fn open(pico: &Script, wiring: Wiring) -> OpenResult {
    connect(pico.link(), &BusOptions::default(), wiring)
}

#[test]
fn a_write_and_a_read_are_these_very_commands_and_the_board_is_left_at_its_prompt() {
    let pico = set_up_for_i2c("1 1\r\n");
    expect(&pico, "))", "6\r\n", "");
    expect(&pico, "())", "11a23344\r\n", "");
    expect(&pico, "(Pin.IN)", "", "");
    let mut bus = open(&pico, Wiring::I2c).unwrap();
    bus.transfer(&write("00 00 11 A2 33 44")).unwrap();
    assert_eq!(bus.transfer(&read(4)).unwrap(), [0x11, 0xA2, 0x33, 0x44]);
    drop(bus);
    let sent = "\r\x03\x03\r\x01import sys;print(sys.platform)\x04\
        from machine import Pin,SoftI2C;from binascii import hexlify as h,unhexlify as u\x04\
        d,c=[Pin(n,Pin.OPEN_DRAIN,value=1) for n in(4,5)];i=SoftI2C(c,d,freq=100000)\x04\
        print(d(),c())\x04\
        print(i.writeto(93,u('000011a23344')))\x04\
        print(h(i.readfrom(93,4)).decode())\x04\
        d.init(Pin.IN);c.init(Pin.IN)\x04\x02";
    assert_eq!(pico.take_sent(), traced(sent));
}

#[test]
fn no_fault_passes_for_success() {
    let cases = [
        (write("00 00"), "", NACK, "The chip did not answer"),
        (write("00 00"), "1\r\n", "", "stopped acknowledging"),
        (write("00 00"), "", "OSError: [Errno 110] ETIMEDOUT\r\n", "held low"),
        (write("00 00"), "3\r\n", "", "unexpected reply"),
        (read(2), "11\r\n", "", "unexpected reply"),
        (read(2), "", "MemoryError: \r\n", "reported \"MemoryError"),
    ];
    for (transaction, printed, error, said) in cases {
        let pico = set_up_for_i2c("1 1");
        expect(&pico, ")", printed, error);
        let error = open(&pico, Wiring::I2c).unwrap().transfer(&transaction).unwrap_err();
        assert!(error.to_string().contains(said), "{printed}: {error}");
    }
}

#[test]
fn a_low_line_is_clocked_free_or_else_reported() {
    for (levels, error) in [("1 1", None), ("0 1", Some(BusError::BusHeldLow))] {
        let pico = set_up_for_i2c("0 1");
        expect(&pico, "c(0);c(1)", "", "");
        expect(&pico, "freq=100000)", "", "");
        expect(&pico, "print(d(),c())", levels, "");
        assert_eq!(open(&pico, Wiring::I2c).err(), error);
    }
}

#[test]
fn a_board_that_starts_late_connects_and_another_device_does_not() {
    let late = set_up_for_i2c("1 1");
    late.boot(Duration::from_secs(3), "FF 'noise'");
    assert!(open(&late, Wiring::I2c).is_ok());
    let babbler = Script::new();
    babbler.babble();
    for (device, said) in
        [(babbler, ".uf2"), (Script::new(), ".uf2"), (greeted("esp32"), "no Pico")]
    {
        assert!(open(&device, Wiring::I2c).err().unwrap().to_string().contains(said));
        assert!(device.elapsed() < Duration::from_secs(7) && device.take_sent().ends_with("02"));
    }
}

#[test]
fn a_cancelled_job_still_lets_go_of_the_pins() {
    let pico = set_up_for_i2c("1 1");
    let mut bus = open(&pico, Wiring::I2c).unwrap();
    pico.cancel_in(Duration::from_millis(10));
    assert_eq!(bus.transfer(&read(2)), Err(BusError::Cancelled));
    drop(bus);
    assert!(pico.take_sent().ends_with(&traced("d.init(Pin.IN);c.init(Pin.IN)\x04\x02")));
}

#[test]
fn three_wires_carry_a_whole_transaction_in_one_command() {
    let pico = greeted("rp2");
    expect(&pico, "sleep_us(micros)\n", "", "");
    expect(&pico, "print(select(),clock(),data())", "1 1 1", "");
    expect(&pico, "transfer('eff0',2)", "3601\r\n", "");
    // Select falls, and each bit is three steps around a low clock: first a one, then the zeros.
    expect(&pico, "play('646202020202020202023757',100)", "", "");
    let mut bus = open(&pico, Wiring::ThreeWire).unwrap();
    let read = Transaction::ThreeWire { bytes: vec![0xEF, 0xF0], reply_length: 2 };
    assert_eq!(bus.transfer(&read).unwrap(), [0x36, 0x01]);
    assert_eq!(bus.transfer(&Transaction::NineBit(1)), Ok(Vec::new()));
}
