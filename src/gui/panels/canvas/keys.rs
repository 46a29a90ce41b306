//! The keyboard on the canvas.

use eframe::egui::os::OperatingSystem;
use eframe::egui::{Event, ImeEvent, Key, Modifiers};

use crate::design::letters;
use crate::edit::{Editor, Motion};
use crate::gui::state::{Tool, ViewState};

/// Acts on one event, other than a paste. `held` are the modifiers that are down at present.
pub fn handle(
    event: Event,
    held: Modifiers,
    os: OperatingSystem,
    editor: &mut Editor,
    view: &mut ViewState,
) {
    match event {
        Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) if !is_shortcut(held, os) => {
            for letter in letters(&text) {
                view.choose_character(editor, letter);
            }
        }
        Event::Key { key: Key::Escape, pressed: true, .. }
            if !view.tools.canvas.acts_at_caret() =>
        {
            view.tools.canvas = Tool::Type;
        }
        Event::Key { key, modifiers, pressed: true, .. } if is_nudge(modifiers, os) => {
            nudge(editor, key);
        }
        Event::Key { key, modifiers, pressed: true, .. } if modifiers.command || modifiers.alt => {
            press_for_word(editor, key, modifiers);
        }
        Event::Key { key, modifiers, pressed: true, .. } => press(editor, key, modifiers),
        _ => {}
    }
}

fn press_for_word(editor: &mut Editor, key: Key, modifiers: Modifiers) {
    match key {
        Key::ArrowLeft => editor.move_by_word(Motion::Left, modifiers.shift),
        Key::ArrowRight => editor.move_by_word(Motion::Right, modifiers.shift),
        Key::Backspace | Key::Delete => editor.delete_word(key == Key::Delete),
        _ => {}
    }
}

/// On a Mac, Option alone goes by words, as in its text fields.
fn is_nudge(modifiers: Modifiers, os: OperatingSystem) -> bool {
    modifiers.alt && (modifiers.command || os != OperatingSystem::Mac)
}

/// Moves the selection by a cell, or else the page by a little.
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
fn is_shortcut(modifiers: Modifiers, os: OperatingSystem) -> bool {
    modifiers.alt && !modifiers.ctrl && os != OperatingSystem::Mac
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
