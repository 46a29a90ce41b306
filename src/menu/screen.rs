//! The player's drawing. It keeps no copy of the chip's RAM: it works out each cell for the old state and the new, and
//! writes those that differ. `player.c` has a twin of each function.

use super::player::{Held, Output, Player, State};
use super::tables::{NONE, Ref, SELECTED_VALUE, field, item, latch, line, page, patch, pokes, script, value};
use crate::chip::{Address, Run};
use crate::design::menu::ItemState;
use crate::video::tv::tea5040::{Word, tracked_saturation};

/// Places in a number's table, after the ten digits.
const SPACE: usize = 10;
const MINUS: usize = 11;
const PLUS: usize = 12;

/// What a row shows in one state: its line, and the list's mark in it.
type Showing = (Ref, Option<u8>);

impl Player {
    fn flush(&mut self) {
        let run = std::mem::take(&mut self.pending);
        self.outputs.extend((!run.bytes.is_empty()).then_some(Output::Write(run)));
    }

    fn put(&mut self, address: Address, byte: u8) {
        if self.pending.addresses().end != address
            || self.pending.bytes.len() + size_of::<Address>() >= self.write_limit
        {
            self.flush();
        }
        if self.pending.bytes.is_empty() {
            self.pending = Run { address, bytes: Vec::new() };
        }
        self.pending.bytes.push(byte);
    }

    fn put_word(&mut self, address: Address, word: u16) {
        (address..).zip(word.to_le_bytes()).for_each(|(address, byte)| self.put(address, byte));
    }

    fn poke(&mut self, record: Ref) {
        for poke in (0..usize::from(self.tables().byte(record))).map(|index| record + 1 + index * pokes::SIZE) {
            self.put(self.tables().word(poke), self.tables().byte(poke + 2));
        }
    }

    fn run_script(&mut self, record: Ref) {
        let size = script::REFS + 2 * self.tables().ref_bytes;
        for run in (0..usize::from(self.tables().word(record))).map(|index| record + 2 + index * size) {
            for index in 0..self.tables().byte(run + script::WORDS) {
                let tables = self.tables();
                let bytes =
                    [0, 1].map(|half| tables.plane_byte(tables.reference(run + script::REFS, half), index.into()));
                self.put_word(tables.word(run) + 2 * u16::from(index), u16::from_le_bytes(bytes));
            }
        }
    }

    /// How many of `steps` lie below a value's number.
    fn share(&self, index: usize, number: i16, steps: u16) -> u16 {
        let (min, max) = (self.limit(index, value::MIN), self.limit(index, value::MAX));
        ((i32::from(number) - min) as u32 * u32::from(steps) / (max - min).max(1) as u32) as u16
    }

    /// What a value sets the thing that it drives to.
    fn driven(&self, index: usize) -> u8 {
        let [from, to] = [value::FROM, value::TO].map(|end| self.tables().byte(self.value_record(index) + end));
        let distance = self.share(index, self.state.values[index], from.abs_diff(to).into()) as u8;
        if from <= to { from + distance } else { from - distance }
    }

    fn drive_register(&mut self, index: usize) {
        let record = self.value_record(index);
        if self.tables().byte(record + value::DRIVES) == value::DRIVES_REGISTER {
            self.put(self.tables().word(record + value::ADDRESS), self.driven(index));
        }
    }

    fn latch_record(&self, address: usize) -> Ref {
        self.program.roots.latches + address * latch::SIZE
    }

    /// Without tracking.
    fn latch_number(&self, address: usize) -> u8 {
        match self.tables().word(self.latch_record(address) + latch::VALUE) {
            latch::NO_VALUE => self.tables().byte(self.latch_record(address) + latch::NUMBER),
            index => self.driven(index.into()),
        }
    }

