//! The keys that move among the cells of the Bench's screen, and type letters over them.

use eframe::egui::{Event, Key, Response, Ui};

use super::hex_keys::paste;
use crate::bench::Moment;
use crate::chip::Address;
use crate::gui::state::{Notices, OpenBench};
use crate::gui::widgets;

/// The `screen` has the keyboard from a press on a cell until the cursor leaves the strings, or
/// until Escape. The hex view has it otherwise.
pub fn take(ui: &Ui, screen: &Response, open: &mut OpenBench, notices: &mut Notices) {
    if place_of(&open.now(), open.cursor()).is_none() {
        return screen.surrender_focus();
    }
    let is_wanted = screen.has_focus() || screen.is_pointer_button_down_on() || screen.clicked();
    if screen.clicked() {
        screen.request_focus();
    }
    if !(is_wanted && widgets::hold_keyboard(ui, screen)) {
        return;
    }
    for event in ui.input(|input| input.events.clone()) {
        match event {
            Event::Text(text) => {
                notices.report(text.chars().try_for_each(|letter| type_letter(open, letter)));
            }
            Event::Paste(text) => _ = notices.report(paste(open, &text)),
            Event::Key { key: Key::Escape, pressed: true, .. } => screen.surrender_focus(),
            Event::Key { key, modifiers, pressed: true, .. } => press(open, key, modifiers.shift),
            _ => {}
        }
    }
}

fn type_letter(open: &mut OpenBench, letter: char) -> Result<(), String> {
    let now = open.now();
    let code = (now.cell_at(open.cursor()))
        .ok_or("The string ends here. To make it longer, type hex over its end-of-line code.")?;
    let bytes = (now.bytes_for_letter(code, letter))
        .ok_or_else(|| format!("The {}'s ROM has no \"{letter}\".", open.bench.chip()))?;
    open.bench.edit(bytes);
    press(open, Key::ArrowRight, false);
    Ok(())
}

fn press(open: &mut OpenBench, key: Key, extends: bool) {
    let now = open.now();
    let Some((strip, column)) = place_of(&now, open.cursor()) else { return };
    let strips = &now.annotations.strips;
    let has_codes = |&other: &usize| !strips[other].codes.is_empty();
    let (row, column) = match key {
        Key::ArrowLeft | Key::Backspace => (strip, column.saturating_sub(1)),
        Key::ArrowRight => (strip, column + 1),
        Key::ArrowUp => ((0..strip).rfind(has_codes).unwrap_or(strip), column),
        Key::ArrowDown => ((strip + 1..strips.len()).find(has_codes).unwrap_or(strip), column),
        Key::Home => (strip, 0),
        Key::End => (strip, usize::MAX),
        _ => return,
    };
    let codes = &strips[row].codes;
    let code = codes[column.min(codes.len() - 1)];
    if extends && row == strip {
        open.move_cursor(code, true);
    } else {
        open.select(code..code + 2);
    }
}

/// The strip and the column of the first code that has a byte at `address`.
fn place_of(now: &Moment, address: Address) -> Option<(usize, usize)> {
    now.annotations.strips.iter().enumerate().find_map(|(strip, own)| {
        Some((strip, own.codes.iter().position(|&code| code == address & !1)?))
    })
}
