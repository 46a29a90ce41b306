//! Text as people really save it, and text for messages.

use super::Fault;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. Any line ends become LF, and a final
/// Ctrl-Z from DOS is dropped.
pub fn decode_text(bytes: &[u8]) -> Result<String, Fault> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => decode_utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = &bytes[..error.utf8_error().valid_up_to()];
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            Fault::at(line, "this is not UTF-8 text. Save the file again as UTF-8")
        })?,
    };
    Ok(plain_lines(&text))
}

/// Like [`decode_text`], for formats in which only ASCII counts: bytes that are no Unicode are
/// taken for Latin-1.
pub fn decode_any_text(bytes: &[u8]) -> String {
    let latin1 = || {
        bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes).iter().copied().map(char::from)
    };
    decode_text(bytes).unwrap_or_else(|_| plain_lines(&latin1().collect::<String>()))
}

/// Like [`decode_text`], for files from spreadsheets: what is no Unicode is taken for Windows-1252.
pub fn decode_western_text(bytes: &[u8]) -> String {
    decode_text(bytes).unwrap_or_else(|_| plain_lines(&encoding_rs::WINDOWS_1252.decode(bytes).0))
}

fn plain_lines(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\x1A', '\0', '\r', '\n']);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Fault> {
    let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    String::from_utf16(&units).map_err(|_| Fault::new("this is neither UTF-8 nor UTF-16 text"))
}

/// The lines that hold something, trimmed, each with its number.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// The start of `text` in quotes, for a message. A wrong file can have a line of any length.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 20;
    format!("{:?}", String::from_iter(text.chars().take(LONGEST)))
}

/// ` Did you mean "NAME"?` with the one of `names` that is nearest to `typed`, or nothing if none
/// is near enough to be a slip.
pub fn did_you_mean<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    /// Comparing takes the product of the lengths, so only so many letters count.
    const LONGEST: usize = 64;
    let plain = |name: &str| String::from_iter(name.chars().take(LONGEST)).to_lowercase();
    let typed = plain(typed);
    let most_slips = typed.chars().count().div_ceil(3);
    let nearest = names
        .into_iter()
        .filter(|name| name.len().abs_diff(typed.len()) <= 4 * most_slips)
        .map(|name| (strsim::osa_distance(&typed, &plain(name)), name))
        .filter(|&(slips, _)| slips <= most_slips && slips < typed.chars().count().max(1))
        .min_by_key(|&(slips, _)| slips);
    nearest.map_or(String::new(), |(_, name)| format!(" Did you mean \"{name}\"?"))
}

/// A count with its noun: `1 page`, `2 pages`.
pub fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// The first of `things` with commas between them, and how many more there are.
pub fn first_few(things: &[String]) -> String {
    const MOST: usize = 20;
    match things.split_at_checked(MOST) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => things.join(", "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_text_reads_the_same() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(unit).collect::<Vec<_>>()
        };
        for bytes in [
            "a\né\n".into(),
            "\u{FEFF}a\r\né\r\n\r\n".into(),
            "a\ré\r\x1A".into(),
            utf16("\u{FEFF}a\r\né", u16::to_le_bytes),
            utf16("\u{FEFF}a\r\né", u16::to_be_bytes),
            utf16("a\né", u16::to_le_bytes),
        ] {
            assert_eq!(decode_text(&bytes).unwrap(), "a\né");
        }
    }

    #[test]
    fn another_encoding_is_refused_with_its_line() {
        assert_eq!(decode_text(b"a\nb\ncaf\xE9").unwrap_err().line, Some(3));
    }
}
