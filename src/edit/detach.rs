//! Turning a row, a grid or a page's master into cells that look and play the same.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::Editor;
use crate::design::expand::{Expansion, Origin, SlotOrigin};
use crate::design::menu::{ItemIndex, Shows, Slot, SlotPlace};
use crate::design::{Cell, Content, Design, Page, Strip, Text, free_name, limits};

impl Editor {
    /// Turns the row or the grid that is the page's strip `strip` into text strips.
    pub fn detach_strip(&mut self, strip: usize) {
        let index = self.page_index();
        self.edit("Detach", |design| detach_strip(design, index, strip));
    }

    /// Turns the row or the grid at the caret into text strips.
    pub fn detach_at_caret(&mut self) {
        if let Some(Origin::Own(strip)) = self.origin() {
            self.detach_strip(strip);
        }
    }

    /// Turns the page's master, and with it all its rows and grids, into text strips.
    pub fn detach_page(&mut self) {
        let index = self.page_index();
        self.edit("Detach", |design| detach_page(design, index));
    }
}

pub fn detach_page(design: &mut Design, index: usize) {
    let expansion = design.expand(&design.pages[index]);
    let Some(mut slots) = SlotAdopter::new(design, &expansion) else { return };
    let mut page = Page { slots: Vec::new(), ..Page::clone(&expansion.page) };
    page.change_texts(|text| slots.adopt(&mut text.cells));
    design.pages[index] = Arc::new(page);
}

pub fn detach_strip(design: &mut Design, index: usize, strip: usize) {
    let source = design.pages[index].clone();
    if !matches!(source.strips.get(strip).map(Arc::as_ref), Some(Strip::Row(_) | Strip::Grid(_))) {
        return;
    }
    let expansion = design.expand(&source);
    let right = design.master_of(&source).map_or(0, |master| master.body.right.len());
    let Some(mut slots) = SlotAdopter::new(design, &expansion) else { return };
    let mut page = Page::clone(&source);
    let mut new_items = HashMap::new();
    let mut strips = Vec::new();
    let is_its =
        |&(index, _): &(usize, &Text)| expansion.strips[index].origin == Origin::Own(strip);
    for (_, text) in expansion.page.texts().filter(is_its) {
        let mut cells = text.cells[expansion.inside.start..text.cells.len() - right].to_vec();
        slots.adopt(&mut cells);
        for item in cells.iter_mut().filter_map(|cell| cell.style.item.as_mut()) {
            *item = *new_items.entry(*item).or_insert_with(|| {
                page.items.push(expansion.page.items[usize::from(*item)].clone());
                page.items.len() as ItemIndex - 1
            });
        }
        strips.push(Arc::new(Strip::Text(Text { cells, ..Text::default() })));
    }
    page.strips.splice(strip..=strip, strips);
    design.pages[index] = Arc::new(page);
    let has_rows = design.pages[index].strips.iter().any(|strip| matches!(**strip, Strip::Row(_)));
    if !has_rows {
        design.page_mut(index).least_columns = Default::default();
    } else if design.expand(&design.pages[index]).row_columns != expansion.row_columns {
        design.page_mut(index).least_columns = expansion.row_columns;
    }
}

/// Makes the slots of an expanded page slots of the design.
struct SlotAdopter<'a> {
    design: &'a mut Design,
    expansion: &'a Expansion,
    names: HashSet<String>,
    /// The design's index for each of the page's slots that it has taken.
    adopted: HashMap<usize, usize>,
}

impl<'a> SlotAdopter<'a> {
    /// There is none if the design has no room for the page's slots.
    fn new(design: &'a mut Design, expansion: &'a Expansion) -> Option<Self> {
        limits::SLOTS.check(design.menu.slots.len() + expansion.slots.len()).ok()?;
        let names = design.menu.slots.iter().map(|slot| slot.name.clone()).collect();
        Some(Self { design, expansion, names, adopted: HashMap::new() })
    }

    fn adopt(&mut self, cells: &mut [Cell]) {
        for cell in cells {
            let Content::Slot(place) = cell.content else { continue };
            let Some(own) = usize::from(place.slot).checked_sub(Slot::FIRST_OF_PAGE) else {
                continue;
            };
            let index = match self.adopted.get(&own) {
                Some(&index) => index,
                None => self.add(own),
            };
            self.adopted.insert(own, index);
            cell.content = Content::Slot(SlotPlace { slot: index as u16, ..place });
        }
    }

    fn free_name(&mut self, wanted: &str) -> String {
        let name = free_name(&Slot::valid_name(wanted), |name| self.names.contains(name));
        self.names.insert(name.clone());
        name
    }

    /// Adds the page's slot `own` to the design. The firmware knows a text by its name, so a text
    /// keeps that, and one that was stretched stays the slot that it was.
    fn add(&mut self, own: usize) -> usize {
        let slot = self.expansion.page.slots[own].clone();
        let is_text = |slot: &Slot| matches!(slot.shows, Shows::Text { .. });
        if is_text(&slot) {
            if let SlotOrigin::Stretched(index) = self.expansion.slots[own] {
                widen_text(self.design, index, slot.width);
                return index;
            }
            let is_in_the_way = |other: &Slot| other.name == slot.name && !is_text(other);
            if let Some(other) = self.design.menu.slots.iter().position(is_in_the_way) {
                self.design.menu_mut().slots[other].name = self.free_name(&slot.name);
                self.names.remove(&slot.name);
            }
        }
        let name = self.free_name(&slot.name);
        self.design.menu_mut().slots.push(Slot { name, ..slot });
        self.design.menu.slots.len() - 1
    }
}

/// Makes the text slot at `index` at least `width` wide. Where it stretches, it gets the new cells.
fn widen_text(design: &mut Design, index: usize, width: u8) {
    let old = design.menu.slots[index].width;
    if width <= old {
        return;
    }
    design.menu_mut().slots[index].width = width;
    let place = |offset| Content::Slot(SlotPlace { slot: index as u16, offset });
    design.change_texts(|text| {
        let is_its_end = |cell: &Cell| cell.style.stretch && cell.content == place(old - 1);
        if let Some(end) = text.cells.iter().position(is_its_end) {
            let style = text.cells[end].style;
            let new = (old - 1..width).map(|offset| {
                let mut cell = Cell { content: place(offset), style };
                cell.style.stretch = offset + 1 == width;
                cell
            });
            text.cells.splice(end..=end, new);
        }
    });
}
