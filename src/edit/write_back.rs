//! From an edit of the expanded page back to the master, rows and strips that it was made from.
//!
//! The user sees cells, and the editor's operations change cells. This step finds out where each
//! changed strip came from, so that none of those operations need know about structure.

use std::collections::HashMap;
use std::sync::Arc;

use super::unstretch::unstretched;
use crate::design::expand::{Expansion, Origin, with_likely_stretch};
use crate::design::menu::{ItemIndex, Slot};
use crate::design::{Cell, Content, Design, Master, Page, Strip, Styles, Text};

/// Whether all of an edit found a place in the design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Whole,
    /// The edit drew on cells that a row or a grid lays out, or beyond the master's frame.
    Partial,
}

/// Makes the page at `index`, whose expansion is `old`, expand to `new` as nearly as it can.
pub fn write_back(design: &mut Design, index: usize, old: &Expansion, mut new: Page) -> Outcome {
    let source = design.pages[index].clone();
    if !source.has_structure() {
        new.change_texts(|text| tidy(&mut text.cells, &design.menu.styles));
        design.pages[index] = Arc::new(new);
        return Outcome::Whole;
    }
    let master_index = source.master.as_ref().and_then(|name| design.master_index(name));
    let master = design.master_of(&source).cloned().unwrap_or_else(|| Master::new("", 0));
    let is_row_item =
        |name: &String| old.page.items[source.items.len()..].iter().any(|item| item.name == *name);
    let own_items = (0..).zip(&new.items).filter(|(_, item)| !is_row_item(&item.name));
    let (own_indices, items): (Vec<ItemIndex>, Vec<_>) =
        own_items.map(|(index, item)| (index, item.clone())).unzip();
    let mut writer = Writer {
        design,
        old,
        source: &source,
        old_master: &master,
        own_indices,
        master: Master { above: Vec::new(), below: Vec::new(), ..master.clone() },
        strips: Vec::new(),
        outcome: Outcome::Whole,
    };
    writer.strips(&new.strips);
    let Writer { master: mut new_master, strips, outcome, .. } = writer;

    let mut page = Page {
        name: new.name,
        strips,
        items,
        flashing: new.flashing,
        black_screen: new.black_screen,
        pinned_table: new.pinned_table,
        start: new.start,
        popup: new.popup,
        c_name: new.c_name,
        ..Page::clone(&source)
    };
    if new.timeout_seconds != old.page.timeout_seconds {
        page.timeout_seconds = new.timeout_seconds;
    }
    if new.list_rows != old.page.list_rows {
        page.list_rows = new.list_rows;
    }
    if new.horizontal_delay != old.page.horizontal_delay {
        let follows_master = master_index.is_some() && source.horizontal_delay.is_none();
        *if follows_master {
            &mut new_master.horizontal_delay
        } else {
            &mut page.horizontal_delay
        } = new.horizontal_delay;
    }
    if page != *source {
        design.pages[index] = Arc::new(page);
    }
    if let Some(index) = master_index.filter(|_| new_master != master) {
        *design.master_mut(index) = new_master;
    }
    outcome
}

/// Marks the colours that differ from a cell's style as its own, and empties cells that were copied
/// from a row or a title.
fn tidy(cells: &mut [Cell], styles: &Styles) {
    for cell in cells {
        cell.style = styles.with_overrides(cell.style);
        let is_foreign = cell.content.slot().is_some_and(|slot| slot >= Slot::FIRST_OF_PAGE);
        if is_foreign || cell.content == Content::TITLE {
            *cell = cell.emptied();
        }
    }
}

/// For each new strip, the index of the old one that it is or that it replaces. A strip that is
/// shared with an old one is that one, wherever it has moved. Any other replaces the next old strip
/// of its kind that is gone from the same place.
fn counterparts(old: &[Arc<Strip>], new: &[Arc<Strip>]) -> Vec<Option<usize>> {
    let mut gone: HashMap<_, _> = old.iter().map(Arc::as_ptr).zip(0..).collect();
    let mut found: Vec<_> = new.iter().map(|strip| gone.remove(&Arc::as_ptr(strip))).collect();
    let mut next = 0;
    for (strip, counterpart) in new.iter().zip(&mut found) {
        if counterpart.is_none() {
            let is_gone = |&index: &usize| gone.contains_key(&Arc::as_ptr(&old[index]));
            let is_alike =
                |&index: &usize| old[index].as_text().is_some() == strip.as_text().is_some();
            *counterpart = (next..old.len()).take_while(is_gone).find(is_alike);
            if let Some(index) = *counterpart {
                gone.remove(&Arc::as_ptr(&old[index]));
            }
        }
        next = counterpart.map_or(next, |index| index + 1);
    }
    found
}

