//! For this package's own benchmarks and tests. Nothing here is stable.

pub mod samples;

pub use crate::chip::Chip;
pub use crate::compile::pack::samples as piece_samples;
pub use crate::compile::{Compiled, View};
pub use crate::design::Design;
pub use crate::design::examples::EXAMPLES;
pub use crate::preview::Preview;
pub use crate::signal::VideoMode;
pub use crate::video::tv::{Processor, Programme};
pub use crate::video::{Backdrop, composite};
