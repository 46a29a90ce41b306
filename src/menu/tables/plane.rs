//! A *plane* is the low or the high bytes of some words. Rows that differ only in colours share
//! their high plane, and rows that differ only in text share their low one.
//!
//! It is stored in stretches. Each starts with two counts of four bits: of the bytes that follow,
//! and of the times that the last one repeats. Before the first stretch, the last byte is 0.

const ONE_BYTE: u8 = 0x10;
const MOST_REPEATS: u8 = 0x0F;

pub fn pack(bytes: &[u8]) -> Vec<u8> {
    let mut plane: Vec<u8> = Vec::new();
    let (mut counts_at, mut last) = (None, 0);
    for &byte in bytes {
        let repeats = byte == last;
        let has_room = |&at: &usize| match plane[at] & MOST_REPEATS {
            count if repeats => count < MOST_REPEATS,
            count => count == 0 && plane[at].checked_add(ONE_BYTE).is_some(),
        };
        let at = counts_at.filter(has_room).unwrap_or(plane.len());
        plane.resize(plane.len().max(at + 1), 0);
        plane[at] += if repeats { 1 } else { ONE_BYTE };
        plane.extend((!repeats).then_some(byte));
        (counts_at, last) = (Some(at), byte);
    }
    plane
}

/// Fills `bytes` from the plane at the start of `stored`.
pub fn unpack(stored: &[u8], bytes: &mut [u8]) {
    let (mut at, mut counts, mut last) = (0, 0, 0);
    for byte in bytes {
        if counts == 0 {
            (counts, at) = (stored[at], at + 1);
        }
        if counts >= ONE_BYTE {
            (counts, last, at) = (counts - ONE_BYTE, stored[at], at + 1);
        } else {
            counts -= 1;
        }
        *byte = last;
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::util::property::cases;

    #[test]
    fn a_label_and_its_spaces_are_one_stretch() {
        assert_eq!(pack(b"Red        "), b"\x47Red ");
    }

    proptest! {
        #![proptest_config(cases(64))]

        #[test]
        fn any_bytes_come_back(runs in vec((0..4_u8, prop_oneof![9 => 1..2_usize, 1 => 1..40_usize]), 0..60)) {
            let bytes: Vec<_> = runs.iter().flat_map(|&(byte, count)| vec![byte; count]).collect();
            let mut back = vec![9; bytes.len()];
            unpack(&pack(&bytes), &mut back);
            prop_assert_eq!(back, bytes);
        }
    }
}