/// Gathers the new strips of one page and of its master.
struct Writer<'a> {
    design: &'a Design,
    old: &'a Expansion,
    source: &'a Page,
    old_master: &'a Master,
    /// The indices, among the edited page's items, of those that no row made.
    own_indices: Vec<ItemIndex>,
    master: Master,
    strips: Vec<Arc<Strip>>,
    outcome: Outcome,
}

impl Writer<'_> {
    fn strips(&mut self, new: &[Arc<Strip>]) {
        let old = self.old;
        let counterparts = counterparts(&old.page.strips, new);
        let origin = |index: usize| old.strips[index].origin;
        // Fillers stay fillers, unless something of the page's own comes to lie below them.
        let mut fillers = Vec::new();
        let mut rows_seen = Vec::new();
        for (position, (strip, &counterpart)) in new.iter().zip(&counterparts).enumerate() {
            let is_same = counterpart.is_some_and(|index| old.page.strips[index] == *strip);
            let place =
                counterpart.map_or_else(|| self.place_of_new(&counterparts, position), origin);
            match (place, counterpart) {
                (Origin::Above(index), Some(_)) if is_same => {
                    self.master.above.push(self.old_master.above[index].clone());
                }
                (Origin::Below(index), Some(_)) if is_same => {
                    self.master.below.push(self.old_master.below[index].clone());
                }
                (Origin::Above(_), _) => {
                    self.master.above.push(self.master_strip(strip, counterpart));
                }
                (Origin::Below(_), _) => {
                    self.master.below.push(self.master_strip(strip, counterpart));
                }
                (Origin::Filler, Some(_)) if is_same => fillers.push(strip),
                (Origin::Own(index), Some(old)) if self.is_laid_out(index) => {
                    self.check_laid_out(strip, old);
                    if !rows_seen.contains(&index) {
                        rows_seen.push(index);
                        self.strips.push(self.source.strips[index].clone());
                    }
                }
                (Origin::Own(index), Some(_)) if is_same => {
                    self.strips.push(self.source.strips[index].clone());
                }
                (Origin::Own(_) | Origin::Filler, _) => {
                    for filler in fillers.drain(..) {
                        self.own_strip(filler, None);
                    }
                    self.own_strip(strip, counterpart);
                }
            }
        }
    }

    fn is_laid_out(&self, index: usize) -> bool {
        matches!(*self.source.strips[index], Strip::Row(_) | Strip::Grid(_))
    }

    /// Whose a strip becomes that replaces none: the master's if it lies among the master's or was
    /// cut from one of its spacings, and else the page's. The index in the result means nothing.
    fn place_of_new(&self, counterparts: &[Option<usize>], position: usize) -> Origin {
        let before = counterparts[..position].iter().rev().find_map(|&index| index);
        let after = counterparts[position..].iter().find_map(|&index| index);
        let skipped = before.map_or(0, |index| index + 1)..after.unwrap_or(self.old.strips.len());
        let origin = |index: usize| self.old.strips[index].origin;
        let is_spacing = |&index: &usize| self.old.page.strips[index].as_text().is_none();
        let cut_from = skipped.chain(before).find(is_spacing).map(origin);
        match (before.map(origin), after.map(origin)) {
            (None | Some(Origin::Above(_)), Some(above @ Origin::Above(_))) => above,
            (Some(below @ Origin::Below(_)), _) => below,
            _ => cut_from.filter(|origin| origin.is_master()).unwrap_or(Origin::Own(0)),
        }
    }

    /// The cells of `text`, with the clear ones that an edit trims from its end.
    fn untrimmed(&self, text: &Text, counterpart: Option<usize>) -> Vec<Cell> {
        let old = counterpart.and_then(|index| self.old.page.text(index));
        let mut cells = text.cells.clone();
        cells.resize(cells.len().max(old.map_or(0, |old| old.cells.len())), Cell::default());
        cells
    }

    fn master_strip(&self, strip: &Arc<Strip>, counterpart: Option<usize>) -> Arc<Strip> {
        let Some(text) = strip.as_text() else { return strip.clone() };
        let indent = usize::from(self.master.indent);
        let mut cells = self.untrimmed(text, counterpart);
        cells.drain(..indent.min(cells.len()));
        for cell in &mut cells {
            cell.style = self.design.menu.styles.with_overrides(cell.without_item().style);
        }
        let growths = counterpart.map_or(&[][..], |index| &self.old.strips[index].growths);
        let mut cells = unstretched(&cells, indent, growths, self.old, self.design);
        if counterpart.is_none() && cells.len() == usize::from(self.master.width) {
            cells = with_likely_stretch(&cells);
        }
        Arc::new(Strip::Text(Text { cells, ..*text }))
    }

    /// The cells of a body's strip between the frame's sides. A change of a side goes to the master.
    fn inside(&mut self, text: &Text, counterpart: Option<usize>) -> Vec<Cell> {
        let (body, start) = (&self.old_master.body, self.old.inside.start);
        let old = counterpart.and_then(|index| self.old.page.text(index));
        if body.left.is_empty() && body.right.is_empty() {
            let has_grown =
                counterpart.is_some_and(|index| !self.old.strips[index].growths.is_empty());
            let cells =
                if has_grown { self.untrimmed(text, counterpart) } else { text.cells.clone() };
            return cells.get(start..).unwrap_or_default().to_vec();
        }
        let cells = self.untrimmed(text, counterpart);
        let Some(old) = old else {
            return cells.into_iter().take(self.old.inside.end).skip(start).collect();
        };
        let end = old.cells.len() - body.right.len();
        let sides = [
            (start - body.left.len()..start, &mut self.master.body.left),
            (end..old.cells.len(), &mut self.master.body.right),
        ];
        for (columns, side) in sides {
            let new: Vec<_> =
                cells[columns.clone()].iter().map(|cell| cell.without_item()).collect();
            if new != old.cells[columns] {
                *side = new;
                tidy(side, &self.design.menu.styles);
            }
        }
        if cells.len() > old.cells.len() {
            self.outcome = Outcome::Partial;
        }
        cells[start..end].to_vec()
    }

    /// Notes a change of cells that a row or a grid lays out, which cannot be kept.
    fn check_laid_out(&mut self, strip: &Strip, counterpart: usize) {
        let (Some(new), Some(old)) = (strip.as_text(), self.old.page.text(counterpart)) else {
            return;
        };
        let [old_cells, new_cells] = [old, new].map(|text| self.inside(text, Some(counterpart)));
        let plain = |cells: Vec<Cell>, text: &Text| {
            let mut text =
                Text { cells: cells.into_iter().map(Cell::without_item).collect(), ..*text };
            text.trim();
            text
        };
        if plain(old_cells, old) != plain(new_cells, new) {
            self.outcome = Outcome::Partial;
        }
    }

    fn own_strip(&mut self, strip: &Arc<Strip>, counterpart: Option<usize>) {
        let Some(text) = strip.as_text() else { return self.strips.push(strip.clone()) };
        let mut cells = self.inside(text, counterpart);
        let growths = counterpart.map_or(&[][..], |index| &self.old.strips[index].growths);
        if !growths.is_empty() && cells.len() == self.old.inside.len() {
            for _ in 0..self.old.mark_cells {
                cells.pop_if(|for_marks| for_marks.content == Content::SPACE);
            }
        }
        let mut cells = unstretched(&cells, self.old.inside.start, growths, self.old, self.design);
        tidy(&mut cells, &self.design.menu.styles);
        for cell in &mut cells {
            let own = |item| self.own_indices.iter().position(|&index| index == item);
            cell.style.item = cell.style.item.and_then(own).map(|index| index as ItemIndex);
        }
        let is_listed_by_master = self.old.page.list_inside != self.source.list_inside;
        let listed = text.listed && !is_listed_by_master;
        self.strips.push(Arc::new(Strip::Text(Text { cells, listed, ..*text })));
    }
}
