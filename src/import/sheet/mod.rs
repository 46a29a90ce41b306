//! PLACEHOLDER
use crate::chip::Chip;
use crate::design::Glyph;
use crate::files::Fault;
use crate::signal::Size;
use crate::video::Picture;
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    pub cell: Size,
    pub gap: usize,
    pub margin: usize,
}
impl Grid {
    pub fn guess(_: &Picture, _: Chip) -> Option<Self> {
        None
    }
}
pub fn own_glyphs(_file: &[u8], _: &Picture, _: Chip) -> Option<Vec<Glyph>> {
    None
}
pub fn cut(_: &Picture, _: Grid, _: Chip, _threshold: Option<u8>, _inverts: bool) -> Result<Vec<Glyph>, Fault> {
    Ok(Vec::new())
}
pub fn write(_: &[&Glyph], _: Chip) -> Vec<u8> {
    Vec::new()
}
