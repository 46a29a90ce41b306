//! The records of a page's items: what OK does, and where the arrows lead.

use super::numbering::Numbering;
use crate::design::menu::{Action, ItemIndex};
use crate::design::{Design, Page};
use crate::menu::tables::{NO_REF, Tables, action, item};

/// The records of all the page's items, in the order of their numbers.
pub fn records(
    tables: &mut Tables,
    numbering: &Numbering,
    design: &Design,
    page: &Page,
) -> Vec<u8> {
    let order = page.item_order();
    let rows = ItemRows::of(page);
    let has_grid = page.items.iter().any(|item| item.in_grid);
    let mut records = Vec::new();
    for (number, &index) in order.iter().enumerate() {
        let own = &page.items[usize::from(index)];
        let flags = [
            (item::SIDEWAYS, !own.in_grid && shares_its_strip(page, index)),
            (item::IN_GRID, own.in_grid),
            (item::HAS_MARK, design.has_mark(page, index)),
        ];
        let mut fields = action_record(numbering, &own.action);
        fields.push(flags.iter().filter(|(_, is_set)| *is_set).map(|(flag, _)| flag).sum());
        let extras = if has_grid || !own.then.is_empty() {
            let neighbours = if has_grid { rows.neighbours(number) } else { [0; 4] };
            let then = own.then.iter().flat_map(|action| action_record(numbering, action));
            tables.add(neighbours.into_iter().chain([own.then.len() as u8]).chain(then).collect())
        } else {
            NO_REF
        };
        records.extend(tables.record(&fields, &[extras]));
    }
    records
}

fn action_record(numbering: &Numbering, own: &Action) -> Vec<u8> {
    let (kind, target, number) = match own {
        Action::Open(name) => (action::OPEN, numbering.page(name), 0),
        Action::Back => (action::BACK, 0, 0),
        Action::Close => (action::CLOSE, 0, 0),
        Action::Adjust(name) => (action::ADJUST, numbering.value(name), 0),
        Action::Set(name, number) => (action::SET, numbering.value(name), *number),
        Action::Event(name) => (action::EVENT, numbering.event(name), 0),
    };
    [&[kind][..], &target.to_le_bytes(), &number.to_le_bytes()].concat()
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
