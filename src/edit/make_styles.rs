//! Making styles of the colours that a design uses. It changes no dot.

use std::cmp::Reverse;

use super::{Editor, frames, styles::name_for};
use crate::design::menu::{Shows, Slot};
use crate::design::{Cell, Content, Design, Look, Style, StyleId, Styles, Text, free_name};

/// What [`Editor::make_styles`] did.
#[derive(Debug, PartialEq, Eq)]
pub struct MadeStyles {
    /// The names of the styles that got a look.
    pub names: Vec<String>,
    /// How many cells follow a style that followed none.
    pub cells: usize,
}

impl Editor {
    /// Gives each pair of colours in use a named style. Flashing and effects stay the cells' own.
    pub fn make_styles(&mut self) -> MadeStyles {
        let made = self.edit("Make styles", make_styles);
        self.set_pen_from_caret();
        made
    }

    /// Lets the pen take up the style at the caret, as a click there would.
    pub(super) fn set_pen_from_caret(&mut self) {
        let focus = self.focus;
        self.set_caret(focus.caret);
        self.focus = focus;
    }
}

/// What one pair of colours is used for, in cells.
#[derive(Default)]
struct Usage {
    colours: Style,
    all: usize,
    /// Letters and labels in the first strip of a page that has any.
    heading: usize,
    /// Letters and labels in other strips.
    words: usize,
    /// Digits, and fields other than bars.
    numbers: usize,
    icons: usize,
}

fn colours_of(style: Style) -> Style {
    Style { fg: style.fg, bg: style.bg, ..Style::default() }
}

fn is_loose(cell: &Cell) -> bool {
    cell.style.named.is_none() && !cell.is_void()
}

pub(super) fn make_styles(design: &mut Design) -> MadeStyles {
    let old = design.menu.styles.clone();
    let mut styles = old.clone();
    let usages = usages(design);
    let uses_standards = uses_standard_styles(design);
    if !uses_standards {
        share_highlight(design, &mut styles);
        give_roles(&usages, &mut styles);
    }
    let mut ids = Vec::new();
    for Usage { colours, .. } in usages {
        let is_same = |&id: &StyleId| {
            (styles.given(id).is_some() || (uses_standards && id != StyleId::DISABLED))
                && Look::of(styles.style(id)) == Look::of(colours)
        };
        let known = styles.iter().map(|(id, _)| id).find(is_same);
        let name = free_name(&name_for(colours), |name| styles.named(name).is_some());
        let id = known.or_else(|| styles.define(&name, Look::of(colours)));
        ids.extend(id.map(|id| (colours, id)));
    }
    let mut cells = 0;
    design.change_texts(|text| cells += link(text, &styles, &ids));
    let is_new = |&(id, _): &(StyleId, &str)| {
        styles.given(id).is_some() && !(old.has(id) && old.given(id).is_some())
    };
    let names = styles.iter().filter(is_new).map(|(_, name)| name.to_owned()).collect();
    design.menu_mut().styles = styles;
    MadeStyles { names, cells }
}

/// Links the loose cells to the styles of their colours, and returns how many they are. Clear
/// spaces go with the words on both sides of them.
fn link(text: &mut Text, styles: &Styles, ids: &[(Style, StyleId)]) -> usize {
    let mut count = 0;
    for run in text.cells.chunk_by_mut(|a, b| a.style == b.style) {
        let id = ids.iter().find(|(colours, _)| *colours == colours_of(run[0].style));
        let ends = run.iter().position(is_loose).zip(run.iter().rposition(is_loose));
        let Some((&(_, id), (first, last))) = id.zip(ends) else { continue };
        for cell in &mut run[first..=last] {
            cell.style =
                styles.with_overrides(Style { named: styles.style(id).named, ..cell.style });
            count += 1;
        }
    }
    count
}

