//! What holds for a page as a whole: how it opens, scrolls and closes, and where it lies.

use std::collections::HashMap;

use super::version::Version;
use crate::design::{BarDetail, Page};
use crate::diff::change::{Change, Kind, Sight, printable, quoted};
use crate::diff::facts::{Facts, or_none, yes_or_no};
use crate::diff::pairing::{Renames, renamed};

pub fn facts_of(version: Version, item_renames: &Renames) -> Facts {
    let page = version.page();
    let Page {
        flashing,
        black_screen,
        pinned_table,
        list_inside,
        timeout_seconds,
        popup,
        // These count by what they come to, here or in the rows and the items.
        id: _,
        name: _,
        strips: _,
        items: _,
        slots: _,
        horizontal_delay: _,
        list_rows: _,
        start: _,
        c_name: _,
        mirrored: _,
        // Expanding has turned these into cells.
        master: _,
        title: _,
        least_columns: _,
    } = page;
    let display = &version.design().setup.display;
    let mut facts = Facts::default();
    facts.add(Kind::Look, "flashing", format!("{:?}", flashing.unwrap_or(display.flashing)));
    facts.add(Kind::Look, "black screen", yes_or_no(black_screen.unwrap_or(display.black_screen)));
    let is_mirrored = version.compiled.page(version.index).arranged.mirrored.is_some();
    facts.add(Kind::Look, "mirrored", yes_or_no(is_mirrored));
    let steps = match version.at_rest().bar_detail {
        BarDetail::QuarterCells => "quarter cells",
        BarDetail::HalfCells => "half cells",
        BarDetail::WholeCells => "whole cells",
        BarDetail::RomLetters => "letters of the ROM",
    };
    facts.add(Kind::Look, "bars and scroll marks drawn with", steps);
    let timeout = timeout_seconds.map(|seconds| format!("{seconds} s"));
    facts.add(Kind::Behaviour, "time-out", or_none(timeout));
    facts.add(Kind::Behaviour, "pop-up", yes_or_no(*popup));
    facts.add(Kind::Behaviour, "opens on", opening(version, item_renames));
    if !page.list().is_empty() {
        let window = page.list_window(0);
        let rows = if window == page.list() { "all".into() } else { window.len().to_string() };
        facts.add(Kind::Behaviour, "rows of the list in view", rows);
        let inside = list_inside.map(|(start, end)| format!("{}–{end}", u32::from(start) + 1));
        facts.add(Kind::Behaviour, "columns of the list within its frame", or_none(inside));
        let marks = page.mark_column(page.list_entry(None).cells.len());
        facts.add(Kind::Look, "column of the scroll marks", or_none(marks.map(|at| at + 1)));
    }
    facts.add(Kind::CName, "name in C", &version.c_names.pages[version.index]);
    facts.add(Kind::Ram, "pinned table slot", or_none(*pinned_table));
    facts
}

fn opening(version: Version, item_renames: &Renames) -> String {
    let page = version.page();
    let order = page.item_order();
    let mut names = order.iter().map(|&item| &page.items[usize::from(item)].name);
    let start = names.clone().find(|&name| Some(name) == page.start.as_ref());
    if start.is_none() && order.iter().any(|&item| version.design().has_mark(page, item)) {
        return "the marked item".into();
    }
    or_none(start.or(names.next()).map(|name| quoted(renamed(item_renames, name))))
}

/// That the page lies elsewhere or has another size, in the first mode in which it does.
pub fn change_of_place(versions: [Version; 2]) -> Option<Change> {
    let [old, new] = versions.map(|version| &version.design().setup.modes);
    let old_indices: HashMap<_, _> = old.iter().map(|mode| &mode.video.name).zip(0..).collect();
    new.iter().enumerate().find_map(|(index, mode)| {
        let modes = [*old_indices.get(&mode.video.name)?, index];
        let [before, after] = [0, 1].map(|side| place(versions[side], modes[side]));
        let subject = format!("place in {}", printable(&mode.video.name));
        let sights = modes.map(|mode| Sight { mode: Some(mode), ..Sight::default() });
        (before != after).then(|| Change::new(Kind::Look, subject, [before, after]).seen(sights))
    })
}

fn place(version: Version, mode: usize) -> Option<String> {
    let layout = &version.compiled.page(version.index).layouts[mode];
    let first_row = version.page().texts().next()?.0;
    let dots = version.compiled.backend().screens[mode].raster.width;
    let (left, top, height) =
        (layout.first_dot, layout.strips[first_row].start, layout.cell.height);
    Some(format!("dot {left} of {dots}, line {top}, rows of {height} lines"))
}
