//! gettext's catalogues, which translators' own tools read. The key is a message's context.

use encoding_rs::{Encoding, UTF_8};

use super::{Line, Table, language_codes};
use crate::util::Fault;
use crate::util::text::{decode_western_text, excerpt, numbered_lines};

/// The field of the header that has the design's name for the language.
const NAME_FIELD: &str = "X-Language-Name";

pub fn write(table: &Table) -> String {
    let language = table.columns.last().map_or("", String::as_str);
    let code = language_codes::code_of(language).unwrap_or_default();
    // No date is filled in, so that the same design gives the same bytes.
    let header = [
        ("Project-Id-Version", "On-screen menu"),
        ("PO-Revision-Date", ""),
        ("Last-Translator", ""),
        ("Language-Team", ""),
        ("Language", code),
        ("MIME-Version", "1.0"),
        ("Content-Type", "text/plain; charset=UTF-8"),
        ("Content-Transfer-Encoding", "8bit"),
        (NAME_FIELD, language),
    ];
    let mut text = String::from("msgid \"\"\nmsgstr \"\"\n");
    text.extend(header.map(|(field, value)| quoted(&format!("{field}: {value}\n")) + "\n"));
    for line in &table.lines {
        text += &format!("\n#. {}\n", line.place);
        if let Some(width) = line.width {
            text += &format!("#. At most {width} letters.\n#, max-length:{width}\n");
        }
        let [key, original, translation] =
            [Some(&line.key), line.original.as_ref(), line.texts.last()]
                .map(|text| quoted(text.map_or("", String::as_str)));
        text += &format!("msgctxt {key}\nmsgid {original}\nmsgstr {translation}\n");
    }
    text
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

pub fn is_catalogue(bytes: &[u8]) -> bool {
    let text = decode_western_text(bytes);
    ["msgid \"", "msgstr \""]
        .iter()
        .all(|start| numbered_lines(&text).any(|(_, line)| line.starts_with(start)))
}

pub fn read(bytes: &[u8]) -> Result<Table, Fault> {
    let mut messages = messages(&decode_western_text(bytes))?;
    let charset = field(&messages, "Content-Type").and_then(|kind| kind.split_once("charset="));
    let encoding = charset.and_then(|(_, name)| Encoding::for_label(name.as_bytes()));
    // An editor may have saved the file as UTF-8 and left the header as it was.
    if let Some(encoding) = encoding.filter(|&own| own != UTF_8 && str::from_utf8(bytes).is_err()) {
        messages = self::messages(&encoding.decode(bytes).0)?;
    }
    if messages.is_empty() {
        return Err(Fault::new("there is no message in it"));
    }
    let mut table = Table { columns: vec![language(&messages)], ..Table::default() };
    for message in messages.into_iter().filter(|message| !message.is_header()) {
        let Message { number, place, is_fuzzy, context, original, translation } = message;
        let mut text = translation.unwrap_or_default();
        if is_fuzzy && !text.is_empty() {
            let cause = format!("{} is marked as fuzzy", excerpt(&std::mem::take(&mut text)));
            table.passed_over.push(Fault::at(number, cause));
        }
        match context {
            Some(key) => {
                table.lines.push(Line {
                    number,
                    key,
                    place,
                    original,
                    width: None,
                    texts: vec![text],
                });
            }
            None => {
                table.passed_over.push(Fault::at(number, "this message has no msgctxt as its key"));
            }
        }
    }
    Ok(table)
}

#[derive(Default)]
struct Message {
    number: usize,
    place: String,
    is_fuzzy: bool,
    context: Option<String>,
    original: Option<String>,
    translation: Option<String>,
}

impl Message {
    fn is_header(&self) -> bool {
        self.context.is_none() && self.original.as_deref() == Some("")
    }
}

/// The value of one of the header's fields, unless that is empty.
fn field<'a>(messages: &'a [Message], name: &str) -> Option<&'a str> {
    let header = messages.iter().find(|message| message.is_header())?.translation.as_ref()?;
    let mut fields = header.lines().filter_map(|line| line.split_once(':'));
    let (_, value) = fields.find(|(own, _)| own.trim().eq_ignore_ascii_case(name))?;
    Some(value.trim()).filter(|value| !value.is_empty())
}

/// The name of the catalogue's language, or an empty one. A tool that makes another language of a
/// catalogue changes the code, and keeps our name for the old one.
fn language(messages: &[Message]) -> String {
    let by_code =
        field(messages, "Language").map(|code| language_codes::name_of(code).unwrap_or(code));
    let is_outdated = |name: &&str| {
        language_codes::code_of(name).is_some()
            && by_code.is_some_and(|own| !language_codes::is_same_language(own, name))
    };
    field(messages, NAME_FIELD).filter(|name| !is_outdated(name)).or(by_code).unwrap_or("").into()
}

fn messages(text: &str) -> Result<Vec<Message>, Fault> {
    let mut messages = Vec::new();
    let mut message = Message::default();
    for (number, line) in numbered_lines(text) {
        let (keyword, string) = line.split_at(line.find('"').unwrap_or(line.len()));
        let keyword = keyword.trim();
        if !keyword.is_empty() && message.translation.is_some() {
            messages.push(std::mem::take(&mut message));
        }
        if let Some(comment) = line.strip_prefix('#') {
            match comment.split_at_checked(1) {
                Some((".", place)) if message.place.is_empty() => {
                    message.place = place.trim().into();
                }
                Some((",", flags)) => message.is_fuzzy |= flags.contains("fuzzy"),
                // The comments so far were those of an obsolete message.
                Some(("~", _)) => message = Message::default(),
                _ => {}
            }
            continue;
        }
        let Message { context, original, translation, .. } = &mut message;
        let part = match keyword {
            "msgctxt" if context.is_none() && original.is_none() => {
                Some(context.insert(String::new()))
            }
            "msgid" if original.is_none() => Some(original.insert(String::new())),
            "msgstr" if original.is_some() => Some(translation.insert(String::new())),
            "" => translation.as_mut().or(original.as_mut()).or(context.as_mut()),
            _ => None,
        };
        let misplaced =
            || format!("{} is not the next of msgctxt, msgid and msgstr", excerpt(line));
        let part = part.ok_or_else(|| Fault::at(number, misplaced()))?;
        *part += &unquoted(string).map_err(|cause| Fault::at(number, cause))?;
        if message.number == 0 {
            message.number = number;
        }
    }
    match message {
        Message { translation: Some(_), .. } => messages.push(message),
        Message { number: 0, .. } => {}
        Message { number, .. } => return Err(Fault::at(number, "this message has no msgstr")),
    }
    Ok(messages)
}

fn unquoted(string: &str) -> Result<String, &'static str> {
    let mut letters = string.strip_prefix('"').ok_or("the text is not in double quotes")?.chars();
    let mut text = String::new();
    loop {
        text.push(match letters.next().ok_or("the closing double quote is missing")? {
            '"' if letters.as_str().is_empty() => return Ok(text),
            '"' => return Err("a double quote within a text must be written as \\\""),
            '\\' => match letters.next() {
                Some('n' | 'r') => '\n',
                Some('t') => '\t',
                Some(plain @ ('"' | '\\')) => plain,
                _ => return Err("a backslash within a text must be written as \\\\"),
            },
            letter => letter,
        });
    }
}
