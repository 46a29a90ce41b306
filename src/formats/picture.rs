//! PNG, BMP, JPEG and GIF.

use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};

use crate::files::{self, Fault, FileError};
use crate::signal::Raster;
use crate::video::Picture;

pub const EXTENSIONS: &[&str] = &["png", "bmp", "jpg", "jpeg", "gif"];
const LONGEST_SIDE_PIXELS: u32 = 8192;

pub fn open(path: &Path) -> Result<Picture, FileError> {
    parse(&files::read(path)?).map_err(|fault| fault.in_file(path))
}

pub fn parse(bytes: &[u8]) -> Result<Picture, Fault> {
    let decode = || {
        let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
        let mut limits = Limits::default();
        (limits.max_image_width, limits.max_image_height) = (Some(LONGEST_SIDE_PIXELS), Some(LONGEST_SIDE_PIXELS));
        reader.limits(limits);
        let mut decoder = reader.into_decoder()?;
        let orientation = decoder.orientation()?;
        let mut picture = DynamicImage::from_decoder(decoder)?;
        picture.apply_orientation(orientation);
        Ok(picture.into_rgba8())
    };
    match decode() {
        Ok(picture) if picture.is_empty() => Err(Fault::new("the picture has no pixels")),
        Ok(picture) => Ok(picture),
        Err(ImageError::Limits(_)) => {
            Err(Fault::new(format!("the picture is over the limit of {LONGEST_SIDE_PIXELS} pixels a side")))
        }
        Err(ImageError::Unsupported(_)) => Err(Fault::new("this is not a PNG, BMP, JPEG or GIF picture")),
        Err(error) => Err(Fault::new(format!("the picture is damaged: {error}"))),
    }
}

pub fn png(picture: &Picture) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.write_to(&mut bytes, ImageFormat::Png).expect("PNG holds any RGBA picture, and memory takes any write");
    bytes.into_inner()
}

/// One pixel for each dot, with the fast-blanking output as alpha.
pub fn of_raster(raster: &Raster) -> Picture {
    Picture::from_fn(raster.size().width as u32, raster.size().height as u32, |x, y| {
        let dot = raster.line(y as usize)[x as usize];
        let [red, green, blue] = dot.colour().rgb8();
        image::Rgba([red, green, blue, if dot.is_keyed() { u8::MAX } else { 0 }])
    })
}
