//! The text that sigrok-cli and PulseView export from their I²C decoder: one annotation a line,
//! such as `i2c-1: Data write: F0` or `812-884 I²C: Address/Data: Data write: F0`.

use super::frame::{Buses, Frame};
use crate::formats::hex_byte::hex_byte;
use crate::util::Fault;
use crate::util::text::numbered_lines;

/// The annotations that come with a byte.
const KINDS: [&str; 4] = ["address write", "address read", "data write", "data read"];

#[derive(Clone, Copy)]
enum Annotation {
    /// The address of a write, which the decoder shows in 7 bits or in 8, as its user likes.
    Address(u8),
    Data(u8),
    /// The device did not acknowledge the byte before.
    Nack,
    /// A start, a stop or a read: whatever write there was is over.
    End,
}

struct AnnotatedLine<'a> {
    first_sample: Option<u64>,
    /// The name of the decoder, which tells the buses of a capture apart.
    decoder: &'a str,
    annotation: Annotation,
}

/// Whether any line of `text` is an annotation of the I²C decoder.
pub fn has_annotations(text: &str) -> bool {
    let is_annotation = |line: &str| KINDS.iter().any(|kind| line.contains(&format!("{kind}:")));
    // Rows of single bits may come first.
    text.lines()
        .filter(|line| line.contains(':'))
        .any(|line| is_annotation(&line.split('#').next().unwrap_or_default().to_lowercase()))
}

/// The frames that write.
pub fn frames(text: &str) -> Result<Vec<Frame>, Fault> {
    if text.trim_start().starts_with('{') {
        return Err(Fault::new("this is a trace in JSON. Export the annotations as plain text"));
    }
    let mut lines: Vec<AnnotatedLine> = numbered_lines(text)
        .filter_map(|(number, text)| parse_line(number, text).transpose())
        .collect::<Result<_, _>>()?;
    if !lines.iter().any(|line| matches!(line.annotation, Annotation::Address(_))) {
        return Err(Fault::new(
            "the capture has no line \"Address write\". Export the whole row Address/Data",
        ));
    }
    // PulseView can export one row after another.
    lines.sort_by_key(|line| line.first_sample);
    let mut buses = Buses::default();
    for AnnotatedLine { decoder, annotation, .. } in lines {
        match (annotation, buses.open_frame(decoder)) {
            (Annotation::Address(shown), _) => {
                buses.open(decoder, Frame::addressed(None, shown, false, true));
            }
            (Annotation::Data(byte), Some(frame)) => frame.push(byte, true),
            (Annotation::Nack, Some(frame)) => frame.refuse_last(),
            _ => buses.close(decoder),
        }
    }
    Ok(buses.frames)
}

/// Reads one line. Returns `None` for single bits, acknowledgements, and the lines of other
/// decoders.
fn parse_line(number: usize, text: &str) -> Result<Option<AnnotatedLine<'_>>, Fault> {
    let (first_sample, text) = split_off_samples(text);
    let mut parts = text.rsplit(':').map(|part| part.trim_matches([' ', '\t', '"'])).peekable();
    let last = parts.next().unwrap_or_default();
    let kind = parts
        .next_if(|part| KINDS.iter().any(|kind| part.eq_ignore_ascii_case(kind)))
        .unwrap_or_default();
    let decoder = parts.last().unwrap_or_default();
    let byte = || hex_byte(last, number);
    let annotation = match (kind.to_lowercase().as_str(), last.to_lowercase().as_str()) {
        ("address write", _) => Annotation::Address(byte()?),
        ("data write", _) => Annotation::Data(byte()?),
        (_, "nack") => Annotation::Nack,
        ("address read", _) | (_, "start" | "start repeat" | "stop") => Annotation::End,
        _ => return Ok(None),
    };
    Ok(Some(AnnotatedLine { first_sample, decoder, annotation }))
}

/// Splits a line that starts with a range such as `812-884` into its first sample and the rest.
fn split_off_samples(line: &str) -> (Option<u64>, &str) {
    let Some((range, rest)) = line.split_once(' ') else { return (None, line) };
    match range.split('-').next().and_then(|first| first.parse().ok()) {
        Some(first) => (Some(first), rest),
        None => (None, line),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The bytes that a device took in each frame.
    fn writes(text: &str) -> Result<Vec<Vec<u8>>, Fault> {
        let answered = frames(text)?.into_iter().filter(|frame| frame.taken > 0);
        Ok(answered.map(|frame| frame.taken_bytes().to_vec()).collect())
    }

    #[test]
    fn every_way_of_exporting_gives_the_same_writes() {
        let cli = "i2c-1: Start\ni2c-1: 1\ni2c-1: Write\ni2c-1: Address write: 5D\ni2c-1: \
                   ACK\ni2c-1: Data write: 10\ni2c-1: Stop";
        let rows = "90-99 I²C: Bits: 1\n50-60 I²C: Address/Data: Data write: 10\n9-40 I²C: \
                    Address/Data: Address write: BA";
        let two_buses =
            "i2c-1: Address write: 5D\ni2c-2: Start\ni2c-2: NACK\ni2c-1: Data write: 10";
        let refused = "Address write: 5D\nNACK\nData write: 77\nAddress write: 5D\nData write: \
                       10\nData write: 11\nNACK";
        let read = "Address write: 5D\nData write: 10\nStart repeat\nAddress read: 5D\nData read: \
                    00\nNACK";
        for text in [cli, rows, two_buses, refused, read] {
            assert!(has_annotations(text));
            assert_eq!(writes(text), Ok(vec![vec![0xBA, 0x10]]), "{text}");
        }
    }

    #[test]
    fn a_capture_without_addresses_or_with_a_bad_byte_is_refused() {
        assert!(writes("i2c-1: Data write: 10").unwrap_err().cause.contains("Address write"));
        assert!(
            writes(r#"{"traceEvents": [{"name": "Data write: 10"}]}"#)
                .unwrap_err()
                .cause
                .contains("plain text")
        );
        assert_eq!(
            writes("i2c-1: Address write: 5D\ni2c-1: Data write: 1").unwrap_err().line,
            Some(2)
        );
    }
}
