//! A running menu: its state, and what firmware can ask of it.
//!
//! `player.c` has a twin of each function in this folder, so a change here needs the same change
//! there.

mod cells;
mod drives;
mod keys;
mod screen;
mod selection;

use std::iter;
use std::sync::Arc;

pub use keys::Key;
use screen::Held;
use selection::Direction;

use super::Program;
use super::tables::{NONE, Ref, Tables, entry, item, page, value};
use crate::chip::Run;
use crate::design::menu::ItemState;
use crate::tv::tea5040::Word;

/// What the firmware's callbacks would get.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    Write(Run),
    WaitFrame,
    /// A word for the TEA5040.
    Word(Word),
    Changed {
        value: usize,
        number: i16,
    },
    Event(usize),
}

/// Where the user is in the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub page: usize,
    /// The number of an item on the page, or `NONE`.
    pub selected: u8,
    /// How many entries of the list are above its window.
    pub scroll: u8,
}

impl Position {
    fn top_of(page: usize) -> Self {
        Self { page, selected: NONE, scroll: 0 }
    }
}

/// All that the rows depend on. The C player has no RAM for a second state, and instead notes the
/// one thing that differs.
#[derive(Clone, Debug)]
pub struct State {
    pub position: Position,
    /// Whether the selected item is in a grid, and left and right step its value.
    pub is_adjusting: bool,
    pub values: Vec<i16>,
    /// The texts that the firmware fills in, end to end.
    pub texts: Vec<u8>,
    /// The states of all pages' items, one page after another.
    pub items: Vec<ItemState>,
}

/// An entry of the page's list.
#[derive(Clone, Copy)]
struct Entry {
    /// The entry's items are those from this one to `last_item`. Both are `NONE` if it has none.
    first_item: u8,
    last_item: u8,
    line: Ref,
}

/// Runs a [`Program`], as the exported C does in firmware.
pub struct Player {
    pub program: Arc<Program>,
    pub state: State,
    pub is_open: bool,
    pub language: usize,
    pub mode: usize,
    /// What the player has sent and told so far. The list grows until the caller takes it.
    pub outputs: Vec<Output>,
    /// The positions that Back returns to, with the latest last.
    trail: Vec<Position>,
    idle_millis: u32,
    /// What the chip holds, or `None` until everything has been drawn.
    held: Option<Held>,
    /// The write that is being gathered.
    pending: Run,
    /// The most bytes of a write, with the two of its address.
    write_limit: usize,
}

impl Player {
    /// The longest write that Arduino's Wire takes.
    pub const USUAL_WRITE_LIMIT: usize = 32;

    /// A player whose menu is closed. Its outputs already hold the writes that set the chip up.
    pub fn new(program: Arc<Program>, write_limit: usize) -> Self {
        let design = &program.design;
        let start = |index| {
            program.tables.word(program.roots.values + index * value::SIZE + value::START) as i16
        };
        let item_count = design.pages.iter().map(|page| page.item_order().len()).sum();
        let state = State {
            position: Position::top_of(0),
            is_adjusting: false,
            values: (0..design.menu.values.len()).map(start).collect(),
            texts: vec![b' '; program.text_bytes()],
            items: vec![ItemState::Normal; item_count],
        };
        let mut player = Self {
            language: design.menu.first_language(),
            program,
            state,
            is_open: false,
            mode: 0,
            outputs: Vec::new(),
            trail: Vec::new(),
            idle_millis: 0,
            held: None,
            pending: Run::default(),
            write_limit,
        };
        player.refresh(None);
        player
    }

    pub fn open(&mut self, page: usize) {
        self.trail.clear();
        self.go_to(Position::top_of(page));
    }

    pub fn close(&mut self) {
        self.is_open = false;
        self.refresh(None);
    }

    /// Sets a value. A number outside the value's range counts as the nearer end of it.
    pub fn set_value(&mut self, index: usize, number: i32) {
        let before = self.state.clone();
        let old_language = self.language;
        let number =
            number.clamp(self.limit(index, value::MIN), self.limit(index, value::MAX)) as i16;
        self.state.values[index] = number;
        if self.value_byte(index, value::DRIVES) == value::DRIVES_LANGUAGE {
            self.language = self.program.design.menu.language_for(number);
        }
        if self.held.is_some() && number != before.values[index] {
            self.drive(index);
        }
        self.refresh((self.language == old_language).then_some(&before));
    }

