use std::io::{Cursor, Write};
use std::time::Duration;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::levels::i2c;
use super::*;

fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let methods = [CompressionMethod::Stored, CompressionMethod::Deflated].into_iter().cycle();
    for (&(name, bytes), method) in members.iter().zip(methods) {
        archive.start_file(name, SimpleFileOptions::default().compression_method(method)).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

const METADATA: &[u8] = b"[device 1]\ncapturefile=logic-1\nprobe1=SCL\nprobe2=SDA\nunitsize=1\n";

#[test]
fn the_pieces_of_version_2_join_by_number_even_within_a_sample() {
    let idle = std::iter::repeat_n(3, 20_000);
    let samples = idle.chain(i2c(&traffic())).flat_map(|sample| (sample << 7).to_le_bytes());
    let samples: Vec<_> = samples.collect();
    let pieces = samples.chunks((samples.len() / 30) | 1);
    let names: Vec<_> = (1..=pieces.len()).map(|number| format!("logic-1-{number}")).collect();
    let metadata = b"[device 1]\ncapturefile=logic-1\nsamplerate=0.2 MHz\nprobe1=0\nprobe8=7\n\
                     probe9=8\nunitsize=2\n";
    let mut members = vec![("version", &b"2"[..]), ("metadata", metadata), ("analog-1-3-1", b"0")];
    members.extend(names.iter().map(String::as_str).zip(pieces));
    members.sort();
    let dump = read(zipped(&members)).unwrap();
    assert_eq!(dump.writes, writes());
    assert!(dump.times[1].start.abs_diff(Duration::from_micros(5 * (4 * 18 + 5))).as_nanos() < 10);
}

#[test]
fn version_1_has_one_piece_and_spaces_in_its_metadata() {
    let samples: Vec<_> = i2c(&traffic()).into_iter().map(|sample| sample as u8).collect();
    let metadata = str::from_utf8(METADATA).unwrap().replace('=', " = ");
    let file =
        zipped(&[("version", b"1"), ("logic-1", &samples), ("metadata", metadata.as_bytes())]);
    assert_eq!(read(file).unwrap().writes, writes());
}

#[test]
fn a_flawed_session_and_any_other_archive_are_refused_with_the_cause() {
    let session = |version, metadata, piece| {
        zipped(&[("version", version), ("metadata", metadata), (piece, &[3, 1, 0])])
    };
    let whole = session(b"2", METADATA, "logic-1-1");
    // The size that the last member unpacks to, as the archive's directory states it.
    let size = memchr::memmem::rfind(&whole, b"PK\x01\x02").unwrap() + 24;
    let mut huge = whole.clone();
    huge[size + 3] = 0xF0;
    for (file, cause) in [
        (session(b"3", METADATA, "logic-1-1"), "has version \"3\""),
        (session(b"2", METADATA, "logic-1-2"), "damaged: logic-1-1 is missing"),
        (session(b"2", b"unitsize=0", "logic-1-1"), "no unitsize from 1 to 8"),
        (session(b"2", b"", "analog-1-1-1"), "no samples of logic channels"),
        (whole[..whole.len() - 30].to_vec(), "this sigrok session is damaged"),
        (huge, "more than the limit of 2 GB"),
        (whole, "holds nothing for the STV9426"),
        (zipped(&[("capture.i2c", b"BA 00 00 41")]), "this is a ZIP archive"),
    ] {
        assert!(refusal(&file).contains(cause), "{cause}: {}", refusal(&file));
    }
}
