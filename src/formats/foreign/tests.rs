use std::io::Write;
use std::path::Path;

use flate2::Compression;
use flate2::write::{GzEncoder, ZlibEncoder};
use image::ImageFormat;

use crate::compile::View;
use crate::design::examples::EXAMPLES;
use crate::export::{self, Checked};
use crate::formats::memory::MemoryFormat;

fn format_of(name: &str, bytes: &[u8]) -> Result<MemoryFormat, String> {
    MemoryFormat::of(Path::new(name), bytes).map_err(|fault| fault.cause)
}

/// A file of `length` zeros, with each of `parts` at its offset.
fn file(length: usize, parts: &[(usize, &[u8])]) -> Vec<u8> {
    let mut file = vec![0; length];
    for &(offset, part) in parts {
        file[offset..][..part.len()].copy_from_slice(part);
    }
    file
}

fn picture_as(format: ImageFormat) -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(2, 2).write_to(&mut file, format).unwrap();
    file.into_inner()
}

#[test]
fn a_file_of_another_kind_is_named_whatever_it_is_called() {
    let mut gzip = GzEncoder::new(Vec::new(), Compression::fast());
    let mut zlib = ZlibEncoder::new(Vec::new(), Compression::fast());
    gzip.write_all(b"BA 00 00 12").and(zlib.write_all(b"BA 00 00 12")).unwrap();
    let gzip = gzip.finish().unwrap();
    for (bytes, kind) in [
        (b"PK\x03\x04\x14\0".to_vec(), "a ZIP archive, not a memory image. Unpack"),
        (b"PK\x03\x04 meta.json digital-0.bin".to_vec(), "a Saleae capture"),
        (b"PK\x03\x04 [Content_Types].xml".to_vec(), "an office document"),
        (gzip[..gzip.len() - 4].to_vec(), "a gzip archive"),
        (gzip, "a gzip archive"),
        (zlib.finish().unwrap(), "packed with zlib"),
        (file(1024, &[(257, b"ustar  \0")]), "a tar archive"),
        (b"%PDF-1.4\n%\xE2\xE3".to_vec(), "a PDF document"),
        (file(64, &[(0, b"\x7FELF\x02")]), "an ELF program"),
        (file(1024, &[(0, b"MZ"), (0x3C, &[0x80]), (0x80, b"PE")]), "a program for Windows"),
        (file(600, &[(0, b"MZ\x58\0\x02")]), "a program for Windows or DOS"),
        (file(99, &[(0, &[0, 0, 1, 0, 1]), (18, &[22]), (22, &[40])]), "an icon"),
        (b"P4\n# drawn\n8 1\n\x01".to_vec(), "a Netpbm picture"),
        (file(21, &[(2, &[2]), (12, &[1, 0, 1, 0, 24])]), "a TGA picture"),
        (file(128, &[(1, &[0xFF; 6]), (18, &[1]), (127, &[5])]), "a monitor's EDID"),
        (picture_as(ImageFormat::Png), "a picture"),
        (picture_as(ImageFormat::Bmp), "a picture"),
        (picture_as(ImageFormat::Jpeg), "a picture"),
        (picture_as(ImageFormat::WebP), "a picture"),
        (b"<?xml version=\"1.0\"?>\n<!-- a -->\n<svg/>".to_vec(), "an SVG drawing"),
        (file(4 + 256 * 8, &[(0, &[0x36, 0x04, 0, 8])]), "a font"),
        (b"STARTFONT 2.1\n".to_vec(), "a font"),
        (b"PN,10000\nOL,1,\x01Hi".to_vec(), "a teletext page"),
        (b"// mine\n(format: 1, chip: Stv9421)".to_vec(), "a design"),
    ] {
        for name in ["a.bin", "a.hex", "a"] {
            let refusal = format_of(name, &bytes).unwrap_err();
            assert!(refusal.starts_with(&format!("this is {kind}")), "{kind}: {refusal}");
        }
    }
}

#[test]
fn text_is_never_raw_bytes() {
    let utf16 = "\u{FEFF}Dear all,\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        b"Notes on the monitor".to_vec(),
        br#"{"a":1}"#.to_vec(),
        b"time,level\n0,1\n".to_vec(),
        b"caf\xE9 au lait\r\n".to_vec(),
        b"\x1B[1mHiZ>\x1B[0m m\n".to_vec(),
        "菜单很好\n".into(),
        utf16,
    ] {
        assert_eq!(
            format_of("a.bin", &bytes).unwrap_err(),
            "this is plain text, not a memory image"
        );
        assert_ne!(format_of("a", &bytes), Ok(MemoryFormat::Raw));
    }
    assert_eq!(format_of("a.bin", b":00000001FF\n"), Ok(MemoryFormat::IntelHex));
    assert_eq!(format_of("a.bin", b"S9030000FC\n"), Ok(MemoryFormat::SRecords));
    assert_eq!(format_of("a.bin", b"# boot\nBA 00 00 12\n"), Ok(MemoryFormat::BusLog));
}

#[test]
fn a_dump_may_start_like_any_short_signature() {
    let built = EXAMPLES.iter().take(3).map(|example| {
        export::ImageFormat::Memory(MemoryFormat::Raw)
            .of_page(&Checked::new(&example.design(), 0), View::default())
            .unwrap()
    });
    let filled = [0, b' ', b'U', 0xFF].map(|byte| vec![byte; 1024]);
    let starts: [&[u8]; _] = [
        b"",
        b"BM",
        b"PK",
        b"MZ",
        b"P1",
        b"P6\n",
        b"\x1F\x8B\x08",
        b"\xFF\xD8\xFF",
        b"\x36\x04\0\x02",
        b"\x78\x9C",
        b"\xFF\xFE",
        b"\0\0\x01\0",
        b"\0\x01\0\0",
        b"S1",
        b":0",
        b"<s",
        b"(f",
        b"#d",
    ];
    for ram in built.chain(filled) {
        // Letters before a RAM full of letters are text.
        let is_letters = ram.iter().all(|&byte| byte >= b' ');
        for start in &starts[..if is_letters { 1 } else { starts.len() }] {
            let dump = [start, &ram[start.len()..]].concat();
            assert_eq!(format_of("a.bin", &dump), Ok(MemoryFormat::Raw), "{start:?}");
        }
    }
    for short in [&b"HELLO"[..], b"Data write: press any key\0\0"] {
        assert_eq!(format_of("a.bin", short), Ok(MemoryFormat::Raw));
    }
}
