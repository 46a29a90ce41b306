//! Which pages and masters use a slot.

use super::{Cell, Design, MenuRow, RowPart, Text};

/// A page or a master, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holder {
    Page(usize),
    Master(usize),
}

impl Design {
    pub fn holders(&self) -> impl Iterator<Item = Holder> + use<> {
        (0..self.pages.len()).map(Holder::Page).chain((0..self.masters.len()).map(Holder::Master))
    }

    pub fn name_of_holder(&self, holder: Holder) -> String {
        match holder {
            Holder::Page(index) => self.pages[index].name.clone(),
            Holder::Master(index) => format!("the master {}", self.masters[index].name),
        }
    }

    /// The cells of each of the holder's text strips. The sides of a master's body count as two.
    pub fn texts_of(&self, holder: Holder) -> Vec<&[Cell]> {
        match holder {
            Holder::Page(index) => {
                self.pages[index].texts().map(|(_, text)| &text.cells[..]).collect()
            }
            Holder::Master(index) => {
                let master = &self.masters[index];
                let texts = master.strips().filter_map(|strip| Some(&strip.as_text()?.cells));
                texts.chain([&master.body.left, &master.body.right]).map(Vec::as_slice).collect()
            }
        }
    }

    pub fn change_texts_of(&mut self, holder: Holder, change: impl FnMut(&mut Text)) {
        match holder {
            Holder::Page(index) => self.page_mut(index).change_texts(change),
            Holder::Master(index) => self.master_mut(index).change_texts(change),
        }
    }

    /// The slot of each of the holder's cells that has one of the design's.
    pub fn slots_of(&self, holder: Holder) -> impl Iterator<Item = usize> {
        let cells = self.texts_of(holder).into_iter().flatten();
        cells.filter_map(|cell| cell.content.slot()).filter(|&slot| slot < self.menu.slots.len())
    }

    pub fn users_of_slot(&self, index: usize) -> Vec<Holder> {
        self.holders().filter(|&holder| self.slots_of(holder).any(|slot| slot == index)).collect()
    }

    /// Whether a row, a master or a cell takes its look from a named style.
    pub fn uses_styles(&self) -> bool {
        self.pages.iter().any(|page| page.has_structure())
            || self.text_cells().any(|cell| cell.style.named.is_some())
    }
}

impl MenuRow {
    /// Whether the row shows a text that the firmware fills in, and knows by the row's name.
    pub fn has_firmware_text(&self) -> bool {
        self.parts(None).iter().any(|part| matches!(part, RowPart::Text(_)))
    }
}
