//! From the levels of a bus's lines to its frames.

mod i2c;
mod search;
mod three_wire;

use self::i2c::I2c;
use self::three_wire::ThreeWire;
use super::{Frame, Traffic};
use crate::chip::Chip;
use crate::signal::Wiring;
use crate::tv::tea5040::Word;
use crate::util::Fault;

/// The most changes of a bus's lines that are decoded: a minute of I²C at 400 kHz without a pause.
const MOST_CHANGES: u64 = 64_000_000;

/// The level of each channel at one moment, as a bit that is set for high.
pub type Levels = u64;

pub struct Channel {
    pub name: String,
    /// The channel's bit in [`Levels`].
    pub mask: Levels,
}

/// What a logic analyser has sampled. It can be too much to hold, so it is read anew for each pass.
pub trait Recording {
    fn channels(&self) -> &[Channel];

    /// Calls `visit` with the time in seconds and the levels, at the start and at least at each
    /// change.
    fn replay(
        &self,
        visit: impl FnMut(Option<f64>, Levels) -> Result<(), Fault>,
    ) -> Result<(), Fault>;
}

/// One of a bus's lines.
struct Role {
    /// What messages call the line.
    name: &'static str,
    /// The words by which people name its channel.
    labels: &'static [&'static str],
}

enum Decoded {
    Frame(Frame),
    Word(Word),
}

/// Follows the lines of one kind of bus.
trait Decoder {
    const ROLES: &[Role];
    /// Whether the chip answers a write, so that other signals cannot pass for one.
    const IS_ACKNOWLEDGED: bool;

    /// `lines` has the mask of a channel for each of the roles.
    fn new(lines: &[Levels]) -> Self;

    /// Whether lines that change so often, in the order of the roles, can be such a bus.
    fn is_plausible(edges: &[u64]) -> bool;

    /// Takes one change of the lines, and returns what it completes.
    fn step(&mut self, seconds: Option<f64>, before: Levels, now: Levels) -> Option<Decoded>;

    /// The frame that the end of the capture cuts off.
    fn finish(self) -> Option<Frame>;
}

/// Finds the chip's bus among the channels, and decodes it.
pub fn decode(recording: &impl Recording, chip: Chip) -> Result<Traffic, Fault> {
    match chip.wiring() {
        Wiring::I2c => decode_bus::<I2c>(recording, chip),
        Wiring::ThreeWire | Wiring::NineBit => decode_bus::<ThreeWire>(recording, chip),
    }
}

fn decode_bus<D: Decoder>(recording: &impl Recording, chip: Chip) -> Result<Traffic, Fault> {
    let channels = recording.channels();
    if channels.len() < D::ROLES.len() {
        return Err(Fault::new(format!(
            "the {chip}'s bus has {} lines, and the capture has only {}",
            D::ROLES.len(),
            channels.len()
        )));
    }
    let named: Option<Vec<_>> = D::ROLES.iter().map(|role| role.named_among(channels)).collect();
    let by_names = named.as_ref().map(|lines| follow::<D>(recording, lines, chip)).transpose()?;
    let by_names = match by_names {
        Some(traffic) if traffic.has_writes() => return Ok(traffic),
        other => other,
    };
    let Some(lines) = search::best_lines::<D>(recording, chip)? else {
        return Ok(by_names.unwrap_or_else(|| Traffic::new(chip)));
    };
    let mut traffic = follow::<D>(recording, &lines, chip)?;
    let part = |(role, line): (&Role, &&Channel)| format!("\"{}\" as {}", line.name, role.name);
    let choice = D::ROLES.iter().zip(&lines).map(part).collect::<Vec<_>>().join(", ");
    tracing::info!("decoding {choice}");
    if named.is_some() {
        traffic.notes.push(format!(
            "By their names the channels carry nothing for the {chip}, so these are taken: \
             {choice}."
        ));
    } else if !D::IS_ACKNOWLEDGED {
        traffic.notes.push(format!(
            "The channels are taken by what they carry: {choice}. To choose others, name them so."
        ));
    }
    Ok(traffic)
}

impl Role {
    /// The first channel that has one of the labels as a word of its name, as in `OSD_SCL1`.
    fn named_among<'a>(&self, channels: &'a [Channel]) -> Option<&'a Channel> {
        self.labels.iter().find_map(|label| {
            channels.iter().find(|channel| {
                let mut words = channel.name.split(|letter: char| !letter.is_alphabetic());
                words.any(|word| word.eq_ignore_ascii_case(label))
            })
        })
    }
}

/// Decodes the bus that is on `lines`.
fn follow<D: Decoder>(
    recording: &impl Recording,
    lines: &[&Channel],
    chip: Chip,
) -> Result<Traffic, Fault> {
    let (mut decoder, watched) = decoder_on::<D>(lines);
    let mut traffic = Traffic::new(chip);
    let mut changes = 0;
    each_change(recording, watched, |seconds, before, now| {
        match decoder.step(seconds, before, now) {
            Some(Decoded::Frame(frame)) => traffic.add(&frame),
            Some(Decoded::Word(word)) => traffic.words.push(word),
            None => {}
        }
        changes += 1;
        if changes > MOST_CHANGES {
            return Err(Fault::new(format!(
                "the bus changes more often than the limit of {} million times. Save a shorter \
                 range of the capture",
                MOST_CHANGES / 1_000_000
            )));
        }
        Ok(())
    })?;
    traffic.add(&decoder.finish().unwrap_or_default());
    Ok(traffic)
}

/// A decoder for `lines`, and the mask of them all.
fn decoder_on<D: Decoder>(lines: &[&Channel]) -> (D, Levels) {
    let masks: Vec<_> = lines.iter().map(|line| line.mask).collect();
    (D::new(&masks), masks.iter().fold(0, |all, mask| all | mask))
}

/// Calls `visit` with the time, and the levels before and after, at each change of `watched`.
fn each_change(
    recording: &impl Recording,
    watched: Levels,
    mut visit: impl FnMut(Option<f64>, Levels, Levels) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let mut last = None;
    recording.replay(|seconds, now| match last.replace(now) {
        Some(before) if (before ^ now) & watched != 0 => visit(seconds, before, now),
        _ => Ok(()),
    })
}
