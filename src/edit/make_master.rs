//! Making a master of the strips that pages of cells share. It changes no dot.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Editor;
use crate::design::expand::with_likely_stretch;
use crate::design::menu::{Phrase, Shows};
use crate::design::{
    Cell, Content, Design, Master, Page, PageState, Strip, Style, Text, free_name,
};

impl Editor {
    /// Makes a master of the strips at the top and the bottom that the present page shares with
    /// others, and returns how many pages then use it. That is 0 if it shares none.
    pub fn make_master(&mut self) -> usize {
        let index = self.page_index();
        self.edit("Make a master", |design| make_master(design, index))
    }
}

/// A strip as a master would hold it, with the title that the page would fill in.
#[derive(Clone)]
struct Pattern {
    strip: Arc<Strip>,
    title: Option<Phrase>,
}

/// The ways in which a master could hold `strip`: as it is, or with its words as the title.
fn patterns(design: &Design, strip: &Arc<Strip>) -> Vec<Pattern> {
    let as_it_is = Pattern { strip: strip.clone(), title: None };
    match strip.as_text() {
        None => vec![as_it_is],
        Some(text) if text.listed || !text.items().is_empty() => Vec::new(),
        Some(text) => [Some(as_it_is), titled(design, text)].into_iter().flatten().collect(),
    }
}

/// The strip with a title in place of its first label or its first words. The title takes in the
/// blanks after it, so that titles of any length give the same pattern.
fn titled(design: &Design, text: &Text) -> Option<Pattern> {
    let is_letter = |cell: &Cell| matches!(cell.content, Content::Letter(letter) if letter.is_alphanumeric() || letter.is_ascii());
    let starts_title = |cell: &Cell| {
        cell.content != Content::SPACE && (is_letter(cell) || cell.content.slot().is_some())
    };
    let start = text.cells.iter().position(starts_title)?;
    let (first, rest) = (text.cells[start], &text.cells[start..]);
    let run = |is_wanted: &dyn Fn(&Cell) -> bool, from: usize| {
        rest[from..].iter().take_while(|cell| cell.style == first.style && is_wanted(cell)).count()
    };
    let (length, title) = match first.content.slot() {
        Some(index) => {
            let slot = &design.menu.slots[index];
            let Shows::Label(phrase) = &slot.shows else { return None };
            (run(&|cell| cell.content.slot() == Some(index), 0), phrase.clone())
        }
        None => {
            let length = run(&is_letter, 0);
            let letter =
                |cell: &Cell| if let Content::Letter(own) = cell.content { own } else { ' ' };
            let words = rest[..length].iter().map(letter).collect::<String>().trim_end().to_owned();
            (length, Phrase(vec![words; design.menu.language_count()]))
        }
    };
    let end = start + length + run(&|cell| cell.content == Content::SPACE, length);
    let mut cells = text.cells.clone();
    cells.splice(
        start..end,
        [Cell { content: Content::TITLE, style: Style { stretch: true, ..first.style } }],
    );
    Some(Pattern { strip: Arc::new(Strip::Text(Text { cells, ..*text })), title: Some(title) })
}

/// The strips that `pages` share at their top or their bottom, from that end inwards. Each page's
/// title is noted beside it. The first `taken` strips of the other end are left alone. With
/// `may_drop`, pages that lack the first text strip are dropped from `pages`.
fn shared_end(
    design: &Design,
    pages: &mut Vec<(usize, Option<Phrase>)>,
    (from_top, taken): (bool, usize),
    mut may_drop: bool,
) -> Vec<Arc<Strip>> {
    let mut shared = Vec::new();
    loop {
        let depth = shared.len();
        let patterns_of = |page: usize| {
            let strips = &design.pages[page].strips;
            let index = if from_top { depth } else { strips.len().wrapping_sub(depth + 1) };
            let strip = strips.get(index).filter(|_| depth + taken < strips.len());
            strip.map_or_else(Vec::new, |strip| patterns(design, strip))
        };
        let sharing = |pattern: &Pattern| {
            let with_title = |(page, title): &(usize, Option<Phrase>)| {
                let own = patterns_of(*page).into_iter().find(|own| own.strip == pattern.strip)?;
                (title.is_none() || own.title.is_none())
                    .then(|| (*page, own.title.or(title.clone())))
            };
            pages.iter().filter_map(with_title).collect::<Vec<_>>()
        };
        let candidates = patterns_of(pages[0].0).into_iter().map(|own| (sharing(&own), own.strip));
        let least = if may_drop { 2 } else { pages.len() };
        let best = candidates.rev().max_by_key(|(sharers, _)| sharers.len());
        let Some((sharers, strip)) = best.filter(|(sharers, _)| sharers.len() >= least) else {
            return shared;
        };
        may_drop &= strip.as_text().is_none();
        *pages = sharers;
        shared.push(strip);
    }
}

