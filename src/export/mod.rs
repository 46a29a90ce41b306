//! Every file that is made from a design, for the commands and the window alike.
//!
//! What is meant for a chip is made from a [`Checked`] design, and is refused while any language
//! has an error. Pictures are made of any design, since they help to find the error.

mod checked;
mod comparison;
pub mod firmware;
pub mod glyph_sheet;
mod glyphs;
mod image;
pub mod map;
pub mod pictures;
pub mod review;
mod source_code;

pub use checked::{Checked, Refusal};
pub use comparison::Comparison;
pub use glyphs::GlyphFormat;
pub use image::{ImageFormat, annotated_bus_log, bus_log};
pub use source_code::CodeLanguage;
