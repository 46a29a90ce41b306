//! The monitor's buttons, and the keys that stand for them.

use eframe::egui::{self, Align, Button, Event, Layout, Rect, Ui, UiBuilder, Vec2, vec2};

use crate::gui::widgets::theme::{self, Icon};
use crate::menu::Key;

const BUTTON: Vec2 = vec2(52.0, 32.0);
pub const HEIGHT: f32 = BUTTON.y + 10.0;

/// Each button's key, shortcut and icon. A button without an icon shows its name.
const BUTTONS: [(Key, egui::Key, Option<Icon>); 7] = [
    (Key::Menu, egui::Key::M, None),
    (Key::Left, egui::Key::ArrowLeft, Some(Icon::ChevronLeft)),
    (Key::Up, egui::Key::ArrowUp, Some(Icon::ChevronUp)),
    (Key::Down, egui::Key::ArrowDown, Some(Icon::ChevronDown)),
    (Key::Right, egui::Key::ArrowRight, Some(Icon::ChevronRight)),
    (Key::Ok, egui::Key::Enter, None),
    (Key::Back, egui::Key::Backspace, None),
];

/// Draws the buttons, and returns the keys that were pressed in their order, since a slow frame can
/// bring several.
pub fn show(ui: &mut Ui, space: Rect, has_keyboard: bool) -> Vec<Key> {
    let mut pressed = Vec::new();
    if has_keyboard {
        ui.input(|input| pressed.extend(input.events.iter().filter_map(key_of)));
    }
    let gap = ui.spacing().item_spacing.x;
    let count = BUTTONS.len() as f32;
    let size = vec2(((space.width() + gap) / count - gap).min(BUTTON.x), BUTTON.y);
    let middle = space.center_bottom() - vec2(0.0, size.y / 2.0);
    let row = Rect::from_center_size(middle, vec2(count * (size.x + gap) - gap, size.y));
    let mut ui =
        ui.new_child(UiBuilder::new().max_rect(row).layout(Layout::left_to_right(Align::Center)));
    ui.spacing_mut().button_padding.x = 0.0;
    for (key, shortcut, icon) in BUTTONS {
        let text = icon.map_or(key.to_string().to_uppercase(), theme::icon);
        let button = ui.add_sized(size, Button::new(text)).accessible_name(format!("Key {key}"));
        if button.on_hover_text(format!("Keyboard: {}", shortcut.name())).clicked() {
            pressed.push(key);
        }
    }
    pressed
}

fn key_of(event: &Event) -> Option<Key> {
    match *event {
        Event::Key { key: egui::Key::Escape, pressed: true, .. } => Some(Key::Back),
        Event::Key { key: typed, pressed: true, .. } => {
            BUTTONS.into_iter().find(|&(_, shortcut, _)| shortcut == typed).map(|(key, ..)| key)
        }
        _ => None,
    }
}
