//! The editor: a design, a caret on it, and every operation that a user can make, each of them
//! undoable.
//!
//! The user sees a grid of cells over the whole screen. That the chip has strips and spacings
//! instead is this module's business: a strip is made when something is first put on its
//! row.

mod additions;
mod adopt;
mod arrange;
mod bytes;
mod caret;
mod cells;
mod choices;
mod clip;
mod clip_rows;
mod colour_usage;
mod convert;
mod detach;
mod entries;
mod field_place;
mod fields;
mod frames;
mod glyphs;
mod grid;
mod history;
mod icon_grids;
mod item_pages;
mod items;
mod labels;
mod languages;
mod limits;
mod linking;
mod make_master;
mod make_styles;
mod masters;
mod mend;
mod mosaic;
mod moving;
mod naming;
pub mod outline;
mod page_master;
mod pages;
pub mod paint;
mod pictures;
mod placeholder;
mod placement;
mod popups;
mod recolour;
mod reorder;
mod rewording;
mod row_adding;
mod row_kind;
mod row_links;
mod row_values;
mod rows;
mod schemes;
mod search;
mod sharing;
mod slots;
mod starters;
mod steps;
mod stretch_mark;
mod strips;
mod styles;
mod test_card;
mod tools;
mod typed_texts;
mod typing;
mod unstretch;
mod value_uses;
mod wording;
mod words;
mod write_back;
mod writing;

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

pub use additions::{LetterSource, missing_letters};
pub use arrange::Alignment;
pub use bytes::{Unbuildable, WordEdit};
pub use caret::Motion;
pub use clip::Clip;
pub use convert::Conversion;
pub use entries::Entry;
pub use fields::FieldKind;
pub use frames::{Border, is_piece as is_frame_piece};
pub use grid::{Area, Grid, GridPosition};
use history::{History, Snapshot};
pub use languages::extend_languages;
pub use make_master::MadeMaster;
pub use make_styles::MadeStyles;
pub use masters::Margin;
pub use mosaic::{MOSAIC_BLOCKS, solid_mosaic};
pub use pictures::GlyphOnPage;
pub use recolour::{Recolouring, Scope};
pub use row_kind::RowKind;
pub use schemes::{SCHEMES, Scheme};
pub use search::Query;
pub use starters::Starter;
pub use tools::PenParts;
pub use typed_texts::typed_texts;
pub use value_uses::{ValueUse, value_uses};
pub use wording::Wording;

use crate::compile::{Backend, MenuState, PagePosition};
use crate::design::expand::{Expansion, Origin};
use crate::design::{Cell, Design, Page, PageId};
use crate::util::Fault;

/// Where the user is working. Undo restores it along with the design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    pub page: PageId,
    pub caret: GridPosition,
    /// The opposite corner of the selection, if there is one.
    pub anchor: Option<GridPosition>,
    /// A spacing that was picked by itself. Otherwise the caret says which strip is meant.
    pub spacing: Option<usize>,
    /// The entries of the page's list that are above its window.
    pub scroll: usize,
    draft: Option<wording::Draft>,
}

/// A design that is being edited, with its caret, its pen and its undo history.
pub struct Editor {
    design: Design,
    focus: Focus,
    /// Where in the list the current page was last found. Every look at a cell needs the index.
    cached_page_index: usize,
    history: History,
    backend: Arc<Backend>,
    /// The current page as plain strips, which is how the user sees it and most edits change it.
    expansion: Expansion,
    /// Whether an edit has drawn on cells that a row or a grid lays out, since this was last asked.
    has_drawn_on_row: bool,
    /// The grid of the current page, in the first mode.
    grid: Grid,
    /// The style that typing uses, and the cell that the brush paints.
    pub pen: Cell,
    /// Whether typing pushes cells aside, rather than replacing them.
    pub insert_mode: bool,
    /// The same for the letters of a row's label or a title, which behave as in a text field.
    pub inserts_in_words: bool,
    /// The design and the focus after the last key of a word, while more may join its undo step.
    word_end: Option<Snapshot>,
    /// The index of the language that is shown.
    pub language: usize,
    /// Whether the item at the caret is shown as selected.
    pub shows_highlight: bool,
    /// The font that supplies typed letters that the chip lacks.
    letter_source: Option<LetterSource>,
    /// Whether an operation is going on at whose end the limits will be checked.
    is_check_due: bool,
    /// The pages that the operation has edited so far, which are mended at its end.
    edited_pages: Vec<PageId>,
    /// What was cut and is yet to be pasted. It keeps its links, which a copy does not.
    last_cut: Option<Clip>,
    /// Why an edit was taken back.
    refusal: Option<Fault>,
}

