//! What each write of a log does to the screen.
//!
//! A log does not say when a screen is complete, so its writes are grouped into *drawings* by what
//! they do. A drawing ends at a comment, at a turn of the page, and where one of its own bytes on
//! the screen is written over.

use super::log::Log;
use super::surroundings::Surroundings;
use crate::chip::annotate::{self, Annotations, CodeTarget, Role};
use crate::chip::screen::{self, Addresses};
use crate::chip::{Address, Image, Memory, Run};

/// What a write does to the screen, from the most to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum Mark {
    /// The write is the last of its drawing to change the screen.
    Finishes,
    /// Like `Finishes`, but the display is then off, or has no strip of text.
    Hides,
    /// It changes the screen, and so does a later write of the same drawing.
    HalfDrawn,
    /// It changes only bytes that the display does not read.
    Unseen,
    /// It changes only registers that drive a pin, and have no part in the picture.
    SetsPin,
    /// The chip holds its bytes already, or ignores them.
    Idle,
}

/// Each write's mark, and the number of writes after which each drawing ends.
pub fn of(log: &Log, surroundings: &Surroundings) -> (Vec<Mark>, Vec<usize>) {
    let chip = log.chip();
    let mut follower = Follower::new(surroundings);
    let mut held = Image::empty(chip);
    let mut drawings = Drawings::new(chip.memory_map().registers().end.into());
    for (index, write) in log.iter().enumerate() {
        let mut changed = Vec::new();
        for (address, byte) in write.run.iter() {
            let before = held.get(address);
            held.set(address, byte & chip.used_bits(address));
            changed.extend((held.get(address) != before).then_some(address));
        }
        let is_pin = |&at: &Address| at >= chip.memory_map().ram_bytes && !follower.is_read(at);
        let unseen = match changed.iter().all(is_pin) {
            _ if changed.is_empty() => Mark::Idle,
            true => Mark::SetsPin,
            false => Mark::Unseen,
        };
        let was_on = annotate::is_on(&follower.memory);
        changed.retain(|&address| follower.is_read(address));
        follower.write(&write.run);
        let is_seen = !changed.is_empty() && (was_on || annotate::is_on(&follower.memory));
        let turns = is_seen && screen::show_registers(chip).iter().any(|at| changed.contains(at));

        if write.heading().is_some() {
            drawings.end(index);
        }
        if is_seen {
            let shows_text = follower.annotations.shows_text(&follower.memory);
            drawings.draw(&changed, turns, if shows_text { Mark::Finishes } else { Mark::Hides });
        } else {
            drawings.marks.push(unseen);
        }
    }
    drawings.end(log.len());
    (drawings.marks, drawings.ends)
}

struct Drawings {
    marks: Vec<Mark>,
    ends: Vec<usize>,
    /// The index of the present drawing's last write to the screen, and its mark if it stays so.
    last_seen: Option<(usize, Mark)>,
    /// For each address, the number of the drawing that last changed it on the screen.
    drawn_by: Vec<Option<usize>>,
}

impl Drawings {
    fn new(addresses: usize) -> Self {
        Self { marks: vec![], ends: vec![], last_seen: None, drawn_by: vec![None; addresses] }
    }

    /// Adds a write that changes these addresses on the screen.
    fn draw(&mut self, addresses: &[Address], turns_page: bool, mark_if_last: Mark) {
        let is_own = |&at: &Address| self.drawn_by[usize::from(at)] == Some(self.ends.len());
        if let Some((last, _)) =
            self.last_seen.filter(|_| turns_page || addresses.iter().any(is_own))
        {
            self.end(last + 1);
        }
        for &address in addresses {
            self.drawn_by[usize::from(address)] = Some(self.ends.len());
        }
        self.last_seen = Some((self.marks.len(), mark_if_last));
        self.marks.push(Mark::HalfDrawn);
        if turns_page {
            self.end(self.marks.len());
        }
    }

    fn end(&mut self, writes: usize) {
        if let Some((last, mark)) = self.last_seen.take() {
            self.marks[last] = mark;
        }
        if writes > self.ends.last().copied().unwrap_or(0) {
            self.ends.push(writes);
        }
    }
}

/// A chip that takes a log's writes, and is walked again only after those that move the walk.
pub struct Follower {
    pub memory: Memory,
    pub annotations: Annotations,
    sync_lines: usize,
    /// Which registers have a part in the picture.
    registers: Addresses,
}

impl Follower {
    pub fn new(Surroundings { rom, video }: &Surroundings) -> Self {
        let mut lit = Image::empty(rom.chip());
        screen::switch_on(&mut lit);
        let sync_lines = screen::of_image(&lit, video).raster.height;
        let memory = Memory::new(rom.clone());
        let annotations = Annotations::new(&memory, sync_lines);
        let registers = screen::addresses_on_screen(&lit, sync_lines);
        Self { memory, annotations, sync_lines, registers }
    }

    /// Whether the display reads this byte while it is on.
    pub fn is_read(&self, address: Address) -> bool {
        let chip = self.memory.chip();
        if address < chip.memory_map().ram_bytes {
            self.annotations.role(address).is_some()
        } else {
            self.registers.contains(address) || screen::show_registers(chip).contains(&address)
        }
    }

    /// Takes a write, and returns whether it moves the walk.
    pub fn write(&mut self, run: &Run) -> bool {
        let mut is_moved = false;
        for (address, byte) in run.iter() {
            if self.memory.byte(address) == byte {
                continue;
            }
            let before = self.reach(address);
            self.memory.set(address, byte);
            is_moved |= match self.annotations.role(address) {
                Some(Role::Descriptor { .. }) => true,
                Some(Role::Code { .. }) => before != self.reach(address),
                Some(Role::Slice { .. }) => false,
                None => self.is_read(address),
            };
        }
        if is_moved {
            self.annotations = Annotations::new(&self.memory, self.sync_lines);
        }
        is_moved
    }

    /// What the code with a byte at `address` means for the rest of the walk, if anything.
    fn reach(&self, address: Address) -> Option<CodeTarget> {
        Some(annotate::target_at(&self.memory, address & !1))
            .filter(|target| matches!(target, CodeTarget::User(_) | CodeTarget::EndOfLine))
    }
}
