//! Handing the design out in other forms. The slow part of each runs off the drawing thread.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};

use strum::IntoEnumIterator;

use super::actions::Action;
use super::desk::Desk;
use super::dialogs::FileRequest;
use crate::compile::{Compiled, Scene, View};
use crate::design::Design;
use crate::export::pictures::Viewpoint;
use crate::export::{Checked, CodeLanguage, GlyphFormat, ImageFormat, firmware};
use crate::formats::memory::MemoryFormat;
use crate::preview::Preview;
use crate::tv::VideoInput;
use crate::util::files;
use crate::video::Backdrop;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    /// In the form that the file's name says.
    Image,
    Code(CodeLanguage),
    Firmware,
    Picture,
    Flashing,
    AllPages,
    Glyphs(GlyphFormat),
}

struct Subject {
    design: Design,
    scene: Scene,
    view: View,
    backdrop: Backdrop,
}

impl Export {
    pub fn blocker(self, compiled: &Compiled) -> Option<&'static str> {
        match self {
            Self::Image | Self::Code(_) | Self::Firmware if compiled.has_errors() => {
                Some("Mend the errors under Problems first")
            }
            Self::Glyphs(_) if compiled.design().glyphs.iter().len() == 0 => {
                Some("Make a glyph first")
            }
            _ => None,
        }
    }

    fn extensions(self) -> Vec<&'static str> {
        match self {
            Self::Image => MemoryFormat::iter().map(|form| form.extensions()[0]).collect(),
            Self::Code(language) => ImageFormat::Code(language).extensions().into(),
            Self::Firmware => vec!["c"],
            Self::Picture | Self::AllPages => vec!["png"],
            Self::Flashing => vec!["gif"],
            Self::Glyphs(form) => vec![form.extension()],
        }
    }

    fn write(
        self,
        Subject { design, scene, view, backdrop }: &Subject,
        path: &Path,
    ) -> Result<String, String> {
        let checked = Checked::new(design, scene.language);
        let preview_of = |page| Preview::of_page(checked.compiled(), View { page, ..*view });
        let preview = preview_of(view.page);
        let video_input = LazyCell::new(|| VideoInput::new(preview.tuning(backdrop)));
        let bytes = match self {
            Self::Image | Self::Code(_) => {
                let format = ImageFormat::named_by(path)
                    .unwrap_or(ImageFormat::Memory(MemoryFormat::IntelHex));
                format.of_page(&checked, *view).map_err(super::widgets::sentence)?
            }
            Self::Firmware => return write_firmware(&checked, path),
            Self::Picture => Viewpoint::Screen(&video_input).still(&preview, 0),
            Self::Flashing => Viewpoint::Screen(&video_input).flashing(&preview),
            Self::AllPages => Viewpoint::Screen(&video_input).sheet(
                design.pages.len(),
                preview.screen.picture,
                0,
                preview_of,
            ),
            Self::Glyphs(form) => form.write(design).map_err(super::widgets::sentence)?,
        };
        write_file(path, &bytes)
    }
}

/// The files have fixed names, and the user has agreed to replace only the `chosen` one.
fn write_firmware(design: &Checked, chosen: &Path) -> Result<String, String> {
    let folder = chosen.parent().unwrap_or(chosen);
    let source = chosen.with_file_name("osd_menu.c");
    if source != chosen && source.exists() {
        return Err(format!(
            "The menu is always written as {}. Choose that file to replace it.",
            source.display()
        ));
    }
    let program = design.program().map_err(super::widgets::sentence)?;
    firmware::write(&program, folder, false).map_err(|error| error.to_string())?;
    Ok(format!("Wrote osd_menu.c and osd_menu.h to {}", folder.display()))
}

fn write_file(path: &Path, bytes: &[u8]) -> Result<String, String> {
    files::write(path, bytes)
        .map(|()| format!("Wrote {}", path.display()))
        .map_err(|error| error.to_string())
}

impl Desk {
    /// `work` gives the good news, or the failure.
    pub fn in_background(
        &mut self,
        work: impl FnOnce() -> Result<String, String> + Send + 'static,
    ) {
        let news = self.news.0.clone();
        let ctx = self.ctx.clone();
        self.jobs.retain(|job| !job.is_finished());
        self.jobs.push(std::thread::spawn(move || {
            // Nobody listens once the window has closed.
            _ = news.send(work());
            ctx.request_repaint();
        }));
    }

    pub fn write_in_background(
        &mut self,
        path: PathBuf,
        make: impl FnOnce() -> Vec<u8> + Send + 'static,
    ) {
        self.in_background(move || write_file(&path, &make()));
    }

    pub fn hear_news(&mut self) {
        for news in self.news.1.try_iter().collect::<Vec<_>>() {
            if let Some(text) = self.notices.report(news) {
                self.notices.good(text);
            }
        }
    }

    pub fn export(&mut self, export: Export) {
        let design = self.work.editor.design().clone();
        let editor = &self.work.editor;
        let subject = Subject {
            scene: Scene::opening(editor.scene().language),
            view: self.work.shown().view,
            backdrop: self.backdrop.clone(),
            design,
        };
        let stem = self
            .work
            .path
            .as_ref()
            .and_then(|path| path.file_stem())
            .map_or("menu".into(), |stem| stem.to_string_lossy());
        let extensions = export.extensions();
        let stem = if export == Export::Firmware { "osd_menu" } else { &stem };
        let request = FileRequest::save(
            Action::Export(export).entry().label.trim_end_matches('…'),
            &extensions,
            format!("{stem}.{}", extensions[0]),
        );
        self.choose_file(request, move |desk, path| {
            desk.in_background(move || export.write(&subject, &path));
        });
    }
}
