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
//! A module imports only from the rows above its own, and `tests/layering` holds it to that.
//!
//! | Module | Holds |
//! |---|---|
//! | `util` | files, text as people save it, identifiers, the log, work on other threads |
//! | `signal` | colours, bitmaps, rasters, video modes, bus transactions |
//! | `chip` | the table of chips, memory images, and each family's bit fields and emulator |
//! | `font`, `video` | the stand-in ROMs and other letters; the monitor and its backdrops |
//! | `tv` | the TEA5040, the STV2110B and composite signals |
//! | `formats` | other programs' files, from bytes to plain data and back |
//! | `bus` | the bridges, and the virtual board |
//! | `design` | the document and its file |
//! | `compile` | encoding, packing and linking; problems; the source map |
//! | `upload` | the planner, the verified transfer and its thread |
//! | `preview` | an image as a picture |
//! | `menu`, `monitor` | a design as tables, and the player that runs them; the screen of a running firmware |
//! | `map` | the pages and the ways between them, laid out |
//! | `diff` | what differs between two designs, in words and in pictures |
//! | `edit` | the editor and its history |
//! | `translation` | a design's texts as a table for translators, and back |
//! | `import`, `export` | what files become in a design; every file that is made from one |
//! | `bench` | a chip's memory as bytes, with no design; a log's timeline |
//! | `gui` | the window, with the default feature of that name |
//! | `cli` | the commands |
//!
//! The product is the program. Its commands and its design file are stable; of this library, only
//! [`run`] is.

// The layers below the window keep what only the window uses. The default build finds dead code.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod bench;
mod bus;
mod chip;
mod cli;
mod compile;
mod design;
mod diff;
mod edit;
mod export;
mod font;
mod formats;
#[cfg(feature = "gui")]
mod gui;
mod import;
mod map;
mod menu;
mod monitor;
mod preview;
mod signal;
mod translation;
mod tv;
mod upload;
mod util;
mod video;

#[doc(hidden)]
pub mod internals;

pub use cli::run;
