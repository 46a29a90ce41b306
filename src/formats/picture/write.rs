//! Writing PNG and GIF files.

use std::io::Cursor;

use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, Frame, ImageFormat};
use rustc_hash::FxHashMap;

use crate::signal::Raster;
use crate::video::Picture;

pub fn png(picture: &Picture) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture
        .write_to(&mut bytes, ImageFormat::Png)
        .expect("PNG holds any RGBA picture, and memory takes any write");
    bytes.into_inner()
}

/// Like [`png`], with a palette if the picture is opaque and has few enough colours. A menu then
/// takes a fraction of the bytes.
pub fn small_png(picture: &Picture) -> Vec<u8> {
    let Some((palette, indices)) = indexed(picture) else { return png(picture) };
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, picture.width(), picture.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette);
    encoder.set_deflate_compression(png::DeflateCompression::Level(3));
    encoder.set_filter(png::Filter::NoFilter);
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&indices))
        .expect("the palette has every index, and memory takes any write");
    bytes
}

/// The red, green and blue of each of a picture's colours, and the index of each pixel's.
fn indexed(picture: &Picture) -> Option<(Vec<u8>, Vec<u8>)> {
    let pixels = picture.as_chunks::<4>().0;
    let (mut palette, mut indices) = (Vec::new(), Vec::with_capacity(pixels.len()));
    let mut known = FxHashMap::default();
    for run in pixels.chunk_by(|a, b| a == b) {
        let [red, green, blue, u8::MAX] = run[0] else { return None };
        let index = *known.entry(u32::from_ne_bytes(run[0])).or_insert_with(|| {
            palette.push([red, green, blue]);
            palette.len() - 1
        });
        indices.resize(indices.len() + run.len(), u8::try_from(index).ok()?);
    }
    Some((palette.into_flattened(), indices))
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
