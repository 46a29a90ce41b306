//! A menu that runs on the emulator, fed by the player's writes alone.

use std::sync::Arc;

use super::{Key, Notice, Output, Player, Program};
use crate::chip::{Image, Run};
use crate::compile::{Backend, Viewing};
use crate::design::menu::Shows;
use crate::preview::{self, Preview};
use crate::tv::tea5040::Word;
use crate::video::Failure;

/// What one call of the player did.
#[derive(Clone, Debug, Default)]
pub struct Press {
    pub outputs: Vec<Output>,
    /// The bytes that the call put on the wire, with their addressing.
    pub bus_bytes: usize,
}

/// A player with an emulated chip behind it.
pub struct Session {
    pub player: Player,
    /// All that the player has written to the chip.
    image: Image,
    backend: Backend,
    preview: Preview,
}

impl Session {
    /// A session whose menu is closed. The texts that firmware would fill in have their samples.
    pub fn new(program: Arc<Program>, write_limit: usize) -> Self {
        let design = &program.design;
        let mut player = Player::new(program.clone(), write_limit);
        for (number, slot) in design.firmware_texts().into_iter().enumerate() {
            if let Shows::Text { sample, .. } = &slot.shows {
                player.set_text(number, sample);
            }
        }
        let image = Image::empty(design.chip());
        let backend = Backend::new(design.setup.clone());
        let preview = Preview::new(&image, &design.setup.font().rom, backend.screens[0])
            .through(design.tv, &[]);
        Self { player, preview, image, backend }
    }

    /// Lets `act` call the player, and sends all its writes so far to the emulator.
    pub fn act(&mut self, act: impl FnOnce(&mut Player)) -> Press {
        act(&mut self.player);
        let mut press = Press { outputs: std::mem::take(&mut self.player.outputs), bus_bytes: 0 };
        let chip = self.image.chip();
        let writes = press.writes().map(|run| chip.write(run));
        let transactions: Vec<_> = writes.chain(press.words().map(Word::transaction)).collect();
        press.bus_bytes =
            transactions.iter().map(|transaction| transaction.sent_bytes().len()).sum();

        self.image.extend(press.writes().flat_map(Run::iter));
        self.preview.screen = self.backend.screens[self.player.mode];
        self.preview.feed(transactions);
        self.preview.palette =
            preview::palette(&self.image, self.player.program.design.setup.board.output);
        press
    }

    pub fn press(&mut self, key: Key) -> Press {
        self.act(|player| player.key(key))
    }

    pub fn image(&self) -> &Image {
        &self.image
    }

    pub fn preview(&self) -> &Preview {
        &self.preview
    }

    /// What the design's screen would show in place of a steady menu, in the present mode.
    pub fn failure(&self) -> Option<Failure> {
        Viewing::of(&self.player.program.design).failure(&self.backend, self.player.mode)
    }

    /// What an output tells the firmware, if anything: `brightness = 52`, `event reset`, or
    /// `page Main opened`.
    pub fn describe(&self, output: &Output) -> Option<String> {
        let design = &self.player.program.design;
        let of_page = |page: usize, what| Some(format!("page {} {what}", design.pages[page].name));
        match *output {
            Output::Changed { value, number } => {
                Some(format!("{} = {number}", design.menu.values[value].name))
            }
            Output::Event(event) => Some(format!("event {}", design.events()[event])),
            Output::Notice(Notice::Opened(page)) => of_page(page, "opened"),
            Output::Notice(Notice::Closed(page)) => of_page(page, "closed"),
            Output::Notice(Notice::TimedOut(page)) => of_page(page, "timed out"),
            Output::Notice(Notice::Entered(text)) => {
                let name = &design.firmware_texts()[text].name;
                Some(format!("{name} = {:?}", self.player.text(text)))
            }
            Output::Write(_) | Output::Word(_) | Output::WaitFrame => None,
        }
    }

    /// A press as lines of a bus log. What is no transaction becomes a comment, apart from
    /// the turning of pages.
    pub fn log(&self, press: &Press) -> String {
        let line = |output: &Output| match output {
            Output::Write(run) => format!("{}\n", self.image.chip().write(run)),
            Output::Word(word) => format!("{}\n", word.transaction()),
            Output::Notice(Notice::Opened(_) | Notice::Closed(_) | Notice::TimedOut(_)) => {
                String::new()
            }
            other => {
                let comment = self.describe(other).unwrap_or("wait one frame".into());
                format!("# {}\n", comment.replace(char::is_control, " "))
            }
        };
        press.outputs.iter().map(line).collect()
    }
}

impl Press {
    pub fn words(&self) -> impl Iterator<Item = Word> {
        self.outputs
            .iter()
            .filter_map(|output| if let Output::Word(word) = *output { Some(word) } else { None })
    }

    pub fn writes(&self) -> impl Iterator<Item = &Run> {
        self.outputs
            .iter()
            .filter_map(|output| if let Output::Write(run) = output { Some(run) } else { None })
    }
}
