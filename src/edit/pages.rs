//! Operations on the list of pages, and on the design's video modes.

use std::sync::Arc;

use super::naming::NEW_PAGE;
use super::{Editor, adopt, popups};
use crate::compile::Place;
use crate::design::menu::Action;
use crate::design::{Page, Strip, free_name};

impl Editor {
    pub fn show_page(&mut self, index: usize) {
        if let Some(page) = self.design.pages.get(index).filter(|page| page.id != self.focus.page) {
            self.focus.page = page.id;
            self.focus.scroll = 0;
            self.focus.draft = None;
            self.refresh();
            self.go_to_first_letter();
        }
    }

    /// Shows the page, strip and column of `place`, as far as it names them.
    pub fn go_to(&mut self, place: Place) {
        let Some(page) = place.page.and_then(|id| self.design.page_index(id)) else { return };
        self.show_page(page);
        let Some(strip) = place.strip.filter(|&strip| strip < self.page().strips.len()) else {
            return;
        };
        self.scroll_to(strip);
        let Some(column) = place.column else { return self.select_strip(strip) };
        if let Some(spot) = self.grid.spot(strip, column) {
            self.set_caret(spot);
        }
    }

    /// Inserts `page` after the current page, and shows it. A name that another page has gets a
    /// number.
    pub fn insert_page(&mut self, label: &'static str, page: Page) {
        let name =
            free_name(&page.name, |name| self.design.pages.iter().any(|page| page.name == name));
        let page = Page { id: self.design.unused_page_id(), name, ..page };
        let index = self.page_index() + 1;
        self.within_limits(|editor| {
            editor.edit(label, |design| design.pages.insert(index, Arc::new(page)));
            editor.show_page(index);
        });
    }

    pub fn add_page(&mut self) {
        let name = format!("{NEW_PAGE} {}", self.design.pages.len() + 1);
        let model = popups::model_for_pages(&self.design, self.page_index());
        let Page { horizontal_delay, master, .. } = Page::clone(&model);
        self.insert_page(
            "Add page",
            Page { horizontal_delay, master, ..Page::new(self.focus.page, name) },
        );
    }

    /// Inserts a copy of the current page, with fields and values of its own. The copy has no
    /// pins, since two things cannot be in one place.
    pub fn duplicate_page(&mut self) {
        let mut copy = Page { pinned_table: None, ..self.source_page().clone() };
        copy.change_texts(|text| text.address = None);
        self.in_one_step(|editor| {
            let copy = editor.edit("Duplicate page", |design| adopt::own_copy(design, &copy));
            editor.insert_page("Duplicate page", copy);
        });
    }

    /// Deletes the current page, unless it is the only one.
    pub fn delete_page(&mut self) {
        let index = self.page_index();
        if self.design.pages.len() > 1 {
            self.edit_in_place("Delete page", |design| design.pages.remove(index));
            self.show_page(index.min(self.design.pages.len() - 1));
        }
    }

    /// Renames the current page, also in the items that open it. An empty name is ignored, and one
    /// that another page has gets a number.
    pub fn rename_page(&mut self, name: &str) {
        let is_taken = |name: &str| {
            self.design.pages.iter().any(|page| page.name == name && page.id != self.focus.page)
        };
        if !name.trim().is_empty() {
            let name = free_name(name.trim(), is_taken);
            let index = self.page_index();
            let old = Action::Open(self.page().name.clone());
            self.edit("Rename page", |design| {
                design.page_mut(index).name = name.clone();
                design.change_actions(|action| {
                    if *action == old {
                        *action = Action::Open(name.clone());
                    }
                });
            });
        }
    }

    pub fn move_page_in_list(&mut self, from: usize, to: usize) {
        if from.max(to) < self.design.pages.len() {
            self.edit("Reorder pages", |design| {
                let page = design.pages.remove(from);
                design.pages.insert(to, page);
            });
        }
    }

    /// Removes a video mode, unless it is the only one. When the first mode goes, the second takes
    /// over the pages as they lie in it.
    pub fn remove_mode(&mut self, index: usize) {
        if self.design.setup.modes.len() < 2 || index >= self.design.setup.modes.len() {
            return;
        }
        let backend = self.backend.clone();
        self.edit("Remove video mode", |design| {
            if index == 0 {
                backend.rebase(design, 1);
            }
            design.setup_mut().modes.remove(index);
            let later: Vec<_> =
                design.setup.modes[1..].iter().map(|mode| mode.video.name.clone()).collect();
            let forget_gone_modes = |strips: &mut Vec<Arc<Strip>>| {
                for strip in strips.iter_mut().filter(|strip| matches!(***strip, Strip::Spacing(_)))
                {
                    if let Strip::Spacing(spacing) = Arc::make_mut(strip) {
                        spacing.in_modes.retain(|name, _| later.contains(name));
                    }
                }
            };
            design.change_pages(|page| forget_gone_modes(&mut page.strips));
            design.change_masters(|master| {
                forget_gone_modes(&mut master.above);
                forget_gone_modes(&mut master.below);
            });
        });
    }
}
