//! Helpers that know nothing of chips: files, text, serde's fields, and identifiers for C and Rust.

pub mod backup;
mod busy_files;
mod error;
pub mod fields;
pub mod file_names;
pub mod files;
pub mod identifiers;
pub mod interrupt;
mod lock;
pub mod log;
#[cfg(test)]
pub mod mutate;
pub mod numbers;
mod overlap;
pub mod parallel;
#[cfg(test)]
pub mod property;
pub mod replace;
pub mod system;
pub mod task;
pub mod text;

pub use busy_files::patiently;
pub use error::{Fault, FileError};
pub use lock::lock;
pub use overlap::overlap;
