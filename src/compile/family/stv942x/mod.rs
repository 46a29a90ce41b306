//! Compiling and decompiling for the STV9420, STV9421, STV9425 and STV9426.

mod backend;
mod codes;
mod decompile;
mod delay;
mod link;
mod reading;
mod registers;
mod scale;
mod solver;

pub use solver::{Timing, most_columns, solve};
