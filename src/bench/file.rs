//! Opening bytes from a file, and saving them in its form.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use strum::VariantArray;

use super::{Bench, Contents, Log, OwnFile, Surroundings};
use crate::chip::Chip;
use crate::export::ImageFormat;
use crate::formats::Dump;
use crate::formats::memory::{self, MemoryFormat};
use crate::util::files::{self, Stamp};
use crate::util::text::decode_any_text;
use crate::util::{Fault, FileError, backup};

impl Bench {
    /// Opens an image, a log or a capture. Without `chip`, it is taken for the chip of
    /// `surroundings`, unless its contents say that it is for another.
    pub fn open(
        path: &Path,
        chip: Option<Chip>,
        surroundings: &Surroundings,
    ) -> Result<Self, FileError> {
        let bytes = files::read(path)?;
        let in_file = |fault: Fault| fault.in_file(path);
        let format = MemoryFormat::of(path, &bytes).map_err(in_file)?;
        let dump = match chip {
            Some(chip) => memory::parse(format, &bytes, chip),
            None => parse_for_any_chip(format, &bytes, surroundings.rom.chip()),
        };
        let (mut bench, is_capture) =
            Self::of_dump(&file_name(path), dump.map_err(in_file)?, &bytes, surroundings);
        bench.source = Some(path.to_owned());
        bench.file = (!is_capture).then(|| OwnFile { path: path.into(), format, written: None });
        Ok(bench)
    }

    /// Opens the text of a bus log for the chip of `surroundings`.
    pub fn of_log(name: &str, text: &str, surroundings: &Surroundings) -> Result<Self, Fault> {
        let dump = memory::parse(MemoryFormat::BusLog, text.as_bytes(), surroundings.rom.chip())?;
        Ok(Self::of_dump(name, dump, text.as_bytes(), surroundings).0)
    }

    /// The bench for a file's `bytes`, which were read as `dump`, and whether they are a capture.
    fn of_dump(name: &str, dump: Dump, bytes: &[u8], around: &Surroundings) -> (Self, bool) {
        let mut surroundings = around.for_chip(dump.image.chip());
        surroundings.rom = dump.rom_over(&surroundings.rom);
        let warnings = dump.warnings.clone();
        let (contents, is_capture) = if dump.writes.is_empty() {
            (Contents::Image(Arc::new(dump)), false)
        } else if let Some(mut log) = Log::of_text(&decode_any_text(bytes), &dump) {
            if bytes.array_windows().any(|pair| pair == b"\r\n") {
                log.line_end = "\r\n";
            }
            (Contents::Log(log), false)
        } else {
            (Contents::Log(Log::of_capture(&dump)), true)
        };
        let mut bench = Self { warnings, ..Self::new(name, contents, surroundings) };
        bench.go_to_last_screen();
        (bench, is_capture)
    }

    /// The bench's own file, unless it has none or the file's form cannot hold what it has now.
    pub fn own_file(&self) -> Option<(PathBuf, MemoryFormat)> {
        let file = self.file.as_ref().filter(|file| self.loss(file.format).is_none())?;
        Some((file.path.clone(), file.format))
    }

    /// A form that holds all that is on the bench: its own, if that does.
    pub fn whole_format(&self) -> MemoryFormat {
        match (self.own_file(), &self.contents) {
            (Some((_, format)), _) => format,
            (None, Contents::Log(_)) => MemoryFormat::BusLog,
            (None, Contents::Image(_)) => MemoryFormat::IntelHex,
        }
    }

    /// What a file of this form would not hold, if anything.
    pub fn loss(&self, format: MemoryFormat) -> Option<&'static str> {
        let Contents::Image(dump) = &self.contents else {
            return (format != MemoryFormat::BusLog).then_some("the order of the writes");
        };
        let has_gaps = || (0..).zip(dump.image.iter()).any(|(next, (address, _))| next != address);
        match format {
            MemoryFormat::Raw if dump.image.has_registers() => Some("the registers"),
            MemoryFormat::Raw | MemoryFormat::BusLog if dump.has_rom() => Some("the ROM"),
            MemoryFormat::Raw if has_gaps() => Some("the gaps between the bytes"),
            _ => None,
        }
    }

    /// Writes the bytes to `path`, which becomes the bench's file unless that has a
    /// [`Bench::loss`]. Returns the backup of what was there, unless the bench had written that.
    pub fn save(
        &mut self,
        path: &Path,
        format: MemoryFormat,
    ) -> Result<Option<PathBuf>, FileError> {
        let bytes = self.to_bytes(format);
        let is_own_work = self.file.as_ref().is_some_and(|own| {
            files::is_same(&own.path, path) && own.written == Some(Stamp::of(path))
        });
        let is_whole = self.loss(format).is_none();
        let backup = if is_own_work && is_whole {
            files::write(path, &bytes).map(|()| None)?
        } else {
            backup::write(path, &bytes)?
        };
        if is_whole {
            self.file = Some(OwnFile { path: path.into(), format, written: Some(Stamp::of(path)) });
            self.source = Some(path.into());
            self.name = file_name(path);
            self.saved = self.contents.clone();
        }
        Ok(backup)
    }

    /// A log is whole only as a log. In another form, it is the moment that is shown.
    fn to_bytes(&self, format: MemoryFormat) -> Vec<u8> {
        let dump = match &self.contents {
            Contents::Log(log) if format == MemoryFormat::BusLog => return log.to_text().into(),
            Contents::Log(_) => &self.now.image.clone().into(),
            Contents::Image(dump) => &**dump,
        };
        let mut bytes = ImageFormat::Memory(format).of_dump(dump, &self.now.screen);
        if format == MemoryFormat::Raw {
            let last = dump.image.iter().map(|(address, _)| usize::from(address)).last();
            bytes.truncate(last.map_or(0, |last| last + 1));
        }
        bytes
    }
}

/// Reads a file for the first chip whose registers it sets, or else for the first that it fits.
fn parse_for_any_chip(format: MemoryFormat, bytes: &[u8], first: Chip) -> Result<Dump, Fault> {
    let mut best = memory::parse(format, bytes, first);
    for &chip in Chip::VARIANTS.iter().filter(|&&chip| chip != first) {
        if best.as_ref().is_ok_and(|dump| dump.image.has_registers() || !dump.has_rom()) {
            break;
        }
        let other = memory::parse(format, bytes, chip);
        if other.as_ref().is_ok_and(|dump| best.is_err() || dump.image.has_registers()) {
            best = other;
        }
    }
    best
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}
