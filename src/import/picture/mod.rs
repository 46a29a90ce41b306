//! PLACEHOLDER
use crate::chip::Chip;
use crate::design::Background;
use crate::signal::{Bitmap, Colour, Size};
use crate::video::Picture;
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub cells: Size,
    pub threshold: u8,
    pub dithers: bool,
    pub inverts: bool,
    pub is_coloured: bool,
    pub as_mosaics: bool,
    pub dot_aspect: f64,
}
impl Settings {
    pub fn suggested(_: &Picture, _: Chip, dot_aspect: f64) -> Self {
        Self {
            cells: Size::new(1, 1),
            threshold: 128,
            dithers: false,
            inverts: false,
            is_coloured: false,
            as_mosaics: false,
            dot_aspect,
        }
    }
}
pub struct Look {
    pub fg: Colour,
    pub bg: Background,
    pub mosaic: Option<u8>,
}
pub struct Converted {
    pub dots: Option<Bitmap>,
    pub cells: Vec<Vec<Look>>,
}
pub fn reduce(picture: Picture) -> Picture {
    picture
}
pub fn convert(_: &Picture, _: Chip, _: &Settings) -> Converted {
    Converted { dots: None, cells: Vec::new() }
}
