//! The item at the caret: what it does, and how it looks while it is selected.

use eframe::egui::Ui;

use crate::design::menu::{Action as Does, Item};
use crate::design::{Background, Design};
use crate::gui::actions::Action;
use crate::gui::desk::Desk;
use crate::gui::widgets::{form, swatch};

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let editor = &desk.work.editor;
    let Some(index) = editor.item() else { return };
    let (design, subject, language) = (editor.design().clone(), (editor.focus().page, index), editor.scene().language);
    let old = editor.page().items[usize::from(index)].clone();
    let mut item = old.clone();
    form::form(ui, "item", |ui| {
        item.name =
            form::row(ui, "Item name", "", |ui| form::text(ui, subject, &old.name, 170.0)).unwrap_or(old.name.clone());
        action(ui, &design, &mut item, subject);
        let caption = form::row(ui, "Caption", "", |ui| {
            form::text(ui, (subject, language), old.caption.translation(language).unwrap_or_default(), 170.0)
        });
        caption.into_iter().for_each(|text| item.caption.set(language, text));
    });
    let look = &mut item.selected;
    ui.horizontal(|ui| {
        desk.commands
            .switch(ui, Action::ShowHighlight, "When selected")
            .on_hover_text("Click a colour again to leave the cells' own");
        ui.checkbox(&mut look.flash, "Flashes");
        desk.commands.icon(ui, Action::RemoveItem);
    });
    let clicked =
        ui.horizontal(|ui| swatch::row(ui, "Selected text", &Background::SOLID, look.fg.map(Background::from))).inner;
    look.fg = clicked.map_or(look.fg, |new| new.colour().filter(|&new| look.fg != Some(new)));
    let clicked =
        ui.horizontal(|ui| swatch::row(ui, "Selected background", &swatch::backgrounds(design.chip()), look.bg)).inner;
    look.bg = clicked.map_or(look.bg, |new| Some(new).filter(|&new| look.bg != Some(new)));
    if item != old {
        desk.work.editor.shows_highlight |= item.selected != old.selected;
        desk.work.editor.set_item(index, item);
    }
}

fn action(ui: &mut Ui, design: &Design, item: &mut Item, subject: impl std::hash::Hash + std::fmt::Debug) {
    let (pages, values) = (
        || design.pages.iter().map(|page| page.name.clone()),
        || design.menu.values.iter().map(|value| value.name.clone()),
    );
    let value = item.action.value_name().cloned().or(values().next()).unwrap_or("value".into());
    let kinds = [
        Does::Open(pages().next_back().unwrap_or_default()),
        Does::Back,
        Does::Close,
        Does::Adjust(value.clone()),
        Does::Set(value, 0),
        Does::Event(item.name.clone()),
    ];
    let present = item.action.clone();
    let kinds = kinds.map(|kind| {
        if std::mem::discriminant(&kind) == std::mem::discriminant(&present) { present.clone() } else { kind }
    });
    let describe = |action: &Does| match action {
        Does::Open(_) => "Opens a page",
        Does::Back => "Goes back",
        Does::Close => "Closes the menu",
        Does::Adjust(_) => "Adjusts a value",
        Does::Set(..) => "Sets a value",
        Does::Event(_) => "Raises an event",
    };
    form::list(ui, ("Action", ""), &mut item.action, kinds, describe);
    match &mut item.action {
        Does::Open(page) => form::list(ui, ("Opens", ""), page, pages(), String::clone),
        Does::Adjust(value) => form::list(ui, ("Adjusts", ""), value, values(), String::clone),
        Does::Set(value, number) => {
            form::list(ui, ("Sets", ""), value, values(), String::clone);
            *number =
                form::row(ui, "To", "", |ui| form::number(ui, *number, i16::MIN..=i16::MAX, "")).unwrap_or(*number);
        }
        Does::Event(name) => {
            *name = form::row(ui, "Event", "", |ui| form::text(ui, subject, name, 170.0)).unwrap_or(name.clone())
        }
        Does::Back | Does::Close => {}
    }
}
