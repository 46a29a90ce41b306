//! What the targets in `fuzz/` run. Each takes any bytes, returns an error if they are refused, and
//! panics if what it made of them breaks a rule.

use std::path::Path;

use anyhow::{Context, Result};
use strum::VariantArray;

use super::samples;
use crate::bus::{self, Bridge};
use crate::chip::Chip;
use crate::design::{Design, Setup, file};
use crate::font::glyph_rules::{LARGEST_CELLS, name_fault};
use crate::formats::font::{self, Fit};
use crate::formats::memory::{self, MemoryFormat};
use crate::formats::texts::TextsFormat;
use crate::import::Import;
use crate::menu::script::Script;
use crate::signal::{Device, Transaction, VideoMode, Wiring};
use crate::translation::Merge;
use crate::util::text::decode_text;

/// One chip of each family.
const CHIPS: [Chip; 2] = [Chip::Stv9426, Chip::Stv9410];

type Entry = fn(&[u8]) -> Result<()>;

/// Targets that share an entry differ in their seeds.
const TARGETS: [(&str, Entry); 18] = [
    ("bdf", font),
    ("bridge", bridge),
    ("bus_log", |bytes| memory(MemoryFormat::BusLog, bytes)),
    ("bus_pirate", |bytes| memory(MemoryFormat::BusLog, bytes)),
    ("design", |bytes| design(&decode_text(bytes)?)),
    ("markup", markup),
    ("mcm", font),
    ("modeline", modeline),
    ("opentype", font),
    ("psf", font),
    ("s_records", |bytes| memory(MemoryFormat::SRecords, bytes)),
    ("saleae", |bytes| memory(MemoryFormat::BusLog, bytes)),
    ("script", script),
    ("sigrok", |bytes| memory(MemoryFormat::BusLog, bytes)),
    ("sigrok_session", |bytes| memory(MemoryFormat::BusLog, bytes)),
    ("teletext_link", teletext),
    ("texts", texts),
    ("tti", teletext),
];

pub fn run(target: &str, bytes: &[u8]) -> Result<()> {
    let (_, entry) =
        TARGETS.iter().find(|(name, _)| *name == target).expect("the target is listed");
    entry(bytes)
}

fn design(text: &str) -> Result<()> {
    assert_survives_saving(&file::parse(text)?);
    Ok(())
}

fn assert_survives_saving(design: &Design) {
    let saved = file::to_text(design);
    let reopened = file::parse(&saved).unwrap_or_else(|fault| panic!("{fault}, in\n{saved}"));
    assert_eq!(file::to_text(&reopened), saved);
}

fn script(bytes: &[u8]) -> Result<()> {
    for line in Script::parse(&decode_text(bytes)?)?.lines {
        let again =
            Script::parse(&line.step.to_string()).map(|script| script.lines[0].step.clone());
        assert_eq!(again, Ok(line.step), "a step reads back as it is written");
    }
    Ok(())
}

/// Takes a table of texts into a small design.
fn texts(bytes: &[u8]) -> Result<()> {
    let table = TextsFormat::of(Path::new(""), bytes).context("no table")?.read(bytes)?;
    assert_survives_saving(&Merge::new(&samples::menu_of_rows(1), &table, &[])?.design);
    Ok(())
}

/// The text of a span, in a design that has something for each kind of reference.
fn markup(bytes: &[u8]) -> Result<()> {
    let text = ron::to_string(str::from_utf8(bytes)?)?;
    design(&format!(
        r##"(format: 1, chip: Stv9410,
            glyphs: [(name: "dot", rows: ["#......."]), (name: "wide", rows: ["#..............#"])],
            slots: [(name: "title", width: 4, shows: Label(["Menu"]))],
            pages: [(name: "Main", strips: [Text(spans: [(text: {text})])])])"##
    ))
}

