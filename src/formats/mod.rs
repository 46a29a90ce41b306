//! Other programs' files, one module for each format.

pub mod backdrop;
pub mod build;
pub mod bus_log;
mod dump;
pub mod font;
pub mod gallery;
mod intel_hex;
pub mod memory;
pub mod picture;
mod records;
mod s_record;
mod sigrok;
pub mod source_code;
pub mod teletext;

pub use dump::Dump;
