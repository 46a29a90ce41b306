//! Pictures of many glyphs in rows and columns.

mod grid;
pub mod manifest;

pub use grid::Grid;
pub use manifest::Manifest;
