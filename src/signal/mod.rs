//! The plain values that every other layer passes around.

mod bitmap;
mod colour;
mod mode;
mod raster;
mod transaction;

pub use bitmap::{Bitmap, Size};
pub use colour::{Colour, Dot, STENCIL_DOTS, expand, stencil};
pub use mode::{Edge, Edges, ModeError, Polarity, VideoMode};
pub use raster::{Raster, Screen, Window};
pub use transaction::{Device, Transaction, Wiring, bytes_from_hex, hex_bytes};
