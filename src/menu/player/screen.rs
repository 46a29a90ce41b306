//! The player's drawing. It keeps no copy of the chip's RAM: it works out each cell for the old
//! state and the new, and writes those that differ.

use super::{Output, Player, State, records};
use crate::chip::Address;
use crate::menu::tables::{HALVES, NO_REF, Ref, mode, page, pokes, row, script};

const WORD_BYTES: Address = 2;

/// What the chip is known to hold, as the records that were last written to it.
#[derive(Clone, Copy)]
pub(super) struct Held {
    load: Ref,
    descriptors: Ref,
    setup: Ref,
    is_showing: bool,
}

impl Held {
    /// What to assume of a chip of which nothing is known: it may be showing anything.
    const UNKNOWN: Self =
        Self { load: NO_REF, descriptors: NO_REF, setup: NO_REF, is_showing: true };
}

impl Player {
    /// Brings the chip into line with the state. `before` is the state that it shows, unless the
    /// page is another.
    pub(super) fn refresh(&mut self, before: Option<&State>) {
        let is_lost = self.held.is_none();
        let mut held = self.held.unwrap_or(Held::UNKNOWN);
        let load = self.page_ref(page::LOAD);
        let descriptors = self.mode_ref(mode::DESCRIPTORS);
        let setup = self.mode_ref(mode::SETUP);

        let is_loaded = held.load == load && held.descriptors == descriptors;
        if !self.is_open || !is_loaded || held.setup != setup {
            self.hide(&mut held);
        }
        if self.is_open && !is_loaded {
            self.run_script(load);
            self.run_script(descriptors);
            held = Held { load, descriptors, ..held };
        }
        if held.setup != setup {
            self.poke(setup);
            held.setup = setup;
        }
        if is_lost {
            self.drive_all();
            self.poke(self.program.roots.wake);
        }
        if self.is_open {
            let before = if held.is_showing { before } else { None };
            self.draw_rows(before);
            if before.is_none() {
                self.poke(self.mode_ref(mode::SHOW));
            }
            held.is_showing = true;
        }
        self.flush();
        self.held = Some(held);
    }

    /// Stands in for [`Player::refresh`] after a call that changed nothing. Only a chip whose
    /// contents are unknown then needs a write.
    pub(super) fn refresh_unchanged(&mut self) {
        if self.held.is_none() {
            self.refresh(None);
        }
    }

    fn mode_ref(&self, index: usize) -> Ref {
        self.tables().reference(self.page_ref(page::MODES), self.mode * mode::REF_COUNT + index)
    }

    fn hide(&mut self, held: &mut Held) {
        if held.is_showing {
            held.is_showing = false;
            self.poke(self.program.roots.hide);
            self.flush();
            self.outputs.push(Output::WaitFrame);
        }
    }

    /// Writes the cells that differ from those of `before`, or all of them.
    fn draw_rows(&mut self, before: Option<&State>) {
        let row_size = row::REFS + self.tables().ref_bytes;
        for (row, record) in
            (0..).zip(records(self.page_ref(page::ROWS), self.page_byte(page::ROW_COUNT), row_size))
        {
            let start = self.tables().word(record + row::ADDRESS);
            let own_line = self.tables().reference(record + row::REFS, 0);
            let new = self.row_showing(&self.state, row, own_line);
            let old = before.map(|before| (before, self.row_showing(before, row, own_line)));
            let mut previous_word = 0;
            for column in 0..self.tables().byte(record + row::WORDS) {
                let address = start + WORD_BYTES * Address::from(column);
                let word = self.cell_word(&self.state, new, column);
                if old.is_none_or(|(before, old)| self.cell_word(before, old, column) != word) {
                    // One word again costs less than a new write.
                    let skips_one_word = !self.pending.bytes.is_empty()
                        && self.pending.addresses().end + WORD_BYTES == address;
                    if column > 0 && skips_one_word {
                        self.put_word(address - WORD_BYTES, previous_word);
                    }
                    self.put_word(address, word);
                }
                previous_word = word;
            }
        }
    }

    fn run_script(&mut self, script: Ref) {
        let entry_size = script::REFS + HALVES.len() * self.tables().ref_bytes;
        for entry in records(script + script::FIRST_ENTRY, self.tables().word(script), entry_size) {
            let start = self.tables().word(entry + script::ADDRESS);
            let planes = HALVES.map(|half| self.tables().reference(entry + script::REFS, half));
            for index in 0..self.tables().byte(entry + script::WORDS) {
                let bytes = planes.map(|plane| self.tables().plane_byte(plane, index.into()));
                self.put_word(start + WORD_BYTES * Address::from(index), u16::from_le_bytes(bytes));
            }
        }
    }

    fn poke(&mut self, pokes: Ref) {
        for entry in records(pokes + pokes::FIRST_ENTRY, self.tables().byte(pokes), pokes::SIZE) {
            self.put(
                self.tables().word(entry + pokes::ADDRESS),
                self.tables().byte(entry + pokes::BYTE),
            );
        }
    }

    fn put_word(&mut self, address: Address, word: u16) {
        let [low, high] = word.to_le_bytes();
        self.put(address, low);
        self.put(address + 1, high);
    }

    /// Adds a byte to the pending write, or starts another if it cannot join that one.
    pub(super) fn put(&mut self, address: Address, byte: u8) {
        let is_full = size_of::<Address>() + self.pending.bytes.len() >= self.write_limit;
        if is_full || self.pending.addresses().end != address {
            self.flush();
        }
        if self.pending.bytes.is_empty() {
            self.pending.address = address;
        }
        self.pending.bytes.push(byte);
    }

    fn flush(&mut self) {
        if !self.pending.bytes.is_empty() {
            self.outputs.push(Output::Write(std::mem::take(&mut self.pending)));
        }
    }
}
