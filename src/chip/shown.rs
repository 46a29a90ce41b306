//! The screen as characters rather than dots, in terms that suit every family.

use crate::signal::Bitmap;

/// Which character a cell shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShownCharacter {
    /// A space, or a character that cannot be seen: it is concealed, or of its ground's colour.
    Blank,
    Rom(u8),
    /// A user glyph, with its dots as the RAM holds them.
    User(Bitmap),
}

/// One cell of a text strip that shows. A flashing cell counts as lit.
#[derive(Clone, Debug)]
pub struct ShownCell {
    pub character: ShownCharacter,
    /// The dots on the screen, after any underlining, doubling and inversion.
    pub dots: Bitmap,
    /// Whether the cell is the right half of a character of double width.
    pub is_right_half: bool,
}

/// The cells of a text strip that shows, from the left.
pub type ShownStrip = Vec<ShownCell>;
