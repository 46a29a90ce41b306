//! What a page may have of its own.

use eframe::egui::Ui;
use strum::IntoEnumIterator;

use super::register;
use super::registers::describe_flashing;
use crate::chip::stv942x::layout::{Flashing, HORIZONTAL_DELAY};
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
    let delay = desk.work.compiled().backend().delay_for(desk.work.editor.grid().layout.first_dot as f64);
    let (slots, mut name) = (desk.work.compiled().backend().table_slots(), None);
    form::form(ui, "page", |ui| {
        name = form::row(ui, "Name", "", |ui| form::text(ui, old.id, &old.name, 170.0));
        let describe = |own: &Option<Flashing>| own.as_ref().map_or("As the design", describe_flashing);
        if let Some(delay) = delay {
            let note = register(desk, "DD", HORIZONTAL_DELAY);
            let changed = form::row(ui, "Own left", &note, |ui| {
                form::automatic(ui, "Own left", old.horizontal_delay, delay, 0..=255)
            });
            page.horizontal_delay = changed.unwrap_or(old.horizontal_delay);
            form::list(
                ui,
                ("Own flashing", "FL"),
                &mut page.flashing,
                [None].into_iter().chain(Flashing::iter().map(Some)),
                describe,
            );
            let describe =
                |own: &Option<bool>| own.map_or("As the design", |is_black| if is_black { "Black" } else { "Picture" });
            form::list(ui, ("Around it", "FBK"), &mut page.black_screen, [None, Some(false), Some(true)], describe);
        } else {
            form::list(
                ui,
                ("Own flashing", "FLE"),
                &mut page.flashing,
                [None, Some(Flashing::Off), Some(Flashing::Half)],
                describe,
            );
        }

        let seconds = form::row(ui, "Times out", "", |ui| {
            form::pin(ui, old.timeout_seconds, 10, |ui, seconds| form::number(ui, seconds, 1..=3600, " s"))
        });
        page.timeout_seconds = seconds.unwrap_or(old.timeout_seconds);
        if let entries @ 1.. = old.list().len().min(250) as u8 {
            let note = format!("of {entries}");
            let rows = form::row(ui, "List shows", &note, |ui| {
                form::automatic(ui, "List shows", old.list_rows, entries, 1..=entries)
            });
            page.list_rows = rows.unwrap_or(old.list_rows);
        }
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
