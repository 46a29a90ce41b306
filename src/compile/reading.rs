//! Single words of a compiled image, read back in a design's terms so that an edit of them can
//! become an edit of the design.

use super::source_map::SourceMap;
use crate::chip::Address;
use crate::design::Style;

/// What one code shows, taken at its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadCell {
    pub character: ReadCharacter,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadCharacter {
    Rom(u8),
    /// The user glyph with this number, counted on through all of the chip's sets.
    User(u8),
    Space,
    /// No cell at all, here or further on.
    EndOfLine,
}

/// A new value for one register of the image that shows a page.
#[derive(Clone, Copy)]
pub struct RegisterChange<'a> {
    pub address: Address,
    pub old: u16,
    pub new: u16,
    pub mode: usize,
    /// Where the parts of the page lie in that image.
    pub map: &'a SourceMap,
}

/// Gives `setting` the new value if that differs from the old. A setting whose bits an edit leaves
/// alone thus goes on being worked out or inherited.
pub fn follow<T: PartialEq>(setting: &mut T, [old, new]: [T; 2]) {
    if old != new {
        *setting = new;
    }
}

/// Like [`follow`], for a setting of the design that a page may have its `own` of.
pub fn follow_on_page<T: PartialEq>(own: &mut Option<T>, shared: &mut T, values: [T; 2]) {
    follow(own.as_mut().unwrap_or(shared), values);
}
