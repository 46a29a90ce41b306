//! Every write of a log in words, with its mark, and the search among them.

use std::collections::HashMap;
use std::sync::Arc;

use super::describe::{SYMBOL, describe, strip_text};
use super::log::Log;
use super::marks::{self, Follower, Mark};
use super::surroundings::Surroundings;
use super::warnings::{self, LogWarning};
use crate::chip::Memory;
use crate::chip::annotate::Role;
use crate::signal::bytes_from_hex;

/// A log that has been gone through. That takes time in proportion to its length.
pub struct Timeline {
    pub log: Log,
    pub surroundings: Surroundings,
    /// One for each write.
    pub entries: Vec<Entry>,
    pub warnings: Vec<LogWarning>,
}

pub struct Entry {
    pub mark: Mark,
    /// What the write is to the screen that its drawing ends with. Firmware often writes a string
    /// before the descriptor that points to it.
    pub words: String,
    /// The text on that screen of the strip that the write starts in.
    pub strip_text: Option<Arc<str>>,
    /// The words and the comments, as they are searched.
    plain: String,
}

impl Timeline {
    pub fn new(log: Log, surroundings: Surroundings) -> Self {
        let (marks, ends) = marks::of(&log, &surroundings);
        let warnings = warnings::of_log(&log, &marks, &surroundings);
        let mut finished = Follower::new(&surroundings);
        let mut memory = Memory::new(surroundings.rom.clone());
        let mut entries = Vec::with_capacity(marks.len());
        let mut writes = log.iter().zip(marks);
        for end in ends {
            let drawing: Vec<_> = writes.by_ref().take(end - entries.len()).collect();
            for (write, _) in &drawing {
                finished.write(&write.run);
            }
            let Follower { annotations, memory: finished_memory, .. } = &finished;
            let mut texts = HashMap::new();
            for (write, mark) in drawing {
                for (address, byte) in write.run.iter() {
                    memory.set(address, byte);
                }
                let words = describe(write.run.addresses(), annotations, &memory);
                let strip = match annotations.role(write.run.address) {
                    Some(Role::Code { strip, .. }) => Some(usize::from(strip)),
                    _ => None,
                };
                let read = |&strip: &usize| strip_text(&annotations.strips[strip], finished_memory);
                let text = strip.map(|strip| -> Arc<str> {
                    Arc::clone(texts.entry(strip).or_insert_with_key(|strip| read(strip).into()))
                });
                let parts = [Some(&*words), text.as_deref(), write.heading(), Some(&write.remark)];
                let plain = parts.into_iter().flatten().map(plain).collect::<Vec<_>>().join("\n");
                let strip_text = text.filter(|text| !text.is_empty());
                entries.push(Entry { mark, words, strip_text, plain });
            }
        }
        drop(writes);
        Self { log, surroundings, entries, warnings }
    }

    /// The indices of the writes that have `query` in their words, their strip's text, their
    /// comments or their bytes, or that write to it as an address. Case and spaces do not count.
    pub fn search(&self, query: &str) -> Vec<usize> {
        let query = plain(query);
        let bytes = bytes_from_hex(&query.replace("0x", "")).filter(|bytes| !bytes.is_empty());
        let address = bytes.as_deref().and_then(|bytes| bytes.try_into().ok());
        let is_found = |index: &usize| {
            let in_bytes = |(wanted, write): (&Vec<u8>, &super::Write)| {
                let wire_bytes = self.log.chip().write(&write.run).sent_bytes();
                address.is_some_and(|at| write.run.addresses().contains(&u16::from_be_bytes(at)))
                    || wire_bytes.windows(wanted.len()).any(|own| own == wanted)
            };
            has(&self.entries[*index].plain, &query)
                || bytes.as_ref().zip(self.log.get(*index)).is_some_and(in_bytes)
        };
        (0..self.entries.len()).filter(is_found).collect()
    }

    /// The moments at which a screen that shows is finished, as numbers of writes.
    pub fn screens(&self) -> impl DoubleEndedIterator<Item = usize> {
        let entries = self.entries.iter().enumerate();
        entries.filter(|(_, entry)| entry.mark == Mark::Finishes).map(|(index, _)| index + 1)
    }
}

fn plain(text: &str) -> String {
    let counts = |letter: &char| !letter.is_whitespace() && *letter != SYMBOL;
    text.chars().filter(counts).flat_map(char::to_lowercase).collect()
}

/// Whether `text` has `query`, other than as the start of a longer number.
fn has(text: &str, query: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_whole = |start: usize| {
        !(query.ends_with(is_digit) && text[start + query.len()..].starts_with(is_digit))
    };
    text.match_indices(query).any(|(start, _)| is_whole(start))
}
