//! Design, preview and upload on-screen-display pages for ST's STV94xx chips.
//!
//! Data flows one way, and the preview is the emulator's output for the very transactions that a
//! board would get:
//!
//! ```text
//! Design ─compile→ Image ─plan→ Transactions ─┬→ bridge → real chip
//!          ├→ source map                      └→ emulator → Raster ─video→ Picture
//!          └→ problems
//! ```
//!
//! A module imports only from the rows above its own.
//!
//! | Module | Holds |
//! |---|---|
//! | `files`, `fields`, `identifiers`, `signal` | reading and writing files, and their fields; names in C and Rust; colours, bitmaps, rasters, video modes, transactions |
//! | `chip` | the table of chips, memory images, and each family's bit fields and emulator |
//! | `font`, `video` | the stand-in ROMs and other letters; the monitor, and a TV's video processors |
//! | `bus` | the bridges, and the virtual board |
//! | `design` | the document and its file |
//! | `compile` | encoding, packing and linking; problems; the source map |
//! | `upload` | the planner, the verified transfer and its thread |
//! | `preview` | an image as a picture |
//! | `menu` | a design as tables, the player that runs them, and its twin in C |
//! | `formats`, `edit` | other programs' files; the editor and its history |
//! | `import` | what those files become in a design |
//! | `gui`, `cli` | the window; the commands |
//!
//! The product is the program. Its commands and its design file are stable; of this library, only
//! [`run`] is.

mod bus;
mod chip;
mod cli;
mod compile;
mod design;
mod edit;
mod export;
mod font;
mod formats;
#[cfg(feature = "gui")]
mod gui;
mod import;
mod menu;
mod preview;
mod signal;
mod tv;
mod upload;
mod util;
mod video;

#[doc(hidden)]
pub mod internals;

pub use cli::run;
