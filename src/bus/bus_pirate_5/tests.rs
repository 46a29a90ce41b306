use std::time::Duration;

use flatbuffers::{FlatBufferBuilder, field_index_to_field_offset as slot};

use super::reply::Table;
use super::request::Request;
use super::*;
use crate::bus::serial::script::{Script, bytes, read, write};
use crate::signal::hex_bytes;

// Replies as the firmware's own handler gives them, before COBS.
const CONFIGURED: &str = "04 00 00 00 EC FF FF FF 02 00 00 00 04 00 00 00 FC FF FF FF 04 00 04 00 \
    0A 00 0C 00 00 00 04 00 08 00 00 00";
const FOUR_BYTES: &str = "04 00 00 00 DC FF FF FF 03 00 00 00 04 00 00 00 F0 FF FF FF 04 00 00 00 \
    04 00 00 00 11 A2 33 44 08 00 08 00 00 00 04 00 0A 00 0C 00 00 00 04 00 08 00 00 00";
const NACK: &str = "04 00 00 00 C0 FF FF FF 03 00 00 00 04 00 00 00 D4 FF FF FF 24 00 00 00 \
    04 00 00 00 17 00 00 00 'Protocol' 20 'request' 20 'failed' 00 00 00 00 00 \
    08 00 0C 00 08 00 04 00 0A 00 0C 00 00 00 04 00 08 00 00 00";

const I2C_MODE: Request = Request::I2cMode { hertz: 100_000, pull_ups: true, power: false };
const READ_FOUR: Request = Request::Transfer { written: &[0xBB], read_length: 4 };

fn expect(pirate: &Script, request: Request, reply: &[u8]) {
    pirate.answer(&hex_bytes(&request.frame()), &(hex_bytes(&cobs::encode_vec(reply)) + " 00"));
}

/// A reply of this kind. That to a status has the version and these voltages.
fn reply(kind: u8, millivolts: &[u32]) -> Vec<u8> {
    let mut builder = FlatBufferBuilder::new();
    let volts = builder.create_vector(millivolts);
    let start = builder.start_table();
    if kind == 1 {
        builder.push_slot_always(slot(1), 2_u8);
        builder.push_slot_always(slot(3), 6_u8);
        builder.push_slot_always(slot(23), volts);
    }
    let own = builder.end_table(start);
    let start = builder.start_table();
    builder.push_slot_always(slot(1), kind);
    builder.push_slot_always(slot(2), own);
    let packet = builder.end_table(start);
    builder.finish_minimal(packet);
    builder.finished_data().into()
}

fn with_lines_at(millivolts: [u32; 2]) -> Script {
    let pirate = Script::new();
    pirate.answer("00", "05 'junk' 00");
    expect(&pirate, Request::Version, &reply(1, &[]));
    expect(&pirate, I2C_MODE, &bytes(CONFIGURED));
    expect(&pirate, Request::Stop, &reply(3, &[]));
    expect(&pirate, Request::Transfer { written: &[0xFF], read_length: 1 }, &bytes(NACK));
    expect(&pirate, Request::Stop, &reply(3, &[]));
    expect(&pirate, Request::Volts, &reply(1, &millivolts));
    pirate
}

fn open(pirate: &Script) -> OpenResult {
    connect(pirate.link(), &BusOptions::default(), Wiring::I2c)
}

fn frames(requests: &[Request]) -> String {
    hex_bytes(&requests.iter().flat_map(|request| request.frame()).collect::<Vec<_>>())
}

