//! The kinds of file whose signature is too short to go by, or tells too little.

use std::io::{ErrorKind, Read};

use flate2::read::GzDecoder;

use super::Foreign;

/// How much of a stream is unpacked to see that it is one.
const MOST_UNPACKED_BYTES: usize = 1 << 20;

pub fn find(bytes: &[u8]) -> Option<Foreign> {
    match bytes {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => {
            Some(zip(bytes))
        }
        [0x1F, 0x8B, 8, ..] if is_gzip(bytes) => Some(Foreign::GZIP),
        [0x78, ..] if is_zlib(bytes) => Some(Foreign::archive("packed with zlib")),
        [b'M', b'Z', ..] if is_exe(bytes) => Some(Foreign::other("a program for Windows or DOS")),
        [0, 0, 1 | 2, 0, ..] if is_icon(bytes) => Some(Foreign::picture("an icon")),
        [b'P', b'1'..=b'6', rest @ ..] if has_netpbm_size(rest) => {
            Some(Foreign::picture("a Netpbm picture"))
        }
        [0x0A, 5, 1, 1 | 2 | 4 | 8, 0, 0, 0, 0, ..] if is_pcx(bytes) => {
            Some(Foreign::picture("a PCX picture"))
        }
        [0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, ..] if is_edid(bytes) => {
            Some(Foreign::other("a monitor's EDID"))
        }
        _ if is_targa(bytes) => Some(Foreign::picture("a TGA picture")),
        _ => None,
    }
}

/// The little-endian number of `length` bytes at `offset`.
fn number(bytes: &[u8], offset: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(offset..)?.get(..length)?;
    Some(digits.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

/// Tells the files that are ZIP archives by the names of their entries.
fn zip(bytes: &[u8]) -> Foreign {
    let has = |name: &str| memchr::memmem::find(bytes, name.as_bytes()).is_some();
    if has("meta.json") && has("digital-") {
        Foreign::SALEAE
    } else if has("[Content_Types].xml") || has("mimetypeapplication/") {
        Foreign::other("an office document (a ZIP archive)")
    } else {
        Foreign::archive("a ZIP archive")
    }
}

/// Whether the file unpacks, to its end or to where it was cut off.
fn is_gzip(bytes: &[u8]) -> bool {
    let mut unpacked = Vec::new();
    match GzDecoder::new(bytes).take(MOST_UNPACKED_BYTES as u64).read_to_end(&mut unpacked) {
        Ok(_) => true,
        Err(error) => error.kind() == ErrorKind::UnexpectedEof && !unpacked.is_empty(),
    }
}

/// Whether the file unpacks to something that has the checksum at its end.
fn is_zlib(bytes: &[u8]) -> bool {
    let mut stream = flate2::Decompress::new(true);
    let mut unpacked = Vec::with_capacity(MOST_UNPACKED_BYTES);
    let status = stream.decompress_vec(bytes, &mut unpacked, flate2::FlushDecompress::Finish);
    status.is_ok_and(|status| status == flate2::Status::StreamEnd)
}

/// Whether the header leads to a Windows program's, or states the length of a DOS program.
fn is_exe(bytes: &[u8]) -> bool {
    let next_header = number(bytes, 0x3C, 4).and_then(|offset| bytes.get(offset..));
    let stated_length = number(bytes, 2, 2).zip(number(bytes, 4, 2));
    next_header.is_some_and(|header| header.starts_with(b"PE\0\0"))
        || bytes.get(0x4E..).is_some_and(|stub| stub.starts_with(b"This program"))
        || stated_length.is_some_and(|(rest, pages)| {
            rest > 0 && (rest, pages) == (bytes.len() % 512, bytes.len().div_ceil(512))
        })
}

/// Whether the first picture of an icon or a cursor starts right after the list of them.
fn is_icon(bytes: &[u8]) -> bool {
    let after_list = number(bytes, 4, 2).map(|count| 6 + 16 * count);
    let start = number(bytes, 18, 4).filter(|&start| Some(start) == after_list);
    matches!(start.and_then(|start| bytes.get(start..)), Some([40, 0, 0, 0, ..] | [0x89, b'P', ..]))
}

/// Whether white space, a width and a height follow, with any comments between them.
fn has_netpbm_size(rest: &[u8]) -> bool {
    let lines = rest.split(|&byte| byte == b'\n').filter(|line| !line.starts_with(b"#"));
    let words = lines.flat_map(|line| line.split(u8::is_ascii_whitespace));
    let size = words.filter(|word| !word.is_empty()).take(2);
    rest.first().is_some_and(u8::is_ascii_whitespace)
        && size.filter(|word| word.iter().all(u8::is_ascii_digit)).count() == 2
}

/// Whether the header's bytes a line are those that its width and depth need.
fn is_pcx(bytes: &[u8]) -> bool {
    let needed = number(bytes, 8, 2).map(|right| ((right + 1) * usize::from(bytes[3])).div_ceil(8));
    needed.zip(number(bytes, 66, 2)).is_some_and(|(needed, stated)| {
        matches!(bytes[65], 1..=4) && (needed..=needed + 1).contains(&stated)
    })
}

/// Whether the first block has version 1 and its checksum.
fn is_edid(bytes: &[u8]) -> bool {
    let sum = |block: &[u8]| block.iter().fold(0_u8, |sum, &byte| sum.wrapping_add(byte));
    bytes.get(..128).is_some_and(|block| block[18] == 1 && sum(block) == 0)
}

/// Whether the file has TGA's footer, or is just a header and the plain pixels that it describes.
fn is_targa(bytes: &[u8]) -> bool {
    let is_plain = match *bytes {
        [name, 0, 2 | 3, 0, 0, 0, 0, 0, _, _, _, _, _, _, _, _, depth @ (8 | 24 | 32), ..] => {
            let side = |offset| number(bytes, offset, 2).unwrap_or(0) as u64;
            let pixel_bytes = side(12) * side(14) * u64::from(depth / 8);
            pixel_bytes > 0 && bytes.len() as u64 == 18 + u64::from(name) + pixel_bytes
        }
        _ => false,
    };
    is_plain || bytes.ends_with(b"TRUEVISION-XFILE.\0")
}

/// Whether a file has the two bytes that start a PSF font of version 1, but not the length of one.
pub fn only_starts_like_psf1(bytes: &[u8]) -> bool {
    let [0x36, 0x04, mode, height, ref rest @ ..] = *bytes else { return false };
    let glyphs = if mode & 1 == 0 { 256 } else { 512 };
    let Some(table) = rest.get(glyphs * usize::from(height)..) else { return true };
    // A table of letters has an end mark for each glyph.
    let end_marks = table.chunks(2).filter(|unit| *unit == [0xFF; 2]).count();
    !(table.is_empty() || end_marks == glyphs)
}
