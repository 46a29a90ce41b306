//! Text that can be translated.

use std::fmt;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::design::cell_count;

/// A text in each of the design's languages, in their order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Phrase(pub Vec<String>);

impl Phrase {
    pub fn new(text: impl Into<String>) -> Self {
        Self(vec![text.into()])
    }

    pub fn translation(&self, language: usize) -> Option<&str> {
        self.0.get(language).map(String::as_str).filter(|text| !text.is_empty())
    }

    /// The text in `language`, or in the first language if it has no translation.
    pub fn text(&self, language: usize) -> &str {
        self.translation(language).or(self.translation(0)).unwrap_or_default()
    }

    /// The cells that the longest translation takes.
    pub fn longest(&self) -> usize {
        self.0.iter().map(|text| cell_count(text)).max().unwrap_or(0)
    }

    pub fn set(&mut self, language: usize, text: String) {
        self.0.resize(self.0.len().max(language + 1), String::new());
        self.0[language] = text;
        while self.0.pop_if(|last| last.is_empty()).is_some() {}
    }
}

/// A file has a list of texts, or one text alone for the first language.
impl<'de> Deserialize<'de> for Phrase {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_any(PhraseVisitor)
    }
}

struct PhraseVisitor;

impl<'de> Visitor<'de> for PhraseVisitor {
    type Value = Phrase;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a text for each language, such as [\"Volume\", \"Pegel\"]")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Phrase, E> {
        Ok(Phrase::new(text))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, texts: A) -> Result<Phrase, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(texts)).map(Phrase)
    }
}
