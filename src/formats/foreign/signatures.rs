//! The kinds of file that a few fixed bytes give away.

use super::Foreign;

const PROGRAM: Foreign = Foreign::other("a program");
const MEDIA: Foreign = Foreign::other("a sound or video file");
const TIFF: Foreign = Foreign::picture("a TIFF picture");
const HEIF: Foreign = Foreign::picture("an HEIF picture");
const PACKETS: Foreign = Foreign::other("a capture of packets");
const WEB_FONT: Foreign = Foreign::font("a WOFF font");
const TYPE_1: Foreign = Foreign::font("a Type 1 font");

/// Each signature with its offset. The first that fits counts.
const SIGNATURES: &[(usize, &[u8], Foreign)] = &[
    (0, b"7z\xBC\xAF\x27\x1C", Foreign::archive("a 7-Zip archive")),
    (0, b"Rar!\x1A\x07", Foreign::archive("a RAR archive")),
    (0, b"\xFD7zXZ\0", Foreign::archive("an xz archive")),
    (0, b"\x28\xB5\x2F\xFD", Foreign::archive("a Zstandard archive")),
    (0, b"\x04\x22\x4D\x18", Foreign::archive("an LZ4 archive")),
    (0, b"LZIP\x01", Foreign::archive("an lzip archive")),
    (0, b"\x5D\0\0\x80\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", Foreign::archive("an LZMA archive")),
    (4, b"1AY&SY", Foreign::archive("a bzip2 archive")),
    (257, b"ustar\x0000", Foreign::archive("a tar archive")),
    (257, b"ustar  \0", Foreign::archive("a tar archive")),
    (0, b"!<arch>\n", Foreign::archive("an ar archive")),
    (0, b"070701", Foreign::archive("a cpio archive")),
    (0, b"MSCF\0\0\0\0", Foreign::archive("a cabinet archive")),
    (0, b"\xED\xAB\xEE\xDB", Foreign::archive("an RPM package")),
    (0, b"\x7FELF", Foreign::other("an ELF program")),
    (0, b"\xCE\xFA\xED\xFE", PROGRAM),
    (0, b"\xCF\xFA\xED\xFE", PROGRAM),
    (0, b"\xCA\xFE\xBA\xBE\0", PROGRAM),
    (0, b"\0asm\x01\0\0\0", PROGRAM),
    (0, b"UF2\nWQ\x5D\x9E", Foreign::other("firmware in UF2")),
    (0, b"%!PS-AdobeFont", TYPE_1),
    (6, b"%!PS-AdobeFont", TYPE_1),
    (0, b"wOFF", WEB_FONT),
    (0, b"wOF2", WEB_FONT),
    (0, b"\x01fcp", Foreign::font("a PCF font")),
    (0, b"%PDF-", Foreign::other("a PDF document")),
    (0, b"%!PS", Foreign::picture("a PostScript drawing")),
    (0, b"{\\rtf", Foreign::other("an RTF document")),
    (0, b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", Foreign::other("an office document")),
    (0, b"SQLite format 3\0", Foreign::other("an SQLite database")),
    (0, b"\x93NUMPY", Foreign::other("a NumPy array")),
    (0, b"II*\0", TIFF),
    (0, b"MM\0*", TIFF),
    (0, b"8BPS\0", Foreign::picture("a Photoshop picture")),
    (0, b"gimp xcf ", Foreign::picture("a GIMP picture")),
    (0, b"\x59\xA6\x6A\x95", Foreign::picture("a Sun raster picture")),
    (0, b"qoif\0", Foreign::picture("a QOI picture")),
    (0, b"DDS \x7C\0\0\0", Foreign::picture("a DDS picture")),
    (0, b"v/1\x01\x02", Foreign::picture("an OpenEXR picture")),
    (0, b"/* XPM */", Foreign::picture("an XPM picture")),
    (0, b"P7\nWIDTH", Foreign::picture("a Netpbm picture")),
    (0, b"\0\0\0\x0CJXL ", Foreign::picture("a JPEG XL picture")),
    (0, b"\0\0\0\x0CjP  ", Foreign::picture("a JPEG 2000 picture")),
    (4, b"ftypavi", Foreign::picture("an AVIF picture")),
    (4, b"ftyphei", HEIF),
    (4, b"ftypmif1", HEIF),
    (0, b"OggS\0", MEDIA),
    (0, b"fLaC", MEDIA),
    (0, b"ID3\x03\0", MEDIA),
    (0, b"ID3\x04\0", MEDIA),
    (0, b"MThd\0\0\0\x06", MEDIA),
    (0, b"\x1A\x45\xDF\xA3", MEDIA),
    (0, b"\xD4\xC3\xB2\xA1", PACKETS),
    (8, b"\x4D\x3C\x2B\x1A\x01\0", PACKETS),
    (0, b"<SALEAE>", Foreign::SALEAE),
];

pub fn find(bytes: &[u8]) -> Option<Foreign> {
    let has = |offset, signature| bytes.get(offset..).is_some_and(|at| at.starts_with(signature));
    let found = SIGNATURES.iter().find(|&&(offset, signature, _)| has(offset, signature));
    found.map(|&(.., kind)| kind).or(match bytes {
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'A', b'V', b'E', ..] => Some(Foreign::WAVE),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'A', b'V', b'I', b' ', ..]
        | [0, 0, _, _, b'f', b't', b'y', b'p', ..] => Some(MEDIA),
        _ => None,
    })
}
