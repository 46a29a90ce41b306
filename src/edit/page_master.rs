//! Which master a page has, and new masters.

use std::sync::Arc;

use super::masters::{stretching, text_strip};
use super::{Editor, placement};
use crate::design::{Body, Cell, Content, Design, Master, Page, Strip, StyleId, free_name};

const USUAL_NAME: &str = "panel";
const USUAL_WIDTH: usize = 26;
const USUAL_ROWS: u8 = 6;

impl Editor {
    /// Gives the current page the master of this name. With none, the page keeps its place on the
    /// screen and its own strips.
    pub fn set_page_master(&mut self, name: Option<String>) {
        let old = self.master().cloned();
        self.edit_source_page("Choose master", |page| {
            match (old, &name) {
                (None, Some(_)) => take_out_of_its_place(page),
                (Some(old), None) => {
                    let gaps = old.above.into_iter().take_while(|strip| strip.is_plain_spacing());
                    page.strips.splice(..0, gaps);
                    page.horizontal_delay = page.horizontal_delay.or(old.horizontal_delay);
                }
                _ => {}
            }
            page.master = name;
        });
        self.focus.draft = None;
        self.go_to_first_letter();
    }

    /// Gives the current page a master of its own: a copy of the one that it has, or else a title
    /// above a body, in the middle of the screen.
    pub fn new_master(&mut self) {
        let old = self.master().cloned();
        let wanted = old.as_ref().map_or(USUAL_NAME, |old| &old.name);
        let name = free_name(wanted, |name| self.design.master_index(name).is_some());
        let width = self.grid.inked(self.page()).map_or(0, |area| area.columns.len());
        let is_copy = old.is_some();
        let master = Master { name: name.clone(), ..old.unwrap_or(usual(&self.design, width)) };
        self.in_one_step(|editor| {
            editor.edit("New master", |design| Arc::make_mut(&mut design.masters).push(master));
            editor.set_page_master(Some(name));
            if !is_copy {
                editor.centre_new_master();
            }
        });
    }

    /// Places the last master so that a page with a full body is in the middle of the screen.
    fn centre_new_master(&mut self) {
        let (backend, index) = (self.backend.clone(), self.page_index());
        self.edit("New master", |design| {
            let master = design.masters.len() - 1;
            design.master_mut(master).body.fixed = true;
            placement::place_middle(design, index, &backend, (0.5, 0.5));
            design.master_mut(master).body.fixed = false;
        });
        self.go_to_first_letter();
    }

    /// Gives a page that shows nothing the menu's first master, or a new one.
    pub(super) fn give_empty_page_a_master(&mut self) {
        if self.master().is_none() && self.grid.inked(self.page()).is_none() {
            self.in_one_step(|editor| {
                editor.edit_source_page("Choose master", |page| page.strips.clear());
                let design = &editor.design;
                match design.masters.iter().find(|own| !is_for_popups(design, own)) {
                    Some(first) => editor.set_page_master(Some(first.name.clone())),
                    None => editor.new_master(),
                }
            });
        }
    }

    pub fn unused_masters(&self) -> Vec<String> {
        let is_unused =
            |name: &String| self.design.pages.iter().all(|page| page.master.as_ref() != Some(name));
        self.design.masters.iter().map(|master| master.name.clone()).filter(is_unused).collect()
    }

    pub fn delete_unused_masters(&mut self) {
        let unused = self.unused_masters();
        self.edit("Delete masters", |design| {
            Arc::make_mut(&mut design.masters).retain(|master| !unused.contains(&master.name));
        });
    }
}

/// Whether a master has pages, and all of them are pop-ups.
fn is_for_popups(design: &Design, master: &Master) -> bool {
    let pages = || design.pages.iter().filter(|page| page.master.as_ref() == Some(&master.name));
    pages().next().is_some() && pages().all(|page| page.popup)
}

/// A title above a body, at least `width` wide.
pub(super) fn usual(design: &Design, width: usize) -> Master {
    let style = design.menu.styles.style(StyleId::TITLE);
    let space = Cell { content: Content::SPACE, style };
    let title = Cell { content: Content::TITLE, ..stretching(' ', style) };
    Master {
        above: vec![Arc::new(Strip::spacing(0)), text_strip(vec![space, title, space])],
        body: Body { rows: Some(USUAL_ROWS), ..Body::default() },
        ..Master::new(USUAL_NAME, width.clamp(USUAL_WIDTH, Master::WIDEST.into()) as u8)
    }
}

/// Takes away what places a page on the screen, which a master then does.
fn take_out_of_its_place(page: &mut Page) {
    page.horizontal_delay = None;
    let gaps = page.strips.iter().take_while(|strip| strip.is_plain_spacing()).count();
    page.strips.drain(..gaps);
    let starts = page.texts().filter_map(|(_, text)| Some(text.inked_columns()?.start));
    let indent = starts.min().unwrap_or(0);
    page.change_texts(|text| drop(text.cells.drain(..indent.min(text.cells.len()))));
}
