//! What all pages share: the chip, its board, the video modes, the registers, the ROM and the TV.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::change::{Change, Edit, Kind, printable, quoted};
use super::facts::{self, Facts, compare_fields, listed};
use super::pairing::Pairing;
use super::side::Side;
use crate::design::menu::{Menu, Shows};
use crate::design::{Design, Mode, Setup, c_names};
use crate::signal::VideoMode;

pub fn changes(sides: &[Side; 2]) -> Vec<Change> {
    let [old, new] = sides.each_ref().map(|side| side.design);
    // Masters, slots and styles count on the pages that show them. The rest has a file of its own.
    let Design { setup, tv, menu, glyphs: _, masters: _, pages: _ } = new;
    let Menu { languages: _, right_to_left: _, values: _, slots: _, styles: _ } = &**menu;

    let mut changes = facts::compare("", sides.each_ref().map(facts_of));
    changes.extend(compare_fields(Kind::Setting, "board", [&old.setup.board, &setup.board]));
    changes.extend(compare_fields(Kind::Setting, "display", [&old.setup.display, &setup.display]));
    changes.extend(of_modes([&old.setup, setup]));
    changes.extend(of_fonts([&old.setup, setup]));
    changes.extend(compare_fields(Kind::Tv, "TV", [&old.tv, tv]));
    changes.extend(of_firmware_texts([old, new]));
    changes
}

fn facts_of(side: &Side) -> Facts {
    let Setup { chip, modes, reserved, allow, display: _, board: _, own_font: _ } =
        &*side.design.setup;
    let mut facts = Facts::default();
    facts.add(Kind::Setting, "chip", chip);
    facts.add(Kind::Link, "first page", side.page_name(&side.design.pages[0].name));
    facts.add(Kind::Mode, "first mode", printable(&modes[0].video.name));
    let addresses: BTreeSet<_> = reserved.iter().flat_map(Clone::clone).collect();
    let addresses: Vec<_> = addresses.into_iter().collect();
    let runs = addresses.chunk_by(|a, b| a + 1 == *b);
    let runs = runs.map(|run| format!("{:04X} to {:04X}", run[0], run[run.len() - 1]));
    facts.add(Kind::Ram, "reserved RAM", listed(runs));
    facts.add(Kind::Setting, "allowed problems", listed(allow.iter().map(ToString::to_string)));
    facts
}

fn of_modes(setups: [&Setup; 2]) -> Vec<Change> {
    let names = setups.map(|setup| setup.modes.iter().map(|mode| &*mode.video.name).collect());
    let pairing = Pairing::by_name(names);
    let mut changes = pairing.changes(Kind::Mode, "mode");
    for pair in pairing.pairs() {
        let modes = [0, 1].map(|side| &setups[side].modes[pair[side]]);
        let subject = format!("mode {}", printable(&modes[1].video.name));
        let facts = modes.map(|Mode { video, offset: (right, down), registers: _ }| {
            let mut facts = Facts::default();
            facts.add(Kind::Mode, "timing", timing_of(video));
            facts.add(Kind::Mode, "offset", format!("{right} pixels right, {down} lines down"));
            facts
        });
        changes.extend(facts::compare(&format!("{subject}, "), facts));
        changes.extend(compare_fields(Kind::Setting, &subject, modes.map(|mode| &mode.registers)));
    }
    changes
}

/// A mode's numbers in the order of a modeline.
fn timing_of(video: &VideoMode) -> String {
    let [horizontal, vertical] = [video.horizontal, video.vertical].map(|axis| {
        let edges = [axis.active, axis.sync_start, axis.sync_end, axis.total];
        format!("{} {:?}", edges.map(|edge| edge.to_string()).join(" "), axis.polarity)
    });
    let interlace = if video.interlaced { ", interlaced" } else { "" };
    let (megahertz, aspect) = (video.pixel_clock_hz / 1e6, video.aspect);
    format!("{megahertz} MHz, {horizontal}, {vertical}{interlace}, aspect {aspect:.3}")
}

/// The codes of the ROM that look different or stand for another letter. Another chip has another
/// ROM anyway.
fn of_fonts(setups: [&Setup; 2]) -> Vec<Change> {
    let [old, new] = setups.map(Setup::font);
    if setups[0].chip != setups[1].chip || old == new {
        return Vec::new();
    }
    let mut changes = Vec::new();
    if old.rom != new.rom {
        let codes = setups[1].chip.rom_codes();
        let redrawn = codes.filter(|&code| old.rom.glyph(code) != new.rom.glyph(code));
        let subject = match &*listed(redrawn.map(|code| format!("{code:02X}"))) {
            "none" => "ROM, hidden slices".into(),
            codes => format!("ROM, dots of the codes {codes}"),
        };
        changes.push(Change::bare(Kind::Glyph, subject, Edit::Changed));
    }
    let letters = [old, new].map(|font| {
        let mut facts = Facts::default();
        for code in setups[1].chip.rom_codes() {
            if let Some(letter) = font.charset.character(code) {
                let subject = format!("ROM, letter of code {code:02X}");
                facts.add(Kind::Glyph, subject, quoted(&letter.to_string()));
            }
        }
        facts
    });
    changes.extend(facts::compare("", letters));
    changes
}

/// The texts that the firmware fills in, which it can do whether or not a page shows them.
fn of_firmware_texts(designs: [&Design; 2]) -> Vec<Change> {
    let expanded = designs.map(|design| {
        let pages = design.pages.iter().map(|page| design.expand(page).page).collect();
        Design { pages, masters: Arc::default(), ..design.clone() }
    });
    let texts = expanded.each_ref().map(Design::firmware_texts);
    let c_names = expanded.each_ref().map(|design| design.identifiers(c_names::Kind::Text));
    let names = texts.each_ref().map(|texts| texts.iter().map(|slot| &*slot.name).collect());
    let pairing = Pairing::by_name(names);
    let mut changes = pairing.changes(Kind::Value, "firmware text");
    for pair in pairing.pairs() {
        let facts = [0, 1].map(|side| {
            let slot = texts[side][pair[side]];
            let mut facts = Facts::default();
            facts.add(Kind::Value, "width", slot.width);
            if let Shows::Text { letters, sample: _ } = &slot.shows {
                facts.add(Kind::Value, "further letters", quoted(letters));
            }
            facts.add(Kind::CName, "name in C", &c_names[side][pair[side]]);
            facts
        });
        let prefix = format!("firmware text {}, ", quoted(pairing.name(1, pair[1])));
        changes.extend(facts::compare(&prefix, facts));
    }
    changes
}
