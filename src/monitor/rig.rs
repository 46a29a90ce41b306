//! What a watched firmware's chip is taken to be wired to.

use super::watch::Watch;
use crate::chip::{Rom, screen};
use crate::compile::{DumpCheck, Viewing};
use crate::preview::Preview;
use crate::signal::VideoMode;
use crate::tv::Tv;
use crate::video::Failure;

pub struct Rig {
    pub rom: Rom,
    pub video: VideoMode,
    pub tv: Tv,
    /// Whether the menu stands still even where it would tear or roll on a board.
    pub shows_ideal: bool,
}

impl Rig {
    /// The screen as the log has left it. The log's own words set a TEA5040, if it has any.
    pub fn preview(&self, watch: &Watch) -> Preview {
        let screen = screen::of_image(&watch.image, &self.video);
        // A TEA5040 that has just been powered takes its first word for a reset.
        let own = watch.words.first().into_iter().chain(&watch.words).copied().collect();
        let words = if watch.words.is_empty() { self.tv.words() } else { own };
        Preview::new(&watch.image, &self.rom, screen).through(self.tv, &words)
    }

    /// What a board's screen would show in place of a steady menu.
    pub fn failure(&self, watch: &Watch) -> Option<Failure> {
        let check = DumpCheck::new(&watch.image.clone().into(), Some(&self.video), &[].into());
        check.failure(Viewing { tv: self.tv, ..Viewing::default() })
    }
}
