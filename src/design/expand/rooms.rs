//! How long each text of a page may be, before the layout cuts it or something beside it.

use std::collections::HashSet;

use super::parts::Parts;
use super::rows::SHORTEST_BAR;
use super::{Expansion, RowPlace, SlotOrigin, frame};
use crate::design::menu::{Phrase, Shows, Slot};
use crate::design::{Design, Page, Strip};

/// A text that a page shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShownText {
    Title,
    Row(RowPlace),
    /// The caption of the page's own item with this index.
    Caption(usize),
    /// The design's slot with this index.
    Label(usize),
    /// Any choice of the value with this name.
    Choices(String),
}

impl Design {
    /// The cells that each text of `page` may take while the others stay as they are. A text comes
    /// once for each place that shows it. A page without a master may be `widest` cells wide.
    pub fn rooms(
        &self,
        page: &Page,
        expansion: &Expansion,
        widest: usize,
    ) -> Vec<(ShownText, usize)> {
        let has_width = self.master_of(page).is_some_and(|master| master.width > 0);
        let body_width = if has_width { expansion.inside.len() } else { widest };
        let mut rooms = self.rooms_of_slots(page, expansion, body_width);
        let parts = Parts::new(self, page, self.master_of(page).and_then(|master| master.marker));
        let width = body_width.saturating_sub(1 + expansion.mark_cells);
        for (index, strip) in page.strips.iter().enumerate() {
            let Strip::Row(row) = &**strip else { continue };
            let (label, choice) = parts.rooms_of_row(row, expansion.row_columns, width);
            rooms.push((ShownText::Row(RowPlace::row(index)), label));
            let choices = row.value_name().map(|name| ShownText::Choices(name.clone()));
            rooms.extend(choices.zip(choice));
        }
        rooms.extend(self.rooms_that_follow_their_texts(page, body_width));
        rooms
    }

    /// The rooms that are slots of the design, or that a grid keeps for its selected icon.
    fn rooms_of_slots(
        &self,
        page: &Page,
        expansion: &Expansion,
        body_width: usize,
    ) -> Vec<(ShownText, usize)> {
        let expanded = &expansion.page;
        let cells = expanded.texts().flat_map(|(_, text)| &text.cells);
        let mut seen = HashSet::new();
        let mut rooms = Vec::new();
        for index in cells.filter_map(|cell| cell.content.slot()).filter(|&own| seen.insert(own)) {
            let slot = self.slot(expanded, index);
            let width = usize::from(slot.width);
            let own = index.checked_sub(Slot::FIRST_OF_PAGE);
            let origin = own.map_or(SlotOrigin::Stretched(index), |own| expansion.slots[own]);
            let is_of_grid = matches!(origin, SlotOrigin::Part(_));
            match (&slot.shows, origin) {
                (Shows::Label(_), SlotOrigin::Stretched(index)) => {
                    rooms.push((ShownText::Label(index), width));
                }
                (Shows::Choice { value }, SlotOrigin::Stretched(_)) => {
                    rooms.push((ShownText::Choices(value.clone()), width));
                }
                (Shows::Caption, _) => {
                    let width = if is_of_grid { body_width.saturating_sub(2) } else { width };
                    let own = (0..page.items.len()).map(ShownText::Caption);
                    let icons = expansion.items.iter().filter(|place| place.icon.is_some());
                    let captions = own.chain(icons.copied().map(ShownText::Row));
                    rooms.extend(captions.map(|text| (text, width)));
                }
                (Shows::Number { .. }, _) if slot.while_adjusting => {
                    // Below a grid, a choice takes what it needs from the bar beside it.
                    let beside_bar = body_width.saturating_sub(3 + SHORTEST_BAR);
                    let width = if is_of_grid { width.max(beside_bar) } else { width };
                    let values = self.values_of(expanded, slot).into_iter();
                    rooms.extend(values.map(|own| (ShownText::Choices(own.name.clone()), width)));
                }
                _ => {}
            }
        }
        rooms
    }

    /// The rooms of the title and of a grid's buttons, which are only as wide as their texts need.
    /// They are found by laying the page out with the longest texts that there can be.
    fn rooms_that_follow_their_texts(
        &self,
        page: &Page,
        body_width: usize,
    ) -> Vec<(ShownText, usize)> {
        let longest = Phrase::new("W".repeat(Slot::WIDEST.into()));
        let mut trial = Page { title: longest.clone(), ..page.clone() };
        for index in 0..page.strips.len() {
            if let Strip::Grid(_) = *page.strips[index] {
                for button in trial.strip_mut(index).rows_mut() {
                    button.label = longest.clone();
                }
            }
        }
        let trial = frame::expand(self, &trial);
        let room = |(origin, slot): (&SlotOrigin, &Slot)| match *origin {
            SlotOrigin::Title => Some((ShownText::Title, slot.width.into())),
            SlotOrigin::Label(place @ RowPlace { icon: Some(_), strip }) => {
                let excess = trial.inside.len().saturating_sub(body_width);
                let Strip::Grid(grid) = &*page.strips[strip] else { return None };
                let lost = excess.div_ceil(grid.columns.max(1).into());
                Some((ShownText::Row(place), usize::from(slot.width).saturating_sub(lost)))
            }
            _ => None,
        };
        trial.slots.iter().zip(&trial.page.slots).filter_map(room).collect()
    }
}
