//! Finding the strips that pages have in common, from the top and from the bottom.

use std::sync::Arc;

use super::appearance::appearance;
use super::stretching;
use super::titles::{self, Pattern};
use crate::design::menu::{Justify, Phrase};
use crate::design::{Cell, Design, Master, Page, PageId, Strip, Text};
use crate::edit::colour_usage::has_words;
use crate::edit::frames;

/// A page that may come to use the master.
#[derive(Clone)]
pub struct Member {
    /// The page's index in the design.
    pub index: usize,
    /// The page without what the master has taken so far.
    pub page: Page,
}

/// A master, and the pages that have all its strips. The first of them is the model.
pub struct Shared {
    pub master: Master,
    pub members: Vec<Member>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Top,
    Bottom,
}

impl End {
    /// The index of the strip at this end of `page`.
    fn of(self, page: &Page) -> Option<usize> {
        let last = page.strips.len().checked_sub(1)?;
        Some(if self == Self::Top { 0 } else { last })
    }
}

/// What the first member shares with others. If that is nothing, or all of it as after Duplicate,
/// the result has its heading and the bottom of its frame.
pub fn shared(design: &Design, master: Master, members: Vec<Member>) -> Option<Shared> {
    let scratch = Design { pages: Vec::new(), ..design.clone() };
    let start = || Shared { master: master.clone(), members: members.clone() };
    let mut shared = start();
    while shared.take(&scratch, End::Top, 2) {}
    while shared.take(&scratch, End::Bottom, 2) {}
    if shared.master.strips().next().is_some() && !shared.members[0].page.strips.is_empty() {
        return Some(shared);
    }

    let mut shared = start();
    let is_edge = |text: &Text| {
        !has_words(text) && text.cells.iter().any(|cell| frames::is_piece(cell.content))
    };
    while !shared.has_heading() {
        let is_picture = |text: &Text| !has_words(text) && !is_edge(text);
        if shared.text_at(End::Top).is_some_and(is_picture) || !shared.take(&scratch, End::Top, 1) {
            return None;
        }
    }
    for end in [End::Top, End::Bottom] {
        if shared.text_at(end).is_some_and(is_edge) {
            shared.take(&scratch, end, 1);
        }
    }
    Some(shared)
}

impl Shared {
    fn text_at(&self, end: End) -> Option<&Text> {
        let model = &self.members[0].page;
        model.text(end.of(model)?)
    }

    fn has_heading(&self) -> bool {
        self.master.above.iter().filter_map(|strip| strip.as_text()).any(has_words)
    }

    /// Moves the strip at one end of the pages to the master, and returns whether at least `least`
    /// pages had it. Pages that lack it drop out, until the master has a text strip; from then on
    /// all must have it.
    fn take(&mut self, scratch: &Design, end: End, least: usize) -> bool {
        let has_text = self.master.strips().any(|strip| strip.as_text().is_some());
        let is_settled = has_text || (end == End::Bottom && !self.master.above.is_empty());
        let least = if is_settled { self.members.len() } else { least };
        let with_sharers = |pattern: Pattern| {
            let sharers = self.members.iter().enumerate().filter_map(|(position, member)| {
                Some((position, self.title_for(scratch, &pattern, &member.page, end)?))
            });
            (sharers.collect::<Vec<_>>(), pattern)
        };
        let tries = self.patterns(scratch, end, least == 1).into_iter().map(with_sharers);
        let best = tries
            .filter(|(sharers, _)| sharers.len() >= least && sharers[0].0 == 0)
            .min_by_key(|(sharers, _)| usize::MAX - sharers.len());
        let Some((sharers, pattern)) = best else { return false };

        let without_strip = |(position, title): (usize, Phrase)| {
            let mut member = self.members[position].clone();
            member.page.strips.remove(end.of(&member.page).expect("the page has the strip"));
            if pattern.title.is_some() {
                member.page.title = title;
            }
            member
        };
        self.members = sharers.into_iter().map(without_strip).collect();
        self.master.title_justify = pattern.title.unwrap_or(self.master.title_justify);
        match end {
            End::Top => self.master.above.push(pattern.strip),
            End::Bottom => self.master.below.insert(0, pattern.strip),
        }
        true
    }

    /// The ways in which the master could hold the model's strip at `end`, the likeliest first.
    fn patterns(&self, design: &Design, end: End, prefers_title: bool) -> Vec<Pattern> {
        let model = &self.members[0].page;
        let Some(strip) = end.of(model).map(|index| &model.strips[index]) else {
            return Vec::new();
        };
        let mut text = match &**strip {
            Strip::Spacing(_) => return vec![Pattern { strip: strip.clone(), title: None }],
            Strip::Text(text) if !text.listed && text.items().is_empty() => text.clone(),
            _ => return Vec::new(),
        };
        text.cells.resize(text.cells.len().max(self.master.width.into()), Cell::default());
        let may_be_title = end == End::Top && !self.has_heading();
        let mut patterns = if may_be_title { titles::patterns(design, &text) } else { Vec::new() };
        let plain = Strip::Text(Text { cells: stretching(&text.cells), ..text });
        let rank = if prefers_title { patterns.len() } else { 0 };
        patterns.insert(rank, Pattern { strip: Arc::new(plain), title: None });
        patterns
    }

    /// The title with which `pattern` looks like the strip at one end of `page`, if it does with
    /// any. For a pattern without a title that is the empty one.
    fn title_for(
        &self,
        scratch: &Design,
        pattern: &Pattern,
        page: &Page,
        end: End,
    ) -> Option<Phrase> {
        let strip = &page.strips[end.of(page)?];
        let text = match &**strip {
            Strip::Spacing(_) => return (*strip == pattern.strip).then(Phrase::default),
            Strip::Text(text) if text.items().is_empty() => text,
            _ => return None,
        };
        let blank = Page::new(PageId(0), "");
        let alone = Arc::new(Page { strips: vec![strip.clone()], ..blank.clone() });
        let wanted = appearance(scratch, &alone);
        let master = Master {
            above: vec![pattern.strip.clone()],
            title_justify: pattern.title.unwrap_or(Justify::Left),
            ..Master::new("", self.master.width)
        };
        let design = Design { masters: Arc::new(vec![master]), ..scratch.clone() };
        let titles = match pattern.title {
            Some(_) => titles::wordings(scratch, text),
            None => vec![Phrase::default()],
        };
        titles.into_iter().find(|title| {
            let page = Page { master: Some(String::new()), title: title.clone(), ..blank.clone() };
            appearance(&design, &Arc::new(page)) == wanted
        })
    }
}
