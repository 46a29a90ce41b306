//! The state of a running menu, and what the keys do to it. `player.c` has a twin of each function.

use std::sync::Arc;

use super::Program;
use super::tables::{NONE, Ref, Tables, item, page, value};
use crate::chip::Run;
use crate::design::menu::ItemState;
use crate::video::tv::tea5040::Word;

/// How many pages Back can return through.
const DEPTH: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Key {
    Menu,
    Up,
    Down,
    Left,
    Right,
    Ok,
    Back,
}

/// What the firmware's callbacks would get.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    Write(Run),
    WaitFrame,
    /// For a TEA5040.
    Word(Word),
    Changed {
        value: usize,
        number: i16,
    },
    Event(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub page: usize,
    /// The number of an item on the page.
    pub selected: u8,
    pub scroll: u8,
}

/// All that the rows depend on. The C player has no room for two of these, and notes the one thing that differs.
#[derive(Clone, Debug)]
pub struct State {
    pub position: Position,
    pub values: Vec<i16>,
    pub texts: Vec<u8>,
    /// Of all pages' items.
    pub items: Vec<ItemState>,
}

/// What the chip is known to hold.
#[derive(Clone, Copy, Default)]
pub(super) struct Held {
    pub load: Ref,
    pub descriptors: Ref,
    pub setup: Ref,
    pub is_showing: bool,
}

pub struct Player {
    pub program: Arc<Program>,
    pub state: State,
    pub is_open: bool,
    pub language: usize,
    pub mode: usize,
    /// It grows until the caller takes it.
    pub outputs: Vec<Output>,
    trail: Vec<Position>,
    idle_millis: u32,
    /// `None` until everything has been drawn.
    pub(super) held: Option<Held>,
    pub(super) pending: Run,
    /// The most bytes of a write, with the two of its address.
    pub(super) write_limit: usize,
}

impl Player {
    /// Arduino's Wire takes no more.
    pub const USUAL_WRITE_LIMIT: usize = 32;

    /// With the menu closed.
    pub fn new(program: Arc<Program>, write_limit: usize) -> Self {
        let (design, tables) = (&program.design, &program.tables);
        let start = |index| tables.word(program.roots.values + index * value::SIZE + value::START) as i16;
        let state = State {
            position: Position { page: 0, selected: NONE, scroll: 0 },
            values: (0..design.menu.values.len()).map(start).collect(),
            texts: vec![b' '; tables.word(program.roots.texts + 2 * super::program::texts(design).len()).into()],
            items: vec![ItemState::Normal; design.pages.iter().map(|page| page.item_order().len()).sum()],
        };
        let (language, outputs, trail) = (design.menu.first_language(), Vec::new(), Vec::new());
        let mut player = Self {
            program,
            state,
            is_open: false,
            language,
            mode: 0,
            outputs,
            trail,
            idle_millis: 0,
            held: None,
            pending: Run::default(),
            write_limit,
        };
        player.refresh(None);
        player
    }

    pub(super) fn tables(&self) -> &Tables {
        &self.program.tables
    }

    pub(super) fn page_record(&self) -> Ref {
        self.tables().reference(
            self.program.roots.pages,
            self.language * self.program.design.pages.len() + self.state.position.page,
        )
    }

    pub(super) fn page_byte(&self, field: usize) -> u8 {
        self.tables().byte(self.page_record() + field)
    }

    pub(super) fn page_ref(&self, index: usize) -> Ref {
        self.tables().reference(self.page_record() + page::REFS, index)
    }

    pub(super) fn value_record(&self, index: usize) -> Ref {
        self.program.roots.values + index * value::SIZE
    }

    pub(super) fn item_record(&self, item: u8) -> Ref {
        self.page_ref(page::ITEMS) + usize::from(item) * item::SIZE
    }

    /// The number of the page's first item among those of all pages.
    pub fn first_item(&self) -> usize {
        self.tables().word(self.page_record() + page::FIRST_ITEM).into()
    }

