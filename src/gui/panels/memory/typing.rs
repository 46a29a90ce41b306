//! The keyboard in the hex bytes: two digits replace the chosen byte, and the arrows move on.

use eframe::egui::{Event, EventFilter, Key, Response};

use crate::edit::{Editor, WordEdit};
use crate::gui::state::{Derived, Request, ViewState, pointing};
use crate::gui::widgets::Commands;

/// Acts on this frame's keys if `bytes` has the keyboard, which a click gives it. Returns the first
/// digit of a byte that is half typed.
pub fn take_keys(
    bytes: &Response,
    row_bytes: u16,
    editor: &mut Editor,
    view: &mut ViewState,
    derived: &Derived,
    commands: &mut Commands,
) -> Option<u8> {
    let ctx = &bytes.ctx;
    let mut digit = ctx.data_mut(|data| data.remove_temp::<Option<u8>>(bytes.id)).flatten();
    if bytes.clicked() {
        bytes.request_focus();
        return None;
    }
    let linked = &derived.shown().linked;
    let last = linked.image.chip().memory_map().ram_bytes - 1;
    let mut address = view.byte.filter(|&address| address <= last && bytes.has_focus())?;
    let filter =
        EventFilter { horizontal_arrows: true, vertical_arrows: true, ..Default::default() };
    ctx.memory_mut(|memory| memory.set_focus_lock_filter(bytes.id, filter));
    let mut edits = Vec::new();
    for event in ctx.input(|input| input.events.clone()) {
        match event {
            Event::Text(text) => {
                for typed in text.chars().filter_map(|letter| letter.to_digit(16)) {
                    let Some(high) = digit.take() else {
                        digit = Some(typed as u8);
                        continue;
                    };
                    let place = linked.word_at(address, editor.focus().page);
                    let byte = high << 4 | typed as u8;
                    edits.extend(place.map(|place| WordEdit::of_byte(place, address, byte)));
                    address = last.min(address + 1);
                }
            }
            Event::Key { key, pressed: true, .. } => {
                let step = match key {
                    Key::ArrowLeft => -1,
                    Key::ArrowRight => 1,
                    Key::ArrowUp => -row_bytes.cast_signed(),
                    Key::ArrowDown => row_bytes.cast_signed(),
                    Key::Backspace => 0,
                    _ => continue,
                };
                digit = None;
                address =
                    address.checked_add_signed(step).filter(|&to| to <= last).unwrap_or(address);
                pointing::go_to_byte(address, editor, view, derived);
            }
            _ => {}
        }
    }
    view.byte = Some(address);
    if !edits.is_empty() {
        commands.requests.push(Request::EditWords(edits));
    }
    ctx.data_mut(|data| data.insert_temp(bytes.id, digit));
    digit
}
