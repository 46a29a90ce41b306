//! Brings the chip into line with the state. The player keeps no copy of the chip's RAM: it works
//! out each row for the old state and the new, and writes the cells that differ.

use super::rows::Cells;
use super::{Output, Player, State};
use crate::chip::Address;
use crate::menu::tables::constants::{DRIVES_MENU_X, DRIVES_MENU_Y, DRIVES_REGISTER};
use crate::menu::tables::records::{Load, Piece, Row, Run};
use crate::menu::tables::{NO_REF, Ref};

/// How long calls that change nothing leave a failing bus alone, once a redraw has failed too.
pub const RETRY_MILLIS: u16 = 1000;
const WORD_BYTES: Address = 2;

/// What the chip is known to hold, as the records that it was last given.
pub(super) struct Held {
    pub load: Ref,
    pub setup: Ref,
    /// The page whose rows are on the screen, and the state that they show.
    pub drawn_page: Option<Ref>,
    drawn: State,
    is_showing: bool,
    /// How long calls that change nothing still leave a failing bus alone.
    pub retry_millis: u16,
}

impl Held {
    pub fn new(drawn: State) -> Self {
        Self {
            load: NO_REF,
            setup: NO_REF,
            drawn_page: None,
            drawn,
            is_showing: false,
            retry_millis: 0,
        }
    }
}

impl Player {
    /// Forgets what the chip holds, and writes everything again.
    pub fn redraw(&mut self) {
        self.bus.is_lost = true;
        self.refresh();
        // A TEA5040 has a bus of its own. It is too slow to be started at each try, but must not
        // wait for the chip.
        if self.bus.is_lost {
            self.start_tea5040();
        }
    }

    /// Stands in for [`Player::refresh`] in a call that has changed nothing.
    pub(super) fn retry(&mut self) {
        if self.bus.is_lost && self.held.retry_millis == 0 {
            self.refresh();
        }
    }

    pub(super) fn refresh(&mut self) {
        let was_lost = std::mem::take(&mut self.bus.is_lost);
        if was_lost {
            (self.held.load, self.held.setup, self.held.is_showing) = (NO_REF, NO_REF, true);
            self.bus.pending.bytes.clear();
        }
        self.prepare_chip();
        if was_lost {
            self.drive_all(DRIVES_REGISTER, None);
            if !self.bus.is_lost {
                self.start_tea5040();
            }
            self.poke(self.program.roots.wake);
        }
        if self.is_open {
            let page = self.page_ref();
            let is_new = self.held.drawn_page.replace(page) != Some(page);
            let before = std::mem::replace(&mut self.held.drawn, self.state.clone());
            self.draw_rows((!is_new).then_some(&before));
            if is_new {
                self.drive_all(DRIVES_MENU_X | DRIVES_MENU_Y, None);
                self.poke(self.page_record().show);
            }
            self.held.is_showing = true;
        }
        self.flush();
        self.held.retry_millis = if was_lost && self.bus.is_lost { RETRY_MILLIS } else { 0 };
    }

    /// Gives the chip the page's load and its mode's registers, behind an empty screen if they are
    /// new to it.
    fn prepare_chip(&mut self) {
        let load = self.page_record().load;
        let setup = self.tables().nth_ref(self.shape().setups, self.mode);
        if !self.is_open || (self.held.load, self.held.setup) != (load, setup) {
            self.hide();
        }
        if self.is_open && std::mem::replace(&mut self.held.load, load) != load {
            let Load { pictures, letters, strings, descriptors, spacings } =
                self.tables().read(load);
            for script in [pictures, letters, strings, descriptors] {
                self.run_script(script);
            }
            self.poke(self.tables().nth_ref(spacings, self.mode));
        }
        if std::mem::replace(&mut self.held.setup, setup) != setup {
            self.poke(setup);
        }
    }

    fn hide(&mut self) {
        self.held.drawn_page = None;
        if std::mem::take(&mut self.held.is_showing) {
            self.poke(self.program.roots.hide);
            self.flush();
            self.outputs.extend((!self.bus.is_lost).then_some(Output::WaitFrame));
        }
    }

    /// Writes the cells that differ from those of `before`, or all of them.
    fn draw_rows(&mut self, before: Option<&State>) {
        for row in 0..self.shape().row_count {
            let Row { address, words } = self.tables().nth(self.page_record().rows, row);
            let new = self.row_cells(&self.state, row, words).words();
            let old = before.map(|before| self.row_cells(before, row, words).words());
            for (address, (column, &word)) in (address..).step_by(2).zip(new.iter().enumerate()) {
                if old.as_ref().is_some_and(|old| old[column] == word) {
                    continue;
                }
                // One word again costs less than a new write.
                let pending = &self.bus.pending;
                if column > 0
                    && !pending.bytes.is_empty()
                    && pending.addresses().end + WORD_BYTES == address
                {
                    self.put_word(address - WORD_BYTES, new[column - 1]);
                }
                self.put_word(address, word);
            }
        }
    }

    fn run_script(&mut self, mut at: Ref) {
        let program = self.program.clone();
        let tables = &program.tables;
        while tables.bytes[at] != 0 {
            let Run { piece_count, mut address } = tables.take(&mut at);
            for n in 0..piece_count {
                let mut piece = tables.nth_ref(at, n);
                let Piece { words, low } = tables.take(&mut piece);
                let mut cells = Cells::new(words);
                tables.unpack(low, &mut cells.attributes);
                tables.unpack(piece, &mut cells.characters);
                for word in cells.words() {
                    self.put_word(address, word);
                    address += WORD_BYTES;
                }
            }
            at += usize::from(piece_count) * tables.widths.reference;
        }
    }
}
