//! Operations on the current page's master, which all its pages follow.

use std::iter;
use std::ops::RangeInclusive;
use std::sync::Arc;

use strum::VariantArray;

use super::frames::{self, Border};
use super::grid::Row;
use super::{Area, Editor};
use crate::design::expand::Origin;
use crate::design::{Cell, Content, Design, Master, Strip, Style, StyleId, Text, free_name};

/// The fewest cells that a master leaves between its sides.
const NARROWEST_BODY: usize = 4;

/// The side of the body on which a master gets a strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Margin {
    Header,
    Footer,
}

impl Editor {
    pub fn master(&self) -> Option<&Master> {
        self.design.master_of(self.source_page())
    }

    /// How many pages have the current page's master.
    pub fn master_page_count(&self) -> usize {
        let name = self.master().map(|master| &master.name);
        self.design
            .pages
            .iter()
            .filter(|page| name.is_some() && page.master.as_ref() == name)
            .count()
    }

    /// Whether the caret is on what the page has from its master: a strip, or a side of the frame.
    /// The title's words are the page's own.
    pub fn is_caret_on_master(&self) -> bool {
        let Some((master, origin)) = self.master().zip(self.origin()) else { return false };
        let inside = &self.expansion.inside;
        let sides = [
            inside.start - master.body.left.len()..inside.start,
            inside.end..inside.end + master.body.right.len(),
        ];
        let is_on_side = |(_, column)| sides.iter().any(|side| side.contains(&column));
        self.wording_at_caret().is_none()
            && (origin.is_master() || self.grid.place(self.focus.caret).is_some_and(is_on_side))
    }

    /// The master's columns, from the page's first text strip to its last.
    pub fn master_area(&self) -> Option<Area> {
        let master = self.master()?;
        let has_text = |row: &Row| row.strip.is_some();
        let rows = &self.grid.rows;
        let left = self.grid.origin + usize::from(master.indent);
        Some(Area {
            rows: rows.iter().position(has_text)?..rows.iter().rposition(has_text)? + 1,
            columns: left..left + usize::from(master.width.max(1)),
        })
    }

    /// The widths that the master can have on this chip.
    pub fn master_widths(&self) -> RangeInclusive<u8> {
        let Some(Master { body, indent, .. }) = self.master() else { return 0..=0 };
        let room = self
            .design
            .chip()
            .spec()
            .strip_cells
            .map(|cells| cells.saturating_sub((*indent).into()));
        let most = room.unwrap_or(usize::MAX).clamp(1, Master::WIDEST.into());
        (body.left.len() + body.right.len() + NARROWEST_BODY).min(most) as u8..=most as u8
    }

    fn edit_master(&mut self, label: &'static str, change: impl FnOnce(&mut Master)) {
        let Some(index) = self.master().and_then(|own| self.design.master_index(&own.name)) else {
            return;
        };
        let row = self.row_at_caret();
        self.edit(label, |design| change(design.master_mut(index)));
        if let Some(place) = row.filter(|_| self.row_at_caret() != row) {
            self.go_to_row(place);
        }
    }

    /// Replaces the current page's master. Its pages follow a new name, which gets a number if
    /// another master has it.
    pub fn set_master(&mut self, mut master: Master) {
        let Some(old) = self.master().map(|old| old.name.clone()) else { return };
        let wanted = Some(master.name.trim()).filter(|name| !name.is_empty()).unwrap_or(&old);
        let new = free_name(wanted, |name| name != old && self.design.master_index(name).is_some());
        master.name.clone_from(&old);
        self.in_one_step(|editor| {
            editor.edit_master("Change master", |own| *own = master);
            if new != old {
                editor.edit("Rename master", |design| rename(design, &old, &new));
            }
        });
    }

    /// Makes every page of the master wider, or narrower, as far as the chip allows.
    pub fn widen_master(&mut self, cells: isize) {
        let (least, most) = self.master_widths().into_inner();
        self.edit_master("Resize master", |master| {
            let width = isize::from(master.width);
            let [least, most] = [least.min(master.width), most.max(master.width)].map(isize::from);
            master.width = (width + cells).clamp(least, most) as u8;
        });
    }

