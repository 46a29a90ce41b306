//! Making styles of the colours that a design uses. It changes no dot.

use super::Editor;
use super::colour_usage::{Usage, colours_of, give_roles, is_loose, usages};
use super::styles::name_for;
use crate::design::{Cell, Design, Look, Style, StyleId, Styles, Text, free_name};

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

/// Whether giving a standard style a look could recolour anything.
fn uses_standard_styles(design: &Design) -> bool {
    let is_standard = |cell: &Cell| cell.style.named.is_some_and(|link| link.id.is_standard());
    let shows_one = |page| design.expand(page).page.find(is_standard).next().is_some();
    design.text_cells().any(is_standard)
        || design.masters.iter().any(|master| master.body.fixed)
        || design.pages.iter().any(|page| page.rows().next().is_some() || shows_one(page))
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
