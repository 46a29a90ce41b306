//! Going from page to page.

use super::selection::Direction;
use super::{Output, Player, Position};
use crate::design::menu::ItemState;
use crate::menu::tables::constants::{IS_POPUP, NONE};

/// What the firmware's listener hears, with the number of the page or of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notice {
    Opened(usize),
    Closed(usize),
    TimedOut(usize),
    Entered(usize),
}

impl Player {
    pub fn page(&self) -> Option<usize> {
        self.is_open.then_some(self.state.position.page)
    }

    /// The selected item, among those of all pages.
    pub fn item(&self) -> Option<usize> {
        let selected = self.state.position.selected;
        (self.is_open && selected != NONE).then(|| self.first_item() + usize::from(selected))
    }

    /// A pop-up covers whatever shows. Any other page becomes the one at which Back closes the menu.
    pub fn open(&mut self, page: usize) {
        self.open_page(page, false);
    }

    /// Opens a page that Back returns from.
    pub fn visit(&mut self, page: usize) {
        self.open_page(page, true);
    }

    /// Closes the pop-up if one shows, and else the menu.
    pub fn close(&mut self) {
        self.leave_page(false, Notice::Closed);
    }

    fn is_popup(&self, page: usize) -> bool {
        self.shape_of(page).flags & IS_POPUP != 0
    }

    fn open_page(&mut self, target: usize, mut can_return: bool) {
        if target >= self.program.design.pages.len() {
            return;
        }
        let left = self.page();
        if self.is_popup(target) {
            // A pop-up takes the place of itself, and of one that would soon have timed out.
            while let Some(page) = self.page()
                && self.is_popup(page)
                && (page == target || self.shape().timeout_seconds > 0)
            {
                self.step_back(true);
            }
            can_return = self.is_open;
        }
        if !can_return {
            self.trail.clear();
        } else if self.trail.len() == self.program.needs.depth() {
            self.trail.remove(0);
        }
        self.trail.extend(can_return.then_some(self.state.position));
        self.state.position = Position::top_of(target);
        self.is_open = true;
        self.turn_from(left, Notice::Closed);
    }

    /// A pop-up always goes back to what it covers.
    pub(super) fn leave_page(&mut self, goes_back: bool, why: fn(usize) -> Notice) {
        let left = self.page();
        self.step_back(goes_back || self.is_popup(self.state.position.page));
        self.turn_from(left, why);
    }

    fn step_back(&mut self, may_return: bool) {
        match self.trail.pop_if(|_| self.is_open && may_return) {
            Some(position) => self.state.position = position,
            None => (self.is_open, self.state.position.editing) = (false, 0),
        }
    }

    /// Shows the present page, or none if the menu is closed, in place of the page `left`.
    fn turn_from(&mut self, left: Option<usize>, why: fn(usize) -> Notice) {
        self.idle_millis = 0;
        if left != self.page() {
            let notices = left.map(why).into_iter().chain(self.page().map(Notice::Opened));
            self.outputs.extend(notices.map(Output::Notice));
        }
        if self.is_open {
            let selected = self.state.position.selected;
            let start = if selected == NONE { self.opening_item() } else { selected };
            self.select(self.selectable_from(start, Direction::Forwards));
        }
        self.refresh();
    }

    /// How long the page stays open without a key, or `None` if it is closed or stays for ever.
    pub fn millis_left(&self) -> Option<u32> {
        let seconds = self.shape().timeout_seconds;
        (self.is_open && seconds > 0)
            .then(|| (1000 * u32::from(seconds)).saturating_sub(self.idle_millis))
    }

    pub fn tick(&mut self, millis: u16) {
        self.idle_millis = self.idle_millis.saturating_add(millis.into());
        self.held.retry_millis = self.held.retry_millis.saturating_sub(millis);
        if self.millis_left() == Some(0) {
            self.leave_page(false, Notice::TimedOut);
        } else {
            self.retry();
        }
    }

    /// Disables, hides or restores an item. `index` counts the items of all pages.
    pub fn set_item(&mut self, index: usize, state: ItemState) {
        let Some(own) = self.state.items.get_mut(index).filter(|_| !state.is_selected()) else {
            return;
        };
        if std::mem::replace(own, state) == state {
            return self.retry();
        }
        if self.is_open {
            self.select(self.selectable_from(self.state.position.selected, Direction::Forwards));
        }
        self.refresh();
    }
}
