//! Making styles of the colours that a design uses. It changes no dot.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::Editor;
use crate::design::{Cell, Design, Look, Style, StyleId, Styles, free_name};

impl Editor {
    /// Gives each look in use a named style, and returns how many styles that made.
    pub fn make_styles(&mut self) -> usize {
        self.edit("Make styles", make_styles)
    }
}

fn make_styles(design: &mut Design) -> usize {
    let is_loose = |cell: &Cell| cell.style.named.is_none() && !cell.is_void();
    let unlinked = |style: Style| Look::of(style).over(Style::default());
    let mut counts: HashMap<Style, (usize, Reverse<usize>)> = HashMap::new();
    for cell in design.text_cells().filter(|cell| is_loose(cell)) {
        let order = Reverse(counts.len());
        counts.entry(unlinked(cell.style)).or_insert((0, order)).0 += 1;
    }
    let mut looks: Vec<_> = counts.into_iter().collect();
    looks.sort_by_key(|&(_, rank)| Reverse(rank));

    let mut styles = design.menu.styles.clone();
    let count_before = styles.iter().filter(|&(id, _)| styles.given(id).is_some()).count();
    let mut ids = HashMap::new();
    for (style, _) in looks {
        let is_same = |&(id, _): &(StyleId, &str)| {
            styles.given(id).is_some() && unlinked(styles.style(id)) == style
        };
        let known = styles.iter().find(is_same).map(|(id, _)| id);
        let id = known.or_else(|| {
            let name = style_name(design, &styles, style);
            styles.define(&name, Look::of(style))
        });
        ids.extend(id.map(|id| (style, id)));
    }
    share_highlight(design, &mut styles);
    design.change_texts(|text| {
        for cell in text.cells.iter_mut().filter(|cell| is_loose(cell)) {
            cell.style.named =
                ids.get(&unlinked(cell.style)).and_then(|&id| styles.style(id).named);
        }
    });
    let count = styles.iter().filter(|&(id, _)| styles.given(id).is_some()).count();
    design.menu_mut().styles = styles;
    count - count_before
}

/// Whether the standard styles can be given looks without recolouring anything.
fn has_free_standards(design: &Design) -> bool {
    design.pages.iter().all(|page| !page.has_structure() || page.rows().next().is_none())
        && design.masters.iter().all(|master| !master.body.fixed)
        && design.cells().all(|cell| cell.style.named.is_none_or(|link| !link.id.is_standard()))
}

/// The name for the next most used look: `body` for the first, `value` for the first on the same
/// background, `title` for the first on another, and else what the colours are.
fn style_name(design: &Design, styles: &Styles, style: Style) -> String {
    let role = match styles.given(StyleId::BODY) {
        None => StyleId::BODY,
        Some(body) if body.bg == Some(style.bg) => StyleId::VALUE,
        Some(_) => StyleId::TITLE,
    };
    if styles.given(role).is_none() && has_free_standards(design) {
        return styles.name(role).to_owned();
    }
    let colours = format!("{} on {}", style.fg, style.bg).to_lowercase();
    free_name(&colours, |name| styles.named(name).is_some())
}

/// Makes the `selected` style of the highlight that most items have.
fn share_highlight(design: &mut Design, styles: &mut Styles) {
    if styles.given(StyleId::SELECTED).is_some() || !has_free_standards(design) {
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
