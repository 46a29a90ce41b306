//! From a design to memory images, in three pure steps that always give an answer.
//!
//! 1. [`encode`] expands each page and turns it into relocatable pieces, which are kept while the page stays the
//!    same.
//! 2. [`pack`] gives the pieces addresses, and groups the pages into loads: sets that are in RAM
//!    together.
//! 3. [`link`] makes the image that shows one page in one mode.
//!
//! The steps are the same for every chip. They reach a chip's [`family`] through the [`Backend`].

mod backend;
mod cell_check;
mod compiled;
pub mod decompile;
mod direction_check;
mod dump_check;
mod encode;
mod encoder;
pub mod family;
mod firmware_check;
mod layout;
mod link;
mod linked;
mod live;
mod menu_check;
mod misfit;
mod name_check;
pub mod pack;
mod page_costs;
pub mod pieces;
mod problem;
mod ram_needs;
pub mod reading;
mod recogniser;
mod rows;
mod slot_check;
mod source_map;
mod table;
mod travel;
mod tv_check;
mod value_check;
mod view;
mod viewing;
mod word_place;

#[cfg(test)]
mod tests;

pub use backend::Backend;
pub use compiled::{Compiled, LanguageCost, OtherLanguages};
pub use dump_check::DumpCheck;
pub use encode::EncodedPage;
pub use family::Timings;
pub use layout::Layout;
pub use linked::Linked;
pub use live::LiveCompiler;
pub use problem::{Place, Problem, Severity, Topic};
pub use ram_needs::PageBudget;
pub use recogniser::content_of_rom;
pub use rows::Variant;
pub use source_map::{Owner, SourceMap};
pub use travel::Travel;
pub use view::{MenuState, PagePosition, View};
pub use viewing::Viewing;
pub use word_place::WordPlace;