    /// Like [`Editor::widen_master`], with the right edge staying where it is.
    pub fn widen_master_leftwards(&mut self, cells: isize) {
        let Some(area) = self.master_area() else { return };
        let (least, cell) = (*self.master_widths().start(), self.grid.layout.cell.width as f64);
        let cells = cells.max(isize::from(least) - area.columns.len() as isize);
        let left = self.grid.dot_of(area.columns.start);
        self.in_one_step(|editor| {
            editor.move_page(-cell * cells as f64, 0);
            let moved = editor.master_area().map(|area| editor.grid.dot_of(area.columns.start));
            editor.widen_master(((left - moved.unwrap_or(left)) / cell).round() as isize);
        });
    }

    /// Adds a blank strip to the top or the bottom of the master, and puts the caret in it.
    pub fn add_to_master(&mut self, margin: Margin) {
        let Some(master) = self.master() else { return };
        let is_text = |strip: &Arc<Strip>| strip.as_text().is_some();
        let origin = match margin {
            Margin::Header => {
                Origin::Above(master.above.iter().position(is_text).unwrap_or(master.above.len()))
            }
            Margin::Footer => {
                Origin::Below(master.below.iter().rposition(is_text).map_or(0, |last| last + 1))
            }
        };
        let column = usize::from(master.indent) + 1;
        let strip =
            text_strip(vec![stretching(' ', self.design.menu.styles.style(StyleId::TITLE))]);
        self.edit_master("Add to master", |master| match origin {
            Origin::Above(index) => master.above.insert(index, strip),
            Origin::Below(index) => master.below.insert(index, strip),
            Origin::Own(_) | Origin::Filler => {}
        });
        let spot = self.expansion.strip_of(origin).and_then(|strip| self.grid.spot(strip, column));
        if let Some(spot) = spot {
            self.set_caret(spot);
        }
    }

    /// The kind of line around the master's body.
    pub fn master_frame(&self) -> Border {
        let cells = || self.master().into_iter().flat_map(Master::cells);
        let has = |piece| cells().any(|cell| cell.content == Content::Letter(piece));
        let is_drawn = |border: &&Border| has(border.pieces()[1][0]) && has(border.pieces()[2][0]);
        *Border::VARIANTS.iter().find(is_drawn).unwrap_or(&Border::None)
    }

    /// Draws a frame around the master's body, in place of its sides and of any line above and
    /// below it.
    pub fn set_master_frame(&mut self, border: Border) {
        let style = self.design.menu.styles.style(StyleId::BODY);
        let cell = |letter| Cell { content: Content::Letter(letter), style };
        // On some chips a background starts only in a space.
        let padding = usize::from(self.design.chip().spec().has_serial_attributes);
        let padding = || iter::repeat_n(cell(' '), padding);
        let line = |[left, middle, right]: [char; 3]| {
            let line = [cell(left), stretching(middle, style), cell(right)];
            text_strip(padding().chain(line).chain(padding()).collect())
        };
        let is_line = |strip: &Arc<Strip>| {
            let contents = || {
                strip.as_text().into_iter().flat_map(|text| &text.cells).map(|cell| cell.content)
            };
            contents().any(frames::is_piece) && !contents().any(frames::is_foreground)
        };
        let [top, [side, ..], bottom] = border.pieces();
        self.edit_master("Frame", |master| {
            master.above.pop_if(|strip| is_line(strip));
            if master.below.first().is_some_and(is_line) {
                master.below.remove(0);
            }
            (master.body.left, master.body.right) = (Vec::new(), Vec::new());
            if border != Border::None {
                master.above.push(line(top));
                master.below.insert(0, line(bottom));
                master.body.left = padding().chain([cell(side)]).collect();
                master.body.right = iter::once(cell(side)).chain(padding()).collect();
            }
        });
    }
}

fn rename(design: &mut Design, old: &str, new: &str) {
    design.change_masters(|master| {
        if master.name == old {
            master.name = new.into();
        }
    });
    design.change_pages(|page| {
        if page.master.as_deref() == Some(old) {
            page.master = Some(new.into());
        }
    });
}

pub(super) fn stretching(letter: char, style: Style) -> Cell {
    Cell { content: Content::Letter(letter), style: Style { stretch: true, ..style } }
}

pub(super) fn text_strip(cells: Vec<Cell>) -> Arc<Strip> {
    Arc::new(Strip::Text(Text { cells, ..Text::default() }))
}
