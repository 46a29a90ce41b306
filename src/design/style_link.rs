//! How a cell refers to a named style.

/// An index into a design's styles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StyleId(pub(super) u8);

impl StyleId {
    pub const BODY: Self = Self(0);
    pub const TITLE: Self = Self(1);
    pub const VALUE: Self = Self(2);
    pub const SELECTED: Self = Self(3);
    pub const DISABLED: Self = Self(4);
    pub(super) const STANDARD: usize = 5;

    /// Whether every design has this style, since rows and grids use it.
    pub fn is_standard(self) -> bool {
        usize::from(self.0) < Self::STANDARD
    }
}

/// The style that a cell follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StyleLink {
    pub id: StyleId,
    pub overrides: Overrides,
}

/// The fields in which a cell keeps its own value, whatever its style says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Overrides {
    pub fg: bool,
    pub bg: bool,
    pub flash: bool,
    pub effects: bool,
}
