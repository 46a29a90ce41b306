//! A terminal's log of the Bus Pirate's I²C sniffer, from any of its firmwares: `[0xBA+0xF3+]`,
//! `[ W[0x5D]+ [0xF3]+]` and the like, among prompts and banners.

use super::Frame;
use crate::signal::{Device, bytes_from_hex};
use crate::util::Fault;
use crate::util::text::{excerpt, numbered_lines};

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Start,
    Stop,
    /// A byte as it went on the wire, and whether it was acknowledged.
    Byte(u8, bool),
}

/// Whether `text` holds what a sniffer printed, or at least its start.
pub fn is_sniffed(text: &str) -> bool {
    let has_prompt = || text.lines().any(|line| line.starts_with("I2C>"));
    // Bytes with neither brackets nor signs are a plain bus log.
    let is_traffic = |line: &str| {
        line.contains(['[', '+', '-']) && {
            let (tokens, rest) = tokens(without_time(line.trim()));
            let bytes = tokens.iter().filter(|token| matches!(token, Token::Byte(..))).count();
            bytes > 1 && (rest.is_empty() || tokens.contains(&Token::Start))
        }
    };
    text.lines().any(is_traffic) || has_prompt() && text.to_ascii_lowercase().contains("sniff")
}

pub fn frames(text: &str) -> Result<Vec<Frame>, Fault> {
    let lines = unwrapped_lines(text);
    let mut frames = Vec::new();
    for (number, line) in &lines {
        let (tokens, rest) = tokens(line);
        let has_more_bytes = rest.to_ascii_lowercase().contains("0x");
        let is_in_frame = tokens.len() > 1 && tokens.last() != Some(&Token::Stop);
        // The log itself may stop anywhere.
        let is_cut_off =
            lines.last().is_some_and(|(last, _)| last == number) && !rest.contains([']', '+', '-']);
        let is_damaged = is_in_frame || has_more_bytes && !tokens.is_empty();
        if !rest.is_empty() && is_damaged && !is_cut_off && !has_prompt_first(rest) {
            let cause = format!("{} is not a byte as a Bus Pirate prints it", excerpt(rest));
            return Err(Fault::at(*number, cause));
        }
        if tokens.contains(&Token::Start) || tokens.contains(&Token::Stop) {
            frames.extend(bracketed(&tokens));
        } else if rest.is_empty() {
            frames.extend(bare(&tokens));
        }
    }
    Ok(frames)
}

fn has_prompt_first(text: &str) -> bool {
    text.starts_with("I2C>")
}

/// The lines, with those joined again that a terminal has wrapped in the middle of a frame.
fn unwrapped_lines(text: &str) -> Vec<(usize, String)> {
    let is_sniffers = |letter: char| letter.is_ascii_hexdigit() || "xXWR[]+- ".contains(letter);
    let mut lines: Vec<(usize, String)> = Vec::new();
    for (number, line) in numbered_lines(text) {
        let line = without_time(line);
        let goes_on = |before: &str| {
            before.starts_with('[')
                && byte(before).is_none()
                && !(before.ends_with(']') && line.starts_with('['))
                && line.chars().all(is_sniffers)
        };
        match lines.last_mut() {
            Some((_, before)) if goes_on(before) => before.push_str(line),
            _ => lines.push((number, line.to_owned())),
        }
    }
    lines
}

/// A line without the `[12:30:05.120]` that a terminal may put before it.
fn without_time(line: &str) -> &str {
    match line.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        Some((time, rest)) if time.contains(':') => rest.trim_start(),
        _ => line,
    }
}

/// The tokens at the start of a line, and whatever follows them.
fn tokens(mut line: &str) -> (Vec<Token>, &str) {
    let mut tokens = Vec::new();
    loop {
        line = line.trim_start();
        let bracket = |letter, token| Some((token, line.strip_prefix(letter)?));
        let next = byte(line).or(bracket('[', Token::Start)).or(bracket(']', Token::Stop));
        let Some((token, rest)) = next else { return (tokens, line) };
        tokens.push(token);
        line = rest;
    }
}

/// The byte at the start of `text`, and the rest. Without a sign, it was acknowledged.
fn byte(text: &str) -> Option<(Token, &str)> {
    /// What stands before and after the two digits, and how they give the byte.
    type Spelling = (&'static str, &'static str, fn(u8) -> u8);
    const SPELLINGS: [Spelling; 9] = [
        ("0x", "", |byte| byte),
        ("[0x", "]", |byte| byte),
        ("0x[", "]", |byte| byte),
        ("W[0x", "]", |address| Device(address).write_byte()),
        ("R[0x", "]", |address| Device(address).read_byte()),
        ("W0x[", "]", |address| Device(address).write_byte()),
        ("R0x[", "]", |address| Device(address).read_byte()),
        ("W0x", "", |address| Device(address).write_byte()),
        ("R0x", "", |address| Device(address).read_byte()),
    ];
    SPELLINGS.into_iter().find_map(|(opening, closing, on_the_wire)| {
        let (start, rest) = text.split_at_checked(opening.len())?;
        let (digits, rest) =
            rest.split_at_checked(2).filter(|_| start.eq_ignore_ascii_case(opening))?;
        let byte = on_the_wire(bytes_from_hex(digits)?[0]);
        if let Some(rest) = rest.strip_prefix("-]").filter(|_| opening.ends_with('[')) {
            return Some((Token::Byte(byte, false), rest));
        }
        let rest = rest.strip_prefix(closing)?;
        let is_acked = !rest.starts_with('-');
        Some((Token::Byte(byte, is_acked), rest.strip_prefix(['+', '-']).unwrap_or(rest)))
    })
}

/// The frames of a line with brackets. Bytes whose START was missed belong to none.
fn bracketed(tokens: &[Token]) -> Vec<Frame> {
    let mut frames = Vec::new();
    let mut open: Option<Frame> = None;
    for &token in tokens {
        match (token, &mut open) {
            (Token::Start, _) => frames.extend(open.replace(Frame::default())),
            (Token::Stop, _) => frames.extend(open.take()),
            (Token::Byte(byte, is_acked), Some(frame)) => frame.push(byte, is_acked),
            (Token::Byte(..), None) => {}
        }
    }
    frames.extend(open.map(|frame| Frame { is_cut_short: true, ..frame }));
    frames
}

/// The frames of a line without brackets, where a repeated START does not show. A read gives itself
/// away by the device's read byte, and by the NAK that ends it.
fn bare(tokens: &[Token]) -> Vec<Frame> {
    /// The device's address and two bytes of a place in it.
    const BEFORE_A_READ: usize = 3;
    let read_start = match *tokens {
        [Token::Byte(address, _), .., Token::Byte(_, false)] => (BEFORE_A_READ..tokens.len())
            .find(|&index| tokens[index] == Token::Byte(address | 1, true)),
        _ => None,
    };
    let (write, read) = tokens.split_at(read_start.unwrap_or(tokens.len()));
    bracketed(&[&[Token::Start], write, &[Token::Start], read, &[Token::Stop]].concat())
}
