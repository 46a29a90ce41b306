//! Which part of a design to show, and in which state of its menu.

use crate::design::menu::ItemIndex;
use crate::design::{Design, Page, PageId, PageState};

/// What an image shows, as indices into the design's pages and modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub page: usize,
    pub mode: usize,
}

/// The state of a menu to compile for. Every page shows its values' defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MenuState {
    pub language: usize,
    /// Whether each page has the item selected that it opens on.
    pub selects_first: bool,
    /// The one page that is scrolled or selected otherwise, if any.
    pub page_position: Option<PagePosition>,
}

/// How one page is scrolled, and what is selected on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PagePosition {
    pub page: PageId,
    pub scroll: usize,
    pub selected: Option<ItemIndex>,
}

impl MenuState {
    /// The menu as it opens, in this language.
    pub fn opening(language: usize) -> Self {
        Self { language, selects_first: true, page_position: None }
    }

    /// As much of the state as bears on one page.
    pub(super) fn for_page(self, page: PageId) -> Self {
        Self { page_position: self.page_position.filter(|own| own.page == page), ..self }
    }

    /// What is scrolled and selected on `page`, which is expanded.
    pub(super) fn page_state(self, design: &Design, page: &Page) -> PageState {
        let start = PageState { language: self.language, ..PageState::default() };
        match self.page_position {
            Some(page_position) if page_position.page == page.id => PageState {
                scroll: page_position.scroll,
                selected: page_position.selected,
                ..start
            },
            _ if self.selects_first => {
                let selected = design.opening_item(page);
                PageState {
                    selected,
                    scroll: selected.map_or(0, |item| page.scroll_for(item)),
                    ..start
                }
            }
            _ => start,
        }
    }
}
