//! From one line to its steps. Keywords may have any letter case, but names are exact.

use std::iter::Peekable;
use std::path::{Component, Path};
use std::vec;

use strum::VariantArray;

use super::step::{Amount, Call, Expectation, Step};
use super::words::{self, Word};
use crate::design::menu::ItemState;
use crate::menu::Key;
use crate::util::file_names::portable;
use crate::util::text::{did_you_mean, excerpt};
use crate::util::{files, numbers};

/// Reads the words after a keyword.
type Reader<T> = fn(&mut Words) -> Result<T, String>;

const STEPS: &[(&str, Reader<Vec<Step>>)] = &[
    ("key", Words::keys),
    ("hold", |words| Ok(vec![words.hold()?])),
    ("wait", |words| Ok(vec![Step::Wait { millis: words.millis()? }])),
    ("set", |words| call(Call::Set { value: words.text("a value's name")?, to: words.amount()? })),
    ("text", |words| {
        call(Call::Text { slot: words.text("a text's name")?, text: words.text("the text")? })
    }),
    ("item", |words| call(words.item()?)),
    ("open", |words| call(Call::Open(words.text("a page's name")?))),
    ("visit", |words| call(Call::Visit(words.text("a page's name")?))),
    ("close", |_| call(Call::Close)),
    ("mode", |words| call(Call::Mode(words.text("a video mode")?))),
    ("language", |words| call(Call::Language(words.text("a language's name")?))),
    ("defaults", |_| call(Call::Defaults)),
    ("save", |_| call(Call::Save)),
    ("load", |_| call(Call::Load)),
    ("expect", |words| Ok(vec![Step::Expect(words.keyword("expectation", EXPECTATIONS)?(words)?)])),
    ("shot", |words| Ok(vec![Step::Shot(words.shot_file()?)])),
];

const EXPECTATIONS: &[(&str, Reader<Expectation>)] = &[
    ("page", |words| Ok(Expectation::Page(words.text("a page's name")?))),
    ("closed", |_| Ok(Expectation::Closed)),
    ("item", |words| Ok(Expectation::Item(words.text("an item's name")?))),
    ("value", |words| {
        Ok(Expectation::Value { value: words.text("a value's name")?, is: words.amount()? })
    }),
    ("contents", |words| {
        Ok(Expectation::Contents {
            slot: words.text("a text's name")?,
            are: words.text("the text")?,
        })
    }),
    ("event", |words| words.event(true)),
    ("text", |words| words.shown_text(true)),
    ("no", |words| words.keyword("thing that can be absent", ABSENCES)?(words)),
];

const ABSENCES: &[(&str, Reader<Expectation>)] =
    &[("text", |words| words.shown_text(false)), ("event", |words| words.event(false))];

const STATES: &[(&str, ItemState)] = &[
    ("normal", ItemState::Normal),
    ("disabled", ItemState::Disabled),
    ("hidden", ItemState::Hidden),
];

/// The steps of a line, of which a comment has none.
pub fn steps(line: &str) -> Result<Vec<Step>, String> {
    let mut words = Words(words::split(line)?.into_iter().peekable());
    if words.0.peek().is_none() {
        return Ok(Vec::new());
    }
    let steps = words.keyword("step", STEPS)?(&mut words)?;
    match words.0.next() {
        None => Ok(steps),
        Some(extra) => Err(format!(
            "{} is one word too many. A name or a text with spaces goes in double quotes",
            excerpt(&extra.text)
        )),
    }
}

fn call(call: Call) -> Result<Vec<Step>, String> {
    Ok(vec![Step::Call(call)])
}

/// What `table` has for a keyword. `kind` says what the keywords are.
fn look_up<T: Copy>(typed: &str, kind: &str, table: &[(&str, T)]) -> Result<T, String> {
    let found = table.iter().find(|(name, _)| name.eq_ignore_ascii_case(typed));
    found.map(|&(_, meaning)| meaning).ok_or_else(|| {
        let hint = did_you_mean(typed, table.iter().map(|&(name, _)| name));
        format!("{} is no {kind}.{hint} Use one of {}", excerpt(typed), listed(table))
    })
}

