//! Opening bytes on the Bench and saving them, so that no work is lost.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use strum::IntoEnumIterator;

use super::App;
use super::dialog_stack::choice;
use super::file_choice::Output;
use crate::bench::{Bench, Surroundings};
use crate::chip::{Chip, Image, Run};
use crate::formats::memory::MemoryFormat;
use crate::gui::dialogs::FileRequest;
use crate::gui::state::{OpenBench, Tab, Workspace, waker};
use crate::import::FileKind;
use crate::util::file_names;

impl App {
    /// Opens `image` on the Bench. A first `edit` is made as a step to undo, and selected.
    pub(crate) fn open_as_bytes(&mut self, name: &str, image: Image, edit: Option<Run>) {
        let mut bench = Bench::of_image(name, image, &self.surroundings());
        bench.edit(edit.iter().flat_map(Run::iter));
        self.guard_bytes(move |app| {
            app.put_on_bench(bench.clone());
            if let (Some(open), Some(edit)) = (app.bench.get_mut(), &edit) {
                open.select(edit.addresses());
            }
        });
    }

    pub(super) fn open_page_as_bytes(&mut self, edit: Option<Run>) {
        let name = self.document.editor.page().name.clone();
        self.open_as_bytes(&name, self.derived.shown().linked.image.clone(), edit);
    }

    pub(super) fn open_run_as_bytes(&mut self) {
        let Some(text) = self.panels.play.bus_log() else { return };
        let bench = Bench::of_log("run", text, &self.surroundings());
        if let Some(bench) = self.notices.report(bench) {
            self.guard_bytes(move |app| app.put_on_bench(bench.clone()));
        }
    }

    pub(super) fn choose_and_open_bytes(&mut self) {
        let request = FileRequest::open("Open a file as bytes", &FileKind::memory_extensions());
        self.choose_input(request, |app, path| app.open_file_as_bytes(path, None));
    }

    /// Opens a file for `chip`, or for whichever it suits. One that cannot be read leaves the open
    /// bytes alone.
    pub(crate) fn open_file_as_bytes(&mut self, path: PathBuf, chip: Option<Chip>) {
        self.guard_bytes(move |app| {
            let (path, surroundings) = (path.clone(), app.surroundings());
            app.bench.read(waker(&app.ctx), move || Bench::open(&path, chip, &surroundings));
            app.enter_bench();
        });
    }

    pub(super) fn close_bytes(&mut self) {
        self.guard_bytes(|app| app.bench.replace(None));
    }

    /// The ROM of the open design, and the mode that it is shown in.
    fn surroundings(&self) -> Surroundings {
        let design = self.document.editor.design();
        let video = design.setup.modes[self.view.mode_in(design)].video.clone();
        Surroundings { rom: design.setup.font().rom.clone(), video }
    }

    fn put_on_bench(&mut self, bench: Bench) {
        self.bench.replace(Some(bench));
        self.enter_bench();
    }

    fn enter_bench(&mut self) {
        self.view.workspace = Workspace::Bench;
        self.preferences.tab.take_if(|tab| *tab == Tab::Board);
        self.panels.bench = Default::default();
        self.board.set_live(false);
    }

    /// Does `then` once changes to the open bytes are saved or given up.
    pub(super) fn guard_bytes(&mut self, then: impl Fn(&mut Self) + 'static) {
        let Some(bench) = self.bench.unsaved() else { return then(self) };
        let title = format!("Save the changes to the bytes of {}?", bench.name);
        let then = Rc::new(then);
        let after_saving = then.clone();
        let choices = vec![
            choice("Save", move |app| app.save_bytes_then(move |app| after_saving(app))),
            choice("Discard", move |app| then(app)),
        ];
        self.ask(title, "Otherwise they are lost.".into(), choices);
    }

    /// Saves the bytes in their own form, and does `then` if a file holds all of them.
    pub(super) fn save_bytes_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        match self.bench.get().and_then(|open| open.bench.own_file()) {
            Some((path, format)) => self.write_bytes(&path, format, then),
            None => self.save_bytes_as_then(then),
        }
    }

    pub(super) fn save_bytes_as_then(&mut self, then: impl FnOnce(&mut Self) + 'static) {
        let Some(OpenBench { bench, .. }) = self.bench.get() else { return };
        let usual = bench.whole_format();
        let formats = MemoryFormat::iter().filter(|&format| format != usual);
        let extensions: Vec<_> = [usual]
            .into_iter()
            .chain(formats)
            .flat_map(MemoryFormat::extensions)
            .copied()
            .collect();
        let name = file_names::portable(&bench.name);
        let name = Path::new(&name).with_extension(extensions[0]).display().to_string();
        let request = FileRequest::save("Save the bytes", &extensions, name);
        self.choose_output(request, Output::Bytes, move |app, path| {
            app.write_bytes(&path, MemoryFormat::named_by(&path).unwrap_or(usual), then);
        });
    }

    fn write_bytes(&mut self, path: &Path, format: MemoryFormat, then: impl FnOnce(&mut Self)) {
        let Some(OpenBench { bench, .. }) = self.bench.get_mut() else { return };
        let Some(backup) = self.notices.report(bench.save(path, format)) else { return };
        let name = path.file_name().unwrap_or_default().display();
        let kept = backup.as_deref().and_then(Path::file_name).map_or(String::new(), |name| {
            format!(". The file that was there is kept as {}", name.display())
        });
        match bench.loss(format) {
            Some(loss) if bench.is_unsaved() => self.notices.failure(format!(
                "Wrote {name}, but that form leaves out {loss}, so the changes are not saved \
                 yet{kept}"
            )),
            Some(loss) => self.notices.success(format!("Wrote {name}, without {loss}{kept}")),
            None => {
                self.notices.success(format!("Saved {name}{kept}"));
                then(self);
            }
        }
    }
}
