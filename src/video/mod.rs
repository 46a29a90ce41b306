//! From a chip's raster to what the eye sees.

mod backdrop;
mod monitor;

pub use backdrop::Backdrop;
pub use monitor::{Palette, key_over, overlay};

/// Eight-bit RGBA. Alpha is premultiplied wherever it is not plainly 0 or 255.
pub type Picture = image::RgbaImage;
