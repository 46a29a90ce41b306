//! A thing as a list of statements about it. Two versions differ in the statements that differ.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;

use serde::Serialize;
use serde_json::Value;

use super::change::{Change, Kind, Sight};

struct Fact {
    kind: Kind,
    subject: String,
    text: String,
    sight: Sight,
}

/// Statements about one thing, each on a subject of its own.
#[derive(Default)]
pub struct Facts(Vec<Fact>);

impl Facts {
    pub fn add(&mut self, kind: Kind, subject: impl Into<String>, text: impl Display) {
        self.add_seen(kind, subject, text, Sight::default());
    }

    pub fn add_seen(
        &mut self,
        kind: Kind,
        subject: impl Into<String>,
        text: impl Display,
        sight: Sight,
    ) {
        self.0.push(Fact { kind, subject: subject.into(), text: text.to_string(), sight });
    }

    /// What the statements say, without their subjects.
    pub fn into_texts(self) -> Vec<String> {
        self.0.into_iter().map(|fact| fact.text).collect()
    }
}

/// A change for each statement that differs or that one list lacks. Each subject gets `prefix`.
pub fn compare(prefix: &str, [old, new]: [Facts; 2]) -> Vec<Change> {
    let change = |facts: [Option<&Fact>; 2], Fact { kind, subject, .. }: &Fact| {
        let texts = facts.map(|fact| fact.map(|fact| fact.text.clone()));
        let sights = facts.map(|fact| fact.map(|fact| fact.sight.clone()).unwrap_or_default());
        Change::new(*kind, format!("{prefix}{subject}"), texts).seen(sights)
    };
    let before: HashMap<_, _> = old.0.iter().map(|fact| (&fact.subject, fact)).collect();
    let remaining: HashSet<_> = new.0.iter().map(|fact| &fact.subject).collect();
    let changed = new.0.iter().filter_map(|fact| {
        let old = before.get(&fact.subject).copied();
        old.is_none_or(|old| old.text != fact.text).then(|| change([old, Some(fact)], fact))
    });
    let removed = old.0.iter().filter(|fact| !remaining.contains(&fact.subject));
    changed.chain(removed.map(|fact| change([Some(fact), None], fact))).collect()
}

/// A change for each field that differs, by its name in the design's file.
pub fn compare_fields<T: Serialize>(kind: Kind, subject: &str, pair: [&T; 2]) -> Vec<Change> {
    // The way through text keeps the digits of an `f32` short.
    let [old, new] = pair.map(|fields| {
        let text = serde_json::to_string(fields).expect("settings are plain data");
        serde_json::from_str(&text).expect("this is JSON")
    });
    let mut changes = Vec::new();
    add_differing(kind, subject, [&old, &new], &mut changes);
    changes
}

fn add_differing(kind: Kind, subject: &str, pair: [&Value; 2], changes: &mut Vec<Change>) {
    if pair[0] == pair[1] {
        return;
    }
    let has_fields = |value: &Value| value.as_object().is_some_and(|map| !map.is_empty());
    if pair.into_iter().any(has_fields) && pair.iter().all(|own| own.is_object() || own.is_null()) {
        let fields = pair.into_iter().filter_map(Value::as_object).flat_map(|map| map.keys());
        let mut seen = HashSet::new();
        for field in fields.filter(|&field| seen.insert(field)) {
            let subject = format!("{subject}, {}", field.replace('_', " "));
            add_differing(kind, &subject, pair.map(|value| &value[field]), changes);
        }
    } else {
        changes.push(Change::new(kind, subject, pair.map(|value| Some(in_words(value)))));
    }
}

fn in_words(value: &Value) -> String {
    match value {
        Value::Null => "default".into(),
        Value::Bool(is_on) => yes_or_no(*is_on).into(),
        Value::Array(entries) => entries.iter().map(in_words).collect::<Vec<_>>().join(", "),
        other => other.to_string().replace('"', ""),
    }
}

pub fn yes_or_no(is_so: bool) -> &'static str {
    if is_so { "yes" } else { "no" }
}

pub fn or_none(text: Option<impl Display>) -> String {
    text.map_or("none".into(), |text| text.to_string())
}

/// The texts with commas between them, or "none".
pub fn listed(texts: impl IntoIterator<Item = String>) -> String {
    let texts: Vec<_> = texts.into_iter().collect();
    or_none((!texts.is_empty()).then(|| texts.join(", ")))
}
