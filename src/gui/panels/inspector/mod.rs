//! The descriptor editor: each field in plain words, with the datasheet's name, its address and its
//! live bytes.

mod cell;
mod item;
mod page;
mod picker;
mod registers;
mod slot;
mod strip;
mod tool;

use std::ops::Range;

use eframe::egui::{ScrollArea, Ui};

use crate::chip::Address;
use crate::gui::desk::Desk;
use crate::gui::widgets;
use crate::signal::hex_bytes;

#[derive(Default)]
pub struct Inspector {
    picker: picker::Picker,
}

impl Inspector {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let has_settings = !desk.tools.canvas.acts_at_caret();
            let has_item = desk.work.editor.item().is_some();
            let has_slot = desk.work.editor.slot().is_some();
            let mut part =
                |id: &str, title: fn(&Desk) -> String, body: &mut dyn FnMut(&mut Ui, &mut Desk)| {
                    // The part above may have changed the design.
                    desk.work.sync();
                    widgets::section(ui, id, &title(desk), true, |ui| body(ui, desk));
                };
            if has_settings {
                part("tool", tool::title, &mut tool::show);
            }
            part("picker", |_| "Characters".into(), &mut |ui, desk| self.picker.show(ui, desk));
            if has_slot {
                part("slot", slot::title, &mut slot::show);
            }
            if has_item {
                part("item", |_| "Item".into(), &mut item::show);
            }
            part("cell", cell::title, &mut cell::show);
            part("strip", strip::title, &mut strip::show);
            part("page", |_| "Page".into(), &mut page::show);
            part(
                "registers",
                |desk| format!("{} registers", desk.work.editor.design().chip()),
                &mut registers::show,
            );
        });
    }
}

/// "46 D2 @ 0044": what the image holds there, in memory order.
fn live_bytes(desk: &Desk, addresses: Option<Range<Address>>) -> String {
    let Some(addresses) = addresses else { return "none".into() };
    let bytes: Vec<u8> = addresses
        .clone()
        .take(4)
        .filter_map(|address| desk.work.shown().linked.image.get(address))
        .collect();
    format!(
        "{}{} @ {:04X}",
        hex_bytes(&bytes),
        if addresses.len() > bytes.len() { " …" } else { "" },
        addresses.start
    )
}

/// "DD 24 @ 3FF1"
fn register(desk: &Desk, name: &str, address: Address) -> String {
    format!("{name} {}", live_bytes(desk, Some(address..address + 1)))
}