/// The pairs of colours among the cells that follow no style, the most used first.
fn usages(design: &Design) -> Vec<Usage> {
    let mut usages: Vec<Usage> = Vec::new();
    let mut count = |cell: &Cell, is_heading: bool| {
        let colours = colours_of(cell.style);
        let index = usages.iter().position(|usage| usage.colours == colours).unwrap_or_else(|| {
            usages.push(Usage { colours, ..Usage::default() });
            usages.len() - 1
        });
        let usage = &mut usages[index];
        usage.all += 1;
        let slot = cell.content.slot().and_then(|slot| design.menu.slots.get(slot));
        match cell.content {
            content if content == Content::SPACE || frames::is_piece(content) => {}
            Content::Tile(_) | Content::Rom(_) => usage.icons += 1,
            _ if slot.is_some_and(|slot| matches!(slot.shows, Shows::Bar { .. })) => {}
            _ if is_heading => usage.heading += 1,
            Content::Letter('0'..='9') => usage.numbers += 1,
            _ if slot.is_some_and(Slot::is_field) => usage.numbers += 1,
            _ => usage.words += 1,
        }
    };
    for page in &design.pages {
        let heading = page.texts().find(|(_, text)| has_words(text)).map(|(strip, _)| strip);
        for (strip, text) in page.texts() {
            let is_heading = Some(strip) == heading && page.master.is_none();
            for cell in text.cells.iter().filter(|cell| is_loose(cell)) {
                count(cell, is_heading && cell.style.item.is_none());
            }
        }
    }
    for cell in design.masters.iter().flat_map(|master| master.cells()) {
        if is_loose(cell) {
            count(cell, cell.content == Content::TITLE);
        }
    }
    usages.sort_by_key(|usage| Reverse(usage.all));
    usages
}

/// Whether the strip has anything to read, as a frame's edge or a picture has not.
pub(super) fn has_words(text: &Text) -> bool {
    text.cells.iter().any(|cell| match cell.content {
        Content::Letter(letter) => letter.is_alphanumeric(),
        content => content.slot().is_some(),
    })
}

/// Whether giving a standard style a look could recolour anything.
fn uses_standard_styles(design: &Design) -> bool {
    let is_standard = |cell: &Cell| cell.style.named.is_some_and(|link| link.id.is_standard());
    let shows_one = |page| design.expand(page).page.find(is_standard).next().is_some();
    design.text_cells().any(is_standard)
        || design.masters.iter().any(|master| master.body.fixed)
        || design.pages.iter().any(|page| page.rows().next().is_some() || shows_one(page))
}

/// Gives the styles that rows use the colours that do the same job, so that new rows fit in.
fn give_roles(usages: &[Usage], styles: &mut Styles) {
    let give = |styles: &mut Styles, name: &str, score: &dyn Fn(&Usage) -> usize| {
        let is_free = |usage: &&Usage| {
            styles.iter().all(|(id, _)| styles.given(id) != Some(Look::of(usage.colours)))
        };
        let best = usages.iter().rev().filter(is_free).max_by_key(|usage| score(usage));
        let has_look = styles.named(name).is_some_and(|id| styles.given(id).is_some());
        if let Some(usage) = best.filter(|usage| score(usage) > 0 && !has_look) {
            styles.define(name, Look::of(usage.colours));
        }
    };
    let on_ground = |bg| usages.iter().filter(move |usage: &&Usage| usage.colours.bg == bg);
    let busiest = usages.iter().rev().max_by_key(|usage| {
        on_ground(usage.colours.bg).map(|usage| usage.words + usage.numbers).sum::<usize>()
    });
    let Some(ground) = busiest.map(|usage| usage.colours.bg) else { return };
    let is_on_ground = |usage: &Usage| usize::from(usage.colours.bg == ground);
    give(styles, "body", &|usage| is_on_ground(usage) * (1 + usage.words));
    give(styles, "title", &|usage| usage.heading);
    give(styles, "value", &|usage| is_on_ground(usage) * usage.numbers);
    give(styles, "icon", &|usage| is_on_ground(usage) * usage.icons);
    // A still picture of a menu draws its selected row in the body's colours, swapped.
    let body = styles.style(StyleId::BODY);
    let swapped = body.bg.colour().map(|bg| Look::new(bg, body.fg));
    give(styles, "selected", &|usage| usize::from(Some(Look::of(usage.colours)) == swapped));
}

/// Makes the `selected` style of the highlight that most items have.
fn share_highlight(design: &mut Design, styles: &mut Styles) {
    if styles.given(StyleId::SELECTED).is_some() {
        return;
    }
    let items = design.pages.iter().flat_map(|page| &page.items);
    let mut counts: Vec<(Look, usize)> = Vec::new();
    for look in items.map(|item| item.highlight(styles)) {
        match counts.iter_mut().find(|(known, _)| *known == look) {
            Some((_, count)) => *count += 1,
            None => counts.push((look, 1)),
        }
    }
    let Some(&(usual, _)) = counts.iter().max_by_key(|&&(_, count)| count) else { return };
    design.change_pages(|page| {
        for item in &mut page.items {
            item.selected = Some(item.highlight(styles)).filter(|&own| own != usual);
        }
    });
    styles.define("selected", usual);
}
