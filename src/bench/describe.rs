//! Bytes in words: "strip 3, columns 4–9", "LD = 38".

use std::ops::Range;

use super::is_writable;
use crate::chip::annotate::{self, Annotations, CodeTarget, Role, WalkedStrip};
use crate::chip::{Address, Memory, Register, WordKind};
use crate::font::Font;

/// Stands for a character that is no letter.
pub(super) const SYMBOL: char = '·';

/// What the bytes at `addresses` are in the walk `annotations`, and what they say in `memory`.
pub fn describe(addresses: Range<Address>, annotations: &Annotations, memory: &Memory) -> String {
    let chip = memory.chip();
    let mut words: Vec<_> = (addresses.clone())
        .filter_map(|address| Some((address, annotations.role(address)?)))
        .collect();
    words.dedup_by_key(|(_, role)| *role);
    let groups = words.chunk_by(|&(_, role), &(_, next)| belong_together(role, next));
    let mut parts: Vec<_> = groups.map(|group| describe_group(group, memory)).collect();
    // Much firmware writes the two bytes of a code one by one.
    if let ([(address, Role::Code { .. })], 1) = (&words[..], addresses.len())
        && address % 2 == 0
    {
        parts[0] = format!("attributes of {}", parts[0]);
    }
    let registers = chip.registers_in(addresses.clone());
    parts.extend(registers.map(|register| describe_register(&register, memory)));
    match parts[..] {
        [] if addresses.clone().any(|at| is_writable(chip, at)) => "RAM off the screen".into(),
        [] => "an address that the chip ignores".into(),
        _ => parts.join("; "),
    }
}

/// One word's part in the walk, in full.
pub fn describe_role(role: Role) -> String {
    match role {
        Role::Descriptor { strip } => format!("Descriptor {}", strip + 1),
        Role::Code { strip, column } => {
            format!("The string that descriptor {} points to, column {}", strip + 1, column + 1)
        }
        Role::Slice { glyph, slice } => format!("User {glyph}, slice {slice}"),
    }
}

/// The letters of a strip, without the spaces and symbols around them.
pub fn strip_text(strip: &WalkedStrip, memory: &Memory) -> String {
    let text = letters(strip.codes.iter().copied(), memory);
    let words = text.split([' ', SYMBOL]).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

fn belong_together(role: Role, next: Role) -> bool {
    match (role, next) {
        (Role::Descriptor { .. }, Role::Descriptor { .. }) => true,
        (Role::Code { strip, .. }, Role::Code { strip: next, .. }) => strip == next,
        (Role::Slice { glyph, .. }, Role::Slice { glyph: next, .. }) => glyph == next,
        _ => false,
    }
}

/// Describes words that belong together, each given by one of its bytes.
fn describe_group(group: &[(Address, Role)], memory: &Memory) -> String {
    let span = |noun: &str, first: u16, count: usize| match count as u16 {
        1 => format!("{noun} {first}"),
        count => format!("{noun}s {first}–{}", first + count - 1),
    };
    let starts = group.iter().map(|&(address, _)| address & !1);
    match group[0].1 {
        Role::Descriptor { strip } if group.len() == 1 => {
            let fields = fields(memory, WordKind::Descriptor, memory.word(group[0].0 & !1));
            format!("descriptor {}: {fields}", strip + 1)
        }
        Role::Descriptor { strip } => span("descriptor", strip + 1, group.len()),
        Role::Code { strip, column } => {
            let is_end = |code| annotate::target_at(memory, code) == CodeTarget::EndOfLine;
            let text = letters(starts.clone(), memory);
            let (has_end, count) = (starts.clone().any(is_end), text.chars().count());
            let mut words = format!("strip {}", strip + 1);
            if count > 0 {
                words += &format!(", {}", span("column", column + 1, count));
            }
            if text.contains(|letter: char| letter != ' ' && letter != SYMBOL) {
                words += &format!(": \"{text}\"");
            }
            words + if has_end { ", end of line" } else { "" }
        }
        Role::Slice { glyph, .. } if group.len() == usize::from(glyph.slices) => glyph.to_string(),
        Role::Slice { glyph, slice } => {
            format!("{glyph}, {}", span("slice", slice.into(), group.len()))
        }
    }
}

fn describe_register(register: &Register, memory: &Memory) -> String {
    let bytes = register.addresses.clone().rev();
    let word = bytes.fold(0, |word, address| word << 8 | u16::from(memory.byte(address)));
    let has_switch = register.addresses.contains(&annotate::switch_register(memory.chip()));
    let state = if has_switch && !annotate::is_on(memory) { "off, " } else { "" };
    format!("{}: {state}{}", register.name, fields(memory, register.kind(), word))
}

fn fields(memory: &Memory, kind: WordKind, word: u16) -> String {
    memory.chip().describe_word(kind, word).replace(' ', ", ").replace('=', " = ")
}

fn letters(codes: impl Iterator<Item = Address>, memory: &Memory) -> String {
    /// The Latin, Greek and Cyrillic letters end here. What follows in a ROM are bars and arrows.
    const LAST_LETTER: char = '\u{52F}';
    let charset = &Font::stand_in(memory.chip()).charset;
    let letter = |code| match annotate::target_at(memory, code) {
        CodeTarget::Rom(code) => {
            Some(charset.character(code).filter(|&letter| letter <= LAST_LETTER).unwrap_or(SYMBOL))
        }
        CodeTarget::User(_) => Some(SYMBOL),
        CodeTarget::Blank => Some(' '),
        CodeTarget::EndOfLine => None,
    };
    codes.filter_map(letter).collect()
}
