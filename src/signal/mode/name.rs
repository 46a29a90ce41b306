//! The names of video modes, however they are spelt.

use super::modeline::is_quote;
use super::{ModeError, VideoMode};
use crate::util::text::did_you_mean;

/// The mode of `own` that has this name, or else the standard mode that it stands for.
pub fn find(own: &[&VideoMode], name: &str) -> Option<VideoMode> {
    let sought = plain(name);
    let is_named = |mode: &VideoMode| plain(&mode.name) == sought;
    let own = || own.iter().copied();
    let own = own().find(|mode| mode.name == name).or_else(|| own().find(|mode| is_named(mode)));
    own.cloned()
        .or_else(|| VideoMode::standard().find(is_named))
        .or_else(|| VideoMode::standard().find(|mode| other_names(mode).contains(&sought)))
        .or_else(|| only_one_of_size(&sought))
}

/// The error for a name that [`find`] does not know, with the nearest that it does.
pub fn unknown(own: &[&VideoMode], name: &str) -> ModeError {
    const LONGEST_SHOWN: usize = 60;
    let standard: Vec<_> = VideoMode::standard().collect();
    let names = own.iter().copied().chain(&standard).map(|mode| mode.name.as_str());
    let typed = name.to_lowercase().replace("hz", "");
    let hint = did_you_mean(typed.trim(), names);
    ModeError::Unknown { name: name.chars().take(LONGEST_SHOWN).collect(), hint }
}

/// What a mode is called by its size and rate, as [`plain`] spells it.
fn other_names(mode: &VideoMode) -> Vec<String> {
    let (width, height) = (mode.horizontal.active, mode.vertical.active);
    let scan = if mode.interlaced { 'i' } else { 'p' };
    let rate = mode.frame_rate_hz().round();
    let mut names = vec![mode.name_by_size('@'), format!("{width}x{height}{scan}@{rate}")];
    // Only television's modes go by their lines alone.
    if !mode.name.contains('@') && mode.name != "LCD" {
        names.extend([format!("{height}{scan}"), format!("{height}{scan}@{rate}")]);
    }
    names
}

/// The standard mode of a size such as `1152x864`, unless that size has several.
fn only_one_of_size(size: &str) -> Option<VideoMode> {
    let mut modes = VideoMode::standard()
        .filter(|mode| format!("{}x{}", mode.horizontal.active, mode.vertical.active) == size);
    modes.next().filter(|_| modes.next().is_none())
}

/// One spelling for all that mean the same: `1024 × 768, 75.03 Hz` is `1024x768@75`, and `720P50`
/// is `720p@50`.
fn plain(name: &str) -> String {
    let name = name.to_lowercase().replace(['×', '*'], "x");
    let name = name.trim_matches(is_quote).trim();
    let name = name.trim_end_matches("hz").trim_end();
    let is_numeral = |letter: char| letter.is_ascii_digit() || ".,".contains(letter);
    let (before, rate) = name.split_at(name.trim_end_matches(is_numeral).len());
    let size = before.trim_end_matches(['@', ',', '/', '-', ' ']);
    let has_rate = size.starts_with(|first: char| first.is_ascii_digit())
        && (size.ends_with(['p', 'i']) || size != before && !size.ends_with('x'));
    let name = match rate.replace(',', ".").parse::<f64>() {
        Ok(rate) if has_rate => format!("{size}@{}", rate.round()),
        _ => name.to_owned(),
    };
    name.split_whitespace().collect()
}
