//! The files that can stand behind a menu: pictures, and composite video as raw samples.

use std::path::Path;
use std::sync::Arc;

use crate::formats::picture;
use crate::util::{FileError, files};
use crate::video::{Backdrop, Capture};

const CAPTURE_EXTENSION: &str = "s16";

pub fn extensions() -> Vec<&'static str> {
    [picture::EXTENSIONS, &[CAPTURE_EXTENSION]].concat()
}

/// Reads a picture, or a capture that was sampled at `rate_hz`. A capture's file does not state its
/// rate.
pub fn open(path: &Path, rate_hz: u32) -> Result<Backdrop, FileError> {
    let bytes = files::read(path)?;
    Ok(if is_capture(path) {
        Backdrop::Capture(Capture { bytes: Arc::new(bytes), rate_hz })
    } else {
        Backdrop::Own(Arc::new(picture::parse(&bytes).map_err(|fault| fault.in_file(path))?))
    })
}

/// Whether the file's name says that it is composite video, not a picture.
pub fn is_capture(path: &Path) -> bool {
    files::extension(path) == CAPTURE_EXTENSION
}
