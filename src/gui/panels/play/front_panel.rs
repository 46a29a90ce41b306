//! The monitor's buttons, and the keys that stand for them.

use eframe::egui::{
    self, Align, Button, Event, Layout, Rect, Response, Sense, Ui, UiBuilder, Vec2, vec2,
};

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

/// How long a button is held before it repeats, and the time from one repeat to the next.
const DELAY_SECONDS: f64 = 0.5;
const REPEAT_SECONDS: f64 = 0.1;

/// What a key reports.
#[derive(Clone, Copy)]
pub enum Stroke {
    Press(Key),
    Repeat(Key),
}

#[derive(Default)]
pub struct FrontPanel {
    /// The button that the pointer holds down, and when it next repeats.
    held: Option<(Key, f64)>,
}

impl FrontPanel {
    /// Draws the buttons, and returns the strokes in their order, since a slow frame can bring
    /// several.
    pub fn show(&mut self, ui: &mut Ui, space: Rect, has_keyboard: bool) -> Vec<Stroke> {
        let mut strokes = Vec::new();
        if has_keyboard {
            ui.input(|input| strokes.extend(input.events.iter().filter_map(stroke_of)));
        }
        let gap = ui.spacing().item_spacing.x;
        let count = BUTTONS.len() as f32;
        let size = vec2(((space.width() + gap) / count - gap).min(BUTTON.x), BUTTON.y);
        let middle = space.center_bottom() - vec2(0.0, size.y / 2.0);
        let row = Rect::from_center_size(middle, vec2(count * (size.x + gap) - gap, size.y));
        let mut ui = ui
            .new_child(UiBuilder::new().max_rect(row).layout(Layout::left_to_right(Align::Center)));
        ui.spacing_mut().button_padding.x = 0.0;
        for (key, shortcut, icon) in BUTTONS {
            let text = icon.map_or(key.to_string().to_uppercase(), theme::icon);
            // A button that senses only clicks lets go of a long press.
            let button = ui.add_sized(size, Button::new(text).sense(Sense::click_and_drag()));
            let button = button.accessible_name(format!("Key {key}"));
            strokes.extend(self.follow(key, &button));
            button.on_hover_text(format!("Keyboard: {}", shortcut.name()));
        }
        strokes.retain(|&stroke| !matches!(stroke, Stroke::Repeat(key) if !is_arrow(key)));
        strokes
    }

    /// A button is pressed as it goes down, and repeats while it stays there.
    fn follow(&mut self, key: Key, button: &Response) -> Option<Stroke> {
        let now_seconds = button.ctx.time();
        let due_seconds = self.held.take_if(|(own, _)| *own == key).map(|(_, seconds)| seconds);
        if !button.is_pointer_button_down_on() {
            return (button.clicked() && due_seconds.is_none()).then_some(Stroke::Press(key));
        }
        let (stroke, next_seconds) = match due_seconds {
            None => (Some(Stroke::Press(key)), now_seconds + DELAY_SECONDS),
            Some(seconds) if now_seconds < seconds => (None, seconds),
            Some(_) => (Some(Stroke::Repeat(key)), now_seconds + REPEAT_SECONDS),
        };
        self.held = Some((key, next_seconds));
        button.ctx.request_repaint_after_secs((next_seconds - now_seconds) as f32);
        stroke
    }
}

fn is_arrow(key: Key) -> bool {
    matches!(key, Key::Left | Key::Up | Key::Down | Key::Right)
}

fn stroke_of(event: &Event) -> Option<Stroke> {
    let Event::Key { key: typed, pressed: true, repeat, .. } = *event else { return None };
    let button = BUTTONS.into_iter().find(|&(_, shortcut, _)| shortcut == typed);
    let key = if typed == egui::Key::Escape { Key::Back } else { button?.0 };
    Some(if repeat { Stroke::Repeat(key) } else { Stroke::Press(key) })
}
