//! A running menu, and what firmware can ask of it.
//!
//! The files of this folder have twins in `assets/firmware/player`, so a change here needs the same
//! change there.

mod bus;
mod drives;
mod editing;
mod fields;
mod key;
mod keys;
mod pages;
mod rows;
mod screen;
mod selection;
mod settings;
mod state;
mod texts;
mod values;

use std::sync::Arc;

use bus::Bus;
pub use key::Key;
pub use pages::Notice;
use screen::Held;
pub use screen::RETRY_MILLIS;
pub use state::{Position, State};

use super::Program;
use super::tables::records::{Item, Page, Shape, Text, Value};
use super::tables::{NO_REF, Ref, Tables};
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
        number: i32,
    },
    Event(usize),
    Notice(Notice),
}

/// Runs a [`Program`], as the exported C does in firmware. A page, item, value, text, mode or
/// language that does not exist changes nothing.
pub struct Player {
    pub program: Arc<Program>,
    pub state: State,
    pub is_open: bool,
    pub language: usize,
    pub mode: usize,
    /// What the player has sent and told so far. The list grows until the caller takes it.
    pub outputs: Vec<Output>,
    /// Whether writes fail, as on a broken bus.
    pub fails_writes: bool,
    /// The positions that Back returns to, with the latest last.
    trail: Vec<Position>,
    idle_millis: u32,
    /// How often the key that is held has repeated.
    repeats: u8,
    held: Held,
    bus: Bus,
}

impl Player {
    /// The longest write that Arduino's Wire takes.
    pub const USUAL_WRITE_LIMIT: usize = 32;

    /// A player whose menu is closed. Its outputs already hold the writes that set the chip up.
    pub fn new(program: Arc<Program>, write_limit: usize) -> Self {
        let design = &program.design;
        let start = |index| program.tables.nth::<Value>(program.roots.values, index).start;
        let item_count = design.pages.iter().map(|page| page.item_order().len()).sum();
        let state = State {
            position: Position::top_of(0),
            values: (0..design.menu.values.len()).map(start).collect(),
            texts: vec![b' '; program.needs.text_cells],
            items: vec![ItemState::Normal; item_count],
            draft_numbers: [0; 2],
            draft_text: Vec::new(),
        };
        let mut player = Self {
            language: design.menu.first_language(),
            program,
            held: Held::new(state.clone()),
            state,
            is_open: false,
            mode: 0,
            outputs: Vec::new(),
            fails_writes: false,
            trail: Vec::new(),
            idle_millis: 0,
            repeats: 0,
            bus: Bus::new(write_limit),
        };
        player.redraw();
        player
    }

    pub fn set_mode(&mut self, mode: usize) {
        if mode == self.mode {
            self.retry();
        } else if mode < self.program.design.setup.modes.len() {
            self.mode = mode;
            self.held.load = NO_REF;
            self.refresh();
        }
    }

    /// The number of the page's first item among those of all pages.
    pub fn first_item(&self) -> usize {
        self.shape().first_item
    }
}

/// Reading the tables, for the present page and language.
impl Player {
    fn tables(&self) -> &Tables {
        &self.program.tables
    }

    fn ref_of_page(&self, page: usize) -> Ref {
        let index = self.language * self.program.design.pages.len() + page;
        self.tables().nth_ref(self.program.roots.pages, index)
    }

    fn page_ref(&self) -> Ref {
        self.ref_of_page(self.state.position.page)
    }

    fn page_record(&self) -> Page {
        self.tables().read(self.page_ref())
    }

    fn shape_of(&self, page: usize) -> Shape {
        self.tables().read(self.tables().read::<Page>(self.ref_of_page(page)).shape)
    }

    fn shape(&self) -> Shape {
        self.shape_of(self.state.position.page)
    }

    /// One of the page's refs to characters.
    fn characters(&self, number: usize) -> Ref {
        self.tables().nth_ref(self.page_ref() + self.tables().size_of::<Page>(), number)
    }

    fn item_record(&self, item: u8) -> Item {
        self.tables().nth(self.shape().items, item)
    }

    fn item_extras(&self, item: u8) -> Ref {
        match self.shape().extras {
            NO_REF => NO_REF,
            extras => self.tables().nth_ref(extras, item),
        }
    }

    fn value_record(&self, value: usize) -> Value {
        self.tables().nth(self.program.roots.values, value)
    }

    fn text_record(&self, text: usize) -> Text {
        self.tables().nth(self.program.roots.texts, text)
    }
}
