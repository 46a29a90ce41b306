//! Single descriptors and codes, in a design's terms.

use std::ops::Range;

use crate::chip::stv942x::layout::{Attributes, Character, Descriptor, Ground};
use crate::chip::{Address, Chip, Memory};
use crate::compile::reading::{ReadCell, ReadCharacter};
use crate::design::{Background, Strip, Style, Text};

pub fn descriptor(word: u16) -> Strip {
    match Descriptor::decode(word) {
        Descriptor::Spacing { lines } => Strip::spacing(lines.into()),
        Descriptor::Text { shown, zoom, string } => {
            Strip::Text(Text { shown, zoom, address: Some(string), ..Text::default() })
        }
    }
}

pub fn string(memory: &Memory, addresses: Range<Address>) -> Vec<ReadCell> {
    let cell = |address| {
        let [attributes, character] = memory.word(address).to_le_bytes();
        let character = match Character::decode(character) {
            Character::Rom(code) => ReadCharacter::Rom(code),
            Character::User(number) => ReadCharacter::User(number),
            Character::Space => ReadCharacter::Space,
            Character::EndOfLine => ReadCharacter::EndOfLine,
        };
        ReadCell { character, style: style(memory.chip(), Attributes::decode(attributes)) }
    };
    addresses.step_by(2).map(cell).collect()
}

pub fn style(chip: Chip, Attributes { foreground, ground, flash }: Attributes) -> Style {
    let bg = match ground {
        Ground::Solid(colour) => colour.into(),
        Ground::Clear { shadow_below, shadow_right } => {
            match (shadow_below && chip.spec().has_shadow_below, shadow_right) {
                (true, true) => Background::Shadow,
                (true, false) => Background::ShadowBelow,
                (false, true) => Background::ShadowRight,
                (false, false) => Background::Clear,
            }
        }
    };
    Style { fg: foreground, bg, flash, ..Style::default() }
}
