//! Why a text is not a video mode, and the limits on a mode's size.

use super::table::STANDARD_MODES;
use crate::signal::Size;

/// The most pixels or lines of an axis, and of a side of the picture.
pub const LONGEST_AXIS: u32 = 8192;
/// The most pixels of a mode's picture, in millions. Drawing one takes some 30 bytes a pixel.
pub const MOST_MEGAPIXELS: usize = 20;

/// Why a text is not a video mode.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ModeError {
    #[error(
        "there is no video mode \"{name}\".{hint} Give an X11 modeline or one of {list}",
        list = standard_names()
    )]
    Unknown { name: String, hint: String },
    #[error(
        "a modeline is a quoted name, the pixel clock in MHz, four horizontal and four vertical \
         numbers, and flags: \"800x480\" 29.5 800 824 896 992 480 483 493 500 -hsync +vsync"
    )]
    Shape,
    #[error("the modeline's {0} numbers must rise, and lie between 16 and {LONGEST_AXIS}")]
    Numbers(&'static str),
    #[error(
        "the modeline's flag {0} is not one of +hsync, -hsync, +vsync, -vsync, interlace and \
         doublescan"
    )]
    Flag(String),
    #[error("there are several modelines here. Give one at a time")]
    Several,
    #[error(
        "the mode's picture of {}x{} is over the limit of {MOST_MEGAPIXELS} million pixels, and \
         {LONGEST_AXIS} a side",
        .0.width,
        .0.height
    )]
    TooLarge(Size),
}

fn standard_names() -> String {
    STANDARD_MODES.iter().map(|mode| mode.name).collect::<Vec<_>>().join(", ")
}
