//! Keeps a file as `NAME.bak` before it is replaced.

use std::fs;
use std::path::{Path, PathBuf};

use super::replace::{self, NewFile};
use super::{FileError, patiently};

/// Like [`super::files::write`], but a file that is there and holds something else is first copied
/// to `NAME.bak`, with its permissions. An earlier backup moves on to `NAME.bak.1`, `NAME.bak.2`
/// and so on, so that a second slip does not cost what the first one saved. Returns the backup, if
/// one was needed.
pub fn write(path: &Path, bytes: &[u8]) -> Result<Option<PathBuf>, FileError> {
    let Some(old) = Existing::at(path)?.filter(|old| old.bytes != bytes) else {
        return replace::all_or_none(&[NewFile::new(path, bytes)]).map(|()| None);
    };
    let backup = path.with_added_extension("bak");
    let earlier = Existing::at(&backup)?;
    let numbered = (1..).map(|number| backup.with_added_extension(number.to_string()));
    let free_name = numbered.into_iter().find(|name| fs::symlink_metadata(name).is_err());
    let mut files = Vec::new();
    if earlier.as_ref().is_none_or(|earlier| earlier.bytes != old.bytes) {
        files.extend(
            earlier.as_ref().zip(free_name.as_ref()).map(|(earlier, name)| earlier.copy_at(name)),
        );
        files.push(old.copy_at(&backup));
    }
    files.push(NewFile::new(path, bytes));
    replace::all_or_none(&files)?;
    Ok(Some(backup))
}

struct Existing {
    bytes: Vec<u8>,
    permissions: fs::Permissions,
}

impl Existing {
    fn at(path: &Path) -> Result<Option<Self>, FileError> {
        let Some(metadata) = fs::metadata(path).ok().filter(fs::Metadata::is_file) else {
            return Ok(None);
        };
        let bytes = patiently(|| fs::read(path))
            .map_err(|cause| FileError::Read { path: path.to_owned(), cause })?;
        Ok(Some(Self { bytes, permissions: metadata.permissions() }))
    }

    fn copy_at<'a>(&'a self, path: &'a Path) -> NewFile<'a> {
        NewFile { path, bytes: &self.bytes, permissions: Some(self.permissions.clone()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_version_is_lost_and_the_same_bytes_need_no_backup() {
        let folder = tempfile::tempdir().unwrap();
        for text in ["first", "second", "third", "third"] {
            write(&folder.path().join("a.ron"), text.as_bytes()).unwrap();
        }
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        assert_eq!(["a.ron", "a.ron.bak", "a.ron.bak.1"].map(read), ["third", "second", "first"]);
        assert_eq!(folder.path().read_dir().unwrap().count(), 3);
    }

    #[cfg(unix)]
    #[test]
    fn a_backup_is_as_private_as_its_file() {
        use std::os::unix::fs::PermissionsExt;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.ron");
        fs::write(&path, "secret").unwrap();
        fs::write(folder.path().join("a.ron.bak"), "public").unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
        let backup = write(&path, b"new").unwrap().unwrap();
        for file in [path, backup] {
            assert_eq!(fs::metadata(file).unwrap().permissions().mode() & 0o777, 0o600);
        }
    }
}
