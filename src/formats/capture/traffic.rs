//! The chip's writes among all that a bus carried, and an account of the rest.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

use super::Frame;
use crate::chip::{Chip, Run};
use crate::formats::Dump;
use crate::formats::other_writes::OtherWrites;
use crate::signal::{Device, Transaction, hex_bytes};
use crate::tv::tea5040::Word;
use crate::util::Fault;
use crate::util::text::counted;

/// How many addresses of other devices a message lists.
const MOST_LISTED: usize = 8;

/// The frames of a capture, sorted by what they are to one chip.
pub struct Traffic {
    chip: Chip,
    /// The chip's address, if it is on I²C.
    device: Option<Device>,
    writes: Vec<Run>,
    /// When each write began and ended, in seconds, if the capture tells.
    seconds: Vec<Option<Range<f64>>>,
    pub words: Vec<Word>,
    /// Sentences for the user, beside those that follow from the frames.
    pub notes: Vec<String>,
    /// The frames that change nothing in the chip, since they read it or prepare for that.
    reads: usize,
    /// The writes whose address the chip did not acknowledge.
    unanswered: usize,
    /// The writes of which the chip got only the start.
    incomplete: usize,
    /// The writes whose start is told only by a pause.
    guessed: usize,
    other_writes: OtherWrites,
    other_addresses: BTreeSet<u8>,
}

impl Traffic {
    pub fn new(chip: Chip) -> Self {
        let device = match chip.write(&Run::default()) {
            Transaction::I2cWrite { device, .. } => Some(device),
            _ => None,
        };
        Self {
            chip,
            device,
            writes: Vec::new(),
            seconds: Vec::new(),
            words: Vec::new(),
            notes: Vec::new(),
            reads: 0,
            unanswered: 0,
            incomplete: 0,
            guessed: 0,
            other_writes: OtherWrites::default(),
            other_addresses: BTreeSet::new(),
        }
    }

    pub fn add(&mut self, frame: &Frame) {
        let Some(&first) = frame.bytes.first() else { return };
        match self.device {
            Some(device) if first == device.read_byte() => self.reads += 1,
            Some(device) if first != device.write_byte() => {
                let address = frame.shown_address.unwrap_or(first & !1);
                self.other_addresses.insert(address);
                match (first & 1, frame.taken) {
                    (0, 0) => self.other_writes.unanswered.add(address),
                    (0, _) => self.other_writes.to_devices.add(address),
                    _ => {}
                }
            }
            _ if frame.taken == 0 => self.unanswered += 1,
            _ => self.add_own(frame),
        }
    }

    fn add_own(&mut self, frame: &Frame) {
        self.guessed += usize::from(frame.is_guessed);
        self.incomplete += usize::from(frame.is_cut_short || frame.taken < frame.bytes.len());
        match self.chip.decode_write(frame.taken_bytes()) {
            Some(run) if !run.bytes.is_empty() => {
                self.writes.push(run);
                self.seconds.push(frame.seconds.clone());
            }
            None if self.device.is_none() => self.other_writes.malformed += 1,
            _ => self.reads += 1,
        }
    }

    pub fn has_writes(&self) -> bool {
        !self.writes.is_empty()
    }

    /// What the chip holds after its writes. That there are none is an error.
    pub fn into_dump(self) -> Result<Dump, Fault> {
        let chip = self.chip;
        if !self.has_writes() {
            let cause = self.why_nothing();
            return Err(Fault::new(format!("the capture holds nothing for the {chip}: {cause}")));
        }
        let mut dump = Dump::of_log(chip, self.writes, &self.other_writes);
        dump.words = self.words;
        dump.times = times_from_first(&self.seconds).unwrap_or_default();
        dump.warnings.extend(self.notes);
        if self.unanswered > 0 {
            dump.warnings.push(format!(
                "The {chip} did not acknowledge its address in {}, left out here too.",
                counted(self.unanswered, "write")
            ));
        }
        if self.incomplete > 0 {
            dump.warnings.push(format!(
                "The capture has {} that broke off. The bytes before the break are kept.",
                counted(self.incomplete, "write")
            ));
        }
        if self.guessed > 0 {
            dump.warnings.push(
                "This export marks no START or STOP, so the writes are told apart by the pauses \
                 between them. A pause within a write would split it. Logic 2's data table leaves \
                 no doubt."
                    .into(),
            );
        }
        Ok(dump)
    }

    fn why_nothing(&self) -> String {
        let listed: Vec<_> = self.other_addresses.iter().copied().take(MOST_LISTED).collect();
        match self.device {
            _ if self.unanswered > 0 => "it never acknowledges its address".into(),
            _ if self.reads > 0 => "it is addressed, but no byte is written to it".into(),
            Some(device) if !listed.is_empty() => format!(
                "its address is {:02X}, or {:02X} in 7 bits, and the frames go to others: {}",
                device.write_byte(),
                device.0,
                hex_bytes(&listed)
            ),
            Some(_) => "it has no frame of I²C".into(),
            None => "no three of its channels carry a write as select, clock and data".into(),
        }
    }
}

/// The times counted from the start of the first, if all are known.
fn times_from_first(seconds: &[Option<Range<f64>>]) -> Option<Vec<Range<Duration>>> {
    let first = seconds.first()?.as_ref()?.start;
    let since = |moment: f64| Duration::try_from_secs_f64(moment - first).ok();
    let time = |own: &Range<f64>| Some(since(own.start)?..since(own.end)?);
    seconds.iter().map(|own| time(own.as_ref()?)).collect()
}
