//! A teletext page as it is sent.

use super::national::Alphabet;

pub const COLUMNS: usize = 40;
/// The header, 23 rows of body, and the prompts of the coloured links.
pub const ROWS: usize = 25;
/// The control code that starts double height.
pub const DOUBLE_HEIGHT: u8 = 0x0D;

/// What one cell of a page holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    /// A control code below 20 hex, and otherwise a character or a mosaic.
    SevenBit(u8),
    /// A letter that someone typed into a file, and that teletext has no code for.
    Typed(char),
}

impl Code {
    pub const SPACE: Self = Self::SevenBit(b' ');

    /// Whether the code has no dots of its own.
    pub fn is_blank(self) -> bool {
        matches!(self, Self::SevenBit(..=b' '))
    }
}

pub type Row = [Code; COLUMNS];

/// The control bits of a page, as TTI's `PS` has them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Status(pub u16);

impl Status {
    const NEWSFLASH: u16 = 0x0001;
    const SUBTITLE: u16 = 0x0002;
    const HIDE_HEADER: u16 = 0x0004;
    /// The control bits C12, C13 and C14.
    const NATIONAL_OPTION: [u16; 3] = [0x0080, 0x0100, 0x0200];

    /// Whether only the page's boxes show, over the television picture.
    pub fn is_boxed(self) -> bool {
        self.0 & (Self::NEWSFLASH | Self::SUBTITLE) != 0
    }

    pub fn hides_header(self) -> bool {
        self.0 & Self::HIDE_HEADER != 0
    }

    /// The number of the national option, as the standard counts it: with C12 as the top bit.
    pub fn national_option(self) -> u8 {
        Self::NATIONAL_OPTION
            .iter()
            .fold(0, |option, bit| option << 1 | u8::from(self.0 & bit != 0))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Page {
    /// The magazine and the page, as three hex digits. Subpages share it.
    pub number: Option<u16>,
    pub status: Status,
    /// The page's alphabet, or `None` if we have no table of it.
    pub alphabet: Option<Alphabet>,
    /// Whether the codes for black text and black mosaics count. Early decoders ignore them.
    pub allows_black: bool,
    pub rows: [Row; ROWS],
}

impl Default for Page {
    fn default() -> Self {
        Self {
            number: None,
            status: Status::default(),
            alphabet: Some(Alphabet::ENGLISH),
            allows_black: true,
            rows: [[Code::SPACE; COLUMNS]; ROWS],
        }
    }
}

impl Page {
    pub fn is_blank_row(&self, row: usize) -> bool {
        self.rows[row].iter().all(|code| code.is_blank())
    }
}
