//! What the window's actions mean while the Bench is in view.

use std::path::Path;

use super::App;
use super::file_choice::Output;
use crate::bench::Bench;
use crate::chip::Chip;
use crate::export::pictures::Viewpoint;
use crate::gui::dialogs::{FileRequest, Origin};
use crate::gui::state::{Action, Export, OpenBench, Stride, Vertical, Workspace, waker};
use crate::import::{Import, MemoryImport};
use crate::signal::hex_bytes;
use crate::tv::VideoInput;
use crate::util::file_names;

impl App {
    /// The open bytes, if the Bench is in view.
    pub(super) fn bytes_in_view(&self) -> Option<&OpenBench> {
        self.bench.get().filter(|_| self.view.workspace == Workspace::Bench)
    }

    /// The chip that a board is taken to have.
    pub(super) fn chip_in_view(&self) -> Chip {
        let of_design = self.document.editor.design().chip();
        self.bytes_in_view().map_or(of_design, |open| open.bench.chip())
    }

    pub(super) fn change_bytes(&mut self, change: impl FnOnce(&mut Bench)) {
        if let Some(open) = self.bench.get_mut() {
            change(&mut open.bench);
        }
    }

    pub(super) fn copy_bytes(&self) {
        if let Some(open) = self.bench.get() {
            self.ctx.copy_text(hex_bytes(&open.selected_bytes()));
        }
    }

    pub(super) fn step_log(&mut self, stride: Stride, direction: Vertical) {
        if let Some(open) = self.bench.get_mut()
            && let Some(writes) = open.after(stride, direction)
        {
            open.go_to(writes);
        }
    }

    /// Offers the import of the open bytes, with their edits.
    pub(super) fn make_design_of_bytes(&mut self) {
        let Some(OpenBench { bench, .. }) = self.bench.get() else { return };
        let mut memory = MemoryImport::new(bench.to_dump(), &self.document.editor.design().setup);
        memory.video = bench.surroundings().video.clone();
        self.offer_import(Origin::Ready("the Bench's bytes", Box::new(Import::Memory(memory))));
    }

    /// Writes the screen as the Bench shows it, as a still or as one period of flashing.
    pub(super) fn export_bench_screen(&mut self, export: Export) {
        let Some(open) = self.bench.get() else { return };
        let preview = self.panels.bench.screen.preview(open, &self.view);
        let (backdrop, extensions) = (self.view.backdrop.clone(), export.extensions());
        let name = Path::new(&file_names::portable(&open.bench.name)).with_extension(extensions[0]);
        let request =
            FileRequest::save("Export the screen", &extensions, name.display().to_string());
        self.choose_output(request, Output::Other, move |app, path| {
            app.exports.write(waker(&app.ctx), path, move || {
                let video_input = VideoInput::new(preview.tuning(&backdrop));
                match export {
                    Export::Flashing => Viewpoint::Screen(&video_input).flashing(&preview),
                    _ => Viewpoint::Screen(&video_input).still(&preview, 0),
                }
            });
        });
    }

    /// What would enable an action that elsewhere is for the design. On the Bench, some of those
    /// are for the bytes.
    pub(super) fn bench_blocker(&self, action: Action) -> Option<&'static str> {
        let unless = |is_ready: bool, remedy| (!is_ready).then_some(remedy);
        let blocker: &dyn Fn(&Bench) -> _ = match action {
            Action::Undo => &|bench| unless(bench.can_undo(), "There is nothing to undo"),
            Action::Redo => &|bench| unless(bench.can_redo(), "Undo something first"),
            Action::Find => {
                &|bench| unless(bench.log().is_some(), "Only a log has writes to search")
            }
            Action::Upload | Action::Compare | Action::Live => {
                &|bench| self.preferences.bridge_blocker(bench.chip().wiring())
            }
            Action::Save
            | Action::SaveAs
            | Action::Export(Export::Picture | Export::Flashing)
            | Action::Copy
            | Action::Paste
            | Action::ZoomIn
            | Action::ZoomOut
            | Action::ZoomToFit => &|_| None,
            _ => return Some("Go to Design first"),
        };
        self.bench.get().map_or(Some("Open some bytes first"), |open| blocker(&open.bench))
    }
}
