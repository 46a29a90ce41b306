//! The places that use a value, each of which leads there.

use std::collections::HashMap;

use eframe::egui::{Button, Popup, ScrollArea, Ui};

use crate::design::Design;
use crate::edit::{Editor, ValueUse, value_uses};
use crate::util::text::counted;

const WIDTH: f32 = 70.0;

/// The uses of all values, which are found again only once the design has changed.
#[derive(Default)]
pub struct Uses {
    of: Option<Design>,
    by_value: HashMap<String, Vec<ValueUse>>,
}

impl Uses {
    pub fn update(&mut self, design: &Design) {
        if !self.of.as_ref().is_some_and(|known| known.is_shared_with(design)) {
            *self = Self { of: Some(design.clone()), by_value: value_uses(design) };
        }
    }

    pub fn show(&self, ui: &mut Ui, editor: &mut Editor, value: &str) {
        let (Some(design), Some(uses)) = (&self.of, self.by_value.get(value)) else {
            ui.weak("Nowhere");
            return;
        };
        let language = editor.menu_state().language;
        let describe = |place: &ValueUse| {
            let page = &design.pages[place.page];
            let entry = place.entry.map(|entry| format!(" ▸ {}", entry.text(page, language)));
            format!("{}{}", page.name, entry.unwrap_or_default())
        };
        let text =
            if let [only] = &uses[..] { describe(only) } else { counted(uses.len(), "place") };
        let short = if let [only] = &uses[..] { &design.pages[only.page].name } else { &text };
        let button = ui.add_sized([WIDTH, 22.0], Button::new(short).truncate());
        let button = button.accessible_name(format!("Uses of {value}: {text}"));
        let mut chosen = None;
        if let [only] = &uses[..] {
            chosen = button.on_hover_text(&text).clicked().then_some(only);
        } else {
            Popup::menu(&button).show(|ui| {
                ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                    for place in uses {
                        chosen = chosen.or(ui.button(describe(place)).clicked().then_some(place));
                    }
                });
            });
        }
        // A field that this click ended may have changed the design.
        match chosen.filter(|_| design.is_shared_with(editor.design())) {
            Some(&ValueUse { page, entry: Some(entry) }) => editor.go_to_entry(page, entry),
            Some(place) => editor.show_page(place.page),
            None => {}
        }
    }
}
