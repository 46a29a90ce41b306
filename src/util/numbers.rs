//! Whole numbers as people type them, and checksums.

/// A number in decimal, or in hex after `0x`.
pub fn parse(text: &str) -> Option<i64> {
    parse_in(10, text)
}

/// A number in hex, with or without `0x`.
pub fn parse_hex(text: &str) -> Option<i64> {
    parse_in(16, text)
}

/// The checksum of `bytes` that ZIP and PNG use.
pub fn crc32(bytes: &[u8]) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum()
}

fn parse_in(usual_radix: u32, text: &str) -> Option<i64> {
    let text = text.trim().to_ascii_lowercase();
    let (sign, digits) = match text.strip_prefix(['-', '−', '–']) {
        Some(digits) => (-1, digits),
        None => (1, text.strip_prefix('+').unwrap_or(&text)),
    };
    let (radix, digits) = digits.strip_prefix("0x").map_or((usual_radix, digits), |own| (16, own));
    let is_plain = digits.chars().all(|digit| digit.is_digit(radix));
    i64::from_str_radix(digits, radix).ok().filter(|_| is_plain).map(|number| sign * number)
}

/// A number as `0x2A` or `-0x2A`.
pub fn in_hex(number: i32) -> String {
    format!("{}0x{:X}", if number < 0 { "-" } else { "" }, number.unsigned_abs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_in_either_base_with_one_sign() {
        let read = ["42", "0X2a", "−0x2A", "+7", "2A", "0x-1", "--1", ""].map(parse);
        assert_eq!(read, [Some(42), Some(42), Some(-42), Some(7), None, None, None, None]);
        assert_eq!(["10", "0x10"].map(parse_hex), [Some(16); 2]);
        for number in [i32::MIN, -1, 0, i32::MAX] {
            assert_eq!(parse(&in_hex(number)), Some(number.into()));
        }
    }
}
