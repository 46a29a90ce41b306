//! An image as a picture. The emulator gets the very transactions that an upload would send, so the
//! preview cannot show anything that a board would not.

mod crop;
mod label;
pub mod legibility;
mod overlay;
pub mod text;

pub use crop::GROUND;
use image::imageops::{self, FilterType};
pub use overlay::OverlayFrame;

use crate::chip::{Emulator, FLASH_PERIOD_FRAMES, Image, Rom, screen};
use crate::compile::{Compiled, View};
use crate::signal::{Raster, Screen, Size, Transaction};
use crate::tv::tea5040::Word;
use crate::tv::{Path, Tuning, Tv, TvSet, VideoInput};
use crate::upload::Plan;
use crate::video::{self, Backdrop, Failure, Output, Palette, Picture, tube};

/// An emulated chip with an image in it, and the TV or monitor that shows its output.
#[derive(Clone)]
pub struct Preview {
    pub screen: Screen,
    /// The chip's own colours, ahead of the TV.
    pub palette: Palette,
    pub set: TvSet,
    /// Why the screen shows the chip's output out of place, if it does.
    failure: Option<Failure>,
    emulator: Emulator,
    /// The frames of each flash period at which the picture changes.
    changes: Vec<u64>,
}

impl Preview {
    pub fn new(image: &Image, rom: &Rom, screen: Screen) -> Self {
        let mut preview = Self {
            screen,
            palette: palette(image, Output::Keyed),
            set: TvSet::default(),
            failure: None,
            emulator: Emulator::new(rom.clone()),
            changes: Vec::new(),
        };
        preview.feed(Plan::full(image, &screen).transactions());
        preview
    }

    /// Sends further transactions to the chip and to the TV.
    pub fn feed(&mut self, transactions: impl IntoIterator<Item = Transaction>) {
        for transaction in transactions {
            match transaction {
                Transaction::NineBit(word) => self.set.receive(Word(word)),
                _ => {
                    self.emulator.transfer(&transaction);
                }
            }
        }
        self.changes = self.emulator.flash_changes(self.screen.raster.height);
    }

    /// This preview, seen through a TV that has been powered and then sent `words`.
    pub fn through(mut self, tv: Tv, words: &[Word]) -> Self {
        self.set = TvSet::new(tv);
        for &word in words {
            self.set.receive(word);
        }
        self
    }

    /// This preview on a screen with which the chip is out of step. Its raster stays the same.
    pub fn failing(self, failure: Option<Failure>) -> Self {
        Self { failure, ..self }
    }

    /// Names the failure, if there is one, on a `picture` of the screen.
    pub fn labelled(&self, mut picture: Picture) -> Picture {
        if let Some(failure) = self.failure {
            label::write(&mut picture, failure.label());
        }
        picture
    }

    /// The preview of one page in one mode, through the design's TV.
    pub fn of_page(compiled: &Compiled, view: View) -> Self {
        Self::of_linked(compiled, view, &compiled.link(view).image)
    }

    /// Like [`Preview::of_page`], for a caller that has linked `view` to `image` already.
    pub fn of_linked(compiled: &Compiled, view: View, image: &Image) -> Self {
        let setup = &compiled.design().setup;
        let tv = compiled.design().tv_at_start();
        let preview = Self::new(image, &setup.font().rom, compiled.backend().screens[view.mode]);
        Self { palette: palette(image, setup.board.output), ..preview }.through(tv, &tv.words())
    }

    /// The chip's output during frame number `frame`, blanking included.
    pub fn raster(&self, frame: u64) -> Raster {
        self.emulator.raster(self.screen.raster.height, frame)
    }

    pub fn tuning(&self, backdrop: &Backdrop) -> Tuning {
        Tuning::new(backdrop, &self.set.tv, self.screen.picture)
    }

    /// The signal's path through the TV, as its controls stand. A beam limiter is too slow to
    /// follow flashing, so it goes by the first frame.
    pub fn path(&self, video_input: &VideoInput) -> Path {
        let menu = || self.overlay(0, &Path::DIRECT, &self.screen.window, video_input.coarse.size);
        self.set.path(video_input, |output| Some(self.emulator.pwm_volts(output)? as f32), menu)
    }

    /// What the screen shows during frame number `frame`: the chip's output over the video.
    pub fn picture(&self, frame: u64, video_input: &VideoInput, size: Size) -> Picture {
        let path = self.path(video_input);
        let width = size.width as u32;
        let height = size.height as u32;
        let mut backdrop = path.backdrop(&video_input.picture);
        if video_input.picture.size != size {
            backdrop = imageops::resize(&backdrop, width, height, FilterType::Triangle);
        }
        video::key_over(backdrop, &self.overlay(frame, &path, &self.screen.window, size))
    }

    /// The light that would spread from the picture on a tube.
    pub fn glow(&self, frame: u64, video_input: &VideoInput, path: &Path) -> Picture {
        let overlay = self.overlay(frame, path, &self.screen.window, video_input.coarse.size);
        tube::glow(&video::key_over(path.backdrop(&video_input.coarse), &overlay))
    }

    /// The first frame that looks like `frame`, and how many frames from `frame` on look the same,
    /// if not all do.
    pub fn phase(&self, frame: u64) -> (u64, Option<u64>) {
        let within = frame % FLASH_PERIOD_FRAMES;
        if self.failure.is_some() {
            let late = within % Failure::FRAMES_ALIKE;
            return (within - late, Some(Failure::FRAMES_ALIKE - late));
        }
        let start = self.changes.iter().copied().rfind(|&change| change <= within).unwrap_or(0);
        let next_change = self.changes.iter().copied().find(|&change| change > within);
        let end = next_change.unwrap_or(FLASH_PERIOD_FRAMES);
        (start, (!self.changes.is_empty()).then_some(end - within))
    }
}

/// The colours of a chip that holds `image`. A chip in LCD mode drives nothing else, whatever
/// `output` says.
pub fn palette(image: &Image, output: Output) -> Palette {
    let output = if screen::drives_lcd(image) { Output::Lcd } else { output };
    Palette::new(output, screen::brightness(image))
}
