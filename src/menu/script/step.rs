//! What a script can say, and how each step is written.

use std::fmt;

use super::words::{quoted, word};
use crate::design::menu::{ItemState, Value};
use crate::menu::Key;
use crate::util::numbers;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Key(Key),
    /// A press, and then the repeats that a key gives while it is held.
    Hold {
        key: Key,
        repeats: u16,
    },
    Wait {
        millis: u64,
    },
    Call(Call),
    Expect(Expectation),
    /// Writes the screen to this file, which is in or below the script's folder.
    Shot(String),
}

/// What firmware can ask of the menu.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Call {
    Set {
        value: String,
        to: Amount,
    },
    Text {
        slot: String,
        text: String,
    },
    /// Changes an item of `page`, or of the open page.
    Item {
        item: String,
        state: ItemState,
        page: Option<String>,
    },
    Open(String),
    /// Opens a page as an item would, so that Back returns.
    Visit(String),
    Close,
    Mode(String),
    Language(String),
    Defaults,
    /// Stores the settings, for as long as the run lasts.
    Save,
    Load,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expectation {
    Page(String),
    Closed,
    Item(String),
    Value {
        value: String,
        is: Amount,
    },
    /// What a text holds, whether the user entered it or the firmware filled it in.
    Contents {
        slot: String,
        are: String,
    },
    Event {
        event: String,
        is_wanted: bool,
    },
    Text {
        text: String,
        is_wanted: bool,
    },
}

/// What a value is to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Amount {
    Number(i32),
    /// A number that is written in hex.
    Hex(i32),
    /// A choice, by its text in any language.
    Choice(String),
}

impl Amount {
    /// The clearest way to write a value's number: as its choice, if no other has that text.
    pub fn of(value: &Value, number: i32) -> Self {
        let choice = usize::try_from(number).ok().and_then(|index| value.choices.get(index));
        let is_unique = |text: &&str| {
            value.choices.iter().filter(|other| other.0.iter().any(|own| own == text)).count() == 1
        };
        let text = choice.map(|choice| choice.text(0)).filter(is_unique);
        let number = if value.hex { Self::Hex(number) } else { Self::Number(number) };
        text.map_or(number, |text| Self::Choice(text.to_owned()))
    }
}

impl Step {
    /// What the step is called in a bus log: a key by its name alone, and others as written.
    pub fn cause(&self) -> String {
        match self {
            Self::Key(key) => key.to_string(),
            other => other.to_string(),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key) => write!(f, "key {key}"),
            Self::Hold { key, repeats } => write!(f, "hold {key} {repeats}"),
            Self::Wait { millis } => write!(f, "wait {millis}"),
            Self::Call(call) => write!(f, "{call}"),
            Self::Expect(expectation) => write!(f, "expect {expectation}"),
            Self::Shot(file) => write!(f, "shot {}", word(file)),
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Set { value, to } => write!(f, "set {} {to}", word(value)),
            Self::Text { slot, text } => write!(f, "text {} {}", word(slot), quoted(text)),
            Self::Item { item, state, page } => {
                write!(f, "item {} {}", word(item), state.to_string().to_lowercase())?;
                page.iter().try_for_each(|page| write!(f, " on {}", word(page)))
            }
            Self::Open(page) => write!(f, "open {}", word(page)),
            Self::Visit(page) => write!(f, "visit {}", word(page)),
            Self::Close => write!(f, "close"),
            Self::Mode(mode) => write!(f, "mode {}", word(mode)),
            Self::Language(language) => write!(f, "language {}", word(language)),
            Self::Defaults => write!(f, "defaults"),
            Self::Save => write!(f, "save"),
            Self::Load => write!(f, "load"),
        }
    }
}

impl fmt::Display for Expectation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let no = |is_wanted: &bool| if *is_wanted { "" } else { "no " };
        match self {
            Self::Page(page) => write!(f, "page {}", word(page)),
            Self::Closed => write!(f, "closed"),
            Self::Item(item) => write!(f, "item {}", word(item)),
            Self::Value { value, is } => write!(f, "value {} {is}", word(value)),
            Self::Contents { slot, are } => write!(f, "contents {} {}", word(slot), quoted(are)),
            Self::Event { event, is_wanted } => write!(f, "{}event {}", no(is_wanted), word(event)),
            Self::Text { text, is_wanted } => write!(f, "{}text {}", no(is_wanted), quoted(text)),
        }
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            &Self::Hex(number) => f.write_str(&numbers::in_hex(number)),
            Self::Choice(text) => f.write_str(&quoted(text)),
        }
    }
}
