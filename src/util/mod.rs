//! Helpers that know nothing of chips: files, text, serde's fields, and identifiers for C and Rust.

mod error;
pub mod fields;
pub mod files;
pub mod identifiers;
#[cfg(test)]
pub mod mutate;
pub mod text;

pub use error::{Fault, FileError};
