//! Where the tables start.

use super::tables::Ref;

/// The records from which all others are reached.
#[derive(Clone, Copy, Debug)]
pub struct Roots {
    /// Pokes that empty the screen.
    pub hide: Ref,
    /// Pokes that start the chip's outputs while no page is open.
    pub wake: Ref,
    pub values: Ref,
    /// Refs to the pages of the first language, then to those of the next.
    pub pages: Ref,
    /// For each mode, its line rate in tens of hertz (2) and its lines (2).
    pub modes: Ref,
    /// For each text, where it starts among all texts (2), and then where they end.
    pub texts: Ref,
    /// The latches of the TEA5040, if there is one.
    pub latches: Option<Ref>,
}
