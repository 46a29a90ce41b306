//! The keyboard on the canvas.

use eframe::egui::{Event, ImeEvent, Key, Modifiers, Response, Ui};

use crate::design::letters;
use crate::edit::{Editor, Motion};
use crate::gui::desk::Desk;
use crate::gui::tools::Tool;
use crate::gui::widgets;

pub fn handle(ui: &Ui, desk: &mut Desk, canvas: &Response) {
    if !(desk.dialogs.is_empty() && widgets::hold_keyboard(ui, canvas)) {
        return;
    }
    let is_typing = !ui.input(|input| is_shortcut(input.modifiers));
    for event in ui.input(|input| input.events.clone()) {
        match event {
            Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) if is_typing => {
                for letter in letters(&text) {
                    desk.choose_character(letter);
                }
            }
            Event::Paste(text) => desk.paste(&text),
            Event::Key { key: Key::Escape, pressed: true, .. }
                if !desk.tools.canvas.acts_at_caret() =>
            {
                desk.tools.canvas = Tool::Type;
            }
            Event::Key { key, modifiers, pressed: true, .. } if modifiers.alt => {
                nudge(&mut desk.work.editor, key);
            }
            Event::Key { key, modifiers, pressed: true, .. } if !modifiers.command => {
                press(&mut desk.work.editor, key, modifiers);
            }
            _ => {}
        }
    }
}

/// The selection by a cell, or else the page by a little.
fn nudge(editor: &mut Editor, key: Key) {
    let (rows, columns) = match key {
        Key::ArrowLeft => (0, -1),
        Key::ArrowRight => (0, 1),
        Key::ArrowUp => (-1, 0),
        Key::ArrowDown => (1, 0),
        _ => return,
    };
    match editor.focus().anchor {
        Some(_) => editor.move_selection(rows, columns),
        None => editor
            .move_page((columns * editor.grid().layout.cell.width as isize) as f64 / 2.0, 2 * rows),
    }
}

/// Alt with a digit picks a tool, and some systems report the digit as text too. On a Mac, Option
/// is for typing.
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
