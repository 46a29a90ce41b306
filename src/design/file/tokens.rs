//! Cuts RON into tokens without parsing it, so that it works on a file with slips too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Comment,
    /// A string or a character, with its quotes.
    Quoted,
    /// A name or a number.
    Word,
    /// Any other single character.
    Mark,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Where the token starts in the file, in bytes.
    pub offset: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }
}

pub fn tokens(file: &str) -> impl Iterator<Item = Token<'_>> {
    let token_from = |position: usize| {
        let rest = file[position..].trim_start();
        let (kind, length) = first_token(rest)?;
        Some(Token { kind, text: &rest[..length], offset: file.len() - rest.len() })
    };
    std::iter::successors(token_from(0), move |token| token_from(token.end()))
}

/// The kind of the token that `text` starts with, and its length. One that is never closed runs to
/// the end.
fn first_token(text: &str) -> Option<(Kind, usize)> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || "_.+-".contains(letter);
    let through = |start: usize, closer: &str| {
        text[start..].find(closer).map_or(text.len(), |length| start + length + closer.len())
    };
    let hashes = text.strip_prefix('r').and_then(|rest| {
        let after = rest.trim_start_matches('#');
        after.starts_with('"').then(|| &rest[..rest.len() - after.len()])
    });
    Some(match (text.chars().next()?, hashes) {
        (_, Some(hashes)) => (Kind::Quoted, through(hashes.len() + 2, &format!("\"{hashes}"))),
        _ if text.starts_with("//") => (Kind::Comment, through(2, "\n")),
        _ if text.starts_with("/*") => (Kind::Comment, through(2, "*/")),
        (quote @ ('"' | '\''), _) => (Kind::Quoted, quoted_length(text, quote)),
        (first, _) if is_in_word(first) => {
            (Kind::Word, text.find(|letter| !is_in_word(letter)).unwrap_or(text.len()))
        }
        (mark, _) => (Kind::Mark, mark.len_utf8()),
    })
}

fn quoted_length(text: &str, quote: char) -> usize {
    // RON lets an apostrophe stand between two others.
    if text.starts_with("'''") {
        return 3;
    }
    let mut is_escaped = false;
    for (offset, letter) in text.char_indices().skip(1) {
        if letter == quote && !is_escaped {
            return offset + 1;
        }
        is_escaped = letter == '\\' && !is_escaped;
    }
    text.len()
}

/// Whether the file holds a comment, which saving would drop.
pub fn has_comments(file: &str) -> bool {
    tokens(file).any(|token| token.kind == Kind::Comment)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comment_is_found_after_any_kind_of_quotes_and_never_within_them() {
        for quoted in [
            r#"'"'"#,
            "'''",
            r"'\''",
            "'/'",
            r#""\\""#,
            r#""a//\"b""#,
            r#"r"\""#,
            r##"r#"/*"//"#"##,
        ] {
            assert!(!has_comments(&format!("(a: {quoted})")), "{quoted}");
            assert!(has_comments(&format!("(a: {quoted}) // mine")), "{quoted}");
            assert!(has_comments(&format!("(a: {quoted} /* mine */)")), "{quoted}");
        }
    }
}
