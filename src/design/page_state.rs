//! The state of a running menu, as far as one page shows it.

use std::collections::HashMap;

use super::bars::BarDetail;
use super::menu::{ItemIndex, ItemState};

/// The state of one page. Values, texts and items that are left out are as when the menu starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PageState {
    pub language: usize,
    /// Whether right-to-left texts stay in reading order, to be quoted rather than shown.
    pub in_reading_order: bool,
    pub bar_detail: BarDetail,
    pub selected: Option<ItemIndex>,
    /// Whether the selected item is being edited: it takes the arrows until OK or Back.
    pub is_adjusting: bool,
    /// The entries of the list that are above its window.
    pub scroll: usize,
    pub values: Vec<i32>,
    /// What the firmware has filled in, by the name of the slot.
    pub texts: HashMap<String, String>,
    pub states: HashMap<ItemIndex, ItemState>,
}

impl PageState {
    pub(super) fn state(&self, item: ItemIndex) -> ItemState {
        if self.selected == Some(item) {
            ItemState::Selected
        } else {
            self.states.get(&item).copied().unwrap_or_default()
        }
    }
}
