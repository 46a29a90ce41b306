//! For this package's own benchmarks, tests and fuzz targets. Nothing here is stable.

pub mod fuzz;
pub mod samples;

pub use crate::bus::Bridge;
pub use crate::chip::Chip;
pub use crate::compile::pack::samples::Fullness;
pub use crate::compile::{Compiled, View};
pub use crate::design::examples::EXAMPLES;
pub use crate::design::{Design, Look, file as design_file};
pub use crate::edit::{Editor, Motion};
pub use crate::formats::intel_hex;
pub use crate::formats::picture::of_raster;
#[cfg(feature = "gui")]
pub use crate::gui::{App, Derived, Host, Launch, Notices, Preferences, ViewState};
pub use crate::monitor::Watch;
pub use crate::preview::Preview;
pub use crate::signal::{Colour, VideoMode};
pub use crate::tv::{Path, Processor, VideoInput, composite};
pub use crate::upload::{Plan, UploadMode};
pub use crate::util::log::start as start_log;
pub use crate::video::Backdrop;