    /// `latches` has a bit for each address.
    fn send_words(&mut self, latches: u8) {
        let has_them = self.program.roots.latches != 0;
        for address in (0..latch::COUNT).filter(|address| has_them && latches >> address & 1 != 0) {
            let (record, mut number) = (self.latch_record(address), self.latch_number(address));
            if self.tables().byte(record + latch::TRACKS) != 0 {
                let gain = self.latch_record(latch::COUNT) + usize::from(self.latch_number(latch::CONTRAST));
                number = tracked_saturation(number, self.tables().byte(gain));
            }
            let word = (address as u16) << 6 | u16::from(number << self.tables().byte(record + latch::SHIFT));
            self.outputs.push(Output::Word(Word(word)));
        }
    }

    pub(super) fn drive(&mut self, index: usize) {
        let record = self.value_record(index);
        self.drive_register(index);
        if self.tables().byte(record + value::DRIVES) == value::DRIVES_LATCHES {
            self.send_words(self.tables().byte(record + value::ADDRESS));
        }
    }

    /// The place in the field's table of the character at `offset` within its slot.
    fn field_place(&self, state: &State, record: Ref, offset: usize) -> usize {
        let (tables, selected) = (self.tables(), state.position.selected);
        let [kind, width, levels] = [field::KIND, field::WIDTH, field::LEVELS].map(|at| tables.byte(record + at));
        let (width, levels) = (usize::from(width), usize::from(levels));
        let source = match tables.word(record + field::SOURCE) {
            SELECTED_VALUE
                if selected == NONE || tables.byte(self.item_record(selected) + item::ACTION) != item::ADJUST =>
            {
                None
            }
            SELECTED_VALUE => Some(usize::from(tables.word(self.item_record(selected) + item::TARGET))),
            source => Some(source.into()),
        };
        match (kind, source) {
            (field::CAPTION, _) => usize::from(selected.min(self.page_byte(page::ITEM_COUNT))) * width + offset,
            (field::TEXT, Some(start)) => usize::from(state.texts[start + offset].wrapping_sub(b' ').min(0x5F)),
            (field::CHOICE, Some(index)) => state.values[index] as usize * width + offset,
            (field::BAR, Some(index)) => usize::from(self.share(index, state.values[index], (width * levels) as u16))
                .saturating_sub(offset * levels)
                .min(levels),
            (field::BAR, None) => 0,
            (_, Some(index)) => numeral(state.values[index], width - 1 - offset, offset == 0, kind),
            (_, None) => SPACE,
        }
    }

    fn cell_word(&self, state: &State, (record, mark): Showing, column: u8) -> u16 {
        let tables = self.tables();
        let mut bytes = [0, 1].map(|half| tables.plane_byte(tables.reference(record, half), column.into()));
        let parts = tables.reference(record, line::PARTS);
        let mut part = parts + line::FIRST_PART;
        let covers = |part: Ref| (tables.byte(part + patch::FIRST)..tables.byte(part + patch::END)).contains(&column);
        for _ in 0..tables.byte(parts + line::PATCH_COUNT) {
            let look = self.item_state(state, tables.byte(part + patch::ITEM));
            if covers(part) && look != ItemState::Normal {
                for (half, byte) in bytes.iter_mut().enumerate() {
                    let other = tables.reference(tables.reference(part + patch::REFS, half), look as usize - 1);
                    if other != 0 {
                        *byte = tables.plane_byte(other, (column - tables.byte(part + patch::FIRST)).into());
                    }
                }
            }
            part += patch::REFS + 2 * tables.ref_bytes;
        }
        let [attributes, mut character] = bytes;
        for _ in 0..tables.byte(parts + line::FIELD_COUNT) {
            if covers(part) && self.item_state(state, tables.byte(part + field::ITEM)) != ItemState::Hidden {
                let offset = tables.byte(part + field::OFFSET) + (column - tables.byte(part + field::FIRST));
                character =
                    tables.byte(tables.reference(part + field::REFS, 0) + self.field_place(state, part, offset.into()));
            }
            part += field::REFS + tables.ref_bytes;
        }
        u16::from_le_bytes([
            attributes,
            mark.filter(|_| column == self.page_byte(page::MARK_COLUMN)).unwrap_or(character),
        ])
    }

