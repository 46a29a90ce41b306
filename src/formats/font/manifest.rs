//! The sizes and names of the glyphs in a MAX7456 character map, hidden in the padding that the
//! chip ignores.
//!
//! The list runs through the padding of as many places as it needs, each of which starts with
//! [`MARK`]. An entry is a width and a height in dots (two bytes each, low byte first), a name's
//! length, and the name in UTF-8. Zeros fill up the last of these places.

use std::cmp::Reverse;

use crate::signal::Size;

pub const PADDING_BYTES: usize = 10;
pub type Padding = [u8; PADDING_BYTES];

/// The first byte of padding that holds part of the list. Other programs start their padding with
/// 55, FF or a letter.
const MARK: u8 = 0xD5;
const USUAL_PADDING: Padding = [0x55; PADDING_BYTES];
const BYTES_PER_PLACE: usize = PADDING_BYTES - 1;
const BYTES_BEFORE_NAME: usize = 5;

pub struct Entry {
    pub size: Size,
    /// The glyph's name, or an empty string if that did not fit in the padding.
    pub name: String,
}

/// Reads the list from the padding of each place. Returns `None` if the list is damaged.
pub fn read<'a>(paddings: impl Iterator<Item = &'a Padding>) -> Option<Vec<Entry>> {
    let bytes: Vec<u8> =
        paddings.map_while(|padding| padding.strip_prefix(&[MARK])).flatten().copied().collect();
    let mut entries = Vec::new();
    let mut rest = bytes.as_slice();
    while rest.iter().any(|&byte| byte != 0) {
        let (&[w0, w1, h0, h1, name_length], tail) = rest.split_first_chunk()?;
        let (name, tail) = tail.split_at_checked(name_length.into())?;
        let size =
            Size::new(u16::from_le_bytes([w0, w1]).into(), u16::from_le_bytes([h0, h1]).into());
        entries.push(Entry { size, name: str::from_utf8(name).ok()?.into() });
        rest = tail;
    }
    Some(entries)
}

/// Spreads the list over the padding of `places` places, which must be at least as many as the
/// entries.
pub fn write(mut entries: Vec<Entry>, places: usize) -> Vec<Padding> {
    let available_bytes = places * BYTES_PER_PLACE - entries.len() * BYTES_BEFORE_NAME;
    drop_longest_names(&mut entries, available_bytes);
    let mut bytes = Vec::new();
    for Entry { size, name } in entries {
        bytes.extend(
            [size.width, size.height].into_iter().flat_map(|dots| (dots as u16).to_le_bytes()),
        );
        bytes.push(name.len() as u8);
        bytes.extend(name.bytes());
    }
    let mut paddings = vec![USUAL_PADDING; places];
    for (padding, part) in paddings.iter_mut().zip(bytes.chunks(BYTES_PER_PLACE)) {
        *padding = [0; PADDING_BYTES];
        padding[0] = MARK;
        padding[1..][..part.len()].copy_from_slice(part);
    }
    paddings
}

fn drop_longest_names(entries: &mut [Entry], available_bytes: usize) {
    let mut names: Vec<_> = entries.iter_mut().map(|entry| &mut entry.name).collect();
    let mut total: usize = names.iter().map(|name| name.len()).sum();
    names.sort_by_key(|name| Reverse(name.len()));
    for name in names {
        if total > available_bytes || name.len() > u8::MAX.into() {
            total -= name.len();
            name.clear();
        }
    }
}
