use std::fmt::Write;
use std::time::Duration;

use super::*;

fn ascii(byte: u8) -> String {
    match byte {
        b' ' => "' '".into(),
        b',' => "COMMA".into(),
        b'\t' | b'\n' | b'\r' => byte.escape_ascii().to_string(),
        b'!'..=b'~' => char::from(byte).into(),
        _ => format!("'{byte}'"),
    }
}

const RADIXES: [fn(u8) -> String; 5] = [
    |byte| format!("0x{byte:02X}"),
    |byte| byte.to_string(),
    ascii,
    |byte| format!("{} (0x{byte:02X})", ascii(byte)),
    |byte| format!("0b  {:04b}  {:04b}", byte >> 4, byte & 15),
];
const ADDRESS_FORMS: [fn(u8) -> u8; 3] = [|byte| byte, |byte| byte & !1, |byte| byte >> 1];

#[derive(Clone, Copy, Debug)]
enum Layout {
    Logic1,
    Logic2,
    SearchResults,
    DataTable,
}

fn exported(layout: Layout, radix: fn(u8) -> String, address_form: fn(u8) -> u8) -> String {
    let mut text = String::from(match layout {
        Layout::Logic1 | Layout::Logic2 => "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n",
        Layout::SearchResults => "Time [s], Analyzer Name, Decoded Protocol Result\n",
        Layout::DataTable => {
            "name,type,start_time,duration,\"data\",\"read\",\"ack\",\"address\"\n"
        }
    });
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    let mut time = -0.001;
    for (packet, sent) in traffic().iter().enumerate() {
        let (address, is_read) = (radix(address_form(sent.0[0])), sent.0[0] & 1 == 1);
        let direction = if is_read { "Read" } else { "Write" };
        let packet = if matches!(layout, Layout::Logic1) { 2 * packet } else { 0 };
        for (place, (byte, is_acked)) in acked(sent).enumerate() {
            let (byte, ack) = (radix(byte), if is_acked { "ACK" } else { "NAK" });
            time += 90e-6;
            let rows = match (layout, place) {
                (Layout::SearchResults, 0) => {
                    format!("{time},I2C,Setup {direction} to [{address}] + {ack}")
                }
                (Layout::SearchResults, _) => format!("{time},I2C,{byte} + {ack}\n{time},UART,+"),
                (Layout::DataTable, 0) => format!(
                    "\"A, B\",\"start\",{time},0,,,,\n\"A, B\",\"address\",{time},0,,{is_read},\
                     {is_acked},{}",
                    quoted(&address)
                ),
                (Layout::DataTable, _) => format!(
                    "\"A, B\",\"data\",{time},0,{},,{is_acked},\n\
                     \"UART\",\"data\",{time},0,\"\n\",,,",
                    quoted(&byte)
                ),
                (_, 0) if is_acked => continue,
                (_, 0) => format!("{time},,{address},,{direction},NAK"),
                _ => format!("{time},{packet},{address},{byte},{direction},{ack}"),
            };
            writeln!(text, "{rows}").unwrap();
        }
    }
    text
}

#[test]
fn every_layout_radix_and_form_of_address_gives_the_same_writes() {
    for layout in [Layout::Logic1, Layout::Logic2, Layout::SearchResults, Layout::DataTable] {
        for (radix, form) in
            RADIXES.into_iter().flat_map(|radix| ADDRESS_FORMS.map(|to| (radix, to)))
        {
            let which = format!("{layout:?}, {}", radix(form(0xBB)));
            let dump = read(exported(layout, radix, form)).expect(&which);
            assert_eq!(dump.writes, writes(), "{which}");
            assert!(
                dump.times[1].start.abs_diff(Duration::from_micros(360)).as_nanos() < 10,
                "{which}"
            );
            let has_doubt = dump.warnings.concat().contains("told apart by the pauses");
            assert_eq!(has_doubt, matches!(layout, Layout::Logic2), "{which}");
        }
    }
}

#[test]
fn a_table_reads_the_same_after_a_spreadsheet() {
    let text = exported(Layout::Logic2, RADIXES[0], ADDRESS_FORMS[0]);
    let in_quotes = text.lines().map(|line| format!("\"{}\"\r\n", line.replace(',', "\",\"")));
    for text in [
        format!("\u{FEFF}sep=;\nThe boot\n\n{};;;;;", text.replace(',', ";").replace('.', ",")),
        text.replace(',', "\t").to_uppercase(),
        in_quotes.collect(),
    ] {
        assert_eq!(read(&text).map(|dump| dump.writes), Ok(writes()), "{text}");
    }
}

#[test]
fn a_time_may_be_a_date() {
    let row = |(time, byte)| format!("2024-05-{time}+00:00,0,0x5D,{byte},Write,ACK\n");
    let times = ["17T23:59:59.9998", "17T23:59:59.9999", "18T00:00:00.0000", "18T00:00:00.0001"];
    let rows: String = times.into_iter().zip(["0x10", "0x00", "0x41", "0x42"]).map(row).collect();
    let dump = read(format!("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n{rows}")).unwrap();
    assert_eq!(dump.writes, [Run { address: 0x10, bytes: vec![0x41, 0x42] }]);
}

#[test]
fn a_fault_names_its_line_and_cause() {
    let bytes = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,0xBA,0x00,Write,ACK\n";
    for (text, expected) in [
        (format!("{bytes}0.2,0,0xBA,41,Write,ACK"), "line 3: \"41\" is not a byte in the file's"),
        (format!("{bytes}0.2,0,0xBA,0x41,Write"), "line 3: \"\" is neither ACK nor NAK"),
        (format!("{bytes}0.0,0,0xBA,0x41,Write,ACK"), "line 3: the time runs backwards"),
        (format!("{bytes}0.1,0,0xBA,0x41,Write,ACK"), "line 3: two bytes have the same time"),
        ("Time [s],Packet ID,MOSI,MISO\n".into(), "this is the export of an analyser for another"),
        ("name,type,start_time,duration,mosi\n".into(), "line 1: the table has no columns"),
        ("Time [s],SCL,SDA\n0,1,1\n1,,1".into(), "line 3: \"\" is not the level of a digital"),
        ("Time [s],SCL,SDA\n0,3.29,3.31".into(), "line 1: no column has the levels"),
        (format!("{bytes}#REF!,0,0xBA,0x41,Write,ACK"), "line 3: \"#REF!\" is not a time"),
        (
            "Time [s],SCL,remark\n0,1,idle".into(),
            "the STV9426's bus has 2 lines, and the capture has only 1",
        ),
    ] {
        assert!(refusal(&text).starts_with(expected), "{text}: {}", refusal(&text));
    }
}
