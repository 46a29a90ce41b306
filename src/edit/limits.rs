//! Keeps edits within the limits on reading, so that whatever is made here opens again.

use super::Editor;
use crate::design::{Design, file};
use crate::util::Fault;

impl Editor {
    /// Runs `edits`, and takes all of them back if the design ends up over a limit.
    pub(super) fn within_limits<T>(&mut self, edits: impl FnOnce(&mut Self) -> T) -> T {
        self.checked_by(Design::check_limits_after, edits)
    }

    /// Runs `edits`, and takes all of them back if the design could then not be saved. This finds
    /// a file that is too large as well, but is too slow for a key press.
    pub fn if_savable<T>(&mut self, edits: impl FnOnce(&mut Self) -> T) -> T {
        self.checked_by(|design, _| file::to_readable_text(design).map(drop), edits)
    }

    /// Why an edit was taken back, if one was since the last call.
    pub fn take_refusal(&mut self) -> Option<Fault> {
        self.refusal.take()
    }

    /// Only the outermost of nested calls checks, because an operation's later edits build on its
    /// earlier ones. `check` is given the design after the edits, and the one before them.
    fn checked_by<T>(
        &mut self,
        check: fn(&Design, &Design) -> Result<(), Fault>,
        edits: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if self.is_check_due {
            return edits(self);
        }
        let (before, mark) = (self.snapshot(), self.history.mark());
        self.is_check_due = true;
        let result = edits(self);
        self.is_check_due = false;
        if self.mend_edited_pages(&before.design) && self.design == before.design {
            self.history.go_back_to(mark);
            self.design = before.design;
            return result;
        }
        if self.design.is_shared_with(&before.design) {
            return result;
        }
        match check(&self.design, &before.design) {
            Ok(()) => self.history.forget_future(),
            Err(fault) => {
                self.history.go_back_to(mark);
                self.restore(Some(before));
                self.refusal = Some(fault);
            }
        }
        result
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::chip::Chip;
    use crate::design::menu::Value;
    use crate::design::{Cell, Page, PageId, Strip, Text, limits};
    use crate::edit::FieldKind;

    /// Fails unless `operation` is refused for `things` and leaves no trace, even in the history.
    fn assert_refused(design: Design, things: &str, operation: impl FnOnce(&mut Editor)) {
        let mut editor = Editor::new(design.clone());
        editor.rename_page("Renamed");
        editor.undo();
        let focus = editor.focus();
        operation(&mut editor);
        let refusal = editor.take_refusal().expect("it is refused").cause;
        assert!(refusal.contains(things), "{refusal}");
        assert!(*editor.design() == design && editor.focus().page == focus.page);
        assert_eq!((editor.undo_label(), editor.redo_label()), (None, Some("Rename page")));
        editor.redo();
        assert!(editor.page().name == "Renamed" && editor.take_refusal().is_none());
    }

    #[test]
    fn a_page_too_many_is_taken_back() {
        let mut design = Editor::starter(Chip::Stv9421);
        let page = |id| Arc::new(Page::new(PageId(id), id.to_string()));
        design.pages.extend((1..).map(page).take(limits::PAGES.most - 2));
        let mut editor = Editor::new(design);
        editor.add_page();
        assert!(editor.take_refusal().is_none());
        let full = editor.design();
        assert_refused(full.clone(), "pages", Editor::add_page);
        assert_refused(full.clone(), "pages", Editor::duplicate_page);
        assert_refused(full.clone(), "pages", |editor| {
            editor.add_pages("Import", &Design::empty(Chip::Stv9421));
        });
    }

    #[test]
    fn an_operation_of_several_edits_is_taken_back_whole() {
        let mut design = Editor::starter(Chip::Stv9421);
        let values = (0..limits::VALUES.most).map(|number| Value::new(number.to_string()));
        design.menu_mut().values.extend(values);
        assert_refused(design, "values", |editor| editor.make_field(FieldKind::Number));
    }

    #[test]
    fn a_strip_or_a_cell_too_many_is_taken_back() {
        let mut design = Editor::starter(Chip::Stv9421);
        let strips = &mut design.page_mut(0).strips;
        strips.resize(limits::PAGE_STRIPS.most, Arc::new(Strip::spacing(1)));
        assert_refused(design.clone(), "strips on one page", Editor::insert_text_strip);
        assert_refused(design, "strips on one page", Editor::duplicate_strip);

        let mut design = Design::empty(Chip::Stv9421);
        let letter = Cell { content: crate::design::Content::Letter('a'), ..Cell::default() };
        let text = Text { cells: vec![letter; limits::STRIP_CELLS.most], ..Text::default() };
        design.page_mut(0).strips.push(Arc::new(Strip::Text(text)));
        assert_refused(design, "cells in one strip", |editor| {
            editor.insert_mode = true;
            editor.type_text("b");
        });
    }

    #[test]
    fn a_design_that_would_not_open_again_is_taken_back() {
        let mut twins = Design::empty(Chip::Stv9421);
        twins.pages.push(twins.pages[0].clone());
        assert_refused(Editor::starter(Chip::Stv9421), "would not open again", |editor| {
            editor.if_savable(|editor| editor.replace_design("Import", twins));
        });
    }
}
