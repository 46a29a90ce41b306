//! The oldest format that holds a design, so that older releases open what they can.

use crate::design::menu::{Item, Shows, Slot, Value};
use crate::design::{Design, Look, Page, Styles};
use crate::util::fields::is_default;

pub fn lowest_format(design: &Design) -> u32 {
    let menu = &design.menu;
    let is_format_1 = design.setup.allow.is_empty()
        && design.masters.is_empty()
        && menu.styles == Styles::default()
        && menu.values.iter().all(is_old_value)
        && menu.slots.iter().all(is_old_slot)
        && design.pages.iter().all(|page| is_old_page(page))
        && design.cells().all(|cell| cell.style.named.is_none());
    if is_format_1 { 1 } else { 2 }
}

// These name every field, so that a new one must be sorted into its format.

fn is_old_value(value: &Value) -> bool {
    let Value { name: _, range: _, choices: _, default: _, drives: _, decimals, unit } = value;
    *decimals == 0 && unit.is_empty()
}

fn is_old_slot(slot: &Slot) -> bool {
    let Slot { name: _, width: _, shows, justify: _, while_adjusting } = slot;
    !while_adjusting && !matches!(shows, Shows::Mark { .. })
}

fn is_old_item(item: &Item) -> bool {
    let Item { name: _, action: _, caption: _, selected, then, marker, in_grid } = item;
    let is_old_look = |look: Look| is_default(&look.effects);
    selected.is_none_or(is_old_look) && then.is_empty() && marker.is_none() && !in_grid
}

fn is_old_page(page: &Page) -> bool {
    let Page {
        id: _,
        name: _,
        strips: _,
        horizontal_delay: _,
        flashing: _,
        black_screen: _,
        pinned_table: _,
        list_rows: _,
        timeout_seconds: _,
        master: _,
        slots: _,
        items,
        list_inside,
        start,
        title,
        least_columns,
    } = page;
    !page.has_structure()
        && items.iter().all(is_old_item)
        && list_inside.is_none()
        && start.is_none()
        && is_default(title)
        && is_default(least_columns)
}
