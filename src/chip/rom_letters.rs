//! Which character each code of a chip's ROM is known to stand for.

use super::{Chip, RomKind};

/// Runs of characters, each with its first code. No ROM of the STV942x has a space: code 20 is a
/// letter.
type Runs = &'static [(u8, &'static str)];

const DIGITS_AND_LETTERS: Runs = &[
    (0x30, "0123456789"),
    (0x41, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    (0x61, "abcdefghijklmnopqrstuvwxyz"),
];
/// The STV9420's characters. The rest of its table cannot be read in the surviving scans.
const STV9420: Runs = &[(0x21, "!\"#"), (0x25, "%&'()*+,-./"), (0x3A, ":;<=>?")];
const STV9425: Runs = &[
    (0x20, "àèùêôëß'âîçñ"),
    (0x2E, "./"),
    (0x3A, ":±+=-"),
    (0x40, "ò"),
    (0x5B, "áóíú"),
    (0x60, "é"),
    (0x7B, "äöåü"),
];

/// The STV9410's characters, after the related EF9345. The rest is unknown.
const STV9410: Runs =
    &[(0x20, " !\"#$%&'()*+,-./"), (0x3A, ":;<=>?@"), (0x5B, "[\\]"), (0x5F, "_`")];

impl Chip {
    /// The character at this code of the ROM's letter set, where that is known.
    pub fn rom_letter(self, code: u8) -> Option<char> {
        let own = match self.spec().rom {
            RomKind::Stv9420 => STV9420,
            RomKind::Stv9425 => STV9425,
            RomKind::Stv9410 => STV9410,
        };
        let mut runs = DIGITS_AND_LETTERS.iter().chain(own);
        runs.find_map(|&(first, run)| run.chars().nth(code.checked_sub(first)?.into()))
    }
}
