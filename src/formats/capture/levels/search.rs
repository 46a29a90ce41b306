//! Finds a bus among channels that have no names, by decoding every way to wire it at once.

use super::{Channel, Decoded, Decoder, Frame, Levels, Recording, decoder_on, each_change};
use crate::chip::{Chip, Region};
use crate::util::Fault;

/// The most changes that all decoders together are given. Fast channels are the first to go.
const MOST_STEPS: u64 = 400_000_000;

/// A way to wire the bus, on trial.
struct Trial<'a, D> {
    lines: Vec<&'a Channel>,
    watched: Levels,
    decoder: D,
    score: Score,
}

/// How well some channels pass for the chip's bus. The first field counts most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// The proper writes to the chip, less the frames that speak against its bus.
    writes: i64,
    /// The whole frames of I²C, for any device.
    frames: u64,
}

/// The channel for each of the decoder's roles, unless none give a whole frame.
pub fn best_lines<D: Decoder>(
    recording: &impl Recording,
    chip: Chip,
) -> Result<Option<Vec<&Channel>>, Fault> {
    let edges = count_edges(recording)?;
    let edges_of = |line: &&Channel| edges[line.mask.trailing_zeros() as usize];
    let steps = |lines: &[&Channel]| lines.iter().map(edges_of).sum::<u64>();
    let moving: Vec<_> = recording.channels().iter().filter(|line| edges_of(line) > 0).collect();
    let mut wirings = arrangements(&moving, D::ROLES.len());
    wirings.retain(|lines| D::is_plausible(&lines.iter().map(edges_of).collect::<Vec<_>>()));
    wirings.sort_by_key(|lines| steps(lines));

    let (mut trials, mut all_steps) = (Vec::new(), 0);
    for lines in wirings {
        all_steps += steps(&lines);
        if all_steps <= MOST_STEPS {
            let (decoder, watched) = decoder_on::<D>(&lines);
            trials.push(Trial { lines, watched, decoder, score: Score::default() });
        }
    }
    run(recording, &mut trials, chip)?;
    let finished = trials.into_iter().map(|Trial { lines, decoder, mut score, .. }| {
        // The end of a capture may fall anywhere, and so says nothing against the lines.
        if let Some(frame) = decoder.finish().filter(|_| D::IS_ACKNOWLEDGED) {
            score.add::<D>(&frame, chip);
        }
        (score, lines)
    });
    let best = finished.max_by_key(|&(score, _)| score);
    if all_steps > MOST_STEPS && best.as_ref().is_none_or(|(score, _)| score.writes <= 0) {
        let names: Vec<_> = D::ROLES.iter().map(|role| role.name).collect();
        return Err(Fault::new(format!(
            "the channels change too often to try them all. Name those of the bus: {}",
            names.join(", ")
        )));
    }
    Ok(best.filter(|&(score, _)| score > Score::default()).map(|(_, lines)| lines))
}

/// How often the channel of each bit changes.
fn count_edges(recording: &impl Recording) -> Result<[u64; Levels::BITS as usize], Fault> {
    let mut edges = [0; _];
    each_change(recording, Levels::MAX, |_, before, now| {
        for bit in set_bits(before ^ now) {
            edges[bit] += 1;
        }
        Ok(())
    })?;
    Ok(edges)
}

fn set_bits(levels: Levels) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(levels), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

/// Every ordered choice of `count` different channels.
fn arrangements<'a>(channels: &[&'a Channel], count: usize) -> Vec<Vec<&'a Channel>> {
    let Some(fewer) = count.checked_sub(1) else { return vec![Vec::new()] };
    let mut all = Vec::new();
    for chosen in arrangements(channels, fewer) {
        let is_free = |next: &&&Channel| chosen.iter().all(|line| line.mask != next.mask);
        all.extend(channels.iter().filter(is_free).map(|&next| [&chosen[..], &[next]].concat()));
    }
    all
}

/// Gives each trial the changes of its own lines.
fn run<D: Decoder>(
    recording: &impl Recording,
    trials: &mut [Trial<D>],
    chip: Chip,
) -> Result<(), Fault> {
    let mut watchers = vec![Vec::new(); Levels::BITS as usize];
    for (index, trial) in trials.iter().enumerate() {
        for bit in set_bits(trial.watched) {
            watchers[bit].push(index);
        }
    }
    each_change(recording, Levels::MAX, |_, before, now| {
        for bit in set_bits(before ^ now) {
            for &index in &watchers[bit] {
                let trial = &mut trials[index];
                // Lines that change together are one step.
                let is_first = set_bits((before ^ now) & trial.watched).next() == Some(bit);
                if is_first
                    && let Some(Decoded::Frame(frame)) = trial.decoder.step(None, before, now)
                {
                    trial.score.add::<D>(&frame, chip);
                }
            }
        }
        Ok(())
    })
}

impl Score {
    fn add<D: Decoder>(&mut self, frame: &Frame, chip: Chip) {
        let run = chip.decode_write(frame.taken_bytes());
        if D::IS_ACKNOWLEDGED {
            self.writes += i64::from(run.is_some_and(|run| !run.bytes.is_empty()));
            self.frames += u64::from(!frame.bytes.is_empty() && !frame.is_cut_short);
            return;
        }
        let is_writable = |address| {
            matches!(chip.memory_map().region(address), Some(Region::Ram(_) | Region::Register(_)))
        };
        // Any slow signal gives bytes in which it changes once at most.
        let is_lively = |byte: &u8| ((byte ^ byte >> 1) & 0x7F).count_ones() > 1;
        self.writes += match run.filter(|_| !frame.is_cut_short && !frame.is_irregular) {
            // A read proves nothing either way.
            Some(run) if run.bytes.is_empty() => 0,
            Some(run) if is_writable(run.address) => frame.bytes.iter().any(is_lively).into(),
            // Select may pulse for another purpose.
            _ if frame.bytes.is_empty() => 0,
            _ => -1,
        };
    }
}
