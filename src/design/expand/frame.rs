//! A page's strips inside its master: their width, the frame's sides, and what scrolls.

use std::ops::Range;
use std::sync::Arc;

use super::parts::{Parts, blanks};
use super::stretch::Growth;
use super::{Expansion, Origin, StripSource};
use crate::design::menu::{Phrase, Shows, Slot};
use crate::design::{Cell, Content, Design, Master, Page, ProblemCode, RowColumns, Strip, Text};

/// A strip of the expanded page, and what it was made from.
type Placed = (Strip, StripSource);

/// One try at expanding a page.
struct Frame<'a> {
    parts: Parts<'a>,
    master: &'a Master,
    /// The cells between the body's sides.
    width: usize,
    /// How many of the body's last columns are kept free for the scroll marks.
    mark_cells: usize,
}

pub fn expand(design: &Design, page: &Page) -> Expansion {
    let stand_in;
    let master = match design.master_of(page) {
        Some(master) => master,
        None => {
            stand_in = Master::new("", 0);
            &stand_in
        }
    };
    let mut frame = Frame::new(design, page, master, false);
    let mut body = frame.body();
    let list = frame.list(&body);
    if list.as_ref().is_some_and(|(strips, rows)| strips.len() > *rows) {
        frame = Frame::new(design, page, master, true);
        body = frame.body();
    }
    frame.finish(body, list)
}

impl<'a> Frame<'a> {
    fn new(design: &'a Design, page: &'a Page, master: &'a Master, scrolls: bool) -> Self {
        let parts = Parts::new(design, page, master.marker);
        let sides = master.body.left.len() + master.body.right.len();
        let width = match master.width {
            0 => width_without_master(&parts),
            width => usize::from(width).saturating_sub(sides).max(1),
        };
        // Mirrored marks come first in their row, and may need a space to start its background in.
        let needs_space = master.mirrors && design.chip().spec().has_serial_attributes;
        let mark_cells = if scrolls { width.min(1 + usize::from(needs_space)) } else { 0 };
        Self { parts, master, width, mark_cells }
    }

    fn row_columns(&self) -> RowColumns {
        self.parts.row_columns(self.width)
    }

    /// The page's own strips as cells, without the sides.
    fn body(&mut self) -> Vec<Placed> {
        let columns = self.row_columns();
        let for_marks = self.mark_cells;
        let mut body = Vec::new();
        for (index, strip) in self.parts.page.strips.iter().enumerate() {
            let origin = Origin::Own(index);
            let made = |cells| placed(Text { cells, ..Text::default() }, origin, Vec::new());
            match &**strip {
                Strip::Row(row) => {
                    let room = (self.width, 1 + for_marks);
                    body.push(made(self.parts.row_cells(row, index, columns, room)));
                }
                Strip::Grid(grid) => {
                    let strips = self.parts.grid_cells(grid, index, self.width);
                    body.extend(strips.into_iter().map(made));
                }
                own => body.push(self.stretched(own, origin, self.width - for_marks)),
            }
        }
        body
    }

    fn stretched(&mut self, strip: &Strip, origin: Origin, width: usize) -> Placed {
        let Strip::Text(text) = strip else {
            return (strip.clone(), StripSource { origin, growths: Vec::new() });
        };
        let (cells, growths) = self.parts.stretched(&text.cells, width, self.master.title_justify);
        placed(Text { cells, ..*text }, origin, growths)
    }

    /// The strips of the body that are a list, and how many of them show. A body that needs no
    /// scrolling is a list too, if each item has a strip to itself: a hidden one then leaves no
    /// gap. What a grid shows of its selected icon stays in view.
    fn list(&self, body: &[Placed]) -> Option<(Range<usize>, usize)> {
        let most = usize::from(self.master.body.rows?.max(1));
        let texts: Vec<_> = body.iter().map(|(strip, _)| strip.as_text()).collect::<Option<_>>()?;
        if texts.iter().any(|text| text.zoom != texts[0].zoom || !text.shown) {
            return None;
        }
        if texts.len() > most {
            let staying = texts.iter().rev().take_while(|text| self.follows_selection(text));
            let staying = staying.count().min(most - 1);
            return Some((0..texts.len() - staying, most - staying));
        }
        let mut items = Vec::new();
        for text in &texts {
            match text.items()[..] {
                [] => {}
                [item] if !items.contains(&item) => items.push(item),
                _ => return None,
            }
        }
        let has_own_list = texts.iter().any(|text| text.listed);
        (!items.is_empty() && !has_own_list).then_some((0..texts.len(), texts.len()))
    }

    /// Whether the strip has no item, and shows something of whichever is selected.
    fn follows_selection(&self, text: &Text) -> bool {
        let follows = |index: usize| {
            let slot = match index.checked_sub(Slot::FIRST_OF_PAGE) {
                Some(own) => &self.parts.slots[own].0,
                None => &self.parts.design.menu.slots[index],
            };
            slot.while_adjusting || slot.shows == Shows::Caption
        };
        text.items().is_empty()
            && text.cells.iter().filter_map(|cell| cell.content.slot()).any(follows)
    }

    /// Blank rows that bring a fixed body to its height.
    fn fillers(&self, body: &[Placed]) -> Vec<Placed> {
        let texts = || body.iter().filter_map(|(strip, _)| strip.as_text());
        let rows = self.master.body.rows.filter(|_| self.master.body.fixed).unwrap_or(0);
        let text = Text {
            cells: blanks(self.width, self.parts.body_style()).collect(),
            zoom: texts().next().is_some() && texts().all(|text| text.zoom),
            ..Text::default()
        };
        let filler = placed(text, Origin::Filler, Vec::new());
        vec![filler; usize::from(rows).saturating_sub(texts().count())]
    }

