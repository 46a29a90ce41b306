//! Replacing a colour: in cells and spacings, in the highlights of items, and in styles.

use std::sync::Arc;

use super::Editor;
use crate::design::menu::Item;
use crate::design::{Background, Cell, Design, Look, Page, Strip, StyleId, Styles};
use crate::signal::Colour;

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

impl Recolouring {
    fn fg(self, fg: Colour) -> Colour {
        self.to.colour().filter(|_| self.in_text && self.from == fg.into()).unwrap_or(fg)
    }

    fn bg(self, bg: Background) -> Background {
        if self.in_backgrounds && self.from == bg { self.to } else { bg }
    }

    fn look(self, look: Look) -> Look {
        Look { fg: look.fg.map(|fg| self.fg(fg)), bg: look.bg.map(|bg| self.bg(bg)), ..look }
    }

    fn cell(self, mut cell: Cell, styles: &Styles) -> Cell {
        (cell.style.fg, cell.style.bg) = (self.fg(cell.style.fg), self.bg(cell.style.bg));
        Cell { style: styles.with_overrides(cell.style), ..cell }
    }

    /// Changes the item's highlight. It gets one of its own only if the `new` styles will not do.
    fn item(self, item: &mut Item, old: &Styles, new: &Styles) {
        let wanted = self.look(item.highlight(old));
        if item.highlight(new) != wanted {
            item.selected = Some(wanted);
        }
    }

    /// Changes the cells, and the spacings that have a colour.
    fn strips(self, strips: &mut [Arc<Strip>], styles: &Styles) {
        for strip in strips {
            let mut new = Strip::clone(strip);
            match &mut new {
                Strip::Text(text) => self.cells(&mut text.cells, styles),
                Strip::Spacing(spacing) if spacing.bg.colour().is_some() => {
                    spacing.bg = self.bg(spacing.bg).colour().map_or(Background::Clear, Into::into);
                }
                _ => {}
            }
            if new != **strip {
                *strip = Arc::new(new);
            }
        }
    }

    fn cells(self, cells: &mut [Cell], styles: &Styles) {
        for cell in cells {
            *cell = self.cell(*cell, styles);
        }
    }

    fn page(self, page: &mut Page, old: &Styles, new: &Styles) {
        self.strips(&mut page.strips, new);
        page.items.iter_mut().for_each(|item| self.item(item, old, new));
    }

    /// The design's styles with the colour replaced. A style that is in use with its default look
    /// gets the changed look.
    fn styles(self, design: &Design) -> Styles {
        let old = &design.menu.styles;
        let uses_styles = design.uses_styles();
        let highlights_rows = design.pages.iter().any(|page| page.rows().next().is_some())
            && design.masters.iter().all(|master| master.marker.is_none());
        let mut styles = old.clone();
        for (id, name) in old.iter() {
            let is_in_use = match id {
                StyleId::SELECTED => highlights_rows,
                StyleId::DISABLED => false,
                _ => uses_styles,
            };
            let wanted = self.look(old.look(id));
            if (is_in_use || old.given(id).is_some()) && styles.look(id) != wanted {
                styles.define(name, wanted);
            }
        }
        styles
    }

    fn design(self, design: &mut Design) {
        let (old, new) = (design.menu.styles.clone(), self.styles(design));
        design.change_pages(|page| self.page(page, &old, &new));
        design.change_masters(|master| {
            self.strips(&mut master.above, &new);
            self.strips(&mut master.below, &new);
            self.cells(&mut master.body.left, &new);
            self.cells(&mut master.body.right, &new);
        });
        design.menu_mut().styles = new;
    }
}

impl Editor {
    /// Replaces a colour. Styles and masters belong to all pages, so "This page" leaves them, and
    /// with them the page's rows.
    pub fn recolour(&mut self, recolouring: Recolouring) {
        const LABEL: &str = "Replace colour";
        let styles = self.design.menu.styles.clone();
        match recolouring.scope {
            Scope::Selection => self.in_one_step(|editor| {
                let area = editor.area();
                let items: Vec<_> =
                    area.spots().filter_map(|spot| editor.cell(spot).style.item).collect();
                editor.change_cells(LABEL, |cell| *cell = recolouring.cell(*cell, &styles));
                editor.edit_source_page(LABEL, |page| {
                    let selected =
                        (0..).zip(&mut page.items).filter(|(index, _)| items.contains(index));
                    selected.for_each(|(_, item)| recolouring.item(item, &styles, &styles));
                });
            }),
            Scope::Page => {
                self.edit_source_page(LABEL, |page| recolouring.page(page, &styles, &styles));
                let is_left = |cell: &Cell| recolouring.cell(*cell, &styles) != *cell;
                let has_rows = self.source_page().rows().next().is_some();
                self.has_drawn_on_row |= has_rows && self.page().find(is_left).next().is_some();
            }
            Scope::Design => self.edit(LABEL, |design| recolouring.design(design)),
        }
    }
}
