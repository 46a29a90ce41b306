//! Damaged copies of files, for the tests of readers.

/// `bytes` with a few of the slips that damage files, for the tests of readers.
pub fn mutated(bytes: &[u8], rng: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.usize(1..6) {
        let at = rng.usize(..bytes.len());
        let other = bytes[rng.usize(..bytes.len())];
        match rng.u8(..8) {
            0 => bytes.truncate(at + 1),
            1 => bytes.insert(at, other),
            2 => bytes[at] = rng.u8(..),
            _ if bytes[at].is_ascii_hexdigit() => bytes[at] = rng.digit(16) as u8,
            _ => bytes[at] = other,
        }
    }
    bytes
}
