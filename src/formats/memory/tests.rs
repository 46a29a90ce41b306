use super::*;
use crate::tv::tea5040::Word;
use crate::util::mutate::{check_reader, damaged};

fn dump_of(file: impl AsRef<[u8]>) -> Result<Dump, Fault> {
    let bytes = file.as_ref();
    parse(MemoryFormat::of(Path::new("dump"), bytes)?, bytes, Chip::Stv9421)
}

fn read(text: &str) -> Result<Vec<(u16, u8)>, String> {
    dump_of(text).map(|dump| dump.bytes()).map_err(|fault| fault.to_string())
}

#[test]
fn a_damaged_file_is_refused_with_a_reason_or_survives_a_write_and_a_read() {
    for sample in [
        "; read from the board\n:020010001234A8\n:020000040000FA\n:013FF300814C\n:00000001FF\n",
        "; read from the board\nS10500101234A4\nS1043FF38148\nS5030002FA\nS9030000FC\n",
        "# boot\nBA 10 00 12 34\nBA F3 3F 81\nword 1A3\n",
        "Address write: 5D\nData write: 10\nData write: 00\nData write: 12\nStop\n",
    ] {
        check_reader(300, damaged(sample.as_bytes()), |file| {
            let dump = dump_of(file)?;
            for written in [intel_hex::write(&dump), s_record::write(&dump)] {
                assert_eq!(read(&written), Ok(dump.bytes()));
            }
            Ok(())
        });
    }
}

#[test]
fn every_text_format_reads_to_the_same_bytes_and_gaps_stay_gaps() {
    for text in [
        ":020010001234A8\n:013FF300814C\n:00000001FF",
        "\u{FEFF}:020000020001fb\r\n\r\n:020000001234b8\r\n:020000040000FA\r\n:013FF300814C\r\n\
             :0400000500000000F7\r\n\x1A",
        "S10500101234A4\nS1043FF38148\nS9030000FC",
        "S10500101234A4\0\0\nS1043FF38148\0\0\nS9030000FC",
        "# boot\0\nBA 10 00 12 34\nBA F3 3F 81",
        "\x1B[32m# boot\x1B[0m\n\x1B[1;33mBA 10 00 12 34\x1B[m\x1B[K\nBA F3 3F 81",
        "S0030000FC\rS307000000101234A2\rs205003FF38147\r",
        "# boot\nba 10 00 12 34\n\nA0 00 00 FF # an EEPROM\n0xBA, 0xF3, 0x3F, 0x81\nword 1A3",
    ] {
        assert_eq!(read(text), Ok(vec![(0x10, 0x12), (0x11, 0x34), (0x3FF3, 0x81)]), "{text}");
    }
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (text, expected) in [
        (
            ":020010001234A8\n:0104000000FB",
            "line 2: there is data at address 0400, outside the STV9421",
        ),
        (":020000040001F9\n:0100000000FF", "line 2: there is data at address 10000"),
        (":020010001234A9", "line 1: not Intel HEX"),
        ("S10500101234A5", "line 1: the checksum is A5, and should be A4"),
        ("S10600101234A4", "line 1: the record says that it has 6 bytes"),
        (
            "S10500101234A4\nS5030002FA",
            "line 2: the file says that it has 2 data records, and has 1",
        ),
        ("S1é", "line 1: the record is not made of pairs"),
        ("BA 00 00\nBA 00 0G", "line 2: \"0G\" is not a byte"),
        ("A0 00 00 FF", "the file holds nothing for the STV9421"),
    ] {
        let fault = read(text).unwrap_err();
        assert!(fault.starts_with(expected), "{text}: {fault}");
    }
}

#[test]
fn what_is_passed_over_or_replaced_is_a_warning() {
    for (text, expected) in [
        ("; from the board\n:0100100012DD\n:00000001FF", "The first is line 1."),
        ("Saved today\nS104001012D9", "The first is line 1."),
        (":0100100011DE\n:0100100012DD\n:00000001FF", "Line 2 gives address 0010 a second value"),
        (":00000001FF\n:0100100012DD", "no end record"),
    ] {
        let dump = dump_of(text).unwrap();
        assert_eq!(dump.bytes(), [(0x10, 0x12)]);
        assert!(dump.warnings.concat().contains(expected), "{text}: {:?}", dump.warnings);
    }
}

#[test]
fn an_i2c_capture_is_not_read_as_the_three_wires_of_the_stv9410() {
    let capture = b"Address write: 08\nData write: 00\nData write: 41";
    let fault = parse(MemoryFormat::BusLog, capture, Chip::Stv9410).unwrap_err();
    assert!(fault.cause.contains("three wires"));
}

#[test]
fn a_word_for_the_tea5040_has_at_most_nine_bits() {
    assert_eq!(dump_of("BA 10 00 12\nword 1FF").unwrap().words, [Word(0x1FF)]);
    let refusal = "line 2: a TEA5040's word is nine bits in hex, from 000 to 1FF";
    assert_eq!(read("BA 10 00 12\nword 200"), Err(refusal.into()));
}

#[test]
fn records_are_written_as_other_tools_write_them() {
    let mut dump = Dump::empty(Chip::Stv9421);
    dump.image.write(0x0F, [0xAB, 0x12, 0x34]);
    assert_eq!(intel_hex::write(&dump), ":01000F00AB45\n:020010001234A8\n:00000001FF\n");
    assert!(
        s_record::write(&dump).ends_with("S104000FAB41\nS10500101234A4\nS5030002FA\nS9030000FC\n")
    );
}
