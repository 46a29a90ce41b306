//! The oldest format that holds a design, so that older releases open what they can.

use crate::design::menu::{Action, Drive, Item, Shows, Slot, Value};
use crate::design::{Design, Display, Look, Page, Registers, Spacing, Strip, Styles, Text};
use crate::util::fields::is_default;

pub fn lowest_format(design: &Design) -> u32 {
    let menu = &design.menu;
    let is_format_1 = design.setup.allow.is_empty()
        && design.setup.modes.iter().all(|mode| are_old_registers(mode.registers))
        && is_old_display(&design.setup.display)
        && design.masters.is_empty()
        && menu.right_to_left.is_empty()
        && menu.styles == Styles::default()
        && menu.values.iter().all(is_old_value)
        && menu.slots.iter().all(is_old_slot)
        && design.pages.iter().all(|page| is_old_page(page))
        && design.cells().all(|cell| cell.style.named.is_none());
    if is_format_1 { 1 } else { 2 }
}

// These name every field, so that a new one must be sorted into its format.

fn are_old_registers(registers: Registers) -> bool {
    let Registers {
        line_duration: _,
        horizontal_delay: _,
        character_height: _,
        frequency_multiplier: _,
        initial_pixel_period: _,
        locking: _,
        capture: _,
        frame_lines: _,
        flyback_lines: _,
        margin: _,
        sync_fall: _,
        sync_rise: _,
        interlaced: _,
        free_running,
        h_sync_rising,
        v_sync_rising,
    } = registers;
    !free_running && h_sync_rising.is_none() && v_sync_rising.is_none()
}

fn is_old_display(display: &Display) -> bool {
    let Display {
        flashing: _,
        black_screen: _,
        pwm: _,
        margin: _,
        margin_see_through: _,
        high_contrast: _,
        reveal: _,
        insertion: _,
        brightness: _,
        cursor: _,
        glyph_sets,
    } = display;
    is_default(glyph_sets)
}

fn is_old_strip(strip: &Strip) -> bool {
    match strip {
        Strip::Spacing(Spacing { lines: _, in_modes: _, bg: _, see_through: _, blank, port }) => {
            !blank && !port
        }
        Strip::Text(Text { cells: _, zoom: _, shown: _, address: _, listed: _, port }) => !port,
        Strip::Row(_) | Strip::Grid(_) => false,
    }
}

fn is_old_value(value: &Value) -> bool {
    let Value {
        name: _,
        choices: _,
        range,
        default,
        drives,
        decimals,
        unit,
        hex,
        wraps,
        confirm,
        saved,
        c_name,
    } = value;
    let is_old_drive =
        |drive| matches!(drive, Drive::Language | Drive::Pwm { .. } | Drive::Tea5040 { .. });
    [range.min, range.max, range.step, *default].into_iter().all(is_old_number)
        && drives.is_none_or(is_old_drive)
        && *decimals == 0
        && unit.is_empty()
        && !(*hex || *wraps || *confirm)
        && *saved
        && c_name.is_none()
}

fn is_old_number(number: i32) -> bool {
    i16::try_from(number).is_ok()
}

fn is_old_slot(slot: &Slot) -> bool {
    let Slot { name: _, width: _, shows, justify: _, while_adjusting, c_name } = slot;
    let is_old_kind = match shows {
        Shows::Mark { .. } => false,
        Shows::Bar { value: _, centred } => !centred,
        Shows::Text { sample: _, letters } => letters.is_empty(),
        Shows::Label(_) | Shows::Number { .. } | Shows::Choice { .. } | Shows::Caption => true,
    };
    is_old_kind && !while_adjusting && c_name.is_none()
}

fn is_old_item(item: &Item) -> bool {
    let Item { name: _, caption: _, action, selected, then, marker, in_grid, c_name } = item;
    let is_old_look = |look: Look| is_default(&look.effects);
    let is_old_action = match *action {
        Action::AdjustPair(..) | Action::Enter => false,
        Action::Set(_, number) => is_old_number(number),
        Action::Open(_) | Action::Back | Action::Close | Action::Adjust(_) | Action::Event(_) => {
            true
        }
    };
    is_old_action
        && selected.is_none_or(is_old_look)
        && then.is_empty()
        && marker.is_none()
        && !in_grid
        && c_name.is_none()
}

fn is_old_page(page: &Page) -> bool {
    let Page {
        id: _,
        name: _,
        strips,
        horizontal_delay: _,
        flashing: _,
        black_screen: _,
        pinned_table: _,
        list_rows: _,
        timeout_seconds: _,
        master: _,
        slots: _,
        mirrored: _,
        items,
        list_inside,
        start,
        popup,
        c_name,
        title,
        least_columns,
    } = page;
    !page.has_structure()
        && strips.iter().all(|strip| is_old_strip(strip))
        && items.iter().all(is_old_item)
        && list_inside.is_none()
        && start.is_none()
        && !popup
        && c_name.is_none()
        && is_default(title)
        && is_default(least_columns)
}
