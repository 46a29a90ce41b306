//! From a design to the text of its file. The same design always gives the same text.

use std::collections::BTreeMap;

use ron::ser::PrettyConfig;
use serde::Serialize;

use super::format::lowest_format;
use super::schema::{GlyphEntry, Quoted, ReservedEntry};
use super::write_pages::{master_entry, page_entry};
use super::{rom, ron_options};
use crate::design::{Design, Glyph, Mode, Setup, Styles};
use crate::signal::Bitmap;
use crate::util::fields::is_default;

pub fn to_text(design: &Design) -> String {
    let Setup { chip, modes, display, board, reserved, allow, own_font: _ } = &*design.setup;
    let reserved = reserved
        .iter()
        .map(|range| ReservedEntry { address: range.start, bytes: range.len() as u16 });
    let mut file = Fields::default();
    file.line("format", &lowest_format(design));
    file.line("chip", chip);
    file.optional("allow", allow);
    if modes.len() > 1 || modes[0].video != Setup::new(*chip).modes[0].video {
        file.line("modes", &modes.iter().map(|mode| mode.video.source()).collect::<Vec<_>>());
    }
    file.optional("registers", &modes[0].registers);
    file.optional("overrides", &by_mode(&modes[1..], |mode| mode.registers));
    file.optional("offsets", &by_mode(modes, |mode| mode.offset));
    file.optional("display", display);
    file.optional("board", board);
    file.optional("tv", &design.tv);
    file.optional("reserved", &reserved.collect::<Vec<_>>());
    file.optional("characters", &rom::characters(&design.setup));
    file.optional("languages", &design.menu.languages);
    file.optional("right_to_left", &design.menu.right_to_left);
    file.styles(&design.menu.styles);
    file.list(
        "masters",
        design.masters.iter().map(|master| master_entry(design, master)).collect(),
    );
    file.rows("values", &design.menu.values);
    file.rows("slots", &design.menu.slots);
    file.list("glyphs", design.glyphs.iter().map(|(_, glyph)| glyph_entry(glyph)).collect());
    file.list("pages", design.pages.iter().map(|page| page_entry(design, page)).collect());
    file.list("rom", rom::rows(&design.setup));
    format!("(\n{})\n", file.0)
}

/// The top level has a field to a line, while each struct below it shares a line with its fields.
/// `ron` can do only one or the other.
#[derive(Default)]
struct Fields(String);

impl Fields {
    fn line(&mut self, name: &str, value: &impl Serialize) {
        self.push(name, value, PrettyConfig::new().compact_arrays(true).compact_maps(true));
    }

    fn optional<T: Serialize + Default + PartialEq>(&mut self, name: &str, value: &T) {
        if !is_default(value) {
            self.line(name, value);
        }
    }

    fn list(&mut self, name: &str, entries: Vec<impl Serialize>) {
        if !entries.is_empty() {
            self.push(name, &entries, PrettyConfig::new().compact_maps(true));
        }
    }

    /// One line for each entry.
    fn rows(&mut self, name: &str, entries: &[impl Serialize]) {
        let row = |entry| format!("        {},\n", one_line(entry));
        if !entries.is_empty() {
            self.0 +=
                &format!("    {name}: [\n{}    ],\n", entries.iter().map(row).collect::<String>());
        }
    }

    /// One line for each style that has a look.
    fn styles(&mut self, styles: &Styles) {
        let row = |(id, name)| {
            Some(format!("        {}: {},\n", one_line(&name), one_line(&styles.given(id)?)))
        };
        let rows: String = styles.iter().filter_map(row).collect();
        if !rows.is_empty() {
            self.0 += &format!("    styles: {{\n{rows}    }},\n");
        }
    }

    fn push(&mut self, name: &str, value: &impl Serialize, config: PrettyConfig) {
        let text =
            ron_options().to_string_pretty(value, config.compact_structs(true).new_line("\n    "));
        let text = join_short_lists(&text.expect("RON can hold every type of the schema"));
        self.0 += &format!("    {name}: {text},\n");
    }
}

fn one_line(value: &impl Serialize) -> String {
    let config = PrettyConfig::new().compact_arrays(true).compact_maps(true).compact_structs(true);
    ron_options().to_string_pretty(value, config).expect("RON can hold every type of the schema")
}

/// Keeps a span or a row on one line, where `ron` gives each entry of its lists a line. No
/// string holds a bare line end, so only a list's start can end a line with a bracket.
fn join_short_lists(text: &str) -> String {
    const FIELDS: [&str; 5] = ["effects", "label", "title", "then", "shows"];
    let mut joined = String::with_capacity(text.len());
    let mut lines = text.split('\n');
    let mut next = lines.next();
    while let Some(line) = next {
        joined += line;
        let field = line.strip_suffix(": [").unwrap_or_default();
        if FIELDS.iter().any(|name| field.ends_with(name)) {
            let mut entries = Vec::new();
            next = lines.next().map(str::trim_start);
            while let Some(entry) = next.filter(|entry| !entry.starts_with(']')) {
                entries.push(entry.trim_end_matches(','));
                next = lines.next().map(str::trim_start);
            }
            joined += &entries.join(", ");
        } else {
            next = lines.next();
            joined.extend(next.map(|_| '\n'));
        }
    }
    joined
}

fn by_mode<T: Default + PartialEq>(
    modes: &[Mode],
    value: impl Fn(&Mode) -> T,
) -> BTreeMap<&str, T> {
    modes
        .iter()
        .map(|mode| (mode.video.name.as_str(), value(mode)))
        .filter(|(_, value)| !is_default(value))
        .collect()
}

fn glyph_entry(glyph: &Glyph) -> GlyphEntry<'_> {
    let Glyph { name, dots, hidden_row, pinned_number } = glyph;
    GlyphEntry {
        name: name.as_str().into(),
        slot: *pinned_number,
        hidden_row: hidden_row.as_ref().map(|row| row.art().concat().into()),
        rows: glyph_rows(dots),
    }
}

/// A picture that is larger than any chip's RAM has its blank rows as empty strings, so that its
/// file does not grow a hundredfold by being saved. The first row always gives the width.
fn glyph_rows(dots: &Bitmap) -> Vec<Quoted<'static>> {
    const MOST_DOTS_IN_FULL: usize = 1 << 16;
    let is_large = dots.size().width * dots.size().height > MOST_DOTS_IN_FULL;
    let row = |(y, art): (usize, String)| {
        let is_left_out = is_large && y > 0 && !art.contains(Bitmap::LIT);
        if is_left_out { Quoted::default() } else { art.into() }
    };
    dots.art().into_iter().enumerate().map(row).collect()
}
