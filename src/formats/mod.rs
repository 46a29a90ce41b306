//! Other programs' files, one module for each format.

pub mod bus_log;
mod dump;
mod intel_hex;
pub mod memory;
pub mod picture;
mod s_record;

pub use dump::Dump;
