//! Finding and replacing text and colours, across pages.

use super::{Editor, typing};
use crate::design::{Background, Cell, Content, Text, letters};

#[derive(Clone, Debug, Default)]
pub struct Query {
    pub text: String,
    pub matches_case: bool,
}

impl Query {
    fn letters(&self) -> Vec<Content> {
        letters(&self.text).collect()
    }

    /// The columns at which matches start. They don't overlap.
    fn starts(&self, text: &Text) -> Vec<usize> {
        let (wanted, mut starts) = (self.letters(), Vec::new());
        let is_same = |(cell, &wanted): (&Cell, &Content)| match (cell.content, wanted) {
            (Content::Letter(a), Content::Letter(b)) if !self.matches_case => a.to_lowercase().eq(b.to_lowercase()),
            (a, b) => a == b,
        };
        for (start, cells) in text.cells.windows(wanted.len().max(1)).enumerate().filter(|_| !wanted.is_empty()) {
            if starts.last().is_none_or(|last| start >= last + wanted.len()) && cells.iter().zip(&wanted).all(is_same) {
                starts.push(start);
            }
        }
        starts
    }

    /// The new letters get the style of the old, and spaces after them give way or grow.
    fn replace_at(&self, text: &mut Text, start: usize, new: &str) {
        let (old, new): (usize, Vec<_>) = (self.letters().len(), letters(new).collect());
        (new.len()..old).for_each(|_| typing::remove(&mut text.cells, start + new.len()));
        for (offset, content) in new.into_iter().enumerate() {
            let cell = Cell { content, style: text.cells[start + offset.min(old - 1)].style };
            if offset < old {
                text.cells[start + offset] = cell
            } else {
                typing::insert(&mut text.cells, start + offset, cell)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum Scope {
    Selection,
    #[strum(to_string = "This page")]
    Page,
    #[strum(to_string = "All pages")]
    Design,
}

#[derive(Clone, Copy, Debug)]
pub struct Recolouring {
    pub from: Background,
    pub to: Background,
    pub in_text: bool,
    pub in_backgrounds: bool,
    pub scope: Scope,
}

impl Editor {
    /// Each as a page, a strip and a column.
    pub fn matches(&self, query: &Query) -> Vec<(usize, usize, usize)> {
        let texts = self
            .design
            .pages
            .iter()
            .enumerate()
            .flat_map(|(index, page)| page.texts().map(move |(strip, text)| (index, strip, text)));
        texts
            .flat_map(|(page, strip, text)| query.starts(text).into_iter().map(move |column| (page, strip, column)))
            .collect()
    }

    /// The match that is selected, if one is.
    fn selected_match(&self, query: &Query) -> Option<(usize, usize, usize)> {
        let (area, page) = (self.area(), self.page_index());
        let (strip, column) = self.grid.place(area.first()).filter(|_| area.columns.len() == query.letters().len())?;
        query.starts(self.page().text(strip)?).contains(&column).then_some((page, strip, column))
    }

    /// Selects the next match, going on from the last page to the first.
    pub fn find_next(&mut self, query: &Query) {
        let (matches, selected, first) = (self.matches(query), self.selected_match(query), self.area().first());
        let here =
            (self.page_index(), self.strip().unwrap_or(usize::MAX), first.column.saturating_sub(self.grid.origin));
        let Some(&(page, strip, column)) =
            matches.iter().find(|&&place| place >= here && Some(place) != selected).or(matches.first())
        else {
            return;
        };
        self.show_page(page);
        self.scroll_to(strip);
        if let Some((first, last)) =
            self.grid.spot(strip, column).zip(self.grid.spot(strip, column + query.letters().len() - 1))
        {
            self.select(last, first);
        }
    }

    /// Replaces the selected match, and goes on to the next.
    pub fn replace_next(&mut self, query: &Query, new: &str) {
        if let Some((_, strip, column)) = self.selected_match(query) {
            self.edit_page("Replace", |page| page.text_mut(strip).map(|text| query.replace_at(text, column, new)));
            self.grid.spot(strip, column + letters(new).count()).inspect(|&after| self.select(after, after));
        }
        self.find_next(query);
    }

    pub fn replace_all(&mut self, query: &Query, new: &str) {
        let replace =
            |text: &mut Text| query.starts(text).into_iter().rev().for_each(|start| query.replace_at(text, start, new));
        self.edit("Replace all", |design| design.change_texts(replace));
    }

    pub fn recolour(&mut self, Recolouring { from, to, in_text, in_backgrounds, scope }: Recolouring) {
        let change = move |cell: &mut Cell| {
            if in_text && from == cell.style.fg.into() {
                cell.style.fg = to.colour().unwrap_or(cell.style.fg);
            }
            if in_backgrounds && from == cell.style.bg {
                cell.style.bg = to;
            }
        };
        let change_text = |text: &mut Text| text.cells.iter_mut().for_each(change);
        match scope {
            Scope::Selection => self.change_cells("Replace colour", change),
            Scope::Page => self.edit_page("Replace colour", |page| page.change_texts(change_text)),
            Scope::Design => self.edit("Replace colour", |design| design.change_texts(change_text)),
        }
    }
}
