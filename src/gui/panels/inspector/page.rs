//! What a page may have of its own.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use super::register;
use super::registers::describe_flashing;
use crate::chip::stv942x::layout::{self, Flashing, HORIZONTAL_DELAY};
use crate::compile::Owner;
use crate::gui::desk::Desk;
use crate::gui::widgets::form;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let old = desk.work.editor.page().clone();
    let mut page = old.clone();
    let is_table = |owner: Owner| matches!(owner, Owner::Descriptor { page: own, .. } if own == old.id);
    let table = desk
        .work
        .shown()
        .linked
        .map
        .spans()
        .iter()
        .find(|span| is_table(span.owner))
        .map_or(0, |span| span.addresses.start);
    let delay = layout::delay_for(desk.work.editor.grid().layout.first_dot as f64) as u8;
    let (slots, mut name) = (desk.work.compiled().backend().table_slots(), None);
    form::form(ui, "page", |ui| {
        name = form::row(ui, "Name", "", |ui| form::text(ui, old.id, &old.name, 170.0));
        let note = register(desk, "DD", HORIZONTAL_DELAY);
        let changed = form::row(ui, "Own left", &note, |ui| {
            form::automatic(ui, "Own left", old.horizontal_delay, delay, 0..=255)
        });
        page.horizontal_delay = changed.unwrap_or(old.horizontal_delay);

        let flashings = [None].into_iter().chain(Flashing::iter().map(Some));
        let describe = |own: &Option<Flashing>| own.as_ref().map_or("As the design", describe_flashing);
        page.flashing = form::row(ui, "Own flashing", "FL", |ui| form::choice(ui, &old.flashing, flashings, describe))
            .unwrap_or(old.flashing);
        let describe =
            |own: &Option<bool>| own.map_or("As the design", |is_black| if is_black { "Black" } else { "Picture" });
        let changed = form::row(ui, "Around it", "FBK", |ui| {
            form::choice(ui, &old.black_screen, [None, Some(false), Some(true)], describe)
        });
        page.black_screen = changed.unwrap_or(old.black_screen);

        let slot = |ui: &mut Ui, slot| form::number(ui, slot, 0..=(slots.count - 1) as u8, "");
        let pinned = form::row(ui, "Pin table", &format!("P @ {table:04X}"), |ui| {
            form::pin(ui, old.slot, (table / slots.stride) as u8, slot)
        });
        page.slot = pinned.unwrap_or(old.slot);
    });
    if page != old {
        desk.work.editor.edit_page("Change page", |old| *old = page);
    }
    name.inspect(|name| desk.work.editor.rename_page(name));
}
