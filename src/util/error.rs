//! What can go wrong with a file.

use std::io;
use std::path::{Path, PathBuf};

/// What is wrong with a file's content, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct Fault {
    /// The line of the fault, counted from 1.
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
    #[error("{} is {what} that is being read, and would be lost. Choose another name for the output", path.display())]
    OwnInput { path: PathBuf, what: &'static str },
    #[error("{}: {fault}", path.display())]
    Content { path: PathBuf, fault: Fault },
}
