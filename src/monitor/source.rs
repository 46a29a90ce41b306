//! Where a running firmware's log comes from: a pipe, a file that grows, or a serial port.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::Duration;

use anyhow::Context;

use super::watch::Watch;
use crate::bus;
use crate::util::{FileError, files};

/// How often a file is looked at for more.
const POLL: Duration = Duration::from_millis(15);
/// Few enough that no console line is forgotten before the caller has seen it.
const CHUNK_BYTES: usize = 2048;

/// What the end of a file means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    AtPresentEnd,
    /// More may come, or the file may begin anew.
    Never,
}

pub struct Source {
    path: PathBuf,
    kind: Kind,
}

enum Kind {
    File(File),
    /// A pipe, which ends when it is closed, or a port, which ends when it is unplugged.
    Stream(Box<dyn Read + Send>),
}

impl Source {
    /// `baud` is for a serial port.
    pub fn open(path: &Path, baud: u32) -> anyhow::Result<Self> {
        let kind = if files::is_standard_input(path) {
            Kind::Stream(Box::new(io::stdin()))
        } else if is_port(path) {
            Kind::Stream(Box::new(bus::listen(&path.to_string_lossy(), baud)?))
        } else {
            let file =
                File::open(path).map_err(|cause| FileError::Read { path: path.into(), cause })?;
            if path.is_file() { Kind::File(file) } else { Kind::Stream(Box::new(file)) }
        };
        Ok(Self { path: path.into(), kind })
    }

    /// What to call the source in a message.
    pub fn name(&self) -> String {
        let is_piped = files::is_standard_input(&self.path);
        if is_piped { "standard input".into() } else { self.path.display().to_string() }
    }

    /// Reads until the input ends. `update` gets each change that this makes to a [`Watch`].
    pub fn follow(
        mut self,
        ending: Ending,
        mut update: impl FnMut(&dyn Fn(&mut Watch)),
    ) -> anyhow::Result<()> {
        let result = self.read_all(ending, &mut update);
        update(&Watch::finish);
        result.with_context(|| format!("{} cannot be read", self.name()))
    }

    fn read_all(
        &mut self,
        ending: Ending,
        update: &mut impl FnMut(&dyn Fn(&mut Watch)),
    ) -> io::Result<()> {
        let mut chunk = [0; CHUNK_BYTES];
        let mut left = match (&self.kind, ending) {
            // A writer that is quicker than we are must not keep the end away.
            (Kind::File(file), Ending::AtPresentEnd) => file.metadata()?.len(),
            _ => u64::MAX,
        };
        loop {
            let reader: &mut dyn Read = match &mut self.kind {
                Kind::File(file) => file,
                Kind::Stream(stream) => stream,
            };
            match reader.take(left).read(&mut chunk) {
                Ok(0) if ending == Ending::AtPresentEnd => return Ok(()),
                Ok(0) => {
                    let Kind::File(file) = &mut self.kind else { return Ok(()) };
                    if let Some(new) = begun_anew(file, &self.path)? {
                        *file = new;
                        update(&Watch::restart);
                    }
                    sleep(POLL);
                }
                Ok(length) => {
                    left -= length as u64;
                    update(&|watch| watch.push(&chunk[..length]));
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }
}

/// The file at `path`, if it is another than `file` by now, or has been cut short.
fn begun_anew(file: &mut File, path: &Path) -> io::Result<Option<File>> {
    let Ok(present) = File::open(path) else { return Ok(None) };
    let handle = |file: &File| same_file::Handle::from_file(file.try_clone()?);
    let is_new =
        present.metadata()?.len() < file.stream_position()? || handle(&present)? != handle(file)?;
    Ok(is_new.then_some(present))
}

#[cfg(unix)]
fn is_port(path: &Path) -> bool {
    use std::io::IsTerminal;
    use std::os::unix::fs::FileTypeExt;

    // A device that cannot be opened is taken for a port, whose errors name the remedy.
    let is_device = path.metadata().is_ok_and(|found| found.file_type().is_char_device());
    let is_named_as_one =
        path.to_string_lossy().contains("/tty") || path.to_string_lossy().contains("/cu.");
    is_device && (is_named_as_one || File::open(path).map_or(true, |file| file.is_terminal()))
}

#[cfg(windows)]
fn is_port(path: &Path) -> bool {
    bus::com_number(&path.to_string_lossy()).is_some()
}
