//! Text, and the kinds of it that show in its first lines.

use std::collections::HashSet;

use super::Foreign;
use crate::util::text::{decode_any_text, decode_text, numbered_lines};

/// Whether a file is words or lines for people to read. RAM that is filled with one letter is not,
/// and neither is a word alone, or a string with the zeros of unused RAM after it.
pub fn is_plain_text(bytes: &[u8]) -> bool {
    const FEWEST_DIFFERENT_LETTERS: usize = 3;
    const SHORTEST_LONE_LINE: usize = 16;
    /// Any bytes decode in an old code page, so it takes this many without a control code.
    const SHORTEST_IN_A_CODE_PAGE: usize = 128;
    let bytes_above_ascii = bytes.iter().filter(|byte| !byte.is_ascii()).count();
    let is_believable = bytes.len() >= SHORTEST_IN_A_CODE_PAGE
        || 8 * bytes_above_ascii < bytes.len()
        || decode_text(bytes).is_ok();
    let text = decode_any_text(bytes);
    // A terminal's log has escapes, for its colours.
    let is_control =
        |letter: char| letter.is_ascii_control() && !letter.is_whitespace() && letter != '\x1B';
    if !is_believable || bytes.ends_with(&[0, 0]) || text.contains(is_control) {
        return false;
    }
    let has_line_end = text.contains('\n') || bytes.iter().rev().take(2).any(|&byte| byte == b'\n');
    let has_words = text.len() >= SHORTEST_LONE_LINE && text.trim().contains([' ', ',', ';']);
    let is_markup =
        matches!(text.as_bytes(), [b'{', .., b'}'] | [b'[', .., b']'] | [b'<', .., b'>']);
    let mut letters = HashSet::new();
    let is_varied = text
        .chars()
        .any(|letter| letters.insert(letter) && letters.len() >= FEWEST_DIFFERENT_LETTERS);
    is_varied && (has_line_end || has_words || is_markup)
}

fn opening(bytes: &[u8]) -> String {
    const OPENING_BYTES: usize = 1 << 14;
    decode_any_text(&bytes[..bytes.len().min(OPENING_BYTES)]).to_ascii_lowercase()
}

/// Whether the first line has the form of a TTI command, such as `PN,10000`.
pub fn starts_like_tti(bytes: &[u8]) -> bool {
    matches!(opening(bytes).trim_start().as_bytes(), [b'a'..=b'z', b'a'..=b'z', b',', ..])
}

pub fn find(bytes: &[u8]) -> Option<Foreign> {
    let text = opening(bytes);
    let (_, first) = numbered_lines(&text).find(|(_, line)| !line.starts_with("//"))?;
    let has = |word| text.contains(word);
    if first.starts_with('<') && has("<svg") && !has("<html") {
        Some(Foreign::picture("an SVG drawing"))
    } else if (first.starts_with('(') || first.starts_with("/*")) && has("chip:") && has("format:")
    {
        Some(Foreign::DESIGN)
    } else {
        None
    }
}
