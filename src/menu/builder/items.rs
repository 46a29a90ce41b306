//! The records of a page's items: what OK does, and where the arrows lead.

use super::Builder;
use crate::design::Page;
use crate::design::menu::{Action, ItemIndex};
use crate::menu::outline::Feature;
use crate::menu::tables::constants::*;
use crate::menu::tables::records::{self, Extras, Item};
use crate::menu::tables::{NO_REF, Ref, flags};

impl Builder<'_> {
    /// The records of all the page's items in the order of their numbers, and their extras.
    pub(super) fn items(&mut self, page: &Page) -> (Ref, Ref) {
        let order = page.item_order();
        let grid = page.items.iter().any(|item| item.in_grid).then(|| ItemRows::of(page));
        let (mut items, mut extras) = (Vec::new(), Vec::new());
        for (number, &index) in order.iter().enumerate() {
            let own = &page.items[usize::from(index)];
            let records::Action { kind, target, number: second } =
                self.action(&own.action, page, index);
            let needs_ok = match kind {
                ACTION_ADJUST => own.in_grid,
                ACTION_PAIR => own.in_grid || order.len() > 1,
                _ => kind == ACTION_ENTER,
            };
            for (feature, is_used) in [
                (Feature::Editing, needs_ok),
                (Feature::Grids, own.in_grid),
                (Feature::Then, !own.then.is_empty()),
                (Feature::Pairs, kind == ACTION_PAIR),
                (Feature::Entry, kind == ACTION_ENTER),
            ] {
                self.needs.add_if(feature, is_used);
            }
            let flags = flags([
                (SIDEWAYS, !own.in_grid && shares_its_strip(page, index)),
                (IN_GRID, own.in_grid),
                (IS_MARKED, self.design.has_mark(page, index)),
                (NEEDS_OK, needs_ok),
            ]);
            let neighbours = grid.as_ref().map(|rows| rows.neighbours(number));
            extras.push(self.extras(page, index, neighbours));
            items.push(Item { kind, target, number: second, flags });
        }
        let has_extras = extras.iter().any(|&own| own != NO_REF);
        let extras = if has_extras { self.tables.add_refs(&extras) } else { NO_REF };
        (self.tables.add_records(&items, &[]), extras)
    }

    fn extras(&mut self, page: &Page, item: ItemIndex, neighbours: Option<[u8; 4]>) -> Ref {
        let then = &page.items[usize::from(item)].then;
        if neighbours.is_none() && then.is_empty() {
            return NO_REF;
        }
        let [up, down, left, right] = neighbours.unwrap_or_default();
        let extras = Extras { up, down, left, right, then_count: then.len() as u8 };
        let then: Vec<_> = then.iter().map(|action| self.action(action, page, item)).collect();
        self.tables.add_records(&[extras], &self.tables.encode(&then))
    }

    fn action(&self, action: &Action, page: &Page, item: ItemIndex) -> records::Action {
        let value = |name: &str| self.numbering.value(name);
        let (kind, target, number) = match action {
            Action::Open(name) => (ACTION_OPEN, self.numbering.page(name), 0),
            Action::Back => (ACTION_BACK, 0, 0),
            Action::Close => (ACTION_CLOSE, 0, 0),
            Action::Event(name) => (ACTION_EVENT, self.numbering.event(name), 0),
            Action::Set(name, number) => {
                (ACTION_SET, value(name), self.tables.nearest_number(*number))
            }
            Action::Adjust(name) => (ACTION_ADJUST, value(name), value(name) as i32),
            Action::AdjustPair(first, second) => (ACTION_PAIR, value(first), value(second) as i32),
            Action::Enter => {
                let text = self.design.entered_text(page, item);
                (ACTION_ENTER, text.map_or(0, |slot| self.numbering.text(&slot.name)), 0)
            }
        };
        records::Action { kind, target, number }
    }
}

/// Whether the first strip that holds the item holds another too.
fn shares_its_strip(page: &Page, item: ItemIndex) -> bool {
    let mut strips = page.texts().map(|(_, text)| text.items());
    strips.find(|items| items.contains(&item)).is_some_and(|items| items.len() > 1)
}

/// The numbers of a page's items, by the strip in which each starts.
struct ItemRows(Vec<std::ops::Range<usize>>);

impl ItemRows {
    fn of(page: &Page) -> Self {
        let mut seen = Vec::new();
        let mut rows = Vec::new();
        for (_, text) in page.texts() {
            let first = seen.len();
            let new: Vec<_> =
                text.items().into_iter().filter(|item| !seen.contains(item)).collect();
            seen.extend(new);
            if seen.len() > first {
                rows.push(first..seen.len());
            }
        }
        Self(rows)
    }

    /// The items above, below, left and right of one. Each way goes round, and a shorter row is
    /// entered at its last item.
    fn neighbours(&self, number: usize) -> [u8; 4] {
        let rows = &self.0;
        let index = rows.partition_point(|row| row.end <= number);
        let own = &rows[index];
        let column = number - own.start;
        let in_row = |index: usize| {
            let row = &rows[index % rows.len()];
            (row.start + column).min(row.end - 1)
        };
        let along = |step: usize| own.start + (column + step) % own.len();
        [in_row(index + rows.len() - 1), in_row(index + 1), along(own.len() - 1), along(1)]
            .map(|number| number as u8)
    }
}