    /// Brings `cells` to `width` by adding or dropping blanks at their end, and reports those that
    /// stay too long. The last `marks` cells must be blank too.
    fn fit(&mut self, cells: &mut Vec<Cell>, origin: Origin, width: usize, marks: usize) {
        let used = cells.iter().rposition(|cell| cell.content != Content::SPACE);
        let used = used.map_or(0, |last| last + 1);
        let last = cells.last().map_or(self.parts.body_style(), |cell| cell.style);
        cells.truncate(width.max(used));
        cells.extend(blanks(width.saturating_sub(cells.len()), last));
        let room = width - marks;
        if used > room {
            let cause = format!("This needs {used} cells, and the master has room for {room}.");
            let remedy = "Shorten it, or widen the master.";
            self.parts.flaw(ProblemCode::TextOverflow, origin, cause, remedy);
        }
    }

    /// One of the master's own strips, at its width.
    fn master_strip(&mut self, strip: &Strip, origin: Origin) -> Placed {
        let width = self.master.width.into();
        let mut placed = self.stretched(strip, origin, width);
        if let Strip::Text(text) = &mut placed.0 {
            self.fit(&mut text.cells, origin, width, 0);
        }
        surround(&mut placed, &self.indent(), &[]);
        placed
    }

    fn indent(&self) -> Vec<Cell> {
        vec![Cell::default(); self.master.indent.into()]
    }

    /// A side of the frame. A title has no place there.
    fn side(cells: &[Cell]) -> Vec<Cell> {
        let plain = |mut cell: Cell| {
            cell.style.stretch = false;
            if cell.content == Content::TITLE { cell.emptied() } else { cell }
        };
        cells.iter().copied().map(plain).collect()
    }

    fn finish(mut self, mut body: Vec<Placed>, list: Option<(Range<usize>, usize)>) -> Expansion {
        let (master, source) = (self.master, self.parts.page);
        let left = [self.indent(), Self::side(&master.body.left)].concat();
        let right = Self::side(&master.body.right);
        let has_sides = !master.body.left.is_empty() || !right.is_empty();
        body.extend(self.fillers(&body));
        for (index, placed) in body.iter_mut().enumerate() {
            let (Strip::Text(text), StripSource { origin, .. }) = placed else { continue };
            if let Some((strips, _)) = &list {
                text.listed = strips.contains(&index);
            }
            let marks = if text.listed { self.mark_cells } else { 0 };
            let is_too_long = master.width > 0 && text.cells.len() > self.width;
            if has_sides || marks > 0 || is_too_long {
                self.fit(&mut text.cells, *origin, self.width, marks);
            }
            surround(placed, &left, &right);
        }

        let mut strips = Vec::new();
        for (index, strip) in master.above.iter().enumerate() {
            strips.push(self.master_strip(strip, Origin::Above(index)));
        }
        strips.extend(body);
        for (index, strip) in master.below.iter().enumerate() {
            strips.push(self.master_strip(strip, Origin::Below(index)));
        }

        let inside = left.len()..left.len() + self.width;
        let row_columns = self.row_columns();
        let Parts { slots, items, flaws, .. } = self.parts;
        let (strips, sources): (Vec<_>, _) = strips.into_iter().unzip();
        let (slots, slot_origins) = slots.into_iter().unzip();
        let (items, item_origins): (Vec<_>, _) = items.into_iter().unzip();
        let mut page = Page {
            strips: strips.into_iter().map(Arc::new).collect(),
            slots,
            master: None,
            title: Phrase::default(),
            least_columns: RowColumns::default(),
            horizontal_delay: source.horizontal_delay.or(master.horizontal_delay),
            timeout_seconds: source.timeout_seconds.or(master.timeout_seconds),
            ..source.clone()
        };
        page.items.extend(items);
        if let Some((_, rows)) = list {
            page.list_rows = Some(rows as u8);
            page.list_inside = Some((inside.start as u16, inside.end as u16));
        }
        Expansion {
            page: Arc::new(page),
            strips: sources,
            slots: slot_origins,
            items: item_origins,
            inside,
            right_side: right.len(),
            mark_cells: self.mark_cells,
            mirrors: master.mirrors,
            row_columns,
            flaws,
        }
    }
}

/// Without a master, rows and grids are as wide as the widest strip, or as they need to be.
fn width_without_master(parts: &Parts) -> usize {
    let need = |strip: &Arc<Strip>| match &**strip {
        Strip::Text(text) => text.cells.len(),
        Strip::Grid(grid) => parts.width_for_grid(grid),
        Strip::Row(_) | Strip::Spacing(_) => 0,
    };
    let widths = parts.page.strips.iter().map(need).chain([parts.width_for_rows()]);
    widths.max().unwrap_or(0).clamp(1, Master::WIDEST.into())
}

fn placed(text: Text, origin: Origin, growths: Vec<Growth>) -> Placed {
    (Strip::Text(text), StripSource { origin, growths })
}

/// Puts `left` before a text strip's cells, and `right` after them.
fn surround((strip, source): &mut Placed, left: &[Cell], right: &[Cell]) {
    let Strip::Text(text) = strip else { return };
    text.cells.splice(..0, left.iter().copied());
    text.cells.extend(right);
    for Growth { columns, .. } in &mut source.growths {
        *columns = columns.start + left.len()..columns.end + left.len();
    }
}