    fn showing(&self, state: &State, row: u8, own_line: Ref) -> Showing {
        let (rows, scroll) = (self.page_byte(page::LIST_ROWS), usize::from(state.position.scroll));
        if row >= rows {
            return (own_line, None);
        }
        let entries = self.entries(state);
        let more = [row == 0 && scroll > 0, row + 1 == rows && scroll + usize::from(rows) < entries.len()];
        let mark = more.iter().rposition(|&is_more| is_more).map(|way| self.page_byte(page::MARKS + way));
        (entries.get(scroll + usize::from(row)).map_or(own_line, |&(_, line)| line), mark)
    }

    fn draw_rows(&mut self, before: Option<&State>) {
        for row in 0..self.page_byte(page::ROW_COUNT) {
            let record = self.page_ref(page::ROWS) + usize::from(row) * (3 + self.tables().ref_bytes);
            let (start, own_line) = (self.tables().word(record), self.tables().reference(record + 3, 0));
            let (new, old) = (
                self.showing(&self.state, row, own_line),
                before.map(|before| (before, self.showing(before, row, own_line))),
            );
            let mut previous = 0;
            for column in 0..self.tables().byte(record + 2) {
                let (address, word) = (start + 2 * u16::from(column), self.cell_word(&self.state, new, column));
                if old.is_none_or(|(before, old)| self.cell_word(before, old, column) != word) {
                    // One word again costs less than a new write.
                    if column > 0 && !self.pending.bytes.is_empty() && self.pending.addresses().end + 2 == address {
                        self.put_word(address - 2, previous);
                    }
                    self.put_word(address, word);
                }
                previous = word;
            }
        }
    }

    fn hide(&mut self, held: &mut Held) {
        if std::mem::take(&mut held.is_showing) {
            self.poke(self.program.roots.hide);
            self.flush();
            self.outputs.push(Output::WaitFrame);
        }
    }

    /// Brings the chip into line with the state. `before` is the state that it shows, unless the page is another.
    pub(super) fn refresh(&mut self, before: Option<&State>) {
        let (is_lost, mut held) =
            (self.held.is_none(), self.held.unwrap_or(Held { is_showing: true, ..Held::default() }));
        let [descriptors, setup, show] =
            [0, 1, 2].map(|index| self.tables().reference(self.page_ref(page::MODES), 3 * self.mode + index));
        let is_loaded = (held.load, held.descriptors) == (self.page_ref(page::LOAD), descriptors);
        if !self.is_open || !is_loaded || held.setup != setup {
            self.hide(&mut held);
        }
        if self.is_open && !is_loaded {
            (held.load, held.descriptors) = (self.page_ref(page::LOAD), descriptors);
            self.run_script(held.load);
            self.run_script(descriptors);
        }
        if std::mem::replace(&mut held.setup, setup) != setup {
            self.poke(setup);
        }
        if is_lost {
            (0..self.state.values.len()).for_each(|index| self.drive_register(index));
            // A TEA5040 that has just been powered takes its first word for a reset.
            self.send_words(1);
            self.send_words(u8::MAX);
            self.poke(self.program.roots.wake);
        }
        if self.is_open {
            let before = before.filter(|_| held.is_showing);
            self.draw_rows(before);
            before.is_none().then(|| self.poke(show));
            held.is_showing = true;
        }
        self.flush();
        self.held = Some(held);
    }
}

/// The character that stands `from_right` places before the number's last.
fn numeral(number: i16, from_right: usize, is_first: bool, kind: u8) -> usize {
    let sign = if number < 0 {
        MINUS
    } else if number > 0 && kind & field::SIGN != 0 {
        PLUS
    } else {
        SPACE
    };
    let (mut rest, mut shorter) = (usize::from(number.unsigned_abs()), 1);
    for place in 0..from_right {
        shorter = if place == 0 { 1 } else { rest };
        rest /= 10;
    }
    match kind & field::ZEROS != 0 {
        _ if rest > 0 || from_right == 0 => rest % 10,
        true if is_first && sign != SPACE => sign,
        true => 0,
        false if shorter > 0 => sign,
        false => SPACE,
    }
}
