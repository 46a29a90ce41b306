//! The files that can stand behind a menu: pictures, and composite video as raw samples.

use std::path::Path;
use std::sync::Arc;

use crate::formats::foreign::Foreign;
use crate::formats::picture;
use crate::util::{Fault, FileError, files};
use crate::video::{Backdrop, Capture};

const CAPTURE_EXTENSION: &str = "s16";

pub fn extensions() -> Vec<&'static str> {
    [picture::EXTENSIONS, &[CAPTURE_EXTENSION]].concat()
}

/// Reads a picture, or a capture that was sampled at `rate_hz`. A capture's file does not state its
/// rate.
pub fn open(path: &Path, rate_hz: u32) -> Result<Backdrop, FileError> {
    let bytes = files::read(path)?;
    let backdrop = match Foreign::of(&bytes) {
        _ if picture::is_picture(&bytes) => own(&bytes),
        // A recorder's WAV file is the samples, after a header that passes for a few more.
        None | Some(Foreign::WAVE) if is_capture(path) => {
            Ok(Backdrop::Capture(Capture { bytes: Arc::new(bytes), rate_hz }))
        }
        Some(kind) => Err(kind.instead_of("a backdrop")),
        None => own(&bytes),
    };
    backdrop.map_err(|fault| fault.in_file(path))
}

fn own(bytes: &[u8]) -> Result<Backdrop, Fault> {
    Ok(Backdrop::Own(Arc::new(picture::parse(bytes)?)))
}

/// Whether the file's name says that it is composite video, not a picture.
pub fn is_capture(path: &Path) -> bool {
    files::extension(path) == CAPTURE_EXTENSION
}
