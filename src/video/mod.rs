//! From a chip's raster to what the eye sees.

mod backdrop;
mod components;
mod failure;
mod monitor;
mod scenery;
mod stretch;
pub mod tube;

pub use backdrop::{Backdrop, Capture};
pub use components::Components;
pub use failure::Failure;
pub use monitor::{Output, Palette, key_over};
pub use stretch::{overlay, overlay_rows, rows_showing};

/// Eight-bit RGBA. Alpha is premultiplied wherever it is not plainly 0 or 255.
pub type Picture = image::RgbaImage;
