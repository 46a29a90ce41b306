//! The one door for changes to the design, which makes each a step that can be undone.

use std::sync::Arc;

use super::history::Snapshot;
use super::write_back::{Outcome, write_back};
use super::{Editor, Focus, GridPosition, additions};
use crate::design::{Design, Page, Setup};

impl Editor {
    /// Changes the design as one step that can be undone, under the name `label`. The caret stays
    /// with its text if the page moves. A change that takes the design over a limit is taken back,
    /// and [`Editor::take_refusal`] says why.
    pub fn edit<T>(&mut self, label: &'static str, change: impl FnOnce(&mut Design) -> T) -> T {
        let focus = self.focus;
        let old_strip_count = self.page().strips.len();
        let old_origin = self.grid.origin;
        let strip = self.grid.rows[focus.caret.row].strip;
        let result = self.edit_in_place(label, change);
        if self.page().strips.len() == old_strip_count
            && let Some(row) = strip.and_then(|strip| self.grid.row_of(strip))
        {
            let follow = |spot: GridPosition| GridPosition {
                row: (spot.row + row).saturating_sub(focus.caret.row),
                column: (spot.column + self.grid.origin).saturating_sub(old_origin),
            };
            self.focus = Focus {
                caret: follow(focus.caret),
                anchor: focus.anchor.map(follow),
                ..self.focus
            };
            self.confine_focus();
        }
        result
    }

    pub fn set_setup(&mut self, label: &'static str, setup: Setup) {
        if setup != *self.design.setup {
            self.edit(label, |design| design.setup = Arc::new(setup));
        }
    }

    /// Like [`Editor::edit`], for a change to the expanded current page. A change to what the page
    /// has from its master goes to the master.
    pub fn edit_page<T>(&mut self, label: &'static str, change: impl FnOnce(&mut Page) -> T) -> T {
        let (result, apply) = self.page_edit(change);
        self.has_drawn_on_row |= self.edit(label, apply) == Outcome::Partial;
        result
    }

    /// Like [`Editor::edit_page`], for a change that moves nothing on the screen.
    pub(super) fn edit_page_in_place(
        &mut self,
        label: &'static str,
        change: impl FnOnce(&mut Page),
    ) {
        let ((), apply) = self.page_edit(change);
        self.has_drawn_on_row |= self.edit_in_place(label, apply) == Outcome::Partial;
    }

    /// Makes `change` to a copy of the expanded page. Returns its result, and what does the same to
    /// the design.
    fn page_edit<T, F: FnOnce(&mut Page) -> T>(
        &mut self,
        change: F,
    ) -> (T, impl FnOnce(&mut Design) -> Outcome + use<T, F>) {
        self.edited_pages.push(self.focus.page);
        let (index, old) = (self.page_index(), self.expansion.clone());
        let mut new = Page::clone(&old.page);
        let result = change(&mut new);
        (result, move |design: &mut Design| write_back(design, index, &old, new))
    }

    /// Like [`Editor::edit`], for a change to the current page as the design holds it.
    pub fn edit_source_page<T>(
        &mut self,
        label: &'static str,
        change: impl FnOnce(&mut Page) -> T,
    ) -> T {
        let index = self.page_index();
        self.edited_pages.push(self.focus.page);
        self.edit(label, |design| change(design.page_mut(index)))
    }

    /// Like [`Editor::edit`], for a change that moves nothing on the screen.
    pub(super) fn edit_in_place<T>(
        &mut self,
        label: &'static str,
        change: impl FnOnce(&mut Design) -> T,
    ) -> T {
        self.within_limits(|editor| {
            let before = editor.snapshot();
            let result = change(&mut editor.design);
            if editor.design == before.design {
                editor.design = before.design;
            } else {
                if let Some(source) = &editor.letter_source {
                    additions::supply_letters(&mut editor.design, Some(&before.design), source);
                }
                editor.carry_pen_over(&before.design.menu.styles);
                editor.history.record(label, before);
                editor.refresh();
            }
            result
        })
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Snapshot { design: self.design.clone(), focus: self.focus }
    }

    pub(super) fn restore(&mut self, snapshot: Option<Snapshot>) {
        if let Some(Snapshot { design, focus }) = snapshot {
            let old = std::mem::replace(&mut self.design, design);
            self.carry_pen_over(&old.menu.styles);
            self.focus = focus;
            self.refresh();
        }
    }

    pub fn undo(&mut self) {
        self.last_cut = None;
        let snapshot = self.history.undo(self.snapshot());
        self.restore(snapshot);
    }

    pub fn redo(&mut self) {
        let snapshot = self.history.redo(self.snapshot());
        self.restore(snapshot);
    }

    pub fn undo_label(&self) -> Option<&'static str> {
        self.history.undo_label()
    }

    pub fn redo_label(&self) -> Option<&'static str> {
        self.history.redo_label()
    }

    /// Makes all edits until [`Editor::end_gesture`] one step to undo.
    pub fn begin_gesture(&mut self) {
        self.history.begin_gesture();
    }

    pub fn end_gesture(&mut self) {
        self.history.forget_if_unchanged(&self.design);
        self.history.end_gesture();
    }

    /// Takes back what the gesture has done so far, so that a drag can draw its result afresh in
    /// each frame.
    pub fn rewind_gesture(&mut self) {
        let snapshot = self.history.rewind_gesture();
        self.restore(snapshot);
    }
}
