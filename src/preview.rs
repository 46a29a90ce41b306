//! An image as a picture. The emulator gets the very transactions that an upload would send, so the preview cannot show
//! anything that a board would not.

use crate::chip::stv9410::layout::{DISP, DisplayControl, HORI, VERT};
use crate::chip::stv9410::timing::Timebase;
use crate::chip::{Emulator, FLASH_PERIOD_FRAMES, Image, Rom};
use crate::compile::{Compiled, View};
use crate::signal::{Raster, Screen, Size, Transaction};
use crate::upload::Plan;
use crate::video::{self, Backdrop, Output, Palette, Picture};

#[derive(Clone)]
pub struct Preview {
    pub screen: Screen,
    pub palette: Palette,
    emulator: Emulator,
    /// The frames of each flash period at which the picture changes.
    changes: Vec<u64>,
}

impl Preview {
    pub fn new(image: &Image, rom: &Rom, screen: Screen) -> Self {
        let mut preview = Self {
            screen,
            palette: palette(image, Output::Keyed),
            emulator: Emulator::new(rom.clone()),
            changes: Vec::new(),
        };
        preview.feed(Plan::full(image, &screen).transactions());
        preview
    }

    pub fn feed(&mut self, transactions: impl IntoIterator<Item = Transaction>) {
        transactions.into_iter().for_each(|transaction| drop(self.emulator.transfer(&transaction)));
        self.changes = self.emulator.flash_changes(self.screen.raster.height);
    }

    pub fn of_page(compiled: &Compiled, view: View) -> Self {
        Self::of_linked(compiled, view, &compiled.link(view).image)
    }

    /// For a caller that has linked `view` already.
    pub fn of_linked(compiled: &Compiled, view: View, image: &Image) -> Self {
        let setup = &compiled.design().setup;
        Self {
            palette: palette(image, setup.board.output),
            ..Self::new(image, &setup.font().rom, compiled.backend().screens[view.mode])
        }
    }

    pub fn raster(&self, frame: u64) -> Raster {
        self.emulator.raster(self.screen.raster.height, frame)
    }

    /// The visible part of the chip's output, transparent where the picture behind it shows.
    pub fn overlay(&self, frame: u64, size: Size) -> Picture {
        video::overlay(&self.raster(frame), &self.screen.window, &self.palette, size)
    }

    /// What the monitor shows.
    pub fn picture(&self, frame: u64, backdrop: &Backdrop, size: Size) -> Picture {
        video::key_over(backdrop.picture(size), &self.overlay(frame, size))
    }

    /// The first frame that looks like `frame`, and how many frames from `frame` on look the same, if not all do.
    pub fn phase(&self, frame: u64) -> (u64, Option<u64>) {
        let within = frame % FLASH_PERIOD_FRAMES;
        let start = self.changes.iter().copied().rfind(|&change| change <= within).unwrap_or(0);
        let end = self.changes.iter().copied().find(|&change| change > within).unwrap_or(FLASH_PERIOD_FRAMES);
        (start, (!self.changes.is_empty()).then_some(end - within))
    }
}

/// A chip in LCD mode drives nothing else, whatever `output` says.
pub fn palette(image: &Image, output: Output) -> Palette {
    let word = |address| image.word(address).unwrap_or(0);
    let is_lcd = Timebase::decode([word(VERT), word(HORI), 0]).lcd;
    Palette::new(if is_lcd { Output::Lcd } else { output }, DisplayControl::decode(word(DISP)).brightness)
}
