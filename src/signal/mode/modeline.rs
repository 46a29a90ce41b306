//! X11 modelines, as cvt and gtf print them, as xrandr takes them, and as web pages spoil them.

use super::error::{LONGEST_AXIS, MOST_MEGAPIXELS};
use super::table::TV_ASPECT;
use super::{Axis, ModeError, Polarity, VideoMode};
use crate::util::text::excerpt;

/// The words that a modeline follows. xrandr's option has dashes before it.
const KEYWORDS: [&str; 2] = ["modeline", "newmode"];
const DOUBLE_QUOTES: [char; 10] = ['"', '“', '”', '„', '‟', '«', '»', '″', '＂', '〞'];
const SINGLE_QUOTES: [char; 11] = ['\'', '‘', '’', '‚', '‛', '‹', '›', '′', '`', '「', '」'];
const DASHES: [char; 8] = ['-', '‐', '‑', '‒', '–', '—', '―', '−'];

/// Above the line rate of any TV, and below that of any computer's monitor.
const HIGHEST_TV_LINE_RATE_HZ: f64 = 20e3;
/// No TV is wider than this, so a mode for one that has more columns has narrow pixels.
const WIDEST_TV_ASPECT: f64 = 2.0;

pub fn is_quote(letter: char) -> bool {
    DOUBLE_QUOTES.contains(&letter) || SINGLE_QUOTES.contains(&letter)
}

/// Whether `text` is an attempt at a modeline, rather than at a name.
pub fn is_meant(text: &str) -> bool {
    let numbers = text.split_whitespace().filter(|word| word.parse::<f64>().is_ok());
    numbers.count() > 3 || !after_keywords(text).is_empty()
}

/// Reads the modeline in `text`, whatever comments and commands stand before it.
pub fn parse(text: &str) -> Result<VideoMode, ModeError> {
    let lines = text.split(['\r', '\n']).filter(|line| !line.trim_start().starts_with('#'));
    let uncommented = lines.collect::<Vec<_>>().join("\n");
    let uncommented = uncommented.trim();
    let bare = uncommented.split_whitespace().next().is_some_and(|first| !is_keyword(first));
    // A `#` may also be a shell's prompt, or start a comment whose line end was lost in pasting.
    let starts = bare.then_some(uncommented).into_iter();
    let starts = starts.chain(after_keywords(uncommented)).chain(after_keywords(text));
    let read = |start| split_name(start).and_then(|(name, timings)| with_name(&name, timings));
    let outcome = starts.map(read).find(|outcome| *outcome != Err(ModeError::Shape));
    let mode = outcome.unwrap_or(Err(ModeError::Shape))?;
    Ok(VideoMode { modeline: Some(text.to_owned()), ..mode })
}

fn is_keyword(word: &str) -> bool {
    KEYWORDS.iter().any(|keyword| word.trim_start_matches(DASHES).eq_ignore_ascii_case(keyword))
}

/// What follows each of the first few keywords in `text`.
fn after_keywords(text: &str) -> Vec<&str> {
    const MOST_TRIED: usize = 4;
    let lower = text.to_ascii_lowercase();
    let found = KEYWORDS.iter().flat_map(|keyword| lower.match_indices(keyword).take(MOST_TRIED));
    found.map(|(start, keyword)| text[start + keyword.len()..].trim_start()).collect()
}

/// Splits a modeline into its name, which may be missing, and its timings.
fn split_name(line: &str) -> Result<(String, &str), ModeError> {
    let (name, timings) = if let Some(quoted) = line.strip_prefix(is_quote) {
        let alike: &[char] =
            if line.starts_with(DOUBLE_QUOTES) { &DOUBLE_QUOTES } else { &SINGLE_QUOTES };
        let straight = quoted.split_once('"').filter(|_| line.starts_with('"'));
        let (name, rest) = straight.or_else(|| quoted.split_once(alike)).ok_or(ModeError::Shape)?;
        // The X server's log has the rate after the name: `"800x480"x59.5`.
        let rate_and_timings = rest.split_once(' ').filter(|_| rest.starts_with('x'));
        (name, rate_and_timings.map_or(rest, |(_, timings)| timings))
    } else {
        let (first, rest) = line.split_once(char::is_whitespace).ok_or(ModeError::Shape)?;
        if decimal(first).is_some() { ("", line) } else { (first, rest) }
    };
    Ok((name.split_whitespace().collect::<Vec<_>>().join(" "), timings))
}