    pub(super) fn item_state(&self, state: &State, item: u8) -> ItemState {
        match item {
            NONE => ItemState::Normal,
            _ if item == state.position.selected => ItemState::Selected,
            _ => state.items[self.first_item() + usize::from(item)],
        }
    }

    /// The entries of the list that are not hidden, each with its item.
    pub(super) fn entries(&self, state: &State) -> Vec<(u8, Ref)> {
        let records = (0..self.page_byte(page::ENTRY_COUNT))
            .map(|index| self.page_ref(page::ENTRIES) + usize::from(index) * (1 + self.tables().ref_bytes));
        let entries = records.map(|record| (self.tables().byte(record), self.tables().reference(record + 1, 0)));
        entries.filter(|&(item, _)| self.item_state(state, item) != ItemState::Hidden).collect()
    }

    /// Selects the next item that can be selected, going round, and scrolls to it.
    fn select_from(&mut self, start: u8, forwards: bool) {
        let (count, first) = (usize::from(self.page_byte(page::ITEM_COUNT)), self.first_item());
        let candidates =
            (0..count).map(|step| (usize::from(start) + if forwards { step } else { count - step }) % count);
        let found = candidates.into_iter().find(|item| self.state.items[first + item] == ItemState::Normal);
        self.state.position.selected = found.map_or(NONE, |item| item as u8);

        let (entries, rows, Position { selected, scroll, .. }) =
            (self.entries(&self.state), self.page_byte(page::LIST_ROWS), self.state.position);
        let scroll =
            match entries.iter().position(|&(item, _)| item == selected && item != NONE).map(|index| index as u8) {
                Some(index) => scroll.clamp((index + 1).saturating_sub(rows), index),
                None => scroll,
            };
        self.state.position.scroll = scroll.min((entries.len() as u8).saturating_sub(rows));
    }

    fn go_to(&mut self, position: Position) {
        (self.state.position, self.is_open, self.idle_millis) = (position, true, 0);
        self.select_from(if position.selected == NONE { 0 } else { position.selected }, true);
        self.refresh(None);
    }

    pub fn open(&mut self, page: usize) {
        self.trail.clear();
        self.go_to(Position { page, selected: NONE, scroll: 0 });
    }

    /// Opens a page that Back returns from.
    pub fn visit(&mut self, page: usize) {
        self.trail.drain(..self.trail.len().saturating_sub(DEPTH - 1));
        self.trail.push(self.state.position);
        self.go_to(Position { page, selected: NONE, scroll: 0 });
    }

    pub fn close(&mut self) {
        self.is_open = false;
        self.refresh(None);
    }

    fn back(&mut self) {
        match self.trail.pop() {
            Some(position) => self.go_to(position),
            None => self.close(),
        }
    }

    pub fn key(&mut self, key: Key) {
        let selected = self.state.position.selected;
        self.idle_millis = 0;
        match key {
            Key::Menu if self.is_open => self.close(),
            Key::Menu => self.open(0),
            Key::Back if self.is_open => self.back(),
            _ if !self.is_open || selected == NONE => self.refresh(Some(&self.state.clone())),
            Key::Ok => self.activate(self.item_record(selected)),
            _ => self.arrow(self.item_record(selected), key),
        }
    }

    fn arrow(&mut self, record: Ref, key: Key) {
        let (before, is_sideways) = (self.state.clone(), self.tables().byte(record + item::IS_SIDEWAYS) != 0);
        let (is_across, adjusts) = (
            matches!(key, Key::Left | Key::Right) != is_sideways,
            self.tables().byte(record + item::ACTION) == item::ADJUST,
        );
        if is_across && adjusts {
            return self.step(self.tables().word(record + item::TARGET).into(), matches!(key, Key::Right | Key::Up));
        }
        if !is_across || is_sideways {
            let (forwards, count) = (matches!(key, Key::Down | Key::Right), self.page_byte(page::ITEM_COUNT));
            let next = (u16::from(before.position.selected) + if forwards { 1 } else { u16::from(count) - 1 })
                % u16::from(count);
            self.select_from(next as u8, forwards);
        }
        self.refresh(Some(&before));
    }

