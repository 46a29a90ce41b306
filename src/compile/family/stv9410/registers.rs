//! From a register's new value to the settings that build it.

use crate::chip::Flashing;
use crate::chip::stv9410::layout::*;
use crate::chip::stv9410::timing::{FRAME_LINES, Port, Timebase};
use crate::compile::Owner;
use crate::compile::reading::{RegisterChange, follow, follow_on_page};
use crate::design::{Background, Display, Effect, Page, Setup};
use crate::signal::Dot;

pub fn set(setup: &mut Setup, page: &mut Page, change: RegisterChange) -> Result<(), &'static str> {
    let words = [change.old, change.new];
    match change.address {
        VERT | HORI | HSYN => return time_base(setup, change),
        PORT if change.new & VOE == 0 => {
            return Err("Clearing VOE would stop the syncs too, so a design always sets it.");
        }
        PORT => setup.board.port = Port::decode(change.new),
        ADDR => {
            let bases = words.map(Bases::decode);
            let sets @ [_, new] = bases.map(|bases| GlyphSets {
                alphanumeric: (bases.alphanumeric_set / SET_STRIDE) as u8,
                graphic: (bases.graphic_set / SET_STRIDE) as u8,
            });
            if new.alphanumeric.max(new.graphic) > GlyphSets::LAST {
                return Err("That set of glyphs would lie above the RAM.");
            }
            follow(&mut setup.display.glyph_sets, sets);
            let tables = bases.map(|bases| Some((bases.table / TABLE_STRIDE) as u8));
            follow(&mut page.pinned_table, tables);
        }
        DISP => display_control(&mut setup.display, page, words.map(DisplayControl::decode)),
        _ => return cursor(&mut setup.display, page, change),
    }
    Ok(())
}

fn time_base(setup: &mut Setup, change: RegisterChange) -> Result<(), &'static str> {
    let only = |word| [VERT, HORI, HSYN].map(|at| if at == change.address { word } else { 0 });
    let times @ [old, new] = [change.old, change.new].map(|word| Timebase::decode(only(word)));
    if old.lcd != new.lcd {
        return Err("LCD follows the design's mode. Choose another under Timing.");
    }
    if change.address == VERT && !FRAME_LINES.contains(&new.frame_lines) {
        return Err("The datasheet does not allow F = 0.");
    }
    let registers = &mut setup.modes[change.mode].registers;
    follow(&mut registers.interlaced, times.map(|time| time.interlaced));
    follow(&mut registers.frame_lines, times.map(|time| Some(time.frame_lines)));
    follow(&mut registers.line_duration, times.map(|time| Some(time.line_duration)));
    follow(&mut registers.margin, times.map(|time| Some(time.margin)));
    follow(&mut registers.sync_fall, times.map(|time| Some(time.sync_fall)));
    follow(&mut registers.sync_rise, times.map(|time| Some(time.sync_rise)));
    follow(&mut setup.board.sync_pins, times.map(|time| time.pins));
    Ok(())
}

fn display_control(display: &mut Display, page: &mut Page, controls: [DisplayControl; 2]) {
    let [old, new] = controls.map(|control| control.margin);
    if old != new {
        display.margin = if new == Dot::OFF { Background::Clear } else { new.colour().into() };
        display.margin_see_through = new != Dot::OFF && !new.is_keyed();
    }
    let flashing =
        controls.map(|own| if own.flashes { Flashing::default() } else { Flashing::Off });
    follow_on_page(&mut page.flashing, &mut display.flashing, flashing);
    follow(&mut display.high_contrast, controls.map(|control| control.high_contrast));
    follow(&mut display.reveal, controls.map(|control| !control.conceals));
    follow(&mut display.insertion, controls.map(|control| control.insertion));
    follow(&mut display.brightness, controls.map(|control| Some(control.brightness)));
}

/// Moves the cursor to the cell whose code is at its address, and pins that cell's strip. A cursor
/// that is only switched on starts on the page's first letter.
fn cursor(
    display: &mut Display,
    page: &mut Page,
    change: RegisterChange,
) -> Result<(), &'static str> {
    let [old, new] = [change.old, change.new].map(Cursor::decode);
    if old.is_none() && new.is_none() {
        return Err("A page without a cursor has 0 in all of CURS. Set CEN first.");
    }
    if let Some(new) = new {
        display.cursor = new.look;
        if old.is_some_and(|old| old.address == new.address) {
            return Ok(());
        }
    }
    page.change_texts(|text| {
        for cell in &mut text.cells {
            cell.style.effects = cell.style.effects.with(Effect::Cursor, false);
        }
    });
    let Some(Cursor { address, .. }) = new else { return Ok(()) };
    let at_address = change.map.at(address).find_map(|span| match span.owner {
        Owner::String { page: id, strip } if id == page.id => {
            let start = span.addresses.start;
            Some((strip, usize::from(address - start) / 2, Some(start)))
        }
        _ => None,
    });
    let first = page.find(|cell| !cell.is_void()).next().filter(|_| old.is_none() && address == 0);
    let (strip, column, pin) =
        at_address.or(first.map(|(strip, column)| (strip, column, None))).ok_or(
            "In a design the cursor is on a cell, and none of this page's is at that address.",
        )?;
    if let Some(text) = page.text_mut(strip) {
        text.address = pin.or(text.address);
        text.cells.resize(text.cells.len().max(column + 1), Default::default());
        let effects = &mut text.cells[column].style.effects;
        *effects = effects.with(Effect::Cursor, true);
    }
    Ok(())
}
