//! Reading files within a limit, and writing them so that a failure loses nothing.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use super::text::decode_text;
use super::{Fault, FileError};

/// The largest file that is read: far above any real input, and low enough that a wrong file cannot
/// exhaust the memory.
const LARGEST_FILE_MEGABYTES: u64 = 64;

pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    let limit = LARGEST_FILE_MEGABYTES << 20;
    let failed = |cause| FileError::Read { path: path.to_owned(), cause };
    let file = File::open(path).map_err(failed)?;
    let stated_length = file.metadata().map_err(failed)?.len();
    let mut bytes = Vec::new();
    if stated_length <= limit {
        // A pipe or a device states no length.
        file.take(limit + 1).read_to_end(&mut bytes).map_err(failed)?;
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stamp(Option<(Option<std::time::SystemTime>, u64)>);

impl Stamp {
    pub fn of(path: &Path) -> Self {
        Self(fs::metadata(path).ok().map(|metadata| (metadata.modified().ok(), metadata.len())))
    }
}

/// Reads a text file and hands it, with LF line ends, to `parse`.
pub fn parse_text<T>(
    path: &Path,
    parse: impl FnOnce(&str) -> Result<T, Fault>,
) -> Result<T, FileError> {
    decode_text(&read(path)?).and_then(|text| parse(&text)).map_err(|fault| fault.in_file(path))
}

/// A path's extension in lower case, or an empty string.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// Replaces the file in one step: whatever happens, it holds either all of its old content or all
/// of `bytes`.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|cause| FileError::Write { path: path.to_owned(), cause })?;
    tracing::info!("wrote {} bytes to {}", bytes.len(), path.display());
    Ok(())
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Renaming over a link would cut it, so aim at what it points to.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&target).ok();
    match &existing {
        Some(metadata) if !metadata.is_file() => return fs::write(&target, bytes),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        _ => {}
    }
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made like any other file, because tempfile's own are private to their owner.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    draft.write_all(bytes)?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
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

    #[cfg(unix)]
    #[test]
    fn writing_through_a_link_keeps_the_link() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("target");
        let link = folder.path().join("link");
        write(&target, b"old").unwrap();
        std::os::unix::fs::symlink(&target, &link).unwrap();
        write(&link, b"new").unwrap();
        assert_eq!(fs::read(&target).unwrap(), b"new");
    }
}
