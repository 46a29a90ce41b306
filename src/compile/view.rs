//! Which part of a design to show, and at which moment of its menu.

use crate::design::menu::{ItemIndex, Moment};
use crate::design::{Page, PageId};

/// What an image shows, as indices into the design's pages and modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub page: usize,
    pub mode: usize,
}

/// The moment of a menu to compile for. Every page shows its values' defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scene {
    pub language: usize,
    /// Whether each page has its first item selected, as when it opens.
    pub selects_first: bool,
    /// The one page that is scrolled or selected otherwise, if any.
    pub pose: Option<Pose>,
}

/// How one page is scrolled, and what is selected on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pose {
    pub page: PageId,
    pub scroll: usize,
    pub selected: Option<ItemIndex>,
}

impl Scene {
    /// The menu as it opens, in this language.
    pub fn opening(language: usize) -> Self {
        Self { language, selects_first: true, pose: None }
    }

    /// What is scrolled and selected on `page`.
    pub(super) fn moment(self, page: &Page) -> Moment {
        let start = Moment { language: self.language, ..Moment::default() };
        match self.pose {
            Some(pose) if pose.page == page.id => {
                Moment { scroll: pose.scroll, selected: pose.selected, ..start }
            }
            _ if self.selects_first => {
                Moment { selected: page.item_order().first().copied(), ..start }
            }
            _ => start,
        }
    }
}
