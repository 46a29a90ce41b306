//! Making a pop-up, and keeping its look from pages that are none.

use std::sync::Arc;

use super::{Editor, page_master, placement};
use crate::design::{Design, Master, Page};

const MASTER_NAME: &str = "pop-up";
const USUAL_SECONDS: u16 = 3;
/// Where the middle of a new pop-up is, in shares of the screen's width and height.
const USUAL_PLACE: (f64, f64) = (0.5, 0.8);

impl Editor {
    /// Makes the current page a pop-up that times out, with the master that pop-ups share. A new
    /// one stands low on the screen.
    pub(super) fn make_popup(&mut self) {
        let (backend, index) = (self.backend.clone(), self.page_index());
        let is_first = self.design.master_index(MASTER_NAME).is_none();
        self.edit("Make pop-up", |design| {
            if is_first {
                let master = Master { name: MASTER_NAME.into(), ..page_master::usual(design, 0) };
                Arc::make_mut(&mut design.masters).push(master);
            }
            let page = design.page_mut(index);
            (page.popup, page.timeout_seconds) = (true, Some(USUAL_SECONDS));
            page.horizontal_delay = None;
        });
        self.set_page_master(Some(MASTER_NAME.into()));
        if is_first {
            self.edit("Make pop-up", |design| {
                placement::place_middle(design, index, &backend, USUAL_PLACE);
            });
        }
    }
}

/// The page whose master and place a new page takes, if it is made from the page at `index`. For a
/// pop-up, that is the first page of the menu itself.
pub fn model_for_pages(design: &Design, index: usize) -> Arc<Page> {
    let own = &design.pages[index];
    [own].into_iter().chain(&design.pages).find(|page| !page.popup).unwrap_or(own).clone()
}
