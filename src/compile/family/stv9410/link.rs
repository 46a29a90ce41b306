//! A placed page's descriptors and registers.

use super::{ALPHANUMERIC, GRAPHIC, Timing, grids};
use crate::chip::stv9410::layout::{
    self, BLANK_TABLE, Bases, Cursor, Descriptor, DisplayControl, TABLE_STRIDE,
};
use crate::chip::{Address, Flashing};
use crate::compile::family::backend::ShownPage;
use crate::compile::table::{Entry, LONGEST_GAP};
use crate::compile::{Layout, Linked, Owner};
use crate::design::{Background, Effect, Page, Setup, Strip};
use crate::signal::Dot;

/// A background's dots: `Clear` is the margin's colour with I low.
pub fn ground(background: Background, setup: &Setup) -> Dot {
    background.colour().map_or(Dot::new(setup.display.margin_dot().colour(), false), Dot::solid)
}

pub fn descriptor(
    setup: &Setup,
    entry: Entry,
    page: &Page,
    layout: &Layout,
    strings: &[Address],
) -> u16 {
    let strip = entry.strip().map(|strip| &*page.strips[strip]);
    let descriptor = match (entry, strip) {
        (Entry::Flyback, _) => Descriptor::Uniform { lines: layout.first_line as u8, dot: None },
        (Entry::Gap { lines, .. }, Some(Strip::Spacing(spacing))) => {
            let dot = ground(spacing.bg, setup);
            let dot = Dot::new(dot.colour(), dot.is_keyed() && !spacing.see_through);
            Descriptor::Uniform { lines, dot: (!spacing.blank).then_some(dot) }
        }
        (Entry::Text { string, .. }, Some(Strip::Text(text))) => {
            Descriptor::Text { shown: text.shown, zoom: text.zoom, string: strings[string] }
        }
        _ => Descriptor::Uniform {
            lines: LONGEST_GAP as u8,
            dot: Some(ground(Background::Clear, setup)),
        },
    };
    let port = if strip.is_some_and(Strip::raises_port) { Descriptor::RTP } else { 0 };
    descriptor.encode() | port
}

pub fn write_registers(linked: &mut Linked, setup: &Setup, timing: &Timing, shown: ShownPage) {
    let ShownPage { page, table_number, .. } = shown;
    let blank_table = layout::blank_table();
    let is_unused = |address| linked.map.at(address).next().is_none();
    if (BLANK_TABLE..).take(blank_table.len()).all(is_unused) {
        linked.write(BLANK_TABLE, &blank_table, Owner::BlankTable);
    }
    let display = &setup.display;
    let sets = grids(display.glyph_sets);
    let bases = Bases {
        table: table_number * TABLE_STRIDE,
        graphic_set: sets[GRAPHIC].base,
        alphanumeric_set: sets[ALPHANUMERIC].base,
    };
    let control = DisplayControl {
        margin: display.margin_dot(),
        high_contrast: display.high_contrast,
        flashes: page.flashing.unwrap_or(display.flashing) != Flashing::Off,
        conceals: !display.reveal,
        insertion: display.insertion,
        brightness: display.brightness.unwrap_or(0),
    };
    let cursor = page.find(|cell| cell.style.effects.has(Effect::Cursor)).next();
    let cursor = cursor.and_then(|(strip, column)| linked.map.code_of(page.id, strip, column));
    let cursor =
        cursor.map_or(0, |code| Cursor { address: code.start, look: display.cursor }.encode());
    let others = [setup.board.port.encode(), bases.encode(), control.encode(), cursor];
    let words = timing.timebase.encode().into_iter().chain(others);
    linked.image.write(layout::VERT, words.flat_map(u16::to_le_bytes));
}
