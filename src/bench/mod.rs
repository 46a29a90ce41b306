//! A chip's memory as bytes, with no design: an image, or a log of writes with a timeline.

mod describe;
mod file;
mod history;
mod log;
mod log_text;
mod marks;
mod moment;
mod surroundings;
mod timeline;
mod warnings;

#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::Arc;

pub use describe::{describe, describe_role, strip_text};
use history::History;
pub use log::{Log, Write};
pub use marks::Mark;
pub use moment::{Moment, Word};
pub use surroundings::Surroundings;
pub use timeline::Timeline;
pub use warnings::Warning;

use crate::chip::{Address, Chip, Image, Region};
use crate::formats::Dump;
use crate::formats::memory::MemoryFormat;
use crate::signal::VideoMode;
use crate::util::files::Stamp;

/// What is on a bench. A clone shares nearly all of it.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Contents {
    Image(Arc<Dump>),
    Log(Log),
}

/// The contents, and how many of their writes had been made.
type Snapshot = (Contents, usize);

/// The file that saving goes to.
#[derive(Clone, Debug)]
struct OwnFile {
    path: PathBuf,
    format: MemoryFormat,
    /// The file as the bench last wrote it, if it has.
    written: Option<Stamp>,
}

/// Bytes that are open for editing, and the moment of them that is shown.
#[derive(Clone)]
pub struct Bench {
    pub name: String,
    /// The file that was read or last saved, which may be a capture.
    pub source: Option<PathBuf>,
    /// What the file's reader left out, as sentences.
    pub warnings: Vec<String>,
    file: Option<OwnFile>,
    surroundings: Surroundings,
    contents: Contents,
    saved: Contents,
    history: History<Snapshot>,
    now: Arc<Moment>,
}

impl Bench {
    fn new(name: &str, contents: Contents, surroundings: Surroundings) -> Self {
        Self {
            name: name.into(),
            source: None,
            warnings: Vec::new(),
            file: None,
            now: contents.at(usize::MAX, &surroundings),
            surroundings,
            saved: contents.clone(),
            contents,
            history: History::default(),
        }
    }

    pub fn of_image(name: &str, image: Image, surroundings: &Surroundings) -> Self {
        let surroundings = surroundings.for_chip(image.chip());
        Self::new(name, Contents::Image(Arc::new(image.into())), surroundings)
    }

    pub fn chip(&self) -> Chip {
        self.now.image.chip()
    }

    /// The moment that is shown. It is another `Arc` whenever anything has changed.
    pub fn now(&self) -> &Arc<Moment> {
        &self.now
    }

    pub fn surroundings(&self) -> &Surroundings {
        &self.surroundings
    }

    pub fn log(&self) -> Option<&Log> {
        match &self.contents {
            Contents::Log(log) => Some(log),
            Contents::Image(_) => None,
        }
    }

    /// Shows the moment after this many writes of the log, or after all if it has fewer.
    pub fn go_to(&mut self, writes: usize) {
        self.now = self.contents.at(writes, &self.surroundings);
    }

    /// Goes back to the last screen that shows, if the log ends with none.
    fn go_to_last_screen(&mut self) {
        let shows_text = self.now.annotations.shows_text(&self.now.memory);
        let Some(log) = self.log().filter(|_| !shows_text) else { return };
        let (marks, _) = marks::of(log, &self.surroundings);
        if let Some(index) = marks.iter().rposition(|&mark| mark == Mark::Finishes) {
            self.go_to(index + 1);
        }
    }

    /// All that is on the bench with its edits, as though it had been saved and read again.
    pub fn to_dump(&self) -> Dump {
        let mut dump = match &self.contents {
            Contents::Image(dump) => Dump::clone(dump),
            Contents::Log(log) => log.to_dump(),
        };
        dump.warnings.clone_from(&self.warnings);
        dump
    }

    pub fn set_video(&mut self, video: VideoMode) {
        self.surroundings.video = video;
        self.go_to(self.now.writes);
    }

    /// Sets bytes of the RAM and the registers, as one step to undo. In a log, each changes the
    /// last write that has put it there so far, or comes in a new write at the present moment.
    pub fn edit(&mut self, bytes: impl IntoIterator<Item = (Address, u8)>) {
        let (chip, mut writes) = (self.chip(), self.now.writes);
        let is_new = |&(address, byte): &(Address, u8)| {
            is_writable(chip, address) && self.now.image.get(address) != Some(byte)
        };
        let bytes: Vec<_> = bytes.into_iter().filter(is_new).collect();
        if bytes.is_empty() {
            return;
        }
        self.history.record((self.contents.clone(), writes));
        match &mut self.contents {
            Contents::Image(dump) => Arc::make_mut(dump).image.extend(bytes),
            Contents::Log(log) => writes += log.edit(writes, &bytes),
        }
        self.go_to(writes);
    }

    /// While a gesture is held, all its edits are one step to undo.
    pub fn hold_gesture(&mut self, is_held: bool) {
        self.history.hold(is_held);
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Takes back the last edit, and goes to the moment at which it was made.
    pub fn undo(&mut self) {
        self.travel(History::undo);
    }

    pub fn redo(&mut self) {
        self.travel(History::redo);
    }

    fn travel(&mut self, step: fn(&mut History<Snapshot>, &mut Snapshot)) {
        let mut state = (self.contents.clone(), self.now.writes);
        step(&mut self.history, &mut state);
        self.contents = state.0;
        self.go_to(state.1);
    }

    pub fn is_unsaved(&self) -> bool {
        self.contents != self.saved
    }
}

impl Contents {
    fn at(&self, writes: usize, surroundings: &Surroundings) -> Arc<Moment> {
        Arc::new(match self {
            Self::Image(dump) => Moment::new(0, dump.image.clone(), &dump.image, surroundings),
            Self::Log(log) => {
                let writes = writes.min(log.len());
                Moment::new(writes, log.image_after(writes), log.last_image(), surroundings)
            }
        })
    }
}

/// Whether the chip keeps what is written to `address`.
pub fn is_writable(chip: Chip, address: Address) -> bool {
    matches!(chip.memory_map().region(address), Some(Region::Ram(_) | Region::Register(_)))
}
