//! What the keys can select on a page, and what each of those does.

use super::version::Version;
use crate::design::menu::{Item, ItemIndex, ItemState, Marker, Shows};
use crate::diff::change::{Change, Edit, Kind, Mark, Sight, quoted};
use crate::diff::facts::{self, Facts, or_none, yes_or_no};
use crate::diff::pairing::Pairing;

/// The items that have cells, in the order of the keys. The others are not in the product.
fn items_of(version: Version<'_>) -> Vec<(ItemIndex, &Item)> {
    let page = version.page();
    page.item_order().into_iter().map(|index| (index, &page.items[usize::from(index)])).collect()
}

pub fn pair(versions: [Version<'_>; 2]) -> Pairing<'_> {
    let items = versions.map(items_of);
    let names = items.each_ref().map(|items| items.iter().map(|(_, item)| &*item.name).collect());
    Pairing::by_name(names).then_by(|side, at| Some(deeds(versions[side], items[side][at].1)))
}

/// All that OK does.
fn deeds(version: Version, item: &Item) -> String {
    item.actions().map(|action| version.side.action(action)).collect::<Vec<_>>().join(", then ")
}

pub fn changes(versions: [Version; 2], pairing: &Pairing) -> Vec<Change> {
    let items = versions.map(items_of);
    let cells = versions.map(|version| version.runs(|cell| cell.style.item));
    let captions = versions.map(caption_cells);
    let mut changes = Vec::new();
    for pair in pairing.all() {
        if let Some(mut change) = pairing.change(Kind::Link, "item", pair) {
            if change.edit != Edit::Renamed {
                let deeds = |side: usize| Some(deeds(versions[side], items[side][pair[side]?].1));
                [change.before, change.after] = [0, 1].map(deeds);
            }
            changes.push(change);
        }
        let [Some(old), Some(new)] = pair else { continue };
        let facts = [(0, old), (1, new)].map(|(side, place)| {
            let (version, (index, item)) = (versions[side], items[side][place]);
            let mut facts = facts_of(version, item, &cells[side][&index], &captions[side]);
            facts.add(Kind::CName, "name in C", &version.c_names.items[&version.page().id][place]);
            facts
        });
        changes.extend(facts::compare(&format!("item {}, ", quoted(pairing.name(1, new))), facts));
    }
    changes
}

fn caption_cells(version: Version) -> Vec<Mark> {
    let is_caption =
        |&slot: &usize| version.design().slot(version.page(), slot).shows == Shows::Caption;
    let mut runs = version.runs(|cell| cell.content.slot().filter(is_caption).map(|_| ()));
    runs.remove(&()).unwrap_or_default()
}

fn facts_of(version: Version, item: &Item, cells: &[Mark], caption_cells: &[Mark]) -> Facts {
    // The highlight counts in the looks of the item's cells, and the name in C as it comes out.
    let Item { marker, caption, in_grid, name: _, action: _, then: _, selected: _, c_name: _ } =
        item;
    let sight = Sight::of(cells.into());
    let selected = sight.in_state(ItemState::Selected);
    let mut facts = Facts::default();
    facts.add_seen(Kind::Link, "action", deeds(version, item), sight.clone());
    facts.add_seen(Kind::Behaviour, "all arrows move from it", yes_or_no(*in_grid), sight);
    let marker = marker.map(|Marker { content, column }| {
        let symbol = version.side.character(content).symbol;
        format!("{} in cell {}", quoted(&symbol.to_string()), usize::from(column) + 1)
    });
    facts.add_seen(Kind::Look, "marker", or_none(marker), selected.clone());
    if !caption_cells.is_empty() {
        let text = quoted(caption.text(version.at_rest().language));
        let sight = Sight { marks: [cells, caption_cells].concat(), ..selected };
        facts.add_seen(Kind::Text, "caption", text, sight);
    }
    facts
}