fn decimal(word: &str) -> Option<f64> {
    word.replace(',', ".").parse().ok()
}

/// The words of a modeline's timings in lower case, up to a remark in brackets or the next command.
fn words(timings: &str) -> impl Iterator<Item = String> {
    let is_end = |word: &str| word.starts_with(['(', '&', '|', '$']) || word == "xrandr";
    let command = timings.lines().map(|line| line.split('#').next().unwrap_or_default());
    command
        .flat_map(str::split_whitespace)
        .take_while(move |word| !is_end(word))
        .map(|word| word.trim_end_matches([';', '\\']).to_lowercase().replace(DASHES, "-"))
        .filter(|word| !word.is_empty() && word != "mhz")
}

/// Reads the part of a modeline that follows its name. An empty `name` is made from the size.
pub fn with_name(name: &str, timings: &str) -> Result<VideoMode, ModeError> {
    let mut words = words(timings);
    let megahertz = words.next().and_then(|word| decimal(word.trim_end_matches("mhz")));
    let megahertz =
        megahertz.filter(|mhz| (0.1..10_000.0).contains(mhz)).ok_or(ModeError::Shape)?;
    let horizontal = read_axis(&mut words, "horizontal")?;
    let vertical = read_axis(&mut words, "vertical")?;
    let mut mode = VideoMode {
        name: name.to_owned(),
        modeline: None,
        pixel_clock_hz: megahertz * 1e6,
        horizontal,
        vertical,
        interlaced: false,
        aspect: f64::from(horizontal.active) / f64::from(vertical.active),
    };
    let mut is_scanned_twice = false;
    for flag in words {
        match flag.as_str() {
            "+hsync" => mode.horizontal.polarity = Polarity::Positive,
            "+vsync" => mode.vertical.polarity = Polarity::Positive,
            "-hsync" | "-vsync" => {}
            "interlace" | "interlaced" => mode.interlaced = true,
            "doublescan" => is_scanned_twice = true,
            _ if is_keyword(&flag) => return Err(ModeError::Several),
            _ => return Err(ModeError::Flag(excerpt(&flag))),
        }
    }
    if is_scanned_twice {
        let Axis { active, sync_start, sync_end, total, .. } = &mut mode.vertical;
        for lines in [active, sync_start, sync_end, total] {
            *lines *= 2;
        }
    }
    if mode.line_rate_hz() < HIGHEST_TV_LINE_RATE_HZ && mode.aspect > WIDEST_TV_ASPECT {
        mode.aspect = TV_ASPECT;
    }
    if name.is_empty() {
        mode.name = mode.name_by_size('_');
    }
    let size = mode.picture_size();
    let is_too_large = size.width.max(size.height) > LONGEST_AXIS as usize
        || size.width * size.height > MOST_MEGAPIXELS * 1_000_000;
    if is_too_large { Err(ModeError::TooLarge(size)) } else { Ok(mode) }
}

fn read_axis(
    words: &mut impl Iterator<Item = String>,
    direction: &'static str,
) -> Result<Axis, ModeError> {
    let mut number =
        || words.next().and_then(|word| word.parse::<u32>().ok()).ok_or(ModeError::Shape);
    let [active, sync_start, sync_end, total] = [number()?, number()?, number()?, number()?];
    if [16, active, sync_start, sync_end, total, LONGEST_AXIS].is_sorted() {
        Ok(Axis { active, sync_start, sync_end, total, polarity: Polarity::Negative })
    } else {
        Err(ModeError::Numbers(direction))
    }
}
