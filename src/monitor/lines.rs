//! Cuts bytes into lines, as they come.

/// A line that writes the largest RAM whole is shorter than this, even as `0x3F, `.
const LONGEST_LINE_BYTES: usize = 48 * 1024;

/// The start of a line whose end has not come yet.
#[derive(Default)]
pub struct Lines {
    start: Vec<u8>,
    is_cut: bool,
}

pub struct Line {
    pub text: String,
    /// Whether the line was too long, and has lost its end.
    pub is_cut: bool,
}

impl Lines {
    /// The lines that `bytes` complete. Empty ones are left out, so CR, LF and both all end a line.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Line> {
        let mut lines = Vec::new();
        for &byte in bytes {
            match byte {
                b'\r' | b'\n' => lines.extend(self.finish()),
                // A port gives zeros while its board resets, and UTF-16 has them between letters.
                0 => {}
                _ if self.start.len() == LONGEST_LINE_BYTES => self.is_cut = true,
                _ => self.start.push(byte),
            }
        }
        lines
    }

    /// Takes what has come since the last line's end, unless that is blank.
    pub fn finish(&mut self) -> Option<Line> {
        let Self { start, is_cut } = std::mem::take(self);
        let marks: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];
        let bytes = marks.into_iter().find_map(|mark| start.strip_prefix(mark)).unwrap_or(&start);
        let text = printable(&String::from_utf8_lossy(bytes));
        (!text.trim().is_empty()).then_some(Line { text, is_cut })
    }
}

/// `text` without a terminal's escape sequences and control characters.
fn printable(text: &str) -> String {
    let mut parts = text.split("\x1B[");
    let first = parts.next();
    let after_sequences = parts.map(|part| {
        let last = part.find(|letter| ('@'..='~').contains(&letter));
        last.map_or("", |last| &part[last + 1..])
    });
    let letters = first.into_iter().chain(after_sequences).flat_map(str::chars);
    letters.filter(|&letter| letter == '\t' || !letter.is_control()).collect()
}
