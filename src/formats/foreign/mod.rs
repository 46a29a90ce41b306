//! Tells by its content that a file is no memory image, and what it is instead.
//!
//! A chip's RAM can hold any bytes. So a signature counts only if it is too long and too odd to
//! turn up by chance, or if the structure behind it holds together.

mod signatures;
mod structures;
#[cfg(test)]
mod tests;
mod text;

pub use text::is_plain_text;

use super::{capture, font, picture, teletext};
use crate::util::Fault;

/// A kind of file that is no memory image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Foreign {
    /// The kind, with its article.
    what: &'static str,
    /// How to get at what the file holds, if there is a way.
    remedy: Option<&'static str>,
}

impl Foreign {
    pub const DESIGN: Self = Self::other("a design");
    pub const GZIP: Self = Self::archive("a gzip archive");
    pub const PLAIN_TEXT: Self = Self::other("plain text");
    const SALEAE: Self = Self::with_remedy(
        "a Saleae capture in Logic's own format",
        "Export the raw data, or the I²C analyser's, as CSV",
    );
    pub const WAVE: Self = Self::other("a WAV recording");

    /// What a file is, if its content tells. Plain text does not, since a memory image may be text.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        Self::of_importable(bytes)
            .or_else(|| signatures::find(bytes))
            .or_else(|| structures::find(bytes))
            .or_else(|| text::find(bytes))
    }

    fn of_importable(bytes: &[u8]) -> Option<Self> {
        let what = if capture::is_session(bytes) {
            "a sigrok session"
        } else if picture::is_picture(bytes) {
            "a picture"
        } else if font::is_font(bytes) && !structures::only_starts_like_psf1(bytes) {
            "a font"
        } else if text::starts_like_tti(bytes) && teletext::is_teletext(bytes) {
            "a teletext page"
        } else {
            return None;
        };
        Some(Self::with_remedy(what, "Import it to make a design of it"))
    }

    /// The refusal of this file where `wanted` is needed, such as "a design".
    pub fn instead_of(self, wanted: &str) -> Fault {
        let remedy = self.remedy.map_or(String::new(), |remedy| format!(". {remedy}"));
        Fault::new(format!("this is {}, not {wanted}{remedy}", self.what))
    }

    const fn with_remedy(what: &'static str, remedy: &'static str) -> Self {
        Self { what, remedy: Some(remedy) }
    }

    const fn archive(what: &'static str) -> Self {
        Self::with_remedy(what, "Unpack it first")
    }

    const fn picture(what: &'static str) -> Self {
        Self::with_remedy(what, "Save it as PNG first")
    }

    const fn font(what: &'static str) -> Self {
        Self::with_remedy(what, "Convert it to BDF or TrueType first")
    }

    const fn other(what: &'static str) -> Self {
        Self { what, remedy: None }
    }
}
