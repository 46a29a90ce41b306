//! What a chip holds at one moment, and its words.

use std::ops::{Range, RangeInclusive};

use super::surroundings::Surroundings;
use super::warnings::{self, Warning};
use crate::chip::annotate::{self, Annotations, CodeTarget, Role};
use crate::chip::{Address, BitField, Chip, Image, Memory, WordKind, screen};
use crate::compile::Viewing;
use crate::font::Font;
use crate::signal::Screen;
use crate::video::Failure;

/// The chip after some of a log's writes, or with an image in it.
pub struct Moment {
    /// How many writes have been made.
    pub writes: usize,
    /// The bytes that have been given to the chip.
    pub image: Image,
    /// What takes a board to this moment, even from a later one: `image`, and the bytes that only
    /// later writes give, as they are in `memory`.
    pub upload: Image,
    /// `image` in a chip that was reset and cleared.
    pub memory: Memory,
    pub screen: Screen,
    pub annotations: Annotations,
    /// What would go wrong on a board.
    pub warnings: Vec<Warning>,
    /// What a screen would show in place of a steady menu.
    pub failure: Option<Failure>,
}

/// A descriptor, a code, a slice or a register, at the address of its first byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub kind: WordKind,
    pub address: Address,
}

impl Word {
    pub fn addresses(self, chip: Chip) -> Range<Address> {
        self.address..self.address + chip.word_bytes(self.kind)
    }
}

impl Moment {
    pub(super) fn new(writes: usize, image: Image, last: &Image, around: &Surroundings) -> Self {
        let memory = screen::memory_of(&image, &around.rom);
        let screen = screen::of_image(&image, &around.video);
        let mut upload = image.clone();
        let later = last.iter().filter(|&(address, _)| image.get(address).is_none());
        upload.extend(later.map(|(address, _)| (address, memory.byte(address))));
        let annotations = Annotations::new(&memory, screen.raster.height);
        let check = warnings::check(&image, around);
        let warnings = warnings::of_check(&check);
        let failure = check.failure(Viewing::default());
        Self { writes, image, upload, memory, screen, annotations, warnings, failure }
    }

    /// The byte as it was given, or else as the preview takes it to be.
    pub fn byte(&self, address: Address) -> u8 {
        self.image.get(address).unwrap_or_else(|| self.memory.byte(address))
    }

    /// The word that holds a byte. RAM that the display does not read is taken for `unread`.
    pub fn word_at(&self, address: Address, unread: WordKind) -> Word {
        let chip = self.image.chip();
        let register = chip.registers().find(|register| register.addresses.contains(&address));
        let kind = register
            .map(|register| register.kind())
            .or(self.annotations.role(address).map(Role::kind))
            .unwrap_or(unread);
        Word { kind, address: address - address % chip.word_bytes(kind) }
    }

    pub fn value(&self, word: Word) -> u16 {
        let bytes = word.addresses(self.image.chip()).rev();
        bytes.fold(0, |value, address| value << 8 | u16::from(self.byte(address)))
    }

    /// The code that has a byte at `address`, if it fills a cell of the screen.
    pub fn cell_at(&self, address: Address) -> Option<Address> {
        let code = address & !1;
        let is_read = self.annotations.strips.iter().any(|strip| strip.codes.contains(&code));
        (is_read && annotate::target_at(&self.memory, code) != CodeTarget::EndOfLine)
            .then_some(code)
    }

    /// The bytes that make the code at `code` show `letter`, if the ROM has that.
    pub fn bytes_for_letter(&self, code: Address, letter: char) -> Option<[(Address, u8); 2]> {
        let charset = &Font::stand_in(self.image.chip()).charset;
        let number = if letter == ' ' { None } else { Some(charset.code(letter)?) };
        let [low, high] = annotate::with_letter(&self.memory, code, number).to_le_bytes();
        Some([(code, low), (code + 1, high)])
    }

    /// The words of the kind of `word` that have a byte among `addresses`.
    pub fn words_like(&self, word: Word, addresses: RangeInclusive<Address>) -> Vec<Word> {
        let is_ram = |&address: &Address| address < self.image.chip().memory_map().ram_bytes;
        let words = addresses.filter(is_ram).map(|address| self.word_at(address, word.kind));
        let mut words: Vec<_> = words.filter(|other| other.kind == word.kind).collect();
        words.dedup();
        words
    }

    /// The bytes that give `word` a new value, and change the same fields in each of `others` that
    /// has them.
    pub fn bytes_for(&self, word: Word, new: u16, others: &[Word]) -> Vec<(Address, u8)> {
        let (chip, old) = (self.image.chip(), self.value(word));
        let mut changed = chip.fields(word.kind, old);
        changed.retain(|field| field.get(old) != field.get(new));
        let is_changed = |own: &BitField| {
            changed.iter().any(|field| (field.name, &field.bits) == (own.name, &own.bits))
        };
        let follow = |&other: &Word| {
            let value = self.value(other);
            let fields = chip.fields(other.kind, value).into_iter().filter(is_changed);
            (other, fields.fold(value, |value, field| field.set(value, field.get(new))))
        };
        let others = others.iter().filter(|&&other| other != word).map(follow);
        let values = others.chain([(word, new)]);
        values.flat_map(|(word, value)| word.addresses(chip).zip(value.to_le_bytes())).collect()
    }
}
