//! From a design to the text of its file. The same design always gives the same text.

use std::collections::BTreeMap;

use ron::ser::PrettyConfig;
use serde::Serialize;

use super::schema::{GlyphEntry, PageEntry, Quoted, ReservedEntry, SpanEntry, StripEntry};
use super::{markup, rom, ron_options};
use crate::design::{Cell, Design, Glyph, Mode, Page, Setup, Strip, Style, Text};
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
    file.rows("values", &design.menu.values);
    file.rows("slots", &design.menu.slots);
    file.list("glyphs", design.glyphs.iter().map(|(_, glyph)| glyph_entry(glyph)).collect());
    file.list("pages", design.pages.iter().map(|page| page_entry(design, page)).collect());
    file.list("rom", rom::rows(&design.setup));
    format!("(\n{})\n", file.0)
}

/// The oldest format that has all that the design uses, so that older releases open what they can.
fn lowest_format(design: &Design) -> u32 {
    if design.setup.allow.is_empty() { 1 } else { 2 }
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
        let config =
            PrettyConfig::new().compact_arrays(true).compact_maps(true).compact_structs(true);
        let row = |entry| {
            format!(
                "        {},\n",
                ron_options()
                    .to_string_pretty(entry, config.clone())
                    .expect("RON can hold every type of the schema")
            )
        };
        if !entries.is_empty() {
            self.0 +=
                &format!("    {name}: [\n{}    ],\n", entries.iter().map(row).collect::<String>());
        }
    }

    fn push(&mut self, name: &str, value: &impl Serialize, config: PrettyConfig) {
        let text =
            ron_options().to_string_pretty(value, config.compact_structs(true).new_line("\n    "));
        let text = join_effects(&text.expect("RON can hold every type of the schema"));
        self.0 += &format!("    {name}: {text},\n");
    }
}

/// Keeps a span on one line, where `ron` gives each of its effects a line. No string holds a bare
/// line end.
fn join_effects(text: &str) -> String {
    let mut parts = text.split("effects: [\n");
    let mut joined = parts.next().unwrap_or_default().to_owned();
    for (list, rest) in parts.filter_map(|part| part.split_once(']')) {
        let effects: Vec<_> =
            list.split_whitespace().map(|effect| effect.trim_end_matches(',')).collect();
        joined += &format!("effects: [{}]{rest}", effects.join(", "));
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

fn page_entry<'a>(design: &Design, page: &'a Page) -> PageEntry<'a> {
    let Page {
        id: _,
        ref name,
        ref strips,
        horizontal_delay,
        flashing,
        black_screen,
        pinned_table: slot,
        ref items,
        list_rows,
        timeout_seconds,
    } = *page;
    let strips = strips.iter().map(|strip| strip_entry(design, page, strip)).collect();
    PageEntry {
        name: Some(name.as_str().into()),
        horizontal_delay,
        flashing,
        black_screen,
        slot,
        timeout_seconds,
        list_rows,
        items: items.clone(),
        strips,
    }
}

fn strip_entry<'a>(design: &Design, page: &'a Page, strip: &'a Strip) -> StripEntry<'a> {
    match *strip {
        Strip::Spacing(ref spacing) => StripEntry::Spacing {
            lines: spacing.lines,
            in_modes: spacing
                .in_modes
                .iter()
                .map(|(name, &lines)| (name.as_str().into(), lines))
                .collect(),
            bg: spacing.bg,
            see_through: spacing.see_through,
        },
        Strip::Text(Text { ref cells, zoom, shown, address, listed }) => {
            let spans = cells
                .chunk_by(|a, b| a.style == b.style)
                .map(|cells| span_entry(design, page, cells))
                .collect();
            StripEntry::Text { zoom, hidden: !shown, address, listed, spans }
        }
    }
}

fn span_entry<'a>(design: &Design, page: &'a Page, cells: &[Cell]) -> SpanEntry<'a> {
    let Style { fg, bg, flash, effects, item } = cells[0].style;
    let text =
        markup::write(design, &cells.iter().map(|cell| cell.content).collect::<Vec<_>>()).into();
    SpanEntry {
        text,
        fg: Some(fg).filter(|&fg| fg != Style::default().fg),
        bg,
        flash,
        effects,
        item: item.map(|item| page.items[usize::from(item)].name.as_str().into()),
    }
}
