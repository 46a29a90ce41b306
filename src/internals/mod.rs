//! For this package's own benchmarks and tests. Nothing here is stable.

pub mod samples;

pub use crate::bus::Bridge;
pub use crate::chip::Chip;
pub use crate::compile::pack::samples::Fullness;
pub use crate::compile::{Compiled, View};
pub use crate::design::examples::EXAMPLES;
pub use crate::design::{Design, file as design_file};
pub use crate::edit::{Editor, Motion};
pub use crate::gui::{App, Host, Workspace};
pub use crate::preview::Preview;
pub use crate::signal::VideoMode;
pub use crate::upload::{Manner, Plan};
pub use crate::video::tv::{Path, Processor, Programme};
pub use crate::video::{Backdrop, composite};
