//! sigrok's and PulseView's `.sr` files: a ZIP archive of an INI text and the samples.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::levels::{Channel, Levels, Recording};
use crate::util::Fault;
use crate::util::text::{decode_any_text, excerpt};

/// The most samples that are unpacked: a minute and a half at 24 MHz. None is kept in memory.
const MOST_SAMPLE_BYTES: u64 = 2 << 30;
const MOST_TEXT_BYTES: u64 = 1 << 20;
const SAMPLES_AT_ONCE: usize = 1 << 12;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Whether the file is a ZIP archive that names a session's members. It may be damaged.
pub fn is_session(bytes: &[u8]) -> bool {
    let has = |name: &str| memchr::memmem::find(bytes, name.as_bytes()).is_some();
    bytes.starts_with(b"PK\x03\x04")
        && has("version")
        && (has("logic-1") || has("metadata") && has("analog-1"))
}

pub struct Session<'a> {
    archive: Archive<'a>,
    /// The indexes of the members that hold the samples, in their order.
    pieces: Vec<usize>,
    sample_bytes: usize,
    rate_hz: Option<f64>,
    channels: Vec<Channel>,
}

impl<'a> Session<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let version = text_member(&mut archive, "version")?;
        if !["1", "2"].contains(&version.trim()) {
            return Err(Fault::new(format!(
                "this sigrok session has version {}, and only 1 and 2 are known",
                excerpt(version.trim())
            )));
        }
        let metadata = text_member(&mut archive, "metadata")?;
        let settings = settings(&metadata);
        let pieces = pieces(&archive, settings.get("capturefile").unwrap_or(&"logic-1"))?;
        let sample_bytes = settings.get("unitsize").and_then(|size| size.parse().ok());
        let sample_bytes = sample_bytes
            .filter(|size| (1..=size_of::<Levels>()).contains(size))
            .ok_or_else(|| damaged("its metadata gives no unitsize from 1 to 8"))?;
        let channel = |bit: usize| {
            let name = settings.get(format!("probe{}", bit + 1).as_str())?;
            Some(Channel { name: (*name).to_owned(), mask: 1 << bit })
        };
        let channels = (0..8 * sample_bytes).filter_map(channel).collect();
        let rate_hz = settings.get("samplerate").and_then(|rate| hertz(rate));
        Ok(Self { archive, pieces, sample_bytes, rate_hz, channels })
    }
}

impl Recording for Session<'_> {
    fn channels(&self) -> &[Channel] {
        &self.channels
    }

    fn replay(
        &self,
        mut visit: impl FnMut(Option<f64>, Levels) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let size = self.sample_bytes;
        let mut archive = self.archive.clone();
        let mut block = Vec::new();
        let mut samples_before = 0;
        for &piece in &self.pieces {
            let mut member = archive.by_index(piece).map_err(damaged)?;
            let wanted = (SAMPLES_AT_ONCE * size) as u64;
            while member.by_ref().take(wanted).read_to_end(&mut block).map_err(damaged)? > 0 {
                let whole = &block[..block.len() - block.len() % size];
                // Most blocks are of an idle bus, and one comparison tells that.
                let is_steady = whole.len() > size && whole[size..] == whole[..whole.len() - size];
                let samples = whole.chunks(size).take(if is_steady { 1 } else { usize::MAX });
                for (tick, sample) in (samples_before..).zip(samples) {
                    let levels = sample.iter().rfold(0, |all, &byte| all << 8 | Levels::from(byte));
                    visit(self.rate_hz.map(|rate| tick as f64 / rate), levels)?;
                }
                samples_before += (whole.len() / size) as u64;
                if samples_before * size as u64 > MOST_SAMPLE_BYTES {
                    return Err(too_long());
                }
                // A piece may end within a sample.
                block.drain(..whole.len());
            }
        }
        Ok(())
    }
}

fn damaged(cause: impl std::fmt::Display) -> Fault {
    Fault::new(format!("this sigrok session is damaged: {cause}"))
}

fn too_long() -> Fault {
    Fault::new(format!(
        "the samples unpack to more than the limit of {} GB. Save a shorter range of them",
        MOST_SAMPLE_BYTES >> 30
    ))
}

fn text_member(archive: &mut Archive, name: &str) -> Result<String, Fault> {
    let mut bytes = Vec::new();
    let member = archive.by_name(name).map_err(|error| damaged(format!("{name}: {error}")))?;
    member.take(MOST_TEXT_BYTES).read_to_end(&mut bytes).map_err(damaged)?;
    Ok(decode_any_text(&bytes))
}

/// The keys and values of an INI text. Of several devices, the first counts.
fn settings(metadata: &str) -> HashMap<&str, &str> {
    let pairs = metadata.lines().rev().filter_map(|line| line.split_once('='));
    pairs.map(|(key, value)| (key.trim(), value.trim())).collect()
}

/// The indexes of the member `stem`, or of `stem-1`, `stem-2` and so on.
fn pieces(archive: &Archive, stem: &str) -> Result<Vec<usize>, Fault> {
    let is_piece =
        |name: &Cow<str>| name.strip_prefix(stem).is_some_and(|end| end.starts_with('-'));
    let names: Vec<_> = match archive.file_names().flatten().filter(is_piece).count() {
        0 if archive.index_for_name(stem).is_none() => {
            return Err(Fault::new("this sigrok session has no samples of logic channels"));
        }
        0 => vec![stem.to_owned()],
        count => (1..=count).map(|number| format!("{stem}-{number}")).collect(),
    };
    let index = |name: &String| {
        archive.index_for_name(name).ok_or_else(|| damaged(format!("{name} is missing")))
    };
    let pieces: Vec<_> = names.iter().map(index).collect::<Result<_, _>>()?;
    // The sizes that the archive states spare the wait. Unpacking checks the limit again.
    let mut archive = archive.clone();
    let size = |&piece: &usize| archive.by_index_raw(piece).map_or(0, |member| member.size());
    if pieces.iter().map(size).fold(0, u64::saturating_add) > MOST_SAMPLE_BYTES {
        return Err(too_long());
    }
    Ok(pieces)
}

/// Reads a rate such as `400 kHz`.
fn hertz(text: &str) -> Option<f64> {
    let text = text.trim_end_matches("Hz").trim_end();
    let prefixes = [("k", 1e3), ("M", 1e6), ("G", 1e9), ("", 1.0)];
    let rate = prefixes.into_iter().find_map(|(prefix, factor)| {
        Some(text.strip_suffix(prefix)?.trim_end().parse::<f64>().ok()? * factor)
    });
    rate.filter(|&rate| rate > 0.0)
}
