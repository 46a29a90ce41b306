//! The sheet of keys.

use eframe::egui::{RichText, ScrollArea, Sides, Ui};

use super::{Dialog, Flow, buttons};
use crate::gui::actions::MENUS;
use crate::gui::desk::Desk;
use crate::gui::widgets;

const COLUMNS: usize = 3;
/// Keys and gestures that are not actions.
const ON_THE_CANVAS: [(&str, &str); 8] = [
    ("Select", "Shift+arrows"),
    ("Move the selection or the page", "Alt+arrows"),
    ("New strip", "Enter"),
    ("Pick up a cell's colours", "Alt+click"),
    ("Zoom at the pointer", "Ctrl+wheel"),
    ("Pan", "Wheel, middle button"),
    ("Paint a dot", "Arrows, then Space"),
    ("Go to the next control", "Tab"),
];

pub struct Shortcuts;

impl Dialog for Shortcuts {
    fn title(&self) -> String {
        "Keyboard shortcuts".into()
    }

    fn show(&mut self, ui: &mut Ui, desk: &mut Desk) -> Flow {
        let room = desk.ctx.content_rect().size();
        ui.set_width((room.x - 80.0).min(960.0));
        let mut lines: Vec<(&str, Option<String>)> = vec![("On the canvas", None)];
        lines.extend(ON_THE_CANVAS.map(|(label, keys)| (label, Some(keys.into()))));
        for menu in MENUS {
            lines.push((menu.title, None));
            lines.extend(
                menu.entries
                    .iter()
                    .filter_map(|entry| Some((entry.label, Some(desk.ctx.format_shortcut(&entry.shortcut?))))),
            );
        }
        let height = (room.y - 150.0).min(620.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.spacing_mut().item_spacing = [28.0, 0.0].into();
            ui.columns(COLUMNS, |columns| {
                for (ui, lines) in columns.iter_mut().zip(lines.chunks(lines.len().div_ceil(COLUMNS))) {
                    for (label, keys) in lines {
                        let left: RichText = keys.as_ref().map_or(widgets::caption_text(label), |_| (*label).into());
                        Sides::new().height(18.0).spacing(4.0).shrink_left().truncate().show(
                            ui,
                            |ui| ui.label(left),
                            |ui| ui.weak(keys.as_deref().unwrap_or_default()),
                        );
                    }
                }
            });
        });
        Flow::close_if(buttons(ui, |ui| ui.button("Close").clicked()))
    }
}
