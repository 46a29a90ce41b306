//! Steps through a log, and looks at the screen on the way.

use std::collections::HashSet;

use crate::chip::{Address, Image, Memory, Run, screen};
use crate::compile::decompile::reader::{Reader, is_ink};
use crate::compile::recogniser::Recogniser;
use crate::design::{Cell, Strip};
use crate::formats::Dump;

/// What is on the screen. With the display off, that is nothing.
#[derive(Default)]
pub struct View {
    pub strips: Vec<Strip>,
    /// The characters that can be seen, each with its strip and column.
    pub ink: HashSet<((usize, usize), Cell)>,
}

impl View {
    /// Whether `other` has all of this view's characters, and more.
    pub fn is_part_of(&self, other: &Self) -> bool {
        self.ink.len() < other.ink.len() && self.ink.is_subset(&other.ink)
    }
}

#[derive(Clone)]
pub struct Replay<'a> {
    writes: &'a [Run],
    reader: &'a Reader,
    recogniser: Recogniser<'a>,
    memory: Memory,
    /// How many of the writes `memory` has had.
    done: usize,
    /// The register and the bit that switch the display on, unless the log never writes them. It
    /// then starts in the middle of things, with the display on.
    switch: Option<(Address, u8)>,
}

impl<'a> Replay<'a> {
    pub fn new(dump: &'a Dump, reader: &'a Reader) -> Self {
        let chip = dump.image.chip();
        let switch = Some(screen::output_switch(chip));
        Self {
            writes: &dump.writes,
            reader,
            recogniser: reader.recogniser(),
            memory: reader.memory(&Image::empty(chip)),
            done: 0,
            switch: switch.filter(|&(address, _)| dump.image.get(address).is_some()),
        }
    }

    /// Carries out the log up to the end of its first `writes`, and returns the addresses whose
    /// bytes that changes.
    pub fn advance_to(&mut self, writes: usize) -> Vec<Address> {
        let mut changed = Vec::new();
        for (address, byte) in self.writes[self.done..writes].iter().flat_map(Run::iter) {
            let before = self.memory.byte(address);
            self.memory.set(address, byte);
            changed.extend((self.memory.byte(address) != before).then_some(address));
        }
        self.done = writes;
        changed
    }

    pub fn view(&mut self) -> View {
        if self.switch.is_some_and(|(address, bit)| self.memory.byte(address) & bit == 0) {
            return View::default();
        }
        let strips = self.reader.table(&self.memory, &mut self.recogniser).strips;
        let mut ink = HashSet::new();
        for (row, strip) in strips.iter().enumerate() {
            let Some(text) = strip.as_text().filter(|text| text.shown) else { continue };
            let cells = text.cells.iter().enumerate().filter(|(_, cell)| is_ink(cell));
            ink.extend(cells.map(|(column, &cell)| ((row, column), cell)));
        }
        View { strips, ink }
    }
}
