//! A log as text, which keeps its comments and its traffic for other devices.

use std::mem::take;
use std::time::Duration;

use super::log::{Log, Write};
use crate::formats::Dump;
use crate::formats::bus_log::{self, Entry};

/// After a pause of more than a frame or two, the screen has been seen as it was left.
const LEAST_PAUSE: Duration = Duration::from_millis(40);

impl Log {
    /// The log in `text`, which has been read as `dump`. There is none if the text is a capture,
    /// whose lines are not the writes.
    pub(super) fn of_text(text: &str, dump: &Dump) -> Option<Self> {
        let chip = dump.image.chip();
        let (mut writes, mut above) = (Vec::new(), String::new());
        for line in text.lines() {
            let (spelling, remark) = line.split_at(line.find('#').unwrap_or(line.len()));
            let run = match bus_log::entry(line.trim(), 0) {
                Ok(Some(Entry::Write(bytes))) => chip.decode_write(&bytes),
                _ => None,
            };
            match run.filter(|run| !run.bytes.is_empty()) {
                Some(run) => {
                    writes.push(Write {
                        above: take(&mut above),
                        remark: remark.into(),
                        spelling: spelling.into(),
                        ..run.into()
                    });
                }
                None => above.extend([line, "\n"]),
            }
        }
        let is_whole = writes.iter().map(|write| &write.run).eq(&dump.writes);
        is_whole.then(|| Self::new(chip, writes, &above))
    }

    /// The chip's writes in a capture, and after them its words for a TEA5040. Where it has
    /// times, each pause becomes a comment.
    pub(super) fn of_capture(dump: &Dump) -> Self {
        let words = dump.words.iter().map(|word| format!("{}\n", word.transaction()));
        let mut writes: Vec<_> = dump.writes.iter().cloned().map(Write::from).collect();
        for (write, time) in writes.iter_mut().zip(&dump.times) {
            write.time = Some(time.clone());
        }
        for (write, times) in writes.iter_mut().skip(1).zip(dump.times.windows(2)) {
            if times[1].start.saturating_sub(times[0].end) >= LEAST_PAUSE {
                write.above = format!("# at {:.3} s\n", times[1].start.as_secs_f64());
            }
        }
        Self::new(dump.image.chip(), writes, &words.collect::<String>())
    }

    /// The log as its reader would give it. An added write takes no time.
    pub(super) fn to_dump(&self) -> Dump {
        let mut dump =
            Dump::of_writes(self.chip(), self.iter().map(|own| own.run.clone()).collect());
        let headed = self.iter().enumerate().filter(|(_, write)| write.heading().is_some());
        dump.headings = headed.map(|(index, _)| index).collect();
        if self.iter().any(|write| write.time.is_some()) {
            let mut last_end = Duration::ZERO;
            for write in self.iter() {
                let time = write.time.clone().unwrap_or(last_end..last_end);
                last_end = time.end;
                dump.times.push(time);
            }
        }
        dump
    }

    /// The log as a file, in which only the lines of edited writes are new.
    pub(super) fn to_text(&self) -> String {
        let lines = |write: &Write| {
            let Write { run, above, remark, spelling, .. } = write;
            if spelling.is_empty() || write.is_edited() {
                let gap = &spelling[spelling.trim_end().len()..];
                format!("{above}{}{gap}{remark}\n", self.chip().write(run))
            } else {
                format!("{above}{spelling}{remark}\n")
            }
        };
        (self.iter().map(lines).collect::<String>() + &self.tail).replace('\n', self.line_end)
    }
}