impl Editor {
    pub fn new(design: Design) -> Self {
        let backend = Arc::new(Backend::new(design.setup.clone()));
        let expansion = design.expand(&design.pages[0]);
        let grid = Grid::scrolled(&backend, &expansion.page, 0);
        let focus = Focus {
            page: design.pages[0].id,
            caret: GridPosition::default(),
            anchor: None,
            spacing: None,
            scroll: 0,
            draft: None,
        };
        let mut editor = Self {
            design,
            focus,
            cached_page_index: 0,
            history: History::default(),
            backend,
            expansion,
            has_drawn_on_row: false,
            grid,
            pen: Cell::default(),
            insert_mode: false,
            inserts_in_words: true,
            word_end: None,
            language: 0,
            shows_highlight: false,
            letter_source: None,
            is_check_due: false,
            edited_pages: Vec::new(),
            last_cut: None,
            refusal: None,
        };
        editor.go_to_first_letter();
        editor
    }

    /// Another editor at the same place in the same design, to try something out in. It has no
    /// history.
    pub fn fork(&self) -> Self {
        let mut fork =
            Self { focus: self.focus, language: self.language, ..Self::new(self.design.clone()) };
        fork.refresh();
        fork
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn focus(&self) -> Focus {
        self.focus
    }

    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    pub fn page_index(&self) -> usize {
        match self.design.pages.get(self.cached_page_index) {
            Some(page) if page.id == self.focus.page => self.cached_page_index,
            _ => self.design.page_index(self.focus.page).unwrap_or(0),
        }
    }

    /// The current page, expanded. The editor's strips, items and slots are those of this page.
    pub fn page(&self) -> &Page {
        &self.expansion.page
    }

    /// The current page as the design holds it, with its rows and the name of its master.
    pub fn source_page(&self) -> &Page {
        &self.design.pages[self.page_index()]
    }

    pub fn expansion(&self) -> &Expansion {
        &self.expansion
    }

    /// What the current strip was made from.
    pub fn origin(&self) -> Option<Origin> {
        Some(self.expansion.strips.get(self.strip()?)?.origin)
    }

    /// Whether an edit since the last call could not be kept, because it drew on cells that a row
    /// or a grid lays out.
    pub fn take_drawn_on_row(&mut self) -> bool {
        std::mem::take(&mut self.has_drawn_on_row)
    }

    pub fn cell(&self, spot: GridPosition) -> Cell {
        self.grid.cell(self.page(), spot)
    }

    fn row_cells(&self, row: usize, columns: Range<usize>) -> Vec<Cell> {
        columns.map(|column| self.cell(GridPosition { row, column })).collect()
    }

    fn shown_language(&self) -> usize {
        self.language.min(self.design.menu.language_count() - 1)
    }

    /// What to compile for, to show what is being edited.
    pub fn menu_state(&self) -> MenuState {
        // An icon shows its label only while it is selected.
        let selected =
            self.item().filter(|_| self.shows_highlight || self.grid_at_caret().is_some());
        let page_position =
            PagePosition { page: self.focus.page, scroll: self.focus.scroll, selected };
        MenuState {
            language: self.shown_language(),
            selects_first: false,
            page_position: Some(page_position),
        }
    }

    /// The selection, or the caret's cell.
    pub fn area(&self) -> Area {
        Area::spanning(self.focus.anchor.unwrap_or(self.focus.caret), self.focus.caret)
    }

    /// The strip that the caret is in or that was picked. There is none below the end of the page.
    pub fn strip(&self) -> Option<usize> {
        let line = self.grid.rows[self.focus.caret.row].lines.start;
        self.focus
            .spacing
            .or_else(|| self.grid.layout.strips.iter().position(|lines| lines.contains(&line)))
    }

    /// Brings all that is derived into line with the design and the page.
    fn refresh(&mut self) {
        if !Arc::ptr_eq(&self.backend.setup, &self.design.setup) {
            self.backend = Arc::new(Backend::new(self.design.setup.clone()));
        }
        self.cached_page_index = self.page_index();
        self.expansion = self.design.expand(&self.design.pages[self.cached_page_index]);
        self.focus.page = self.page().id;
        self.grid = Grid::scrolled(&self.backend, self.page(), self.focus.scroll);
        self.confine_focus();
        if !self.design.has(self.pen.content) {
            self.pen.content = Default::default();
        }
        self.pen.style = self.design.menu.styles.with_overrides(self.pen.style);
    }

    /// Keeps the caret and the selection on the grid, and lets go of a spacing that is gone and
    /// of a draft that the caret has left.
    fn confine_focus(&mut self) {
        let Focus { caret, anchor, spacing, .. } = self.focus;
        self.focus.caret = self.grid.confine(caret);
        self.focus.anchor = anchor.map(|anchor| self.grid.confine(anchor));
        self.focus.spacing = spacing.filter(|&strip| {
            self.page().strips.get(strip).is_some_and(|strip| strip.as_text().is_none())
        });
        self.focus.draft = self.present_draft();
    }
}