/// Reads a font, and draws its first and last glyphs.
fn font(bytes: &[u8]) -> Result<()> {
    let font = font::parse(bytes)?;
    for (chip, one_cell) in CHIPS.into_iter().zip([false, true]) {
        let fit = Fit { one_cell, ..font.suggested_fit(chip) };
        for glyph in [0, font.len() - 1].map(|index| font.glyph(index, &fit)) {
            let (size, most) = (glyph.dots.size(), if one_cell { 1 } else { LARGEST_CELLS });
            assert!(size.width <= most * fit.cell.width && size.height <= most * fit.cell.height);
            assert_eq!(name_fault(&glyph.name), None);
        }
    }
    Ok(())
}

fn teletext(bytes: &[u8]) -> Result<()> {
    let setup = Setup::new(Chip::Stv9410);
    let import = Import::read(Path::new("page.tti"), bytes, &setup)?;
    if let Import::Teletext(imported) = import {
        assert_survives_saving(&imported.design);
    }
    Ok(())
}

/// Succeeds if the file suits either family.
fn memory(format: MemoryFormat, bytes: &[u8]) -> Result<()> {
    let [first, second] = CHIPS.map(|chip| memory::parse(format, bytes, chip));
    for dump in first.iter().chain(&second) {
        dump.after(dump.writes.len() / 2);
    }
    first.or(second)?;
    Ok(())
}

fn modeline(bytes: &[u8]) -> Result<()> {
    let mode: VideoMode = str::from_utf8(bytes)?.parse().map_err(anyhow::Error::msg)?;
    assert_eq!(mode.source().parse().as_ref(), Ok(&mode), "a design stores the source");
    let size = mode.picture_size();
    assert!(size.width * size.height * mode.frame_lines() > 0 && mode.frame_rate_hz().is_finite());
    Ok(())
}

/// Connects, writes and reads. The bytes are parts that end in `|` and a newline: a bridge's
/// keyword, `i2c` or else three wires, and then the bridge's reply to each thing that it is sent.
fn bridge(bytes: &[u8]) -> Result<()> {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>();
    let parts: Vec<_> =
        lines.split_inclusive(|line| line.ends_with(b"|\n")).map(<[_]>::concat).collect();
    let mut parts = parts.iter().map(|part| part.strip_suffix(b"|\n").unwrap_or(part));
    let (keyword, is_i2c) = (parts.next(), parts.next() == Some(b"i2c"));
    let bridge =
        Bridge::VARIANTS.iter().find(|bridge| Some(bridge.keyword().as_bytes()) == keyword);
    let (device, bytes) = (Device(0x5D), vec![0x2F]);
    let (wiring, transactions) = if is_i2c {
        let read = Transaction::I2cRead { device, length: 2 };
        (Wiring::I2c, vec![Transaction::I2cWrite { device, bytes }, read])
    } else {
        (Wiring::ThreeWire, vec![Transaction::ThreeWire { bytes, reply_length: 2 }])
    };
    let opened = bridge.and_then(|&bridge| bus::replay(bridge, wiring, parts));
    let mut bus = opened.context("this is no serial bridge")??;
    bus.identity();
    for transaction in transactions {
        assert_eq!(bus.transfer(&transaction)?.len(), transaction.reply_length());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn every_target_is_in_the_package_and_accepts_its_seeds() {
        let package = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz");
        let manifest = fs::read_to_string(package.join("Cargo.toml")).unwrap();
        assert_eq!(manifest.matches("[[bin]]").count(), TARGETS.len());
        let mut refused = Vec::new();
        for (target, _) in TARGETS {
            assert!(manifest.contains(&format!("targets/{target}.rs")), "{target}");
            let seeds = fs::read_dir(package.join("seeds").join(target)).unwrap();
            for seed in seeds.map(|entry| entry.unwrap().path()) {
                let error = run(target, &fs::read(&seed).unwrap()).err();
                refused.extend(error.map(|error| format!("{}: {error}", seed.display())));
            }
        }
        assert!(refused.is_empty(), "{refused:#?}");
    }
}
