//! What the `image` crate leaves to its user in a BMP file.

use std::borrow::Cow;

use crate::video::Picture;

/// Where the header's length is stated, which tells its version, and where the compression is.
const HEADER_LENGTH_AT: usize = 14;
const COMPRESSION_AT: usize = 30;

fn number_at(bytes: &[u8], offset: usize) -> Option<u32> {
    bytes.get(offset..)?.first_chunk().copied().map(u32::from_le_bytes)
}

/// Whether `BM` is followed by a header of a known version, for one plane.
pub fn has_header(bytes: &[u8]) -> bool {
    let planes_at = match number_at(bytes, HEADER_LENGTH_AT) {
        Some(12) => 22,
        Some(16 | 40 | 52 | 56 | 64 | 108 | 124) => 26,
        _ => return false,
    };
    bytes.starts_with(b"BM") && bytes.get(planes_at..planes_at + 2) == Some(&[1, 0])
}

/// Relabels a file whose four masks follow a header of 40 bytes. That is the layout of the header
/// of 56 bytes, which the decoder knows.
pub fn with_known_header(bytes: &[u8]) -> Cow<'_, [u8]> {
    const BIT_FIELDS: u8 = 3;
    const ALPHA_BIT_FIELDS: u32 = 6;
    let mut bytes = Cow::from(bytes);
    if has_header(&bytes) && number_at(&bytes, COMPRESSION_AT) == Some(ALPHA_BIT_FIELDS) {
        let length = bytes[HEADER_LENGTH_AT];
        if length >= 40 {
            bytes.to_mut()[HEADER_LENGTH_AT] = length.max(56);
            bytes.to_mut()[COMPRESSION_AT] = BIT_FIELDS;
        }
    }
    bytes
}

/// Makes a picture opaque if its alpha is 0 throughout: many programs declare the channel and
/// never fill it.
pub fn without_unused_alpha(mut picture: Picture) -> Picture {
    if picture.pixels().all(|pixel| pixel[3] == 0) {
        for pixel in picture.pixels_mut() {
            pixel[3] = u8::MAX;
        }
    }
    picture
}
