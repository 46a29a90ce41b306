//! The rows of the hex view, and the keys that move in them and type over them.

use eframe::egui::{Event, Key, Ui};

use crate::bench::is_writable;
use crate::chip::{Address, Chip};
use crate::gui::state::{Notices, OpenBench};
use crate::signal::bytes_from_hex;
use crate::util::text::{counted, excerpt};

pub const ROW_BYTES: u16 = 16;

/// The rows of the RAM, and one for the registers.
pub fn rows(chip: Chip) -> usize {
    usize::from(chip.memory_map().ram_bytes / ROW_BYTES) + 1
}

pub fn row_of(chip: Chip, address: Address) -> usize {
    usize::from(address / ROW_BYTES).min(rows(chip) - 1)
}

pub fn row_start(chip: Chip, row: usize) -> Address {
    if row + 1 < rows(chip) { row as u16 * ROW_BYTES } else { chip.memory_map().first_register }
}

/// The address that is so many places further on in the rows, or else the first or the last.
fn moved(chip: Chip, address: Address, places: i32) -> Address {
    let map = chip.memory_map();
    let place = row_of(chip, address) as u16 * ROW_BYTES + address % ROW_BYTES;
    let last = map.ram_bytes + map.registers().len() as u16 - 1;
    let place = (i32::from(place) + places).clamp(0, last.into()) as u16;
    row_start(chip, (place / ROW_BYTES).into()) + place % ROW_BYTES
}

#[derive(Default)]
pub struct Keys {
    /// A byte's address, and the one digit that has been typed of it.
    half_typed: Option<(Address, u8)>,
}

impl Keys {
    pub fn first_digit_at(&self, address: Address) -> Option<u8> {
        self.half_typed.filter(|&(own, _)| own == address).map(|(_, digit)| digit)
    }

    pub fn take(&mut self, ui: &Ui, open: &mut OpenBench, notices: &mut Notices) {
        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::Text(text) => {
                    for digit in text.chars().filter_map(|letter| letter.to_digit(16)) {
                        self.type_digit(open, digit as u8);
                    }
                }
                Event::Paste(text) => _ = notices.report(paste(open, &text)),
                Event::Key { key, modifiers, pressed: true, .. } => {
                    self.press(open, key, modifiers.shift);
                }
                _ => {}
            }
        }
        self.half_typed.take_if(|&mut (address, _)| address != open.cursor());
    }

    fn type_digit(&mut self, open: &mut OpenBench, digit: u8) {
        let address = open.cursor();
        match self.half_typed.take().filter(|&(own, _)| own == address) {
            Some((_, first)) => {
                open.bench.edit([(address, first << 4 | digit)]);
                open.move_cursor(moved(open.bench.chip(), address, 1), false);
            }
            None => self.half_typed = Some((address, digit)),
        }
    }

    fn press(&mut self, open: &mut OpenBench, key: Key, extends: bool) {
        let (row, column) = (i32::from(ROW_BYTES), i32::from(open.cursor() % ROW_BYTES));
        let places = match key {
            Key::ArrowLeft => -1,
            Key::ArrowRight => 1,
            Key::ArrowUp => -row,
            Key::ArrowDown => row,
            Key::Home => -column,
            Key::End => row - 1 - column,
            Key::Escape | Key::Backspace => 0,
            _ => return,
        };
        self.half_typed = None;
        open.move_cursor(moved(open.bench.chip(), open.cursor(), places), extends);
    }
}

/// Writes bytes such as "46 D2" or "0x46, 0xD2" from the start of the selection on.
pub fn paste(open: &mut OpenBench, text: &str) -> Result<(), String> {
    let words = text.split(|letter: char| letter.is_whitespace() || letter == ',');
    let words = words.map(|word| bytes_from_hex(word.to_lowercase().trim_start_matches("0x")));
    let bytes = words.collect::<Option<Vec<_>>>().map(|words| words.concat()).ok_or_else(|| {
        format!("Nothing was pasted: {} is not bytes of two hex digits each.", excerpt(text))
    })?;
    let (start, chip) = (*open.selection().start(), open.bench.chip());
    let room = (start..=Address::MAX).take_while(|&address| is_writable(chip, address)).count();
    if bytes.len() > room {
        let (count, room) = (bytes.len(), counted(room, "byte"));
        return Err(format!(
            "Nothing was pasted: from {start:04X} on there is room for {room}, not {count}."
        ));
    }
    open.select(start..start + bytes.len() as u16);
    open.bench.edit((start..).zip(bytes));
    Ok(())
}
