//! What would go wrong on a board, at one moment or anywhere in a log.

use std::collections::HashSet;

use super::log::Log;
use super::marks::{Follower, Mark};
use super::surroundings::Surroundings;
use crate::chip::{Address, Image};
use crate::compile::{DumpCheck, Problem, Viewing};

/// A log of noise would have a new warning at every screen.
const MOST_WARNINGS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub text: String,
    /// A byte of the word that is at fault, if one is.
    pub address: Option<Address>,
}

/// A warning, with the first screen of a log that has it.
pub struct LogWarning {
    pub warning: Warning,
    /// How many writes lead to that screen.
    pub writes: usize,
}

pub(super) fn check(image: &Image, around: &Surroundings) -> DumpCheck {
    let video = Some(&around.video).filter(|_| image.chip().spec().has_line_pll);
    DumpCheck::new(&image.clone().into(), video, &Default::default())
}

pub(super) fn of_check(check: &DumpCheck) -> Vec<Warning> {
    let warning = |own: &Problem| Warning { text: own.text(), address: own.place.address };
    check.warnings(Viewing::default()).iter().map(warning).collect()
}

/// Each distinct warning of the log's finished screens, in their order. `marks` has each write's.
pub(super) fn of_log(log: &Log, marks: &[Mark], around: &Surroundings) -> Vec<LogWarning> {
    let mut follower = Follower::new(around);
    let mut image = Image::empty(log.chip());
    let mut found: Vec<LogWarning> = Vec::new();
    let (mut checked, mut has_moved) = (HashSet::new(), true);
    for (writes, (write, &mark)) in (1..).zip(log.iter().zip(marks)) {
        image.extend(write.run.iter());
        has_moved |= follower.write(&write.run);
        // While the walk and its registers stay as they are, no new warning can arise.
        if mark != Mark::Finishes || !std::mem::take(&mut has_moved) {
            continue;
        }
        let is_new = checked.insert(essentials(&follower, &image));
        if !is_new {
            continue;
        }
        for warning in of_check(&check(&image, around)) {
            if found.iter().all(|known| known.warning.text != warning.text) {
                found.push(LogWarning { warning, writes });
            }
        }
        if found.len() >= MOST_WARNINGS {
            break;
        }
    }
    found
}

/// All that a screen's warnings depend on: the registers, and the RAM that is read but not given.
fn essentials(follower: &Follower, image: &Image) -> Vec<(Address, Option<u8>)> {
    let (chip, walk) = (image.chip(), &follower.annotations);
    let words = walk.strips.iter().flat_map(|strip| strip.codes.iter().chain([&strip.address]));
    let glyphs = walk.glyphs.iter().flat_map(|glyph| glyph.addresses(chip));
    let read = words.flat_map(|&word| [word, word + 1]).chain(glyphs);
    let unwritten = read.filter(|&address| image.get(address).is_none());
    let registers = chip.memory_map().registers().filter(|&address| follower.is_read(address));
    unwritten.chain(registers).map(|address| (address, image.get(address))).collect()
}
