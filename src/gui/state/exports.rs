//! Handing the design out in other forms. The slow part of each runs off the drawing thread.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};

use strum::{IntoEnumIterator, VariantArray};

use super::derived::{Derived, Readiness};
use super::notices::{Notices, sentence};
use crate::compile::View;
use crate::design::Design;
use crate::edit::typed_texts;
use crate::export::pictures::Viewpoint;
use crate::export::{Checked, CodeLanguage, GlyphFormat, ImageFormat, firmware, map, review};
use crate::formats::memory::MemoryFormat;
use crate::formats::texts::TextsFormat;
use crate::preview::Preview;
use crate::preview::text::TextReader;
use crate::translation;
use crate::tv::VideoInput;
use crate::util::files;
use crate::util::task::{Task, Wake};
use crate::util::text::counted;
use crate::video::Backdrop;

/// A kind of file that the File menu offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    /// The memory image, in the format that the file's name says.
    Image,
    Code(CodeLanguage),
    Firmware,
    Picture,
    Flashing,
    Text,
    AllPages,
    Map,
    Review,
    Glyphs(GlyphFormat),
    /// The texts for translators, in the format that the file's name says.
    Texts,
}

/// What an export is made from, as it was when the user asked for the export.
pub struct ExportSource {
    pub design: Design,
    pub language: usize,
    pub view: View,
    pub backdrop: Backdrop,
    pub shows_ideal: bool,
}

impl Export {
    /// What would make the export possible, if something is known to stand in its way.
    /// [`Export::write`] has the last word, since it checks the design afresh.
    pub fn blocker(self, derived: &Derived) -> Option<&'static str> {
        match self {
            Self::Image | Self::Code(_) | Self::Firmware
                if derived.readiness() == Readiness::HasErrors =>
            {
                Some(Readiness::MEND_ERRORS)
            }
            Self::Glyphs(_) if derived.compiled().design().glyphs.iter().len() == 0 => {
                Some("Make a glyph first")
            }
            _ => None,
        }
    }

    /// The extensions that the file may have, with the usual one first.
    pub fn extensions(self) -> Vec<&'static str> {
        match self {
            Self::Image => MemoryFormat::iter().map(|format| format.extensions()[0]).collect(),
            Self::Code(language) => ImageFormat::Code(language).extensions().into(),
            Self::Firmware => vec!["c"],
            Self::Picture | Self::AllPages => vec!["png"],
            Self::Flashing => vec!["gif"],
            Self::Text => vec!["txt"],
            Self::Map => vec!["svg"],
            Self::Review => vec!["html"],
            Self::Glyphs(format) => vec![format.extension()],
            Self::Texts => TextsFormat::VARIANTS.iter().map(|format| format.extension()).collect(),
        }
    }

    /// Makes and writes the file, and returns the text of a notice either way.
    pub fn write(
        self,
        ExportSource { design, language, view, backdrop, shows_ideal }: &ExportSource,
        path: &Path,
    ) -> Result<String, String> {
        let checked = Checked::new(design, *language);
        let failure = checked.compiled().failure(view.mode).filter(|_| !shows_ideal);
        let preview_of =
            |page| Preview::of_page(checked.compiled(), View { page, ..*view }).failing(failure);
        let preview = preview_of(view.page);
        let video_input = LazyCell::new(|| VideoInput::new(preview.tuning(backdrop)));
        let title = path.file_stem().unwrap_or_default().to_string_lossy();
        let bytes = match self {
            Self::Image | Self::Code(_) => {
                let format = ImageFormat::named_by(path)
                    .unwrap_or(ImageFormat::Memory(MemoryFormat::IntelHex));
                format.of_page(&checked, *view).map_err(sentence)?
            }
            Self::Firmware => return write_firmware(&checked, path),
            Self::Texts => return write_texts(design, *language, path),
            Self::Picture => Viewpoint::Screen(&video_input).still(&preview, 0),
            Self::Flashing => Viewpoint::Screen(&video_input).flashing(&preview),
            Self::Text => {
                TextReader::of_design(checked.compiled().design()).read(&preview).to_string().into()
            }
            Self::AllPages => Viewpoint::Screen(&video_input).sheet(
                design.pages.len(),
                preview.screen.picture,
                0,
                preview_of,
            ),
            Self::Map => map::svg(checked.compiled(), view.mode, &title).into(),
            Self::Review => review::html(&checked, view.mode, &title).into(),
            Self::Glyphs(format) => format.write(design).map_err(sentence)?,
        };
        write_file(path, &bytes)
    }
}

