//! From a chip's raster to what the eye sees.

mod backdrop;
mod monitor;
mod scan;

pub use backdrop::Backdrop;
pub use monitor::{Output, Palette, key_over, overlay};
pub use scan::line_gaps;

/// Eight-bit RGBA. Alpha is premultiplied wherever it is not plainly 0 or 255.
pub type Picture = image::RgbaImage;
