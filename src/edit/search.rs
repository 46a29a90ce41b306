//! Finding and replacing text, across pages. Labels are searched in the language that is shown.

use std::collections::HashSet;

use super::{Editor, labels, typing};
use crate::design::expand::{Origin, SlotOrigin};
use crate::design::menu::{Phrase, Shows, Slot, SlotPlace};
use crate::design::{Cell, Content, Page, Text, letters};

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

    /// Replaces the match at `start`. The new letters get the style of the old. What stretches
    /// makes up for their length, or else the spaces after them do.
    fn replace_at(&self, cells: &mut Vec<Cell>, start: usize, new: &str) {
        let Some(old) = cells.get(start..start + self.letters().len()).map(<[Cell]>::to_vec) else {
            return;
        };
        let cell = |(offset, content): (usize, Content)| {
            let mut style = old[offset.min(old.len() - 1)].style;
            style.stretch = false;
            Cell { content, style }
        };
        let mut new: Vec<_> = letters(new).enumerate().map(cell).collect();
        if cells.iter().any(|cell| cell.style.stretch) {
            if let Some(&stretching) = old.iter().find(|cell| cell.style.stretch) {
                match new.last_mut() {
                    Some(last)
                        if stretching.content != Content::SPACE
                            || last.content == Content::SPACE =>
                    {
                        last.style.stretch = true;
                    }
                    _ => new.push(stretching.emptied()),
                }
            }
            cells.splice(start..start + old.len(), new);
            return;
        }
        for _ in new.len()..old.len() {
            typing::remove(cells, start + new.len());
        }
        for (offset, cell) in new.into_iter().enumerate() {
            if offset < old.len() {
                cells[start + offset] = cell;
            } else {
                typing::insert(cells, start + offset, cell);
            }
        }
    }
}

impl Editor {
    /// Every match in the design, each as a page, a strip and a column. A master's text counts
    /// once, on the first page that shows it.
    pub fn matches(&self, query: &Query) -> Vec<(usize, usize, usize)> {
        let mut matches = Vec::new();
        let mut masters_seen = HashSet::new();
        for (index, source) in self.design.pages.iter().enumerate() {
            let expansion = self.design.expand(source);
            let is_new_master = masters_seen.insert(&source.master);
            for (strip, text) in expansion.page.texts() {
                let counts = |&column: &usize| {
                    let slot = text.cells[column].content.slot();
                    match expansion.strips[strip].origin {
                        Origin::Own(own) => slot.is_some() || !source.strips[own].is_laid_out(),
                        Origin::Filler => false,
                        Origin::Above(_) | Origin::Below(_) => {
                            let own = slot.and_then(|slot| slot.checked_sub(Slot::FIRST_OF_PAGE));
                            is_new_master
                                || own.is_some_and(|own| expansion.slots[own] == SlotOrigin::Title)
                        }
                    }
                };
                let columns = self.columns_of(query, &expansion.page, text).into_iter();
                let columns = columns.filter(|&column| column < text.cells.len()).filter(counts);
                matches.extend(columns.map(|column| (index, strip, column)));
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
            let first = column + slot.justify.indent(slot.width.into(), shown.len());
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
        let Some(spot) = self.grid.spot(strip, column) else { return };
        self.change_row("Replace", spot.row, |cells| query.replace_at(cells, spot.column, new));
        if let Some(after) = self.grid.spot(strip, column + letters(new).count()) {
            self.select(after, after);
        }
    }

    /// Replaces the text in all cells, labels and titles, and in captions and choices too.
    pub fn replace_all(&mut self, query: &Query, new: &str) {
        let language = self.menu_state().language;
        let has_match = |text: &str| !query.starts(letters(text)).is_empty();
        self.edit_all_pages("Replace all", |design| {
            design.change_texts(|text| {
                for start in query.starts_in_cells(text).into_iter().rev() {
                    query.replace_at(&mut text.cells, start, new);
                }
            });
            // A page without a title shows its name, which must stay for the links to it.
            let before = design.clone();
            design.change_pages(|page| {
                if before.shows_title(page) && page.title.0.is_empty() && has_match(&page.name) {
                    page.title = Phrase(vec![page.name.clone(); before.menu.language_count()]);
                }
            });
            design.change_phrases(|phrase| {
                if has_match(phrase.text(language)) {
                    phrase.set(language, query.replace_in_label(phrase.text(language), new));
                }
            });
        });
    }
}