fn make_master(design: &mut Design, index: usize) -> usize {
    let others = (0..design.pages.len()).filter(|&other| other != index);
    let is_of_cells = |&page: &usize| !design.pages[page].has_structure();
    let mut pages: Vec<_> =
        [index].into_iter().chain(others).filter(is_of_cells).map(|page| (page, None)).collect();
    if !is_of_cells(&index) || pages.len() < 2 {
        return 0;
    }
    let above = shared_end(design, &mut pages, (true, 0), true);
    let mut below = shared_end(design, &mut pages, (false, above.len()), above.is_empty());
    below.reverse();
    if above.is_empty() && below.is_empty() {
        return 0;
    }

    let page = &design.pages[index];
    let widest = page.texts().map(|(_, text)| text.cells.len()).max().unwrap_or(0);
    let width = widest.clamp(1, Master::WIDEST.into());
    let name = free_name("panel", |name| design.master_index(name).is_some());
    let at_width = |strip: Arc<Strip>, own: &Arc<Strip>| match (strip.as_text(), own.as_text()) {
        (Some(text), Some(own)) => Arc::new(Strip::Text(stretching(text, own.cells.len(), width))),
        _ => strip,
    };
    let tail = &page.strips[page.strips.len() - below.len()..];
    let master = Master {
        horizontal_delay: page.horizontal_delay,
        above: above
            .into_iter()
            .zip(&page.strips)
            .map(|(strip, own)| at_width(strip, own))
            .collect(),
        below: below.into_iter().zip(tail).map(|(strip, own)| at_width(strip, own)).collect(),
        ..Master::new(name, width as u8)
    };
    let mut with_master = design.clone();
    Arc::make_mut(&mut with_master.masters).push(master.clone());
    let mut count = 0;
    for (page, title) in pages {
        let new = Arc::new(inside(&design.pages[page], &master, title));
        if looks_the_same((design, &design.pages[page]), (&with_master, &new)) {
            with_master.pages[page] = new;
            count += 1;
        }
    }
    if count < 2 {
        return 0;
    }
    drop_labels_that_became_titles(design, &mut with_master);
    *design = with_master;
    count
}

fn drop_labels_that_became_titles(old: &Design, new: &mut Design) {
    let used = |design: &Design| {
        design.text_cells().filter_map(|cell| cell.content.slot()).collect::<BTreeSet<_>>()
    };
    let unused: Vec<_> = used(old).difference(&used(new)).copied().collect();
    for &slot in unused.iter().rev() {
        new.remove_slot(slot, |_| Content::SPACE);
    }
}

/// A master's strip that stands for `length` cells, made to follow the master's `width` if it is as
/// long, and else to stay as it is.
fn stretching(text: &Text, length: usize, width: usize) -> Text {
    let mut cells = text.cells.clone();
    if length < width {
        cells.resize(cells.len() + width - length, Cell::default());
    } else if !cells.iter().any(|cell| cell.style.stretch) {
        cells = with_likely_stretch(&cells);
    }
    Text { cells, ..*text }
}

/// What is left of `page` once `master` has its shared strips. Strips that are as wide as the
/// master go on following its width.
fn inside(page: &Page, master: &Master, title: Option<Phrase>) -> Page {
    let mut new = Page {
        master: Some(master.name.clone()),
        title: title.unwrap_or_default(),
        strips: page.strips[master.above.len()..page.strips.len() - master.below.len()].to_vec(),
        horizontal_delay: page.horizontal_delay.filter(|&own| Some(own) != master.horizontal_delay),
        ..page.clone()
    };
    new.change_texts(|text| {
        if text.cells.len() == usize::from(master.width) {
            text.cells = with_likely_stretch(&text.cells);
        }
    });
    new
}

/// Whether two pages show the same cells in the same place, in every language.
fn looks_the_same(a: (&Design, &Arc<Page>), b: (&Design, &Arc<Page>)) -> bool {
    let shown = |(design, page): (&Design, &Arc<Page>), language| {
        let state = PageState { language, ..PageState::default() };
        let mut page = Page::clone(&design.resolve(&design.expand(page).page, &state));
        page.change_texts(Text::trim);
        (page.strips, page.horizontal_delay)
    };
    (0..a.0.menu.language_count()).all(|language| shown(a, language) == shown(b, language))
}