/// Writes the menu as C, into the folder of the `chosen` file. Its two files have fixed names.
fn write_firmware(design: &Checked, chosen: &Path) -> Result<String, String> {
    let folder = chosen.parent().unwrap_or(chosen);
    let program = design.program().map_err(sentence)?;
    firmware::write(&program, folder).map_err(|error| error.to_string())?;
    let wrote = format!(
        "Wrote osd_menu.c and osd_menu.h, with {} bytes of tables, to {}",
        program.table_bytes(),
        folder.display()
    );
    Ok([vec![wrote], firmware::warnings(&program)].concat().join("\n"))
}

/// Writes the texts. A catalogue holds the language that is shown, or the second in place of the
/// first.
fn write_texts(design: &Design, shown_language: usize, path: &Path) -> Result<String, String> {
    let format = TextsFormat::named_by(path).unwrap_or(TextsFormat::Workbook);
    let only = design.menu.languages.get(shown_language.max(1));
    let only = only.filter(|_| format == TextsFormat::Gettext).map(String::as_str);
    let table = translation::table(design, only);
    let wrote = write_file(path, &format.write(&table).map_err(sentence)?)?;
    let left_out = match typed_texts(design).len() {
        0 => String::new(),
        count => format!(". It lacks {}: see Languages.", counted(count, "typed text")),
    };
    Ok(format!("{wrote}, with {}{left_out}", table.columns.join(", ")))
}

fn write_file(path: &Path, bytes: &[u8]) -> Result<String, String> {
    files::write(path, bytes)
        .map(|()| format!("Wrote {}", path.display()))
        .map_err(|error| error.to_string())
}

/// The files that are being made and written.
#[derive(Default)]
pub struct Exports {
    /// Where the open design's last export went.
    pub last_folder: Option<PathBuf>,
    tasks: Vec<Task<Result<String, String>>>,
    /// The notice of the last failure, which the next success takes away.
    failure: Option<String>,
}

impl Exports {
    /// Runs `work`, which gives the text of a notice: of its success, or of its failure.
    pub fn start(
        &mut self,
        wake: Wake,
        work: impl FnOnce() -> Result<String, String> + Send + 'static,
    ) {
        self.tasks.push(Task::spawn(wake, |_| work()));
    }

    /// Writes the bytes that `make` gives to `path`.
    pub fn write(
        &mut self,
        wake: Wake,
        path: PathBuf,
        make: impl FnOnce() -> Vec<u8> + Send + 'static,
    ) {
        self.start(wake, move || write_file(&path, &make()));
    }

    /// Gives a notice for each export that has ended.
    pub fn poll(&mut self, notices: &mut Notices) {
        for task in &mut self.tasks {
            match task.poll() {
                Some(Ok(Ok(success))) => {
                    if let Some(failure) = self.failure.take() {
                        notices.withdraw(failure);
                    }
                    notices.success(success);
                }
                Some(Ok(Err(failure))) => notices.failure(self.failure.insert(failure)),
                Some(Err(panic)) => notices.failure(panic),
                None => {}
            }
        }
        self.tasks.retain(Task::is_running);
    }
}

/// Finishes every export that has begun: none of them heeds a cancellation.
impl Drop for Exports {
    fn drop(&mut self) {
        for task in &mut self.tasks {
            if let Some(Ok(Err(failure))) = task.cancel_and_wait() {
                tracing::warn!("{failure}");
            }
        }
    }
}