fn listed<T>(table: &[(&str, T)]) -> String {
    Vec::from_iter(table.iter().map(|&(name, _)| name)).join(", ")
}

/// A whole number, in decimal or after `0x` in hex.
pub fn number(text: &str) -> Option<i32> {
    numbers::parse(text)?.try_into().ok()
}

fn key_names() -> Vec<(&'static str, Key)> {
    Key::VARIANTS.iter().map(|&key| (key.into(), key)).collect()
}

/// The words of a line that have not been read yet.
struct Words(Peekable<vec::IntoIter<Word>>);

impl Words {
    fn next(&mut self, wanted: &str) -> Result<Word, String> {
        self.0.next().ok_or_else(|| format!("the line ends where {wanted} should be"))
    }

    fn text(&mut self, wanted: &str) -> Result<String, String> {
        Ok(self.next(wanted)?.text)
    }

    fn keyword<T: Copy>(&mut self, kind: &str, table: &[(&str, T)]) -> Result<T, String> {
        look_up(&self.text(&format!("one of {}", listed(table)))?, kind, table)
    }

    /// The rest of the line as keys, which commas may also part, as they do after `--keys`.
    fn keys(&mut self) -> Result<Vec<Step>, String> {
        let table = key_names();
        let typed: Vec<_> = self.0.by_ref().map(|word| word.text).collect();
        let names = typed.iter().flat_map(|word| word.split(',')).filter(|name| !name.is_empty());
        let steps = names.map(|name| look_up(name, "key", &table).map(Step::Key));
        Some(steps.collect::<Result<Vec<_>, _>>()?)
            .filter(|steps| !steps.is_empty())
            .ok_or_else(|| format!("the line ends where one of {} should be", listed(&table)))
    }

    fn hold(&mut self) -> Result<Step, String> {
        let key = self.keyword("key", &key_names())?;
        let typed = self.text("a number of repeats")?;
        let repeats = typed.parse().map_err(|_| {
            format!("{} is no number of repeats from 0 to {}", excerpt(&typed), u16::MAX)
        })?;
        Ok(Step::Hold { key, repeats })
    }

    fn millis(&mut self) -> Result<u64, String> {
        let typed = self.text("a number of milliseconds")?;
        typed.parse().map_err(|_| {
            format!("{} is no whole number of milliseconds, such as 5000", excerpt(&typed))
        })
    }

    fn amount(&mut self) -> Result<Amount, String> {
        let Word { text, is_quoted } = self.next("a number or a choice")?;
        Ok(number(&text).filter(|_| !is_quoted).map_or(Amount::Choice(text), Amount::Number))
    }

    fn item(&mut self) -> Result<Call, String> {
        let item = self.text("an item's name")?;
        let state = self.keyword("state of an item", STATES)?;
        let on = self.0.next_if(|word| word.text.eq_ignore_ascii_case("on"));
        let page = on.map(|_| self.text("a page's name")).transpose()?;
        Ok(Call::Item { item, state, page })
    }

    fn event(&mut self, is_wanted: bool) -> Result<Expectation, String> {
        Ok(Expectation::Event { event: self.text("an event's name")?, is_wanted })
    }

    fn shown_text(&mut self, is_wanted: bool) -> Result<Expectation, String> {
        match self.text("the text")? {
            text if text.is_empty() => Err("the text is empty, so this would check nothing".into()),
            text => Ok(Expectation::Text { text, is_wanted }),
        }
    }

    /// A script may come from anyone, so it writes only in and below its own folder.
    fn shot_file(&mut self) -> Result<String, String> {
        let name = self.text("a file's name")?;
        let path = Path::new(&name);
        if !path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
            return Err(
                "a shot goes beside the script, so its name cannot lead out of that folder".into(),
            );
        }
        let mut parts = path.iter().filter_map(|part| part.to_str()).filter(|&part| part != ".");
        if let Some(part) = parts.find(|&part| cfg!(windows) && portable(part) != part) {
            return Err(format!(
                "Windows has no file {}. Try {}",
                excerpt(part),
                excerpt(&portable(part))
            ));
        }
        if !["png", "txt"].contains(&files::extension(path).as_str()) {
            return Err(format!("{} should end in .png or .txt", excerpt(&name)));
        }
        Ok(name)
    }
}
