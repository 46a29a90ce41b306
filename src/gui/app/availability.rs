//! Which actions can be performed, and which are switched on.

use super::App;
use crate::design::{Effect, Styles};
use crate::gui::state::{Action, BoardLink, Tab, Tool, Workspace};
use crate::gui::widgets::ActionState;
use crate::signal::Wiring;
use crate::tv::Processor;

impl App {
    pub(super) fn state(&self, action: Action) -> ActionState {
        let subject = match action {
            _ if self.view.workspace == Workspace::Bench => None,
            Action::Undo => self.document.editor.undo_label(),
            Action::Redo => self.document.editor.redo_label(),
            _ => None,
        };
        ActionState { blocker: self.blocker(action), is_on: self.is_on(action), subject }
    }

    /// What would enable the action, if it is disabled.
    fn blocker(&self, action: Action) -> Option<&'static str> {
        let editor = &self.document.editor;
        let page = editor.page_index();
        let pages = editor.design().pages.len();
        let unless = |is_ready: bool, remedy| (!is_ready).then_some(remedy);
        match action {
            _ if self.view.workspace == Workspace::Bench && !action.suits_bench() => {
                self.bench_blocker(action)
            }
            Action::CompareWithSaved => {
                unless(self.document.path().is_some(), "Save the design first")
            }
            Action::CloseBytes | Action::DesignOfBytes => {
                unless(self.bench.get().is_some(), "No bytes are open")
            }
            Action::RunAsBytes => unless(self.panels.play.has_run(), "Go to Play first"),
            Action::PageAsBytes => unless(
                self.derived.compiled().is_settled(),
                "Wait a moment for the RAM to be laid out",
            ),
            Action::StepLog(stride, direction) => match self.bytes_in_view() {
                Some(open) if open.bench.log().is_some() => open.step_blocker(stride, direction),
                _ => Some("Open a log on the Bench first"),
            },
            Action::Wiring if self.chip_in_view() != editor.design().chip() => {
                Some("The drawing is of the design's chip. Go to Design first")
            }
            _ if action.needs_canvas() && self.view.workspace != Workspace::Design => {
                Some("Go to Design first")
            }
            Action::Undo => unless(editor.undo_label().is_some(), "There is nothing to undo"),
            Action::Redo => unless(editor.redo_label().is_some(), "Undo something first"),
            Action::DuplicateStrip | Action::DeleteStrip => {
                unless(editor.strip().is_some(), "Put the caret in a strip first")
            }
            Action::MoveStrip(direction) => unless(
                editor
                    .strip()
                    .and_then(|strip| direction.step(strip, editor.page().strips.len()))
                    .is_some(),
                "Put the caret in a strip that has a neighbour there",
            ),
            Action::Effect(_) | Action::ControlCodes | Action::Reveal => {
                unless(editor.design().chip().spec().has_effects, "Only the STV9410 has this")
            }
            Action::RemoveItem | Action::ShowHighlight => {
                unless(editor.item().is_some(), "Put the caret on an item first")
            }
            Action::RemoveField => {
                unless(editor.slot().is_some(), "Put the caret on a label or a field first")
            }
            Action::Restart | Action::SaveRun | Action::SaveScript => unless(
                self.view.workspace == Workspace::Play && self.panels.play.has_run(),
                "Go to Play first",
            ),
            Action::MakeStyle if editor.design().menu.styles.iter().count() == Styles::MOST => {
                Some("Delete a style first: there is no room for more")
            }
            Action::MakeStyle => unless(
                !editor.cell(editor.focus().caret).is_void(),
                "Put the caret on a cell that shows something first",
            ),
            Action::MakeMaster => {
                unless(editor.source_page().master.is_none(), "This page has a master already")
            }
            Action::Export(export) => export.blocker(&self.derived),
            Action::DeletePage => unless(pages > 1, "Add another page first: a design needs one"),
            Action::TurnPage(direction) | Action::MovePage(direction) => {
                unless(direction.step(page, pages).is_some(), "The list of pages ends here")
            }
            Action::AddToMaster(_) | Action::DetachMaster => {
                unless(editor.master().is_some(), "Give the page a master first")
            }
            Action::DetachRow => {
                unless(editor.is_caret_laid_out(), "Put the caret on a row or a grid first")
            }
            Action::CentrePage => {
                unless(editor.grid().inked(editor.page()).is_some(), "Type something first")
            }
            Action::DuplicateGlyph | Action::DeleteGlyph | Action::PlaceGlyph => {
                unless(self.view.glyph.is_some(), "Make a glyph first")
            }
            Action::Paint(_) => unless(
                self.view.workspace == Workspace::Glyphs || self.view.tools.canvas == Tool::Mosaic,
                "Go to Glyphs first",
            ),
            Action::PictureUse(Tool::Mosaic) => {
                unless(editor.design().chip().spec().has_mosaics, "Only the STV9410 has mosaics")
            }
            Action::Cut | Action::Copy | Action::Paste | Action::SelectAll => unless(
                !matches!(self.view.workspace, Workspace::Map | Workspace::Play),
                "Go to Design or Glyphs first",
            ),
            Action::ZoomIn | Action::ZoomOut | Action::ZoomToFit => {
                unless(self.view.workspace != Workspace::Play, "Go to Design or Glyphs first")
            }
            Action::MakePages => unless(
                !editor.items_without_pages().is_empty(),
                "Select items that only raise an event",
            ),
            Action::Upload | Action::Compare => {
                BoardLink::transfer_blocker(&self.derived, &self.preferences)
            }
            Action::Live
            | Action::TestConnection
            | Action::ReadBoard
            | Action::BoardAsBytes
            | Action::ImportBoard
            | Action::ReadRom
            | Action::TestCard => self.preferences.bridge_blocker(self.chip_in_view().wiring()),
            Action::SendTv if editor.design().tv.processor != Processor::Tea5040 => {
                Some("Choose the TEA5040 under TV first")
            }
            Action::SendTv => self.preferences.bridge_blocker(Wiring::NineBit),
            Action::Wiring => unless(
                self.preferences.bridge.bridge.can_drive(editor.design().chip().wiring()),
                "Choose a bridge that can drive this chip",
            ),
            Action::ForgetRom => {
                unless(editor.design().setup.own_font.is_some(), "The design uses it already")
            }
            Action::SaveLog | Action::ClearLog => {
                unless(!self.board.log.is_empty(), "Send something first")
            }
            Action::CancelUpload => unless(self.board.is_busy(), "Nothing is being sent"),
            Action::Disconnect => {
                unless(self.preferences.bridge.bridge.has_port(), "The virtual board has no port")
            }
            _ => None,
        }
    }

    fn is_on(&self, action: Action) -> Option<bool> {
        let preferences = &self.preferences;
        let editor = &self.document.editor;
        Some(match action {
            Action::InsertMode => editor.is_inserting(),
            Action::Flash => editor.pen.style.flash,
            Action::Effect(Effect::Cursor) => {
                editor.cell(editor.focus().caret).style.effects.has(Effect::Cursor)
            }
            Action::Effect(effect) => editor.pen.style.effects.has(effect),
            Action::ControlCodes => preferences.shows_control_codes,
            Action::Reveal => self.view.reveals,
            Action::Outline => preferences.shows_outline,
            Action::IdealPicture => self.view.shows_ideal,
            Action::ShowBytes => preferences.shows_bytes,
            Action::Tube => preferences.shows_tube,
            Action::Enter(space) => self.view.workspace == space,
            Action::PlayBesideMap => self.panels.map.plays && self.view.workspace == Workspace::Map,
            Action::ShowTab(Tab::Memory) if self.view.workspace == Workspace::Bench => {
                preferences.tab != Some(Tab::Board)
            }
            Action::ShowTab(tab) => preferences.tab == Some(tab),
            Action::Grid => preferences.shows_grid,
            Action::Guides => preferences.shows_guides,
            Action::Marks => preferences.shows_marks,
            Action::AllModes => {
                self.panels.canvas.shows_all_modes && self.view.workspace == Workspace::Design
            }
            Action::LightTheme => preferences.is_light,
            Action::Paint(action) => self.view.tools.is_on(action)?,
            Action::PictureUse(tool) => {
                self.view.tools.canvas == tool && self.view.workspace == Workspace::Design
            }
            Action::ShowHighlight => editor.shows_highlight,
            Action::Listed => editor
                .strip()
                .and_then(|strip| editor.page().text(strip))
                .is_some_and(|text| text.listed),
            Action::Live => self.board.is_live,
            Action::Blanking => preferences.shows_blanking,
            _ => return None,
        })
    }
}
