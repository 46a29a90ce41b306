//! The keyboard on the canvas.

use eframe::egui::{Event, ImeEvent, Key, Modifiers, Response, Ui};

use crate::edit::{Editor, Motion};
use crate::gui::desk::Desk;
use crate::gui::widgets;

pub fn handle(ui: &Ui, desk: &mut Desk, canvas: &Response) {
    if !(desk.dialogs.is_empty() && widgets::hold_keyboard(ui, canvas)) {
        return;
    }
    let editor = &mut desk.work.editor;
    for event in ui.input(|input| input.events.clone()) {
        match event {
            Event::Text(text) | Event::Ime(ImeEvent::Commit(text))
                if !ui.input(|input| is_shortcut(input.modifiers)) =>
            {
                editor.type_text(&text)
            }
            Event::Key { key, modifiers, pressed: true, .. } if !modifiers.command => press(editor, key, modifiers),
            _ => {}
        }
    }
}

/// Alt with a digit picks a tool, and some systems report the digit as text too. On a Mac, Option is for typing.
fn is_shortcut(modifiers: Modifiers) -> bool {
    modifiers.alt && !modifiers.ctrl && !cfg!(target_os = "macos")
}

fn press(editor: &mut Editor, key: Key, modifiers: Modifiers) {
    let motion = match key {
        Key::ArrowLeft => Motion::Left,
        Key::ArrowRight => Motion::Right,
        Key::ArrowUp => Motion::Up,
        Key::ArrowDown => Motion::Down,
        Key::Home => Motion::Home,
        Key::End => Motion::End,
        Key::Backspace => return editor.backspace(),
        Key::Delete => return editor.delete(),
        Key::Enter => return editor.new_line(),
        Key::Escape => return editor.set_caret(editor.focus().caret),
        _ => return,
    };
    editor.move_caret(motion, modifiers.shift);
}
