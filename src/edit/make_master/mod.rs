//! Making a master of the strips that pages share. It changes no dot: each guess at what a master
//! could be is expanded, and kept only for the pages that then look as they did.

mod appearance;
mod sharing;
mod titles;

use std::collections::BTreeSet;
use std::sync::Arc;

use appearance::appearance;
use sharing::{Member, Shared};

use super::Editor;
use crate::design::expand::with_likely_stretch;
use crate::design::{Cell, Content, Design, Master, Page, Strip, free_name};

/// What [`Editor::make_master`] made.
#[derive(Debug, PartialEq, Eq)]
pub struct MadeMaster {
    pub name: String,
    /// How many pages use the master.
    pub pages: usize,
    /// How many text strips it holds. With none, it holds only the pages' place and width.
    pub text_strips: usize,
}

impl Editor {
    /// Makes a master of the strips at the top and the bottom that the present page shares with
    /// others, or else of its own title and frame. The result is `None` if it has neither, or has a
    /// master already.
    pub fn make_master(&mut self) -> Option<MadeMaster> {
        let index = self.page_index();
        let own_indent = indent_of(self.page());
        let indents = BTreeSet::from([0, own_indent]).into_iter();
        let tries = indents.filter_map(|indent| with_master(&self.design, index, indent));
        let (mut new, made) = tries.max_by_key(|(_, made)| (made.text_strips > 0, made.pages))?;
        drop_labels_that_became_titles(&self.design, &mut new);
        self.edit("Make a master", |design| *design = new);
        Some(made)
    }
}

/// The clear cells before all of a plain page's text.
fn indent_of(page: &Page) -> u8 {
    let starts = page.texts().filter_map(|(_, text)| Some(text.inked_columns()?.start));
    starts.min().unwrap_or(0).min(Master::WIDEST.into()) as u8
}

/// The design with a new master for the page at `index`, which stands `indent` cells in.
fn with_master(design: &Design, index: usize, indent: u8) -> Option<(Design, MadeMaster)> {
    let member = |index: usize| {
        let source = &design.pages[index];
        let fits = source.master.is_none() && indent_of(&design.expand(source).page) >= indent;
        let mut page = fits.then(|| Page::clone(source))?;
        page.change_texts(|text| drop(text.cells.drain(..text.cells.len().min(indent.into()))));
        Some(Member { index, page })
    };
    let others = (0..design.pages.len()).filter(|&other| other != index).filter_map(member);
    let members: Vec<_> = [member(index)?].into_iter().chain(others).collect();
    let expanded = design.expand(&Arc::new(members[0].page.clone())).page;
    let widest = expanded.texts().map(|(_, text)| text.cells.len()).max()?;
    let name = free_name("panel", |name| design.master_index(name).is_some());
    let bare = Master { indent, ..Master::new(name, widest.clamp(1, Master::WIDEST.into()) as u8) };
    let Shared { mut master, mut members } = sharing::shared(design, bare, members)?;
    take_sides(&mut master, &mut members);
    take_settings(&mut master, &mut members);

    let mut new = design.clone();
    Arc::make_mut(&mut new.masters).push(master.clone());
    let mut pages = 0;
    for Member { index: own, page } in members {
        let page = Arc::new(inside(page, &master));
        if appearance(&new, &page) == appearance(design, &design.pages[own]) {
            new.pages[own] = page;
            pages += 1;
        } else if own == index {
            return None;
        }
    }
    let text_strips = master.strips().filter_map(|strip| strip.as_text()).count();
    (pages > 1 || text_strips > 0)
        .then_some((new, MadeMaster { name: master.name, pages, text_strips }))
}

/// Moves the sides of a frame from the members' strips to the master, if all strips have the same.
fn take_sides(master: &mut Master, members: &mut [Member]) {
    let is_side = |cell: Cell, neighbour: Cell| {
        cell.style.item.is_none()
            && !cell.style.stretch
            && match cell.content {
                Content::SPACE => cell.style.bg != neighbour.style.bg,
                Content::Letter(letter) => !letter.is_alphanumeric(),
                content => content.slot().is_none(),
            }
    };
    let sides_of = |strip: &Strip| match strip.as_text()?.cells[..] {
        ref cells @ [left, second, .., last_but_one, right] => {
            let has_width = cells.len() == usize::from(master.width);
            (has_width && is_side(left, second) && is_side(right, last_but_one))
                .then_some((left, right))
        }
        _ => None,
    };
    let strips = members.iter().flat_map(|member| &member.page.strips);
    let mut sides =
        strips.filter(|strip| !matches!(***strip, Strip::Spacing(_))).map(|strip| sides_of(strip));
    let Some(Some((left, right))) = sides.next() else { return };
    if sides.all(|other| other == Some((left, right))) {
        (master.body.left, master.body.right) = (vec![left], vec![right]);
        for member in members {
            member
                .page
                .change_texts(|text| text.cells = text.cells[1..text.cells.len() - 1].into());
        }
    }
}

/// Moves the first member's left edge and time-out to the master, if no member goes without.
fn take_settings(master: &mut Master, members: &mut [Member]) {
    let pages = || members.iter().map(|member| &member.page);
    let first = &members[0].page;
    master.horizontal_delay =
        first.horizontal_delay.filter(|_| pages().all(|page| page.horizontal_delay.is_some()));
    master.timeout_seconds =
        first.timeout_seconds.filter(|_| pages().all(|page| page.timeout_seconds.is_some()));
    for Member { page, .. } in members {
        page.horizontal_delay.take_if(|own| Some(*own) == master.horizontal_delay);
        page.timeout_seconds.take_if(|own| Some(*own) == master.timeout_seconds);
    }
}

/// A page of `master`. Its strips that fill the body go on doing so at any width.
fn inside(mut page: Page, master: &Master) -> Page {
    let width = usize::from(master.width) - master.body.left.len() - master.body.right.len();
    page.master = Some(master.name.clone());
    page.change_texts(|text| {
        if text.cells.len() == width {
            text.cells = stretching(&text.cells);
        }
    });
    page
}

/// `cells`, with one that stretches if any is fit to.
fn stretching(cells: &[Cell]) -> Vec<Cell> {
    let has_one = cells.iter().any(|cell| cell.style.stretch);
    if has_one { cells.into() } else { with_likely_stretch(cells) }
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
