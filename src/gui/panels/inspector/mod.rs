//! The descriptor editor: each field in plain words, with the datasheet's name, its address and its live bytes.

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
            let (has_item, has_slot) = (desk.work.editor.item().is_some(), desk.work.editor.slot().is_some());
            let mut part =
                |id: &str, title: fn(&Desk) -> String, starts_open, body: &mut dyn FnMut(&mut Ui, &mut Desk)| {
                    // The part above may have changed the design.
                    desk.work.sync();
                    widgets::section(ui, id, &title(desk), starts_open, |ui| body(ui, desk));
                };
            if has_settings {
                part("tool", tool::title, true, &mut tool::show);
            }
            part("picker", |_| "Characters".into(), true, &mut |ui, desk| self.picker.show(ui, desk));
            if has_slot {
                part("slot", |_| "Field".into(), true, &mut slot::show);
            }
            if has_item {
                part("item", |_| "Item".into(), true, &mut item::show);
            }
            part("cell", cell::title, true, &mut cell::show);
            part("strip", strip::title, true, &mut strip::show);
            part("page", |_| "Page".into(), true, &mut page::show);
            part(
                "registers",
                |desk| format!("{} registers", desk.work.editor.design().chip()),
                true,
                &mut registers::show,
            );
        });
    }
}

/// "46 D2 @ 0044": what the image holds there, in memory order.
fn live_bytes(desk: &Desk, addresses: Option<Range<Address>>) -> String {
    let Some(addresses) = addresses else { return "none".into() };
    let bytes: Vec<u8> =
        addresses.clone().take(4).filter_map(|address| desk.work.shown().linked.image.get(address)).collect();
    format!("{}{} @ {:04X}", hex_bytes(&bytes), if addresses.len() > bytes.len() { " …" } else { "" }, addresses.start)
}

/// "DD 24 @ 3FF1"
fn register(desk: &Desk, name: &str, address: Address) -> String {
    format!("{name} {}", live_bytes(desk, Some(address..address + 1)))
}
