mod bus_pirate;
mod levels;
mod saleae;
mod session;

use std::path::Path;

use crate::chip::{Chip, Run};
use crate::formats::Dump;
use crate::formats::memory::{self, MemoryFormat};
use crate::util::Fault;
use crate::util::mutate::{check_reader, damaged};

/// A frame of I²C: its bytes on the wire, and whether the last is acknowledged.
type Sent = (Vec<u8>, bool);

/// Two writes to the chip, one of them with every byte there is, among all that is to be left out.
fn traffic() -> Vec<Sent> {
    vec![
        (vec![0xA0, 0xBA, 0x00, 0x00, 0x41], true),
        (vec![0xBA], false),
        (vec![0xBA, 0xF3, 0x3F, 0x90], true),
        ([0xBA, 0x10, 0x00].into_iter().chain(0..=255).collect(), true),
        (vec![0xBA, 0x20, 0x00], true),
        (vec![0xBB, 0x20, 0x00, 0x77], false),
    ]
}

/// The writes of [`traffic`] that change the chip.
fn writes() -> Vec<Run> {
    vec![
        Run { address: 0x3FF3, bytes: vec![0x90] },
        Run { address: 0x10, bytes: (0..=255).collect() },
    ]
}

/// Each byte of a frame, and whether it is acknowledged.
fn acked((bytes, is_last_acked): &Sent) -> impl Iterator<Item = (u8, bool)> {
    (1..).zip(bytes).map(|(count, &byte)| (byte, *is_last_acked || count < bytes.len()))
}

fn read_for(chip: Chip, file: impl AsRef<[u8]>) -> Result<Dump, Fault> {
    let bytes = file.as_ref();
    memory::parse(MemoryFormat::of(Path::new("capture"), bytes)?, bytes, chip)
}

fn read(file: impl AsRef<[u8]>) -> Result<Dump, Fault> {
    read_for(Chip::Stv9426, file)
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> String {
    read(file).unwrap_err().to_string()
}

const CASES: [&[u8]; 4] = [
    include_bytes!("../../../../tests/cases/capture-logic1.csv"),
    include_bytes!("../../../../tests/cases/capture-logic2.csv"),
    include_bytes!("../../../../tests/cases/capture-bus-pirate.txt"),
    include_bytes!("../../../../tests/cases/capture.sr"),
];

#[test]
fn each_tools_capture_has_the_writes_of_the_log() {
    let log = read(include_bytes!("../../../../tests/cases/capture.i2c")).unwrap();
    for file in CASES {
        let dump = read(file).unwrap();
        assert_eq!(dump.writes, log.writes);
        let [warning] = &dump.warnings[..] else { panic!("{:?}", dump.warnings) };
        assert!(warning.starts_with("2 of the writes are not for the STV9426"), "{warning}");
        assert_eq!(MemoryFormat::written_as(Path::new("a.i2c"), file), None);
    }
}

#[test]
fn writes_to_other_addresses_are_named_with_what_became_of_them() {
    let warnings = |text: &str| read(text.as_bytes()).unwrap().warnings.concat();
    assert_eq!(
        warnings("[0xA0+0x00+0x41+][0xB8-][0xBA+0x00+0x00+0x41+]"),
        "2 of the writes are not for the STV9426, and are left out: 1 to another device, at \
         address A0; 1 that no device acknowledged, to address B8."
    );
    let of_log = warnings("A0 00 41\n42 10\nBA 00 00 41");
    assert!(of_log.ends_with("2 to other devices, at addresses 42, A0."), "{of_log}");
}

#[test]
fn a_damaged_capture_is_refused_with_a_reason_or_has_a_time_for_each_write_or_for_none() {
    let levels = levels::digital_csv(&["a", "b"], &levels::i2c(&traffic()[..3]));
    for file in CASES.into_iter().chain([levels.as_bytes()]) {
        check_reader(200, damaged(file), |file| {
            let dump = read(file)?;
            assert!([0, dump.writes.len()].contains(&dump.times.len()));
            Ok(())
        });
    }
}

#[test]
fn a_capture_with_nothing_for_the_chip_says_what_it_has() {
    for (text, cause) in [
        (
            "[0xA0+0x00+0x41+][0x78+0x00+]",
            "is BA, or 5D in 7 bits, and the frames go to others: 78 A0",
        ),
        ("[0xBA-][0xBA-]", "it never acknowledges its address"),
        ("[0xBA+0x00+0x00+][0xBB+0x41-]", "no byte is written to it"),
        ("I2C>(2)\nSniffer\nAny key to exit\nI2C>", "it has no frame of I²C"),
        ("Time [s],SCL,SDA\n0,1,1\n1,1,1", "it has no frame of I²C"),
    ] {
        let refusal = refusal(text);
        assert!(refusal.starts_with("the capture holds nothing for the STV9426"), "{refusal}");
        assert!(refusal.ends_with(cause), "{refusal}");
    }
}

#[test]
fn a_write_counts_as_far_as_it_is_acknowledged() {
    let dump = read("[0xBA-0x00-0x00-0x01-][0xBA+0x10+0x00+0x41+0x42-0x43+]").unwrap();
    assert_eq!(dump.writes, [Run { address: 0x10, bytes: vec![0x41] }]);
    let warnings = dump.warnings.concat();
    assert!(warnings.contains("its address in 1 write") && warnings.contains("1 write that broke"));
}
