//! PNG, BMP, JPEG and GIF.

use std::io::Cursor;

use image::codecs::gif::{GifEncoder, Repeat};
use image::{
    Delay, DynamicImage, Frame, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits,
};

use crate::signal::Raster;
use crate::util::Fault;
use crate::video::Picture;

pub const EXTENSIONS: &[&str] = &["png", "bmp", "jpg", "jpeg", "gif"];
pub const LONGEST_SIDE_PIXELS: u32 = 8192;

/// Whether a file starts like a picture in a format that can be read.
pub fn is_picture(bytes: &[u8]) -> bool {
    image::guess_format(bytes).is_ok_and(|format| format.reading_enabled())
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
    let decode = || {
        let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
        let mut limits = Limits::default();
        limits.max_image_width = Some(LONGEST_SIDE_PIXELS);
        limits.max_image_height = Some(LONGEST_SIDE_PIXELS);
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
        Err(ImageError::Limits(_)) => Err(too_large()),
        Err(ImageError::Unsupported(_)) => {
            Err(Fault::new("this is not a PNG, BMP, JPEG or GIF picture"))
        }
        Err(error) => Err(Fault::new(format!("the picture is damaged: {error}"))),
    }
}

pub fn png(picture: &Picture) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture
        .write_to(&mut bytes, ImageFormat::Png)
        .expect("PNG holds any RGBA picture, and memory takes any write");
    bytes.into_inner()
}

/// Writes a PNG file with a chunk of ASCII text. PNG has chunks for Unicode too, but ImageMagick
/// drops those.
pub fn png_with_text(picture: &Picture, keyword: &str, text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, picture.width(), picture.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder
        .add_text_chunk(keyword.into(), text.into())
        .and_then(|()| encoder.write_header()?.write_image_data(picture))
        .expect("PNG holds any RGBA picture and any ASCII, and memory takes any write");
    bytes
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

/// Writes an endless animation. Each frame comes with its time in milliseconds, and is cut to the
/// size of the first.
pub fn gif(frames: impl Iterator<Item = (Picture, u32)>) -> Vec<u8> {
    /// The encoder's speed in choosing a palette, from 1 (best) to 30 (fastest).
    const SPEED: i32 = 20;
    let mut bytes = Vec::new();
    let mut frames = frames.peekable();
    let (width, height) = frames.peek().map_or((0, 0), |(first, _)| first.dimensions());
    let frames = frames.map(|(picture, millis)| {
        let cropped = image::imageops::crop_imm(&picture, 0, 0, width, height).to_image();
        Frame::from_parts(cropped, 0, 0, Delay::from_numer_denom_ms(millis, 1))
    });
    let mut encoder = GifEncoder::new_with_speed(&mut bytes, SPEED);
    encoder
        .set_repeat(Repeat::Infinite)
        .and_then(|()| encoder.encode_frames(frames))
        .expect("no screen is too large for a GIF");
    drop(encoder);
    bytes
}

/// A picture with one pixel for each dot, and the fast-blanking output as alpha.
pub fn of_raster(raster: &Raster) -> Picture {
    Picture::from_fn(raster.size().width as u32, raster.size().height as u32, |x, y| {
        let dot = raster.line(y as usize)[x as usize];
        let [red, green, blue] = dot.colour().rgb8();
        image::Rgba([red, green, blue, if dot.is_keyed() { u8::MAX } else { 0 }])
    })
}
