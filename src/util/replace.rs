//! Replaces files so that no failure and no kill leaves one half written.
//!
//! Each new content goes into a draft beside its file. Only when all drafts are whole on the disk
//! are they renamed over the files.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{FileError, patiently};

/// What a file is to hold.
pub struct NewFile<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
    /// `None` keeps the permissions of the file that is there, or gives a new file the usual ones.
    pub permissions: Option<Permissions>,
}

impl<'a> NewFile<'a> {
    pub fn new(path: &'a Path, bytes: &'a [u8]) -> Self {
        Self { path, bytes, permissions: None }
    }
}

/// Called before each step that changes the disk. A test makes it fail.
type BeforeStep<'a> = &'a mut dyn FnMut() -> io::Result<()>;

/// Replaces all of `files`, or after a failure none of them.
pub fn all_or_none(files: &[NewFile]) -> Result<(), FileError> {
    replace(files, &mut || Ok(()))?;
    for file in files {
        tracing::info!("wrote {} bytes to {}", file.bytes.len(), file.path.display());
    }
    Ok(())
}

fn replace(files: &[NewFile], before_step: BeforeStep) -> Result<(), FileError> {
    let failed = |file: &NewFile, cause| FileError::Write { path: file.path.to_owned(), cause };
    let mut drafts = Vec::new();
    for (index, file) in files.iter().enumerate() {
        // Nothing can fail after the last file is in place.
        let may_be_undone = index + 1 < files.len();
        drafts.push(
            Draft::new(file, may_be_undone, before_step).map_err(|cause| failed(file, cause))?,
        );
    }
    let mut placed: Vec<Draft> = Vec::new();
    for (file, mut draft) in files.iter().zip(drafts) {
        if let Err(cause) = before_step().and_then(|()| draft.put_in_place(file.bytes)) {
            placed.into_iter().for_each(Draft::undo);
            return Err(failed(file, cause));
        }
        placed.push(draft);
    }
    Ok(())
}

struct Draft {
    target: PathBuf,
    /// `None` for a device or a pipe, which is written to directly.
    new: Option<NamedTempFile>,
    old: Old,
}

/// What it takes to undo a replacement.
enum Old {
    Absent,
    Copy(NamedTempFile),
    NotKept,
}

impl Draft {
    fn new(file: &NewFile, may_be_undone: bool, before_step: BeforeStep) -> io::Result<Self> {
        let old_permissions = match fs::metadata(file.path) {
            Ok(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(old) if !old.is_file() => {
                return Ok(Self { target: file.path.to_owned(), new: None, old: Old::NotKept });
            }
            Ok(old) if old.permissions().readonly() => {
                return Err(io::Error::new(
                    io::ErrorKind::PermissionDenied,
                    "the file is read-only",
                ));
            }
            old => old.ok().map(|old| old.permissions()),
        };
        let target = follow_links(file.path)?;
        let permissions = file.permissions.as_ref().or(old_permissions.as_ref());
        let new = write_beside(&target, file.bytes, permissions, before_step)?;
        let old = match &old_permissions {
            None => Old::Absent,
            Some(own) if may_be_undone => Old::Copy(write_beside(
                &target,
                &patiently(|| fs::read(&target))?,
                Some(own),
                before_step,
            )?),
            Some(_) => Old::NotKept,
        };
        Ok(Self { target, new: Some(new), old })
    }

    fn put_in_place(&mut self, bytes: &[u8]) -> io::Result<()> {
        match self.new.take() {
            Some(new) => rename(new, &self.target),
            None => fs::write(&self.target, bytes),
        }
    }

    /// Puts the old file back. The caller has an error to report already, so one here is only
    /// logged.
    fn undo(self) {
        let result = match self.old {
            Old::Absent => patiently(|| fs::remove_file(&self.target)),
            Old::Copy(copy) => rename(copy, &self.target),
            Old::NotKept => Ok(()),
        };
        if let Err(cause) = result {
            tracing::warn!("cannot put {} back: {cause}", self.target.display());
        }
    }
}

/// Puts a draft in the place of `target`. One that cannot be put there is removed.
fn rename(draft: NamedTempFile, target: &Path) -> io::Result<()> {
    let mut draft = draft.into_temp_path();
    patiently(|| fs::rename(&draft, target))?;
    draft.disable_cleanup(true);
    Ok(())
}

/// Where a chain of symbolic links ends, even if no file is there yet. Renaming over a link itself
/// would cut it.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path = folder_of(&path).join(next);
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn write_beside(
    target: &Path,
    bytes: &[u8],
    permissions: Option<&Permissions>,
    before_step: BeforeStep,
) -> io::Result<NamedTempFile> {
    before_step()?;
    // Made like any other file, because tempfile's own are private to their owner.
    let mut draft =
        tempfile::Builder::new().make_in(folder_of(target), |path| File::create_new(path))?;
    // Before the content, so that a private file is never open to others.
    if let Some(permissions) = permissions {
        before_step()?;
        draft.as_file().set_permissions(permissions.clone())?;
    }
    before_step()?;
    draft.as_file_mut().write_all(bytes)?;
    before_step()?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Writes `a` and `b`, of which `b` and perhaps `a` exist, and fails the step with this number.
    /// Returns whether there was such a step.
    fn fail_at(step: usize, kind: io::ErrorKind, old_a: Option<&str>) -> bool {
        let folder = tempfile::tempdir().unwrap();
        let [a, b] = ["a", "b"].map(|name| folder.path().join(name));
        if let Some(old) = old_a {
            fs::write(&a, old).unwrap();
        }
        fs::write(&b, "old b").unwrap();
        let holds =
            |path: &Path, text: Option<&str>| fs::read_to_string(path).ok().as_deref() == text;
        let mut steps_taken = 0;
        let result =
            replace(&[NewFile::new(&a, b"new a"), NewFile::new(&b, b"new b")], &mut || {
                // A kill would leave the files as they are now.
                assert!((holds(&a, old_a) || holds(&a, Some("new a"))) && holds(&b, Some("old b")));
                steps_taken += 1;
                if steps_taken == step { Err(kind.into()) } else { Ok(()) }
            });
        let (now_a, now_b) =
            if result.is_ok() { (Some("new a"), "new b") } else { (old_a, "old b") };
        assert!(holds(&a, now_a) && holds(&b, Some(now_b)), "step {step}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1 + usize::from(now_a.is_some()));
        result.is_err()
    }

    #[test]
    fn a_failure_at_any_step_leaves_all_old_files_and_no_draft() {
        for kind in [io::ErrorKind::StorageFull, io::ErrorKind::PermissionDenied] {
            for (old_a, steps) in [(Some("old a"), 14), (None, 9)] {
                assert_eq!((1..).take_while(|&step| fail_at(step, kind, old_a)).count(), steps);
            }
        }
    }

    #[cfg(unix)]
    #[test]
    fn links_stay_links_even_before_their_file_exists() {
        use std::os::unix::fs::symlink;
        let folder = tempfile::tempdir().unwrap();
        let [first, second, real, circle] =
            ["first", "second", "real", "circle"].map(|name| folder.path().join(name));
        symlink("second", &first).unwrap();
        symlink(&real, &second).unwrap();
        symlink("circle", &circle).unwrap();
        for bytes in [b"one", b"two"] {
            all_or_none(&[NewFile::new(&first, bytes)]).unwrap();
            assert_eq!(fs::read(&real).unwrap(), bytes);
        }
        assert!(all_or_none(&[NewFile::new(&circle, b"")]).is_err());
        assert!(first.is_symlink() && second.is_symlink() && circle.is_symlink());
    }
}
