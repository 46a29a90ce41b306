//! One timing for all of a log's screens. Firmware changes the timing with the video mode, and an
//! imported design has one mode.

use std::collections::BTreeSet;

use crate::chip::{Address, Image, Rom, screen};
use crate::compile::DumpCheck;
use crate::compile::decompile::Settled;
use crate::formats::Dump;
use crate::signal::VideoMode;

/// The screen whose timing the design takes.
pub struct CommonTiming(Settled);

impl CommonTiming {
    /// Prefers a timing that suits `video`, then that of the most screens, then that of `first`,
    /// the screen for the first page.
    pub fn choose(first: &Settled, others: &[Settled], video: &VideoMode) -> Self {
        let mut timings = vec![(first, timing(&first.image), 1)];
        for other in others.iter().filter(|other| other.writes != first.writes) {
            let own = timing(&other.image);
            match timings.iter_mut().find(|(_, known, _)| *known == own) {
                Some((_, _, count)) => *count += 1,
                None => timings.push((other, own, 1)),
            }
        }
        let suits_mode = |screen: &Settled| {
            DumpCheck::new(&screen.image.clone().into(), Some(video), &BTreeSet::new()).suits_mode()
        };
        let best =
            timings.iter().rev().max_by_key(|(screen, _, count)| (suits_mode(screen), *count));
        Self(best.map_or(first, |&(screen, ..)| screen).clone())
    }

    pub fn is_that_of(&self, image: &Image) -> bool {
        timing(image) == timing(&self.0.image)
    }

    /// `image` with this timing. If it had another, its place across the screen goes with that.
    pub fn given_to(&self, image: &Image) -> Image {
        let (chip, mut timed) = (image.chip(), image.clone());
        if !self.is_that_of(image) {
            let memory = screen::memory_of(&self.0.image, &Rom::blank(chip));
            let registers = chip.spec().timing_registers.iter().copied();
            let registers = registers.chain([chip.sideways(image).address]);
            timed.extend(registers.map(|address| (address, memory.byte(address))));
        }
        timed
    }

    /// Says at which write the log first leaves the timing of its `first` screen.
    pub fn note(&self, dump: &Dump, first: &Settled) -> Option<String> {
        let held = timing(&first.image);
        let chip = dump.image.chip();
        let is_change = |(address, byte): (Address, u8)| {
            held.iter().any(|&(own, old)| own == address && old != byte & chip.used_bits(address))
        };
        let mut later = (1usize..).zip(&dump.writes).skip(first.writes);
        let (number, _) = later.find(|(_, run)| run.iter().any(is_change))?;
        let taken = match self.0.writes {
            writes if writes < number => "the screens before it".into(),
            writes => format!("the screen at write {writes}"),
        };
        Some(format!(
            "The log changes the chip's timing at write {number}. The design has the timing of \
             {taken}, so screens that were shown with another may differ in place and size."
        ))
    }
}

fn timing(image: &Image) -> Vec<(Address, u8)> {
    let memory = screen::memory_of(image, &Rom::blank(image.chip()));
    image.chip().spec().timing_registers.iter().map(|&at| (at, memory.byte(at))).collect()
}
