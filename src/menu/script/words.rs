//! A line as words, and text as a word.

use std::str::Chars;

/// The marks that open a quotation, each with those that close it. Editors for prose put in the
/// typographic ones unasked.
const QUOTES: [(char, &[char]); 3] = [('"', &['"']), ('“', &['”', '"']), ('„', &['“', '”', '"'])];
const COMMENT: char = '#';

pub struct Word {
    pub text: String,
    pub is_quoted: bool,
}

/// The words of a line, up to any comment.
pub fn split(line: &str) -> Result<Vec<Word>, String> {
    let ends_word = |letter: char| letter.is_whitespace() || letter == COMMENT;
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next().filter(|&first| first != COMMENT) {
        let closers = QUOTES.iter().find(|(opener, _)| *opener == first);
        let (text, after) = match closers {
            Some((_, closers)) => quotation(&rest[first.len_utf8()..], closers)?,
            None => {
                let (text, after) = rest.split_at(rest.find(ends_word).unwrap_or(rest.len()));
                (text.to_owned(), after)
            }
        };
        if !after.is_empty() && !after.starts_with(ends_word) {
            return Err(r#"a space must follow a closing quote. Inside quotes, write \""#.into());
        }
        words.push(Word { text, is_quoted: closers.is_some() });
        rest = after.trim_start();
    }
    Ok(words)
}

/// The text up to one of `closers`, and what follows that.
fn quotation<'a>(inside: &'a str, closers: &[char]) -> Result<(String, &'a str), String> {
    let mut text = String::new();
    let mut letters = inside.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => text.push(escaped(&mut letters)?),
            _ if closers.contains(&letter) => return Ok((text, letters.as_str())),
            _ => text.push(letter),
        }
    }
    Err("the closing quote is missing".into())
}

/// What a backslash and the start of `letters` stand for. A backslash that starts no escape is
/// itself, as in a path.
fn escaped(letters: &mut Chars) -> Result<char, String> {
    let Some(code) = letters.as_str().strip_prefix("u{") else {
        let is_escape = letters.as_str().starts_with(['"', '\\']);
        return Ok(is_escape.then(|| letters.next()).flatten().unwrap_or('\\'));
    };
    let read = || {
        let (digits, rest) = code.split_once('}')?;
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
    };
    let (letter, rest) = read().ok_or(r"\u needs a character's number in hex, as in \u{E9}")?;
    *letters = rest.chars();
    Ok(letter)
}

/// `text` in quotes, such that [`split`] gives it back.
pub fn quoted(text: &str) -> String {
    let escape = |letter: char| match letter {
        '"' | '\\' => format!("\\{letter}"),
        _ if letter.is_control() => letter.escape_unicode().to_string(),
        _ => letter.into(),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(escape)))
}

/// A name as one word, in quotes only if it needs them.
pub fn word(name: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "-_.@/+".contains(letter);
    if !name.is_empty() && name.chars().all(is_plain) { name.into() } else { quoted(name) }
}
