//! Finding and replacing text and colours, across pages. Labels are searched in the language that
//! is shown.

use super::{Editor, labels, typing};
use crate::design::menu::{Phrase, Shows, SlotPlace};
use crate::design::{Background, Cell, Content, Page, Text, letters};

/// The text to find.
#[derive(Clone, Debug, Default)]
pub struct Query {
    pub text: String,
    pub matches_case: bool,
}

impl Query {
    fn letters(&self) -> Vec<Content> {
        letters(&self.text).collect()
    }

    /// The indices at which matches start. They don't overlap.
    fn starts(&self, contents: impl IntoIterator<Item = Content>) -> Vec<usize> {
        let wanted = self.letters();
        if wanted.is_empty() {
            return Vec::new();
        }
        let is_same = |(&found, &wanted): (&Content, &Content)| match (found, wanted) {
            (Content::Letter(a), Content::Letter(b)) if !self.matches_case => {
                a.to_lowercase().eq(b.to_lowercase())
            }
            (a, b) => a == b,
        };
        let contents: Vec<_> = contents.into_iter().collect();
        let mut starts = Vec::new();
        for (start, run) in contents.windows(wanted.len()).enumerate() {
            if starts.last().is_none_or(|last| start >= last + wanted.len())
                && run.iter().zip(&wanted).all(is_same)
            {
                starts.push(start);
            }
        }
        starts
    }

    fn starts_in_cells(&self, text: &Text) -> Vec<usize> {
        self.starts(text.cells.iter().map(|cell| cell.content))
    }

    fn replace_in_label(&self, old: &str, new: &str) -> String {
        let mut text: Vec<char> = labels::characters(old);
        for start in self.starts(letters(old)).into_iter().rev() {
            text.splice(start..start + self.letters().len(), new.chars());
        }
        text.into_iter().collect()
    }

    /// Replaces the match at `start`. The new letters get the style of the old, and spaces after
    /// them give way or grow.
    fn replace_at(&self, text: &mut Text, start: usize, new: &str) {
        let old = self.letters().len();
        let new: Vec<_> = letters(new).collect();
        for _ in new.len()..old {
            typing::remove(&mut text.cells, start + new.len());
        }
        for (offset, content) in new.into_iter().enumerate() {
            let cell = Cell { content, style: text.cells[start + offset.min(old - 1)].style };
            if offset < old {
                text.cells[start + offset] = cell;
            } else {
                typing::insert(&mut text.cells, start + offset, cell);
            }
        }
    }
}

/// The cells in which a colour is replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
pub enum Scope {
    Selection,
    #[strum(to_string = "This page")]
    Page,
    #[strum(to_string = "All pages")]
    Design,
}

/// A colour to replace, and where.
#[derive(Clone, Copy, Debug)]
pub struct Recolouring {
    pub from: Background,
    pub to: Background,
    pub in_text: bool,
    pub in_backgrounds: bool,
    pub scope: Scope,
}

impl Editor {
    /// Every match in the design, each as a page, a strip and a column.
    pub fn matches(&self, query: &Query) -> Vec<(usize, usize, usize)> {
        let mut matches = Vec::new();
        for (index, page) in self.design.pages.iter().enumerate() {
            let page = self.design.expand(page).page;
            for (strip, text) in page.texts() {
                let columns = self.columns_of(query, &page, text);
                matches.extend(columns.into_iter().map(|column| (index, strip, column)));
            }
        }
        matches
    }

    /// Where matches start in a strip, in its plain cells and in its labels.
    fn columns_of(&self, query: &Query, page: &Page, text: &Text) -> Vec<usize> {
        let mut columns = query.starts_in_cells(text);
        for (column, cell) in text.cells.iter().enumerate() {
            let Content::Slot(SlotPlace { slot, offset: 0 }) = cell.content else { continue };
            let slot = self.design.slot(page, slot.into());
            let Shows::Label(phrase) = &slot.shows else { continue };
            let shown: Vec<_> =
                letters(phrase.text(self.menu_state().language)).take(slot.width.into()).collect();
            let first = column + labels::indent(slot.justify, slot.width.into(), shown.len());
            columns.extend(query.starts(shown).into_iter().map(|start| first + start));
        }
        columns.sort_unstable();
        columns
    }

    /// The match that is selected, if one is.
    fn selected_match(&self, query: &Query) -> Option<(usize, usize, usize)> {
        let area = self.area();
        let (strip, column) = self.grid.place(area.first())?;
        let is_match = area.columns.len() == query.letters().len()
            && self.columns_of(query, self.page(), self.page().text(strip)?).contains(&column);
        is_match.then_some((self.page_index(), strip, column))
    }

    /// Selects the next match, going on from the last page to the first.
    pub fn find_next(&mut self, query: &Query) {
        let matches = self.matches(query);
        let selected = self.selected_match(query);
        let first = self.area().first();
        let here = (
            self.page_index(),
            self.strip().unwrap_or(usize::MAX),
            first.column.saturating_sub(self.grid.origin),
        );
        let next = matches.iter().find(|&&place| place >= here && Some(place) != selected);
        let Some(&(page, strip, column)) = next.or(matches.first()) else { return };
        self.show_page(page);
        self.scroll_to(strip);
        let last_column = column + query.letters().len() - 1;
        let [first, last] = [column, last_column].map(|column| self.grid.spot(strip, column));
        if let (Some(first), Some(last)) = (first, last) {
            self.select(last, first);
        }
    }

    /// Replaces the selected match, and goes on to the next.
    pub fn replace_next(&mut self, query: &Query, new: &str) {
        if let Some((_, strip, column)) = self.selected_match(query) {
            let area = self.area();
            match self.label_around(&area) {
                Some(label) => self.replace_in_label(label, &area, new),
                None => self.replace_in_cells(query, strip, column, new),
            }
        }
        self.find_next(query);
    }

    /// Replaces the match that starts at `column` of `strip`, and puts the caret after the new
    /// text.
    fn replace_in_cells(&mut self, query: &Query, strip: usize, column: usize, new: &str) {
        self.edit_page("Replace", |page| {
            if let Some(text) = page.text_mut(strip) {
                query.replace_at(text, column, new);
            }
        });
        if let Some(after) = self.grid.spot(strip, column + letters(new).count()) {
            self.select(after, after);
        }
    }

    pub fn replace_all(&mut self, query: &Query, new: &str) {
        let language = self.menu_state().language;
        self.edit("Replace all", |design| {
            design.change_texts(|text| {
                for start in query.starts_in_cells(text).into_iter().rev() {
                    query.replace_at(text, start, new);
                }
            });
            let replace = |phrase: &mut Phrase| {
                if !query.starts(letters(phrase.text(language))).is_empty() {
                    phrase.set(language, query.replace_in_label(phrase.text(language), new));
                }
            };
            for slot in &mut design.menu_mut().slots {
                if let Shows::Label(phrase) = &mut slot.shows {
                    replace(phrase);
                }
            }
            design.change_pages(|page| {
                replace(&mut page.title);
                page.change_rows(|row| replace(&mut row.label));
            });
        });
    }

    pub fn recolour(
        &mut self,
        Recolouring { from, to, in_text, in_backgrounds, scope }: Recolouring,
    ) {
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