    pub fn set_language(&mut self, language: usize) {
        self.language = language;
        self.refresh(None);
    }

    /// Fills in a text. `index` counts the slots that the firmware fills in.
    pub fn set_text(&mut self, index: usize, text: &str) {
        let before = self.state.clone();
        let places = self.program.text_start(index)..self.program.text_start(index + 1);
        let padded = text.bytes().chain(iter::repeat(b' '));
        for (place, byte) in self.state.texts[places].iter_mut().zip(padded) {
            *place = byte;
        }
        self.refresh(Some(&before));
    }

    /// Disables, hides or restores an item. `index` counts the items of all pages.
    pub fn set_item(&mut self, index: usize, state: ItemState) {
        let before = self.state.clone();
        self.state.items[index] = state;
        if self.is_open {
            self.select(self.selectable_from(before.position.selected, Direction::Forwards));
        }
        self.refresh(Some(&before));
    }

    pub fn set_mode(&mut self, mode: usize) {
        self.mode = mode;
        self.refresh(None);
    }

    /// Forgets what the chip holds, and writes everything again.
    pub fn redraw(&mut self) {
        self.held = None;
        self.refresh(None);
    }

    /// How long the menu stays open without a key, or `None` if it is closed or stays for ever.
    pub fn millis_left(&self) -> Option<u32> {
        let seconds = self.tables().word(self.page_record() + page::TIMEOUT_SECONDS);
        (self.is_open && seconds > 0)
            .then(|| (1000 * u32::from(seconds)).saturating_sub(self.idle_millis))
    }

    pub fn tick(&mut self, millis: u16) {
        self.idle_millis = self.idle_millis.saturating_add(millis.into());
        if self.millis_left() == Some(0) {
            self.close();
        }
    }

    /// The number of the page's first item among those of all pages.
    pub fn first_item(&self) -> usize {
        self.tables().word(self.page_record() + page::FIRST_ITEM).into()
    }
}

/// Reading the tables, for the present page and language.
impl Player {
    fn tables(&self) -> &Tables {
        &self.program.tables
    }

    fn page_record(&self) -> Ref {
        let index = self.language * self.program.design.pages.len() + self.state.position.page;
        self.tables().reference(self.program.roots.pages, index)
    }

    fn page_byte(&self, field: usize) -> u8 {
        self.tables().byte(self.page_record() + field)
    }

    fn page_ref(&self, index: usize) -> Ref {
        self.tables().reference(self.page_record() + page::REFS, index)
    }

    fn value_record(&self, index: usize) -> Ref {
        self.program.roots.values + index * value::SIZE
    }

    fn value_byte(&self, index: usize, field: usize) -> u8 {
        self.tables().byte(self.value_record(index) + field)
    }

    /// A value's least, its most or its step, as `field` says.
    fn limit(&self, index: usize, field: usize) -> i32 {
        (self.tables().word(self.value_record(index) + field) as i16).into()
    }

    fn item_record(&self, item: u8) -> Ref {
        self.page_ref(page::ITEMS) + usize::from(item) * (item::REFS + self.tables().ref_bytes)
    }

    fn item_state(&self, state: &State, item: u8) -> ItemState {
        if item == NONE {
            ItemState::Normal
        } else if item == state.position.selected {
            ItemState::Selected
        } else {
            state.items[self.first_item() + usize::from(item)]
        }
    }

    /// The entries of the list that are not hidden.
    fn entries(&self, state: &State) -> Vec<Entry> {
        let tables = self.tables();
        let entry_size = entry::REFS + tables.ref_bytes;
        records(self.page_ref(page::ENTRIES), self.page_byte(page::ENTRY_COUNT), entry_size)
            .map(|at| Entry {
                first_item: tables.byte(at + entry::FIRST_ITEM),
                last_item: tables.byte(at + entry::LAST_ITEM),
                line: tables.reference(at + entry::REFS, 0),
            })
            .filter(|entry| {
                entry.first_item != entry.last_item
                    || self.item_state(state, entry.first_item) != ItemState::Hidden
            })
            .collect()
    }
}

/// Where each record of an array starts.
fn records(first: Ref, count: impl Into<usize>, size: usize) -> impl Iterator<Item = Ref> {
    (first..).step_by(size).take(count.into())
}
