//! Carries edits of the shown image's bytes back to the design.

use super::App;
use crate::edit::WordEdit;

impl App {
    /// Makes the edits in turn. The first that no design builds ends them, and is explained.
    pub(super) fn edit_words(&mut self, edits: Vec<WordEdit>) {
        for edit in edits {
            self.update_derived();
            let (compiled, shown) = (self.derived.compiled(), self.derived.shown());
            if let Err(refusal) = self.document.editor.edit_word(compiled, shown.view, edit) {
                self.view.refusal = Some((refusal, shown.revision));
                if edit.stays {
                    self.view.byte = Some(edit.first_address());
                }
                return;
            }
        }
    }
}
