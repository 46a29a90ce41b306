//! What a chip says of the words in its memory.

use std::ops::Range;

use super::fields::Fields;
use super::{Address, BitField, Chip, WordKind};
use crate::util::overlap;

/// One of the datasheet's registers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Register {
    pub addresses: Range<Address>,
    pub name: &'static str,
}

impl Register {
    pub fn kind(&self) -> WordKind {
        WordKind::Register(self.addresses.start)
    }
}

impl Chip {
    /// The fields of `word`, from its top bit down. Which there are may depend on the word, as on
    /// the top bit of a descriptor. The chip ignores the bits that are in none.
    pub fn fields(self, kind: WordKind, word: u16) -> Vec<BitField> {
        let mut fields = Fields { word, list: Vec::new() };
        self.behaviour().fields(self, kind, &mut fields);
        fields.list
    }

    /// The fields of `word` on one line, such as "OSD FL=1 P=0040".
    pub fn describe_word(self, kind: WordKind, word: u16) -> String {
        let fields = self.fields(kind, word);
        fields.iter().filter_map(|field| field.brief(word)).collect::<Vec<_>>().join(" ")
    }

    /// How many bytes a word of this kind has: one or two.
    pub fn word_bytes(self, kind: WordKind) -> u16 {
        match kind {
            WordKind::Descriptor | WordKind::Code => 2,
            WordKind::Slice => self.cell().width.div_ceil(8) as u16,
            WordKind::Register(_) => self.spec().register_bytes,
        }
    }

    /// Every register, by rising address.
    pub fn registers(self) -> impl Iterator<Item = Register> {
        let width = self.spec().register_bytes;
        let starts = self.memory_map().registers().step_by(width.into());
        starts
            .zip(self.behaviour().register_names())
            .map(move |(start, &name)| Register { addresses: start..start + width, name })
    }

    /// The registers that have a byte among `addresses`.
    pub fn registers_in(self, addresses: Range<Address>) -> impl Iterator<Item = Register> {
        self.registers().filter(move |register| overlap(&register.addresses, &addresses))
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;

    /// The bits that some field has, which must not overlap.
    fn covered(chip: Chip, kind: WordKind, word: u16) -> u16 {
        let fields = chip.fields(kind, word);
        assert!(fields.is_sorted_by(|high, low| high.bits.start >= low.bits.end), "{fields:?}");
        fields.iter().map(BitField::mask).sum()
    }

    #[test]
    fn the_fields_of_each_register_cover_the_bits_that_the_chip_keeps() {
        for &chip in Chip::VARIANTS {
            let addresses = chip.registers().flat_map(|register| register.addresses);
            assert!(addresses.eq(chip.memory_map().registers()));
            for register in chip.registers() {
                let bytes = register.addresses.clone().rev();
                let used = bytes.fold(0, |bits, at| bits << 8 | u16::from(chip.used_bits(at)));
                for word in [0, used] {
                    assert_eq!(covered(chip, register.kind(), word), used, "{chip} {register:?}");
                }
            }
        }
    }

    #[test]
    fn words_in_ram_have_the_fields_of_the_datasheets() {
        use {Chip::*, WordKind::*};
        for (chip, kind, word, bits, text) in [
            (Stv9420, Descriptor, 0x0028, 0x80FF, "Type=0 SL=40"),
            (Stv9420, Descriptor, 0xD246, 0xD3FE, "Type=1 DE ZY C=0246"),
            (Stv9420, Code, 0x421E, 0xFFFF, "Number=42 BK=1 FL RGB=6"),
            (Stv9420, Code, 0x81A7, 0xFFFF, "SET Number=01 BK3 BK1 RGB=7"),
            (Stv9420, Slice, 0x0801, 0x0FFF, "PX=801"),
            (Stv9426, Register(0x3FF0), 0x66, 0xFF, "H↑ LD=38"),
            (Stv9420, Register(0x3FF3), 0x91, 0xF7, "OSD FL=1 P=0040"),
            (Stv9410, Descriptor, 0x6014, 0xEFFF, "Type=0 RTP FFB C=0 SL=20"),
            (Stv9410, Descriptor, 0xAAF8, 0xFFFF, "Type=1 DE C=15F0"),
            (Stv9410, Code, 0x4152, 0xFFFF, "Number=41 Type=0 IV DH FC=2"),
            (Stv9410, Code, 0x7F9C, 0xFFFF, "Number=7F Type=1 BC=1 FL FC=4"),
            (Stv9410, Code, 0xEC91, 0xFFFF, "Control=7 IF IB Type=1 BC=1 FC=1"),
            (Stv9410, Slice, 0x81, 0xFF, "PX=81"),
            (Stv9410, Register(0x2FF8), 0x5754, 0x7F77, "P=15C0 G=1400 A=1000"),
        ] {
            assert_eq!(chip.describe_word(kind, word), text);
            assert_eq!(covered(chip, kind, word), bits, "{text}");
        }
    }

    #[test]
    fn setting_a_field_leaves_the_other_bits() {
        let fields = Chip::Stv9410.fields(WordKind::Code, 0x7F9C);
        let background = fields.iter().find(|field| field.name == "BC").unwrap();
        assert_eq!(background.meaning, "on blue");
        assert_eq!(background.set(0x7F9C, 0x0A), 0x7FAC);
    }
}