#[test]
fn each_request_has_its_fields_in_the_slots_of_the_protocol() {
    let fields = |request: Request, check: &dyn Fn(Table)| {
        let frame = request.frame();
        assert_eq!(frame.iter().position(|&byte| byte == 0), Some(frame.len() - 1));
        let buffer = cobs::decode_vec(&frame[..frame.len() - 1]).unwrap();
        let packet = Table::root(&buffer).unwrap();
        assert_eq!([0, 1, 2].map(|slot| packet.byte(slot)), [Some(2), None, Some(request.kind())]);
        check(packet.table(3).unwrap());
    };
    fields(READ_FOUR, &|own| {
        assert_eq!([0, 3, 4].map(|slot| own.byte(slot)), [Some(1), Some(4), Some(1)]);
        assert_eq!(own.list(2), Some(&[[0xBB]][..]));
    });
    fields(I2C_MODE, &|own| {
        // 100,000 is 0186A0.
        assert_eq!(
            (own.text(0).unwrap(), own.table(1).unwrap().byte(0)),
            ("I2C".into(), Some(0xA0))
        );
        assert_eq!(
            [4, 5, 6, 8, 9].map(|slot| own.byte(slot)),
            [Some(1), None, None, None, Some(1)]
        );
    });
    fields(Request::I2cMode { hertz: 1000, pull_ups: false, power: true }, &|own| {
        // 5,000 is 1388.
        assert_eq!(
            [4, 5, 6, 8, 9].map(|slot| own.byte(slot)),
            [None, Some(1), Some(0x88), Some(1), None]
        );
    });
}

#[test]
fn a_read_gives_its_bytes_a_nack_gets_its_stop_and_the_pins_are_freed() {
    let pirate = with_lines_at([4980; 2]);
    let refused = Request::Transfer { written: &[0xBA, 0x00], read_length: 0 };
    expect(&pirate, READ_FOUR, &bytes(FOUR_BYTES));
    expect(&pirate, refused, &bytes(NACK));
    expect(&pirate, Request::Stop, &reply(3, &[]));
    expect(&pirate, Request::HiZMode, &bytes(CONFIGURED));
    let mut bus = open(&pirate).unwrap();
    pirate.take_sent();
    assert_eq!(bus.identity().unwrap(), "Bus Pirate 6");
    assert_eq!(bus.transfer(&read(4)).unwrap(), [0x11, 0xA2, 0x33, 0x44]);
    assert_eq!(bus.transfer(&write("00")), Err(BusError::ByteRefused));
    drop(bus);
    assert_eq!(pirate.take_sent(), frames(&[READ_FOUR, refused, Request::Stop, Request::HiZMode]));
}

#[test]
fn lines_that_are_too_low_for_the_chip_are_refused() {
    for (millivolts, said) in
        [([0, 4980], "held low"), ([4980, 0], "held low"), ([3300; 2], "VOUT")]
    {
        let error = open(&with_lines_at(millivolts)).err().unwrap();
        assert!(error.to_string().contains(said), "{error}");
    }
}

#[test]
fn no_reply_that_is_cut_short_or_of_another_kind_passes() {
    let whole = bytes(FOUR_BYTES);
    // The last two bytes only pad the buffer.
    let cut = (1..whole.len() - 2).map(|length| whole[..length].to_vec());
    for wrong in cut.chain([bytes(CONFIGURED), reply(3, &[])]) {
        let pirate = with_lines_at([4980; 2]);
        expect(&pirate, READ_FOUR, &wrong);
        let result = open(&pirate).unwrap().transfer(&read(4));
        assert!(matches!(result, Err(BusError::Protocol { .. })), "{wrong:02X?}");
    }
}

#[test]
fn after_a_cancelled_job_the_bus_is_stopped_and_older_firmware_is_switched_off_by_name() {
    let pirate = with_lines_at([4980; 2]);
    let mut bus = open(&pirate).unwrap();
    pirate.cancel_in(Duration::from_millis(10));
    assert_eq!(bus.transfer(&read(4)), Err(BusError::Cancelled));
    pirate.take_sent();
    drop(bus);
    assert_eq!(pirate.take_sent(), frames(&[Request::Stop, Request::HiZMode, Request::AllOff]));
}

#[test]
fn a_bridge_that_starts_late_connects_and_a_terminal_gets_no_request() {
    let late = with_lines_at([4980; 2]);
    late.boot(Duration::from_secs(3), "FF 'noise'");
    assert!(open(&late).is_ok());
    let terminal = Script::new();
    assert!(open(&terminal).err().unwrap().to_string().contains("binmode"));
    assert!(terminal.elapsed() < Duration::from_secs(7));
    assert!(terminal.take_sent().split(' ').all(|byte| byte == "00"));
}
