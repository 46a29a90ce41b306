//! The sheet of keys.

use eframe::egui::os::OperatingSystem;
use eframe::egui::{Context, Sides, Ui};

use crate::gui::state::actions::{Entry, MENUS};
use crate::gui::widgets;
use crate::gui::widgets::modal::{Flow, buttons, largest_body, scroll_above_buttons};

const MOST_COLUMNS: usize = 4;
const COLUMN_WIDTH: f32 = 300.0;

/// Keys and gestures that are not actions.
fn on_the_canvas(os: OperatingSystem) -> [(&'static str, &'static str); 11] {
    let (by_words, delete_word, nudge) = match os {
        OperatingSystem::Mac => ("Alt+Left, Right", "Alt+Backspace", "Alt+Ctrl+arrows"),
        _ => ("Ctrl+Left, Right", "Ctrl+Backspace", "Alt+arrows"),
    };
    [
        ("Select", "Shift+arrows"),
        ("Move by words", by_words),
        ("Delete a word", delete_word),
        ("Move the selection or page", nudge),
        ("Next line, or a new row", "Enter"),
        ("Remove an empty row", "Backspace"),
        ("Pick up a cell's colours", "Alt+click"),
        ("Zoom at the pointer", "Ctrl+wheel"),
        ("Pan", "Wheel, middle button"),
        ("Paint a dot", "Arrows, then Space"),
        ("Go to the next control", "Tab"),
    ]
}

pub struct Shortcuts;

impl Shortcuts {
    pub fn title(&self) -> String {
        "Keyboard shortcuts".into()
    }

    pub fn show(&mut self, ui: &mut Ui) -> Flow {
        let ctx = ui.ctx().clone();
        let space = largest_body(ui.ctx());
        let column_count = ((space.x / COLUMN_WIDTH) as usize).clamp(1, MOST_COLUMNS);
        ui.set_width(column_count as f32 * COLUMN_WIDTH);
        scroll_above_buttons(ui.ctx()).show(ui, |ui| {
            ui.spacing_mut().item_spacing = [24.0, 0.0].into();
            ui.columns(column_count, |columns| {
                let mut lines = vec![0; column_count];
                for group in groups(&ctx) {
                    let shortest =
                        (0..column_count).min_by_key(|&column| lines[column]).unwrap_or(0);
                    lines[shortest] += 2 + group.keys.len();
                    group.show(&mut columns[shortest]);
                }
            });
        });
        Flow::close_if(buttons(ui, |ui| ui.button("Close").clicked()))
    }
}

/// A title and its keys, which stay together in one column.
struct Group {
    title: &'static str,
    /// What is done, and by which keys.
    keys: Vec<(&'static str, String)>,
}

impl Group {
    fn show(&self, ui: &mut Ui) {
        widgets::caption(ui, self.title);
        for (label, keys) in &self.keys {
            let row = Sides::new().height(17.0).spacing(4.0).shrink_left().truncate();
            row.show(ui, |ui| ui.label(*label), |ui| ui.weak(keys));
        }
        ui.add_space(12.0);
    }
}

fn groups(ctx: &Context) -> impl Iterator<Item = Group> {
    let gestures = Group {
        title: "On the canvas",
        keys: on_the_canvas(ctx.os())
            .map(|(label, keys)| (label, widgets::with_own_keys(ctx, keys)))
            .into(),
    };
    let keys_of = |entry: &Entry| Some((entry.label, ctx.format_shortcut(&entry.shortcut?)));
    let menus = MENUS.iter().map(move |menu| Group {
        title: menu.title,
        keys: menu.entries.iter().filter_map(keys_of).collect(),
    });
    [gestures].into_iter().chain(menus)
}
