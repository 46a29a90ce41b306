//! Reading files as people really save them, and writing them so that a failure loses nothing.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// Far above any real input, and low enough that a wrong file cannot exhaust the memory.
const LARGEST_FILE_MEGABYTES: u64 = 64;

/// What is wrong with a file's content, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct Fault {
    /// Counted from 1.
    pub line: Option<usize>,
    pub cause: String,
}

impl Fault {
    pub fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    pub fn in_file(self, path: &Path) -> FileError {
        FileError::Content { path: path.to_owned(), fault: self }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error("cannot read {}: {cause}", path.display())]
    Read { path: PathBuf, cause: io::Error },
    #[error("cannot write {}: {cause}", path.display())]
    Write { path: PathBuf, cause: io::Error },
    #[error("{}: {fault}", path.display())]
    Content { path: PathBuf, fault: Fault },
}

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
        return Err(
            Fault::new(format!("the file is larger than the limit of {LARGEST_FILE_MEGABYTES} MB")).in_file(path)
        );
    }
    Ok(bytes)
}

/// Enough of a file's state to notice that it has changed. A missing file has one too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stamp(Option<(Option<std::time::SystemTime>, u64)>);

impl Stamp {
    pub fn of(path: &Path) -> Self {
        Self(fs::metadata(path).ok().map(|metadata| (metadata.modified().ok(), metadata.len())))
    }
}

/// Reads a text file and hands it, with LF line ends, to `parse`.
pub fn parse_text<T>(path: &Path, parse: impl FnOnce(&str) -> Result<T, Fault>) -> Result<T, FileError> {
    decode_text(&read(path)?).and_then(|text| parse(&text)).map_err(|fault| fault.in_file(path))
}

/// UTF-8 or UTF-16, with or without a byte-order mark, any line ends, and perhaps DOS's final Ctrl-Z.
pub fn decode_text(bytes: &[u8]) -> Result<String, Fault> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => decode_utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = &bytes[..error.utf8_error().valid_up_to()];
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            Fault::at(line, "this is not UTF-8 text. Save the file again as UTF-8")
        })?,
    };
    Ok(plain_lines(&text))
}

/// For formats in which only ASCII counts: what is no Unicode is taken for Latin-1.
pub fn decode_any_text(bytes: &[u8]) -> String {
    let latin1 = || bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes).iter().copied().map(char::from);
    decode_text(bytes).unwrap_or_else(|_| plain_lines(&latin1().collect::<String>()))
}

fn plain_lines(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\x1A', '\0', '\r', '\n']);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Fault> {
    let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    String::from_utf16(&units).map_err(|_| Fault::new("this is neither UTF-8 nor UTF-16 text"))
}

/// The lines that hold something, trimmed, each with its number.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// The start of `text` in quotes, for a message. A wrong file can have a line of any length.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 20;
    format!("{:?}", String::from_iter(text.chars().take(LONGEST)))
}

/// `1 page`, `2 pages`.
pub fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// The extension in lower case, or nothing.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// Replaces the file in one step: whatever happens, it holds either all of its old content or all of `bytes`.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|cause| FileError::Write { path: path.to_owned(), cause })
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
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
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

/// `bytes` with a few of the slips that damage files, for the tests of readers.
#[cfg(test)]
pub fn mutated(bytes: &[u8], rng: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.usize(1..6) {
        let at = rng.usize(..bytes.len());
        let other = bytes[rng.usize(..bytes.len())];
        match rng.u8(..8) {
            0 => bytes.truncate(at + 1),
            1 => bytes.insert(at, other),
            2 => bytes[at] = rng.u8(..),
            _ if bytes[at].is_ascii_hexdigit() => bytes[at] = rng.digit(16) as u8,
            _ => bytes[at] = other,
        }
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_text_reads_the_same() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
        for bytes in [
            "a\né\n".into(),
            "\u{FEFF}a\r\né\r\n\r\n".into(),
            "a\ré\r\x1A".into(),
            utf16("\u{FEFF}a\r\né", u16::to_le_bytes),
            utf16("\u{FEFF}a\r\né", u16::to_be_bytes),
            utf16("a\né", u16::to_le_bytes),
        ] {
            assert_eq!(decode_text(&bytes).unwrap(), "a\né");
        }
    }

    #[test]
    fn another_encoding_is_refused_with_its_line() {
        assert_eq!(decode_text(b"a\nb\ncaf\xE9").unwrap_err().line, Some(3));
    }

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
