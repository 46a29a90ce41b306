//! Says in plain words what a slip in a typed design is, where RON says only what it expected.

use ron::error::{Error, SpannedError};

use super::tokens::{Kind, Token, tokens};
use crate::util::Fault;
use crate::util::text::{did_you_mean, excerpt};

const CURLY_QUOTES: &str = "“”„‟‘’‚«»";

/// The fault for RON's `error` in `file`: its line, the field, and what is allowed there.
pub fn explain(file: &str, error: &SpannedError) -> Fault {
    let stop = error.span.end;
    let line_start: usize =
        file.split_inclusive('\n').take(stop.line.saturating_sub(1)).map(str::len).sum();
    let columns = file[line_start..].chars().take(stop.col.saturating_sub(1));
    let place = Surroundings::of(file, line_start + columns.map(char::len_utf8).sum::<usize>());
    if let Some(fault) = place.unclosed_string(file, &error.code) {
        return fault;
    }
    let cause = place.stray_mark().unwrap_or_else(|| place.cause(&error.code));
    Fault::at(stop.line, cause)
}

/// What stands around the place where reading stopped.
struct Surroundings<'a> {
    /// The field whose value was being read.
    field: Option<&'a str>,
    /// The innermost bracket that is open.
    opener: Option<&'a str>,
    next: Option<Token<'a>>,
    /// The first string so far that runs over the end of a line.
    long_string: Option<Token<'a>>,
    previous: Option<Token<'a>>,
}

impl<'a> Surroundings<'a> {
    fn of(file: &'a str, stop: usize) -> Self {
        let mut place =
            Self { field: None, opener: None, next: None, long_string: None, previous: None };
        let mut outer = Vec::new();
        for token in tokens(file).filter(|token| token.kind != Kind::Comment) {
            if token.kind == Kind::Quoted && token.text.contains('\n') {
                place.long_string = place.long_string.or(Some(token));
            }
            if token.end() > stop {
                place.next = Some(token);
                break;
            }
            let name = place.previous.filter(|word| word.text.starts_with(char::is_alphabetic));
            match (token.text, name) {
                (":", Some(name)) => place.field = Some(name.text),
                ("(" | "[" | "{", _) => {
                    outer.push((place.field, place.opener));
                    place.opener = Some(token.text);
                }
                (")" | "]" | "}", _) => {
                    (place.field, place.opener) = outer.pop().unwrap_or_default();
                }
                _ => {}
            }
            place.previous = Some(token);
        }
        place
    }

    /// A string that lacks its closing quote is noticed only where the next one starts, which may
    /// be lines later.
    fn unclosed_string(&self, file: &str, error: &Error) -> Option<Fault> {
        let is_syntax = !matches!(error, Error::Message(_) | Error::InvalidValueForType { .. });
        let runs_into_next = |string: &Token| {
            string.kind == Kind::Quoted
                && string.text.contains(|letter| CURLY_QUOTES.contains(letter))
                && self
                    .next
                    .is_some_and(|next| next.kind != Kind::Mark && next.offset == string.end())
        };
        let string = self.long_string.or(self.previous.filter(runs_into_next));
        let string = string.filter(|_| is_syntax)?;
        let first_line = string.text.lines().next().unwrap_or_default();
        let cause = if first_line.contains(|letter| CURLY_QUOTES.contains(letter)) {
            "this text ends in a curly quote. A design needs straight ones: \"like this\""
        } else {
            "this text has no closing quote on its line"
        };
        Some(Fault::at(1 + file[..string.offset].matches('\n').count(), cause))
    }

    /// The cause, if the next token has no place anywhere in a design.
    fn stray_mark(&self) -> Option<String> {
        let cause = match self.next.filter(|token| token.kind == Kind::Mark)?.text {
            quote if CURLY_QUOTES.contains(quote) => {
                format!("{quote} is a curly quote. A design needs straight ones: \"like this\"")
            }
            "#" => return Some("a comment starts with //, not with #".into()),
            "=" => "a field's name is followed by a colon, not by =".into(),
            ";" => {
                "entries are parted by commas, not by semicolons. A comment starts with //".into()
            }
            _ => return None,
        };
        Some(self.in_field(cause))
    }

    fn cause(&self, error: &Error) -> String {
        let quoted = self.next.filter(|token| token.kind == Kind::Quoted).map(|token| token.text);
        let cause = match (error, quoted) {
            (Error::ExpectedStructLike, None) if self.previous.is_some_and(is_capitalised) => {
                let name = self.previous.map_or("", |word| word.text);
                format!("{name} is followed by its fields in brackets, as in {name}()")
            }
            (Error::NoSuchStructField { expected, found, .. }, _) => {
                return unknown_name("field", found, expected);
            }
            (Error::MissingStructField { field, .. }, _) => {
                return format!("the field `{field}` is missing before this bracket closes");
            }
            (Error::DuplicateStructField { field, .. }, _) => {
                return format!("the field `{field}` is given twice");
            }
            (Error::Eof, _) => return self.early_end(),
            (Error::TrailingCharacters, _) => {
                return "there is more after the design's last bracket. One may close too early"
                    .into();
            }
            (Error::NoSuchEnumVariant { expected, found, .. }, _) => {
                unknown_name("name", found, expected)
            }
            (Error::ExpectedIdentifier, Some(quoted)) => self.needless_quotes(quoted),
            (Error::ExpectedString, Some(_)) => {
                "a text goes in double quotes: \"like this\"".into()
            }
            (Error::ExpectedString, None) => "a text is needed, in double quotes".into(),
            (Error::ExpectedBoolean, _) => {
                "it takes true or false, in lower case and without quotes".into()
            }
            (Error::ExpectedFloat, _) => "a number is needed, such as 8 or 8.5".into(),
            (Error::ExpectedArray, _) => "a list is needed, in square brackets".into(),
            (Error::ExpectedMap, _) => "a map is needed, in braces: {key: value}".into(),
            (Error::ExpectedComma | Error::ExpectedStructLikeEnd | Error::ExpectedArrayEnd, _) => {
                match self.next {
                    Some(next) => format!(
                        "a comma or {} should come before {}",
                        self.closer(),
                        excerpt(next.text)
                    ),
                    None => return self.early_end(),
                }
            }
            _ if self.next.is_none() && self.opener.is_some() => return self.early_end(),
            (other, _) => other.to_string(),
        };
        self.in_field(cause)
    }

    fn needless_quotes(&self, quoted: &str) -> String {
        let thing = match self.field {
            Some("fg" | "bg" | "margin") => "a colour",
            Some("chip") => "a chip's name",
            _ => "this name",
        };
        let bare: String = quoted
            .chars()
            .skip(1)
            .take_while(|&letter| letter.is_alphanumeric() || letter == '_')
            .take(40)
            .collect();
        format!("{thing} has no quotes. Write {bare}")
    }

    fn closer(&self) -> &'static str {
        match self.opener {
            Some("[") => "]",
            Some("{") => "}",
            _ => ")",
        }
    }

    fn early_end(&self) -> String {
        format!("the file ends too early: a {} is missing", self.closer())
    }

    fn in_field(&self, cause: String) -> String {
        match self.field {
            Some(field) => format!("in `{field}`, {cause}"),
            None => cause,
        }
    }
}

fn unknown_name(kind: &str, found: &str, allowed: &[&str]) -> String {
    let hint = did_you_mean(found, allowed.iter().copied());
    format!(
        "there is no {kind} {}.{hint} These are allowed: {}",
        excerpt(found),
        allowed.join(", ")
    )
}

fn is_capitalised(token: Token) -> bool {
    token.text.starts_with(char::is_uppercase)
}
