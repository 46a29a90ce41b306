//! Files other than the design's own, coming in and going out.

use std::path::Path;

use eframe::egui::{Color32, ColorImage};

use super::App;
use super::dialog_stack::Dialog;
use super::file_choice::Output;
use crate::chip::{Image, Rom, screen};
use crate::compile::View;
use crate::export::ImageFormat;
use crate::font::Font;
use crate::formats::foreign::Foreign;
use crate::formats::memory::MemoryFormat;
use crate::formats::picture;
use crate::formats::texts::TextsFormat;
use crate::gui::dialogs::{Applied, FileRequest, ImportDialog, Origin};
use crate::gui::state::{Action, Export, ExportSource, ReadPurpose, Readback, Tab, waker};
use crate::import::{FileKind, Import, MemoryImport, PictureImport, backdrop};
use crate::util::files;
use crate::video::{Backdrop, Capture};

impl App {
    pub(super) fn offer_import(&mut self, origin: Origin) {
        let dialog = ImportDialog::new(origin, &self.document.editor, &self.ctx);
        self.dialogs.push(Dialog::Import(Box::new(dialog)));
    }

    pub(super) fn note_import(&mut self, applied: Applied) {
        if let Some(path) = applied.file {
            self.inputs.add_import(path, applied.was_glyphs);
        }
        if applied.has_replaced_design {
            self.document.mark_unrelated();
        }
    }

    pub(super) fn choose_and_import(&mut self) {
        let request = FileRequest::open("Import a file", &importable_extensions());
        self.choose_input(request, |app, path| app.import(&path));
    }

    pub(super) fn choose_picture(&mut self) {
        let request = FileRequest::open("Add a picture", picture::EXTENSIONS);
        self.choose_input(request, |app, path| app.import(&path));
    }

    /// Imports a file of an outside format, and opens any other as a design. The content tells
    /// which it is, or else the extension.
    pub(crate) fn open_or_import(&mut self, path: &Path) {
        let is_outside = match files::read(path).ok().and_then(|bytes| Foreign::of(&bytes)) {
            Some(kind) => kind != Foreign::DESIGN,
            None => importable_extensions().contains(&files::extension(path).as_str()),
        };
        if is_outside {
            self.import(path);
        } else {
            self.open(path);
        }
    }

    fn import(&mut self, path: &Path) {
        match files::read(path) {
            Ok(bytes) => match TextsFormat::of(path, &bytes) {
                Some(format) => self.offer_translations(path, format, &bytes),
                None => self.offer_import(Origin::File(path.to_owned(), bytes.into())),
            },
            Err(error) => self.notices.failure(error),
        }
    }

    pub(super) fn import_pasted_picture(&mut self, image: &ColorImage) {
        let pixels = image.pixels().iter().map(Color32::to_srgba_unmultiplied);
        match picture::of_pixels(image.resolution(), pixels) {
            Ok(picture) => {
                let setup = &self.document.editor.design().setup;
                let import = Import::Picture(PictureImport::new("picture", picture, &[], setup));
                self.offer_import(Origin::Ready("the pasted picture", Box::new(import)));
            }
            Err(error) => self.notices.failure(error),
        }
    }

    pub(super) fn choose_backdrop(&mut self) {
        let request = FileRequest::open("Choose a backdrop", &backdrop::extensions());
        self.choose_input(request, |app, path| {
            match backdrop::open(&path, Capture::USUAL_RATE_HZ) {
                Ok(backdrop) => {
                    if let Backdrop::Capture(_) = backdrop {
                        // A capture's sample rate is set there.
                        app.preferences.tab = Some(Tab::Tv);
                    }
                    app.view.backdrop = backdrop;
                    app.inputs.backdrop = Some(path);
                }
                Err(error) => app.notices.failure(error),
            }
        });
    }

    pub(super) fn use_readback(&mut self, readback: Readback) {
        match readback {
            Readback::Image(ReadPurpose::Import, image) => self.import_board_image(image),
            Readback::Image(ReadPurpose::Save, image) => self.save_board_image(image),
            Readback::Image(ReadPurpose::OpenAsBytes, image) => {
                self.open_as_bytes("board", image, None);
            }
            Readback::Rom(rom) => self.embed_rom(rom),
        }
    }

    fn import_board_image(&mut self, image: Image) {
        let memory = MemoryImport::new(image.into(), &self.document.editor.design().setup);
        self.offer_import(Origin::Ready("what the board holds", Box::new(Import::Memory(memory))));
    }

    fn save_board_image(&mut self, image: Image) {
        let extensions = ["hex", "s19", "bin", "i2c"];
        let request =
            FileRequest::save("Save what the board holds", &extensions, "board.hex".into());
        self.choose_output(request, Output::Other, |app, path| {
            let format = MemoryFormat::named_by(&path).unwrap_or(MemoryFormat::IntelHex);
            app.exports.write(waker(&app.ctx), path, move || {
                let screen = screen::of_image(&image, &Default::default());
                ImageFormat::Memory(format).of_dump(&image.into(), &screen)
            });
        });
    }

    /// Puts a ROM into the design, unless the chip was changed while the ROM was being read.
    fn embed_rom(&mut self, rom: Rom) {
        let editor = &mut self.document.editor;
        if rom.chip() == editor.design().chip() {
            let font = Font { rom, ..editor.design().setup.font().clone() }.unless_stand_in();
            editor.edit("Embed the ROM", |design| design.setup_mut().own_font = font);
        }
    }

    pub(super) fn export(&mut self, export: Export) {
        let editor = &self.document.editor;
        let source = ExportSource {
            design: editor.design().clone(),
            language: editor.menu_state().language,
            view: View { page: editor.page_index(), mode: self.view.mode_in(editor.design()) },
            backdrop: self.view.backdrop.clone(),
            shows_ideal: self.view.shows_ideal,
        };
        let stem = match (export, self.document.path().and_then(Path::file_stem)) {
            (Export::Firmware, _) => "osd_menu".into(),
            (_, Some(stem)) => stem.to_string_lossy(),
            (_, None) => "menu".into(),
        };
        let title = Action::Export(export).entry().label.trim_end_matches('…');
        let extensions = export.extensions();
        let request = FileRequest::save(title, &extensions, format!("{stem}.{}", extensions[0]));
        let output = match export {
            Export::Glyphs(_) => Output::Glyphs,
            Export::Firmware => Output::Firmware,
            _ => Output::Other,
        };
        self.choose_output(request, output, move |app, path| {
            app.exports.start(waker(&app.ctx), move || export.write(&source, &path));
        });
    }

    pub(super) fn save_bus_log(&mut self) {
        let text = self.board.log_text();
        let request = FileRequest::save("Save the bus log", &["i2c"], "bus.i2c".into());
        self.choose_output(request, Output::Other, |app, path| {
            app.exports.write(waker(&app.ctx), path, || text.into());
        });
    }

    pub(super) fn save_run(&mut self) {
        let Some(recording) = self.panels.play.recording() else { return };
        let backdrop = self.view.backdrop.clone();
        let request = FileRequest::save("Save the run", &["gif"], "run.gif".into());
        self.choose_output(request, Output::Other, |app, path| {
            app.exports.write(waker(&app.ctx), path, move || recording.to_gif(&backdrop));
        });
    }
}

fn importable_extensions() -> Vec<&'static str> {
    let mut extensions = FileKind::extensions();
    extensions.extend(TextsFormat::EXTENSIONS);
    extensions.sort_unstable();
    extensions.dedup();
    extensions
}
