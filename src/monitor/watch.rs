//! What a bus log has said so far.

use std::collections::VecDeque;

use super::lines::Lines;
use crate::chip::{Chip, Image};
use crate::formats::bus_log::{self, Entry};
use crate::tv::tea5040::Word;

/// The console forgets its oldest lines beyond so many, and the ends of longer ones.
const MOST_CONSOLE_LINES: usize = 2000;
const LONGEST_CONSOLE_LETTERS: usize = 1000;

/// A line that is no transaction for the chip.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConsoleLine {
    pub text: String,
    /// Whether it is a comment of the log, rather than the firmware's own output.
    pub is_comment: bool,
}

pub struct Watch {
    /// All that has been written to the chip.
    pub image: Image,
    /// The last word for each latch of a TEA5040, in the order in which they came.
    pub words: Vec<Word>,
    pub console: VecDeque<ConsoleLine>,
    pub write_count: u64,
    /// The bytes that the writes put on the wire.
    pub bus_bytes: u64,
    /// A number that changes whenever the image or the words do.
    pub revision: u64,
    lines: Lines,
}

impl Watch {
    pub fn new(chip: Chip) -> Self {
        Self {
            image: Image::empty(chip),
            words: Vec::new(),
            console: VecDeque::new(),
            write_count: 0,
            bus_bytes: 0,
            revision: 0,
            lines: Lines::default(),
        }
    }

    /// Forgets all but the console, for a log that begins anew.
    pub fn restart(&mut self) {
        let console = std::mem::take(&mut self.console);
        *self = Self { console, revision: self.revision + 1, ..Self::new(self.image.chip()) };
    }

    /// Takes the log's next bytes, which may end within a line.
    pub fn push(&mut self, bytes: &[u8]) {
        for line in self.lines.push(bytes) {
            self.take_line(&line.text, line.is_cut);
        }
    }

    /// Takes a last line that has no end.
    pub fn finish(&mut self) {
        if let Some(line) = self.lines.finish() {
            self.take_line(&line.text, line.is_cut);
        }
    }

    fn take_line(&mut self, text: &str, is_cut: bool) {
        match bus_log::entry(text, 0).ok().filter(|_| !is_cut) {
            Some(Some(Entry::Word(word))) => {
                self.words.retain(|earlier| earlier.latch() != word.latch());
                self.words.push(word);
                self.revision += 1;
            }
            Some(Some(Entry::Write(bytes))) => match self.image.chip().decode_write(&bytes) {
                Some(run) => {
                    self.image.extend(run.iter());
                    self.write_count += 1;
                    self.bus_bytes += bytes.len() as u64;
                    self.revision += 1;
                }
                None => self.print(text, false),
            },
            Some(None) => self.print(text, true),
            None => self.print(text, false),
        }
    }

    fn print(&mut self, text: &str, is_comment: bool) {
        if self.console.len() == MOST_CONSOLE_LINES {
            self.console.pop_front();
        }
        let text = text.trim_end().chars().take(LONGEST_CONSOLE_LETTERS).collect();
        self.console.push_back(ConsoleLine { text, is_comment });
    }
}
