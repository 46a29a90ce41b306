//! Other programs' fonts: MAX7456 character maps, BDF, PSF, TrueType and OpenType.
//!
//! ```text
//! mcm, bdf, psf ─→ Strike ─────────────────────magnify─┬→ Drawing ─Fit→ whole cells
//! sfnt ─┬→ Embedded ───────────────┬→ OwnDots ─magnify─┤
//!       └→ Outlines ─┬→ PixelGrid ─┘                   │
//!                    └→ Path ─raster───────────────────┘
//! ```

mod bdf;
mod blocks;
mod catalogue;
mod charset;
mod drawing;
mod embedded;
mod fit;
mod manifest;
mod mcm;
mod outline;
mod own_dots;
mod pixel_grid;
mod psf;
mod raster;
mod sfnt;
mod shrink;
mod strike;
#[cfg(test)]
mod tests;
mod typeface;

use std::borrow::Cow;
use std::io::Read;

pub use fit::Fit;
pub use mcm::{names_by_place, write as write_mcm};
pub use typeface::{NamedBitmap, Typeface};

use crate::util::Fault;
use crate::util::text::decode_text;

/// The extensions of font files. Linux keeps its console fonts as `.psf.gz`.
pub const EXTENSIONS: &[&str] =
    &["mcm", "bdf", "psf", "psfu", "gz", "ttf", "otf", "otb", "ttc", "otc"];

const LARGEST_UNPACKED_MEGABYTES: u64 = 64;

#[derive(Clone, Copy)]
enum Format {
    Mcm,
    Bdf,
    Psf,
    Sfnt,
}

impl Format {
    fn of(bytes: &[u8]) -> Option<Self> {
        const OPENING_BYTES: usize = 1 << 16;
        if psf::is_psf(bytes) {
            return Some(Self::Psf);
        }
        if sfnt::is_sfnt(bytes) {
            return Some(Self::Sfnt);
        }
        let opening = text(&bytes[..bytes.len().min(OPENING_BYTES)]).ok()?.to_ascii_uppercase();
        let mut first_words = opening.lines().filter_map(|line| line.split_whitespace().next());
        match first_words.find(|&word| word != "COMMENT")? {
            mcm::HEADER => Some(Self::Mcm),
            "STARTFONT" => Some(Self::Bdf),
            _ => None,
        }
    }
}

/// Whether a file starts like a font of a known format. It may still be damaged.
pub fn is_font(bytes: &[u8]) -> bool {
    unpack(bytes).is_ok_and(|bytes| Format::of(&bytes).is_some())
}

/// Reads a font of any known format, packed with gzip or not.
pub fn parse(bytes: &[u8]) -> Result<Typeface, Fault> {
    let bytes = unpack(bytes)?;
    match Format::of(&bytes) {
        Some(Format::Mcm) => mcm::parse(&text(&bytes)?),
        Some(Format::Bdf) => bdf::parse(&text(&bytes)?),
        Some(Format::Psf) => psf::parse(&bytes),
        Some(Format::Sfnt) => {
            let (catalogue, face) = sfnt::Face::parse(bytes.into_owned())?;
            Typeface::of_face(catalogue, face)
        }
        None => Err(Fault::new("this is not a MAX7456, BDF, PSF, TrueType or OpenType font")),
    }
}

fn unpack(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Fault> {
    const GZIP_MAGIC: [u8; 2] = [0x1F, 0x8B];
    if !bytes.starts_with(&GZIP_MAGIC) {
        return Ok(bytes.into());
    }
    let limit = LARGEST_UNPACKED_MEGABYTES << 20;
    let mut unpacked = Vec::new();
    match flate2::read::GzDecoder::new(bytes).take(limit + 1).read_to_end(&mut unpacked) {
        Ok(length) if length as u64 <= limit => Ok(unpacked.into()),
        Ok(_) => Err(Fault::new(format!(
            "the file unpacks to more than the limit of {LARGEST_UNPACKED_MEGABYTES} MB"
        ))),
        Err(cause) => Err(Fault::new(format!("the gzip file is damaged: {cause}"))),
    }
}

/// Decodes a text font. All that matters in these formats is ASCII, so a copyright sign in Latin-1
/// is no reason to refuse a font.
fn text(bytes: &[u8]) -> Result<String, Fault> {
    decode_text(bytes).or_else(|_| decode_text(String::from_utf8_lossy(bytes).as_bytes()))
}