    fn activate(&mut self, record: Ref) {
        let target = usize::from(self.tables().word(record + item::TARGET));
        match self.tables().byte(record + item::ACTION) {
            item::OPEN => self.visit(target),
            item::BACK => self.back(),
            item::CLOSE => self.close(),
            item::SET => self.change(target, (self.tables().word(record + item::NUMBER) as i16).into()),
            item::ADJUST if self.tables().byte(self.value_record(target) + value::WRAPS) != 0 => {
                self.step(target, true)
            }
            action => {
                self.refresh(Some(&self.state.clone()));
                self.outputs.extend((action == item::EVENT).then_some(Output::Event(target)));
            }
        }
    }

    pub(super) fn limit(&self, index: usize, field: usize) -> i32 {
        (self.tables().word(self.value_record(index) + field) as i16).into()
    }

    fn step(&mut self, index: usize, up: bool) {
        let (step, max) = (self.limit(index, value::STEP), self.limit(index, value::MAX));
        let number = i32::from(self.state.values[index]) + if up { step } else { -step };
        let wraps = self.tables().byte(self.value_record(index) + value::WRAPS) != 0;
        self.change(index, if wraps { number.rem_euclid(max + 1) } else { number });
    }

    /// As [`Player::set_value`], and reports it.
    fn change(&mut self, index: usize, number: i32) {
        let old = self.state.values[index];
        self.set_value(index, number);
        let number = self.state.values[index];
        self.outputs.extend((number != old).then_some(Output::Changed { value: index, number }));
    }

    pub fn set_value(&mut self, index: usize, number: i32) {
        let (before, language) = (self.state.clone(), self.language);
        self.state.values[index] = number.clamp(self.limit(index, value::MIN), self.limit(index, value::MAX)) as i16;
        if self.tables().byte(self.value_record(index) + value::DRIVES) == value::DRIVES_LANGUAGE {
            self.language = self.program.design.menu.language_for(self.state.values[index]);
        }
        if self.held.is_some() && self.state.values[index] != before.values[index] {
            self.drive(index);
        }
        self.refresh(Some(&before).filter(|_| self.language == language));
    }

    pub fn set_language(&mut self, language: usize) {
        self.language = language;
        self.refresh(None);
    }

    /// `index` counts the slots that the firmware fills in.
    pub fn set_text(&mut self, index: usize, text: &str) {
        let (before, start) =
            (self.state.clone(), |index: usize| usize::from(self.tables().word(self.program.roots.texts + 2 * index)));
        let places = start(index)..start(index + 1);
        self.state.texts[places]
            .iter_mut()
            .zip(text.bytes().chain(std::iter::repeat(b' ')))
            .for_each(|(place, byte)| *place = byte);
        self.refresh(Some(&before));
    }

    /// `index` counts the items of all pages.
    pub fn set_item(&mut self, index: usize, state: ItemState) {
        let before = self.state.clone();
        self.state.items[index] = state;
        if self.is_open {
            self.select_from(if before.position.selected == NONE { 0 } else { before.position.selected }, true);
        }
        self.refresh(Some(&before));
    }

    pub fn set_mode(&mut self, mode: usize) {
        self.mode = mode;
        self.refresh(None);
    }

    pub fn redraw(&mut self) {
        self.held = None;
        self.refresh(None);
    }

    /// `None` if the page stays for ever.
    pub fn millis_left(&self) -> Option<u32> {
        let seconds = self.tables().word(self.page_record() + page::TIMEOUT_SECONDS);
        (self.is_open && seconds > 0).then(|| (1000 * u32::from(seconds)).saturating_sub(self.idle_millis))
    }

    pub fn tick(&mut self, millis: u16) {
        self.idle_millis = self.idle_millis.saturating_add(millis.into());
        if self.millis_left() == Some(0) {
            self.close();
        }
    }
}
