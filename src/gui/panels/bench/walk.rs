//! What the chip reads for the present screen, as a list: registers, descriptors and glyphs.

use std::ops::Range;

use eframe::egui::{RichText, ScrollArea, Sense, Ui, vec2};

use super::colour_of;
use crate::bench::{self, Moment, Word};
use crate::chip::annotate::WalkedStrip;
use crate::chip::{Address, WordKind};
use crate::gui::state::OpenBench;
use crate::gui::widgets::{self, theme};
use crate::util::text::counted;

const ROW_HEIGHT: f32 = 19.0;

struct Line {
    kind: WordKind,
    addresses: Range<Address>,
    text: String,
}

pub fn show(ui: &mut Ui, open: &mut OpenBench) {
    let lines = lines(&open.now());
    let colours = theme::colours(ui);
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::vertical().id_salt("walk").auto_shrink(false);
    area.show_rows(ui, ROW_HEIGHT, lines.len(), |ui, visible| {
        for Line { kind, addresses, text } in &lines[visible] {
            let is_chosen = addresses.contains(&open.cursor());
            let size = vec2(ui.available_width(), ROW_HEIGHT);
            let response = widgets::painted_button(ui, size, Sense::CLICK, text, is_chosen);
            widgets::paint_entry(ui, &response, is_chosen);
            let (left, width) = (response.rect.left_center(), response.rect.width());
            let address = RichText::new(format!("{:04X}", addresses.start)).monospace();
            let address = address.color(colour_of(*kind, colours));
            widgets::paint_text(ui, left + vec2(4.0, 0.0), 34.0, address);
            widgets::paint_text(ui, left + vec2(40.0, 0.0), width - 42.0, text);
            if response.on_hover_text(text).clicked() {
                open.select(addresses.clone());
            }
        }
    });
}

fn lines(now: &Moment) -> Vec<Line> {
    let Moment { annotations, memory, .. } = now;
    let chip = memory.chip();
    let registers = chip.registers().map(|register| Line {
        kind: register.kind(),
        text: bench::describe(register.addresses.clone(), annotations, memory),
        addresses: register.addresses,
    });
    let descriptors = (1..).zip(&annotations.strips).map(|(number, strip)| {
        let word = Word { kind: WordKind::Descriptor, address: strip.address };
        let text = format!("Descriptor {number}: {}", summary(strip, now));
        Line { kind: word.kind, addresses: word.addresses(chip), text }
    });
    let glyphs = annotations.glyphs.iter().map(|glyph| Line {
        kind: WordKind::Slice,
        addresses: glyph.addresses(chip),
        text: format!("User {glyph}"),
    });
    registers.chain(descriptors).chain(glyphs).collect()
}

fn summary(strip: &WalkedStrip, now: &Moment) -> String {
    let text = bench::strip_text(strip, &now.memory);
    match strip.string {
        None => format!("spacing of {}", counted(strip.lines.len(), "line")),
        Some(_) if strip.codes.is_empty() => "hidden".into(),
        Some(string) if text.is_empty() => format!("no letters, at {string:04X}"),
        Some(_) => format!("\"{text}\""),
    }
}
