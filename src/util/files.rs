//! Reading files within a limit, and writing them so that a failure loses nothing.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::sync::OnceLock;

use super::replace::{self, NewFile};
use super::{Fault, FileError};

/// The largest file that is read: far above any real input, and low enough that a wrong file cannot
/// exhaust the memory.
pub const LARGEST_FILE_MEGABYTES: u64 = 64;

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Up to `most` bytes of standard input. They are kept, since a file may be read more than once.
fn standard_input(most: u64) -> std::io::Result<Vec<u8>> {
    static KEPT: OnceLock<Vec<u8>> = OnceLock::new();
    let mut bytes = Vec::new();
    if KEPT.get().is_none() {
        std::io::stdin().take(most).read_to_end(&mut bytes)?;
    }
    Ok(KEPT.get_or_init(|| bytes).clone())
}

pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    let limit = LARGEST_FILE_MEGABYTES << 20;
    let failed = |cause| FileError::Read { path: path.to_owned(), cause };
    let (mut bytes, mut stated_length) = (Vec::new(), 0);
    if is_standard_input(path) {
        bytes = standard_input(limit + 1).map_err(failed)?;
    } else {
        let file = File::open(path).map_err(failed)?;
        // A pipe or a device states no length.
        stated_length = file.metadata().map_err(failed)?.len();
        if stated_length <= limit {
            file.take(limit + 1).read_to_end(&mut bytes).map_err(failed)?;
        }
    }
    if stated_length.max(bytes.len() as u64) > limit {
        return Err(Fault::new(format!(
            "the file is larger than the limit of {LARGEST_FILE_MEGABYTES} MB"
        ))
        .in_file(path));
    }
    tracing::info!("read {} bytes from {}", bytes.len(), path.display());
    Ok(bytes)
}

/// Enough of a file's state to notice that it has changed. A missing file has a stamp too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Stamp(Option<(Option<std::time::SystemTime>, u64)>);

impl Stamp {
    pub fn of(path: &Path) -> Self {
        Self(fs::metadata(path).ok().map(|metadata| (metadata.modified().ok(), metadata.len())))
    }
}

/// A path's extension in lower case, or an empty string.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// Replaces the file in one step: whatever happens, it holds either all of its old content or all
/// of `bytes`.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace::all_or_none(&[NewFile::new(path, bytes)])
}

/// Whether two paths lead to one plain file, through whatever links.
pub fn is_same(a: &Path, b: &Path) -> bool {
    // Opening a pipe to compare it could block for ever.
    a.is_file() && b.is_file() && same_file::is_same_file(a, b).unwrap_or(false)
}

/// Refuses an `output` that is the same file as `input`. `what` says what the input is, as in "the
/// design".
pub fn protect(input: &Path, what: &'static str, output: &Path) -> Result<(), FileError> {
    if is_same(input, output) {
        return Err(FileError::OwnInput { path: output.to_owned(), what });
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("menu.ron");
        write(&path, b"old").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();

        assert!(write(&path, b"new").unwrap_err().to_string().contains("menu.ron"));
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
