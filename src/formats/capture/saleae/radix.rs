//! A byte, in whichever radix its user had on the screen.

use crate::util::Fault;
use crate::util::text::excerpt;

/// What a byte means that does not say so itself, as `0x41` and `A (0x41)` do.
#[derive(Clone, Copy)]
pub enum Radix {
    /// Hex or binary, where every byte has a prefix.
    Prefixed,
    Decimal,
    /// A letter stands for its code, so a bare `5` is the byte 35.
    Ascii,
}

impl Radix {
    /// The radix of a file that shows these addresses.
    pub fn of<'a>(addresses: impl IntoIterator<Item = &'a str>) -> Self {
        let telling = addresses.into_iter().find_map(|text| match text.as_bytes() {
            [] | [b'0'..=b'9'] => None,
            _ if prefixed(text).is_some() => Some(Self::Prefixed),
            bytes if bytes.iter().all(u8::is_ascii_digit) => Some(Self::Decimal),
            _ => Some(Self::Ascii),
        });
        telling.unwrap_or(Self::Ascii)
    }

    /// `line` goes into the error.
    pub fn byte(self, text: &str, line: usize) -> Result<u8, Fault> {
        let (byte, example) = match self {
            Self::Prefixed => (None, "0x41"),
            Self::Decimal => (text.parse().ok(), "65"),
            Self::Ascii => (letter(text), "A or '200'"),
        };
        prefixed(text).or(byte).ok_or_else(|| {
            let text = excerpt(text);
            Fault::at(line, format!("{text} is not a byte in the file's radix, such as {example}"))
        })
    }
}

fn prefixed(text: &str) -> Option<u8> {
    let in_brackets = text.strip_suffix(')').and_then(|text| text.rsplit_once('('));
    let (prefix, digits) = in_brackets.map_or(text, |(_, number)| number).split_at_checked(2)?;
    match prefix {
        "0x" | "0X" if digits.len() >= 2 => u8::from_str_radix(digits, 16).ok(),
        "0b" | "0B" => u8::from_str_radix(&digits.replace(' ', ""), 2).ok(),
        _ => None,
    }
}

fn letter(text: &str) -> Option<u8> {
    match *text.as_bytes() {
        [letter] => Some(letter),
        [b'\'', b' ', b'\''] => Some(b' '),
        [b'\'', _, .., b'\''] => text[1..text.len() - 1].parse().ok(),
        [b'\\', b't'] => Some(b'\t'),
        [b'\\', b'n'] => Some(b'\n'),
        [b'\\', b'r'] => Some(b'\r'),
        [b'\\', b'0'] => Some(0),
        [b'\\', b'x', _, _] => u8::from_str_radix(&text[2..], 16).ok(),
        _ => text.eq_ignore_ascii_case("COMMA").then_some(b','),
    }
}
