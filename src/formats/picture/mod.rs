//! PNG, BMP, JPEG, GIF, WebP and XBM.

mod bmp;
#[cfg(test)]
mod tests;
mod write;
mod xbm;

use std::io::Cursor;

use image::codecs::gif::GifDecoder;
use image::codecs::webp::WebPDecoder;
use image::{
    AnimationDecoder, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader,
    ImageResult, Limits,
};
pub use write::{gif, of_raster, png, png_with_text, small_png};

use crate::util::Fault;
use crate::video::Picture;

pub const EXTENSIONS: &[&str] = &["png", "bmp", "jpg", "jpeg", "gif", "webp", "xbm"];
pub const LONGEST_SIDE_PIXELS: u32 = 8192;

/// Whether a file starts like a picture in a format that can be read. Raw bytes may start with a
/// short signature by chance, so what follows one must fit too.
pub fn is_picture(bytes: &[u8]) -> bool {
    match image::guess_format(bytes) {
        Ok(ImageFormat::Bmp) => bmp::has_header(bytes),
        Ok(ImageFormat::Jpeg) => has_jpeg_segment(bytes),
        Ok(format) => format.reading_enabled(),
        Err(_) => xbm::is_xbm(bytes),
    }
}

/// Whether a JPEG's signature is followed by a segment that ends where another starts.
fn has_jpeg_segment(bytes: &[u8]) -> bool {
    let [_, _, 0xFF, 0xC0..=0xFE, high, low, ..] = *bytes else { return false };
    let next = 4 + usize::from(u16::from_be_bytes([high, low]));
    matches!(bytes.get(next..), Some([0xFF, 0xC0..=0xFF, ..]))
}

/// Whether a GIF, PNG or WebP has more frames than the first, which is all that [`parse`] reads.
pub fn is_animated(bytes: &[u8]) -> bool {
    fn has_second_frame<'a>(
        decoder: ImageResult<impl ImageDecoder + AnimationDecoder<'a>>,
    ) -> bool {
        decoder.is_ok_and(|mut decoder| {
            decoder.set_limits(limits()).is_ok()
                && decoder.into_frames().nth(1).is_some_and(|frame| frame.is_ok())
        })
    }
    let file = Cursor::new(bytes);
    match image::guess_format(bytes) {
        Ok(ImageFormat::Gif) => has_second_frame(GifDecoder::new(file)),
        Ok(ImageFormat::WebP) => has_second_frame(WebPDecoder::new(file)),
        Ok(ImageFormat::Png) => png::Decoder::new(file).read_info().is_ok_and(|reader| {
            reader.info().animation_control.is_some_and(|control| control.num_frames > 1)
        }),
        _ => false,
    }
}

fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_image_width = Some(LONGEST_SIDE_PIXELS);
    limits.max_image_height = Some(LONGEST_SIDE_PIXELS);
    limits
}

/// Makes a picture from RGBA pixels, row by row, with the limits that a file has.
pub fn of_pixels(
    [width, height]: [usize; 2],
    pixels: impl Iterator<Item = [u8; 4]>,
) -> Result<Picture, Fault> {
    if width.max(height) > LONGEST_SIDE_PIXELS as usize {
        return Err(too_large());
    }
    Picture::from_raw(width as u32, height as u32, pixels.flatten().collect())
        .filter(|picture| !picture.is_empty())
        .ok_or(Fault::new("the picture has no pixels"))
}

fn too_large() -> Fault {
    Fault::new(format!("the picture is over the limit of {LONGEST_SIDE_PIXELS} pixels a side"))
}

/// Reads a picture, and turns it the way up that its metadata say.
pub fn parse(bytes: &[u8]) -> Result<Picture, Fault> {
    if xbm::is_xbm(bytes) {
        let bitmap = xbm::parse(bytes)?;
        return of_pixels(bitmap.size, bitmap.pixels());
    }
    let is_bmp = bmp::has_header(bytes);
    let bytes = bmp::with_known_header(bytes);
    let decode = || {
        let mut reader = ImageReader::new(Cursor::new(&*bytes)).with_guessed_format()?;
        reader.limits(limits());
        let mut decoder = reader.into_decoder()?;
        let orientation = decoder.orientation()?;
        let mut picture = DynamicImage::from(DynamicImage::from_decoder(decoder)?.into_rgba8());
        picture.apply_orientation(orientation);
        Ok(picture.into_rgba8())
    };
    match decode() {
        Ok(picture) if picture.is_empty() => Err(Fault::new("the picture has no pixels")),
        Ok(picture) if is_bmp => Ok(bmp::without_unused_alpha(picture)),
        Ok(picture) => Ok(picture),
        Err(ImageError::Limits(_)) => Err(too_large()),
        Err(ImageError::Unsupported(_)) => {
            Err(Fault::new("this is not a PNG, BMP, JPEG, GIF, WebP or XBM picture"))
        }
        Err(error) => Err(Fault::new(format!("the picture is damaged: {error}"))),
    }
}

/// The text of a PNG file's chunk with this keyword, if it has one.
pub fn png_text(bytes: &[u8], keyword: &str) -> Option<String> {
    const MOST_TEXT_BYTES: usize = 16 << 20;
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().ok()?;
    // A program that saves the file again may move the text behind the pixels, and compress it.
    reader.finish().ok()?;
    let info = reader.info();
    if let Some(chunk) = info.uncompressed_latin1_text.iter().find(|chunk| chunk.keyword == keyword)
    {
        return Some(chunk.text.clone());
    }
    let mut chunk =
        info.compressed_latin1_text.iter().find(|chunk| chunk.keyword == keyword)?.clone();
    chunk.decompress_text_with_limit(MOST_TEXT_BYTES).ok()?;
    chunk.get_text().ok()
}
