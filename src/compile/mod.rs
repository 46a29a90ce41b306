//! From a design to memory images, in three pure steps that always give an answer.
//!
//! 1. [`encode`] turns each page into relocatable pieces, which are kept while the page stays the
//!    same.
//! 2. [`pack`] gives the pieces addresses, and groups the pages into loads: sets that are in RAM
//!    together.
//! 3. [`link`] makes the image that shows one page in one mode.

mod backend;
mod compiled;
pub mod decompile;
mod encode;
pub mod family;
mod layout;
mod link;
mod live;
mod menu_check;
mod misfit;
pub mod pack;
pub mod pieces;
mod problem;
mod rows;
mod source_map;
mod table;
mod tv_check;
mod view;

#[cfg(test)]
mod tests;

pub use backend::{Backend, Timings};
pub use compiled::Compiled;
pub use encode::EncodedPage;
pub use layout::Layout;
pub use link::Linked;
pub use live::LiveCompiler;
pub use problem::{Place, Problem, Severity, Topic};
pub use rows::{Variant, field_letters, numerals};
pub use source_map::Owner;
pub use view::{Pose, Scene, View};
