//! The places that use a value, each of which leads there.

use std::collections::HashMap;

use eframe::egui::{Button, Popup, ScrollArea, Ui};

use crate::design::{Design, Holder};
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
        let describe = |place: &ValueUse| match (place.holder, place.entry) {
            (Holder::Page(page), Some(entry)) => {
                let page = &design.pages[page];
                format!("{} ▸ {}", page.name, entry.text(page, language))
            }
            (holder, _) => design.name_of_holder(holder),
        };
        let text =
            if let [only] = &uses[..] { describe(only) } else { counted(uses.len(), "place") };
        let short =
            if let [only] = &uses[..] { &design.name_of_holder(only.holder) } else { &text };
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
        if let Some(&place) = chosen.filter(|_| design.is_shared_with(editor.design())) {
            go_to(editor, design, place);
        }
    }
}

/// Shows a use. One in a master shows on the first of its pages.
fn go_to(editor: &mut Editor, design: &Design, place: ValueUse) {
    match (place.holder, place.entry) {
        (Holder::Page(page), Some(entry)) => editor.go_to_entry(page, entry),
        (Holder::Page(page), None) => editor.show_page(page),
        (Holder::Master(master), _) => {
            let name = Some(&design.masters[master].name);
            if let Some(page) = design.pages.iter().position(|page| page.master.as_ref() == name) {
                editor.show_page(page);
            }
        }
    }
}
