//! Arduino sketches and the desktop's `main.c`, which belong to the user once they are changed.

use crate::design::Design;
use crate::design::c_names::Kind;
use crate::design::menu::Shows;
use crate::util::numbers::crc32;

const MENU_SKETCH: &str = include_str!("../../../assets/firmware/sketch.ino");
const DESKTOP_MAIN: &str = include_str!("../../../assets/firmware/desktop.c");
const COMMANDS_PLACE: &str = "/* THE COMMANDS */\n";
/// The line of each that the calls of `osd_set_text` replace.
const SAMPLES_PLACE: &str = "    /* THE SAMPLES */\n";

/// A sketch's text, whose last line has a checksum of the others.
pub struct Sketch {
    /// What it is for, as "menu". No sketch replaces one of another purpose.
    purpose: &'static str,
    pub(super) text: String,
}

impl Sketch {
    pub(super) fn new(purpose: &'static str, code: &str) -> Self {
        let code = format!("{code}\n");
        Self { purpose, text: format!("{code}{}\n", seal(purpose, &code)) }
    }

    /// The sketch that runs a design's menu, with the texts' samples filled in. The design's pages
    /// are expanded.
    pub fn of_menu(design: &Design) -> Self {
        Self::new("menu", &MENU_SKETCH.replace(SAMPLES_PLACE, &sample_calls(design)))
    }

    /// Like [`Sketch::of_menu`], for a PC whose output goes to `monitor`.
    pub fn for_desktop(design: &Design) -> Self {
        let chip: &str = design.chip().into();
        let mode = &design.setup.modes[0].video.name;
        // A modeline's name is the user's own text, and names no mode that `monitor` knows.
        let is_known =
            design.chip().spec().has_line_pll && *mode == design.setup.modes[0].video.source();
        let mode = if is_known { format!(" --mode {mode}") } else { String::new() };
        let commands = format!(
            "//     cc main.c osd_menu.c -o menu\n//     ./menu | osd-designer monitor - --chip {chip}{mode}\n"
        );
        let code = DESKTOP_MAIN.replace(COMMANDS_PLACE, &commands);
        Self::new("desktop", &code.replace(SAMPLES_PLACE, &sample_calls(design)))
    }

    /// Whether `old` is a sketch of the same purpose that nobody has changed, but for its line
    /// ends or a byte-order mark.
    pub(super) fn may_replace(&self, old: &str) -> bool {
        let mut lines: Vec<_> = old.trim_start_matches('\u{FEFF}').trim_end().lines().collect();
        lines.pop().is_some_and(|last| last == seal(self.purpose, &(lines.join("\n") + "\n")))
    }
}

fn sample_calls(design: &Design) -> String {
    let texts = design.firmware_texts().into_iter().zip(design.identifiers(Kind::Text));
    let calls = texts.filter_map(|(slot, name)| {
        let Shows::Text { sample, .. } = &slot.shows else { return None };
        (!sample.is_empty()).then(|| format!("    osd_set_text({name}, {});\n", quoted(sample)))
    });
    calls.collect()
}

fn seal(purpose: &str, code: &str) -> String {
    let sum = crc32(code.as_bytes());
    format!("// osd-designer renews this {purpose} sketch only while it is unchanged: {sum:08X}")
}

/// A string literal of C and C++ with the text's UTF-8. The literal itself is ASCII.
fn quoted(text: &str) -> String {
    let mut literal = String::from('"');
    for byte in text.bytes() {
        let letter = char::from(byte);
        match letter {
            '"' | '\\' => literal.extend(['\\', letter]),
            // Two question marks would begin a trigraph.
            '?' if literal.ends_with('?') => literal += "\\?",
            ' '..='~' => literal.push(letter),
            // An octal escape ends after three digits. One in hex would take in those that follow.
            _ => literal += &format!("\\{byte:03o}"),
        }
    }
    literal + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_stays_text() {
        assert_eq!(quoted("\"a\\ */ ???/ é1\n"), r#""\"a\\ */ ?\?\?/ \303\2511\012""#);
    }

    #[test]
    fn only_an_unchanged_sketch_of_the_same_purpose_is_replaced() {
        let (old, new) = (Sketch::new("menu", "one\ntwo\n").text, Sketch::new("menu", "three\n"));
        assert!(new.may_replace(&old));
        assert!(new.may_replace(&format!("\u{FEFF}{}\r\n", old.replace('\n', "\r\n"))));
        let relay = Sketch::new("relay", "one\ntwo\n").text;
        for other in [old.replace("two", "Two"), old + "more\n", relay, String::new()] {
            assert!(!new.may_replace(&other), "{other}");
        }
    }
}
