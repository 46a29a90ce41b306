//! What compiling and decompiling do differently for each chip family.

pub mod stv9410;
pub mod stv942x;
