//! The STV2110B's decoder, from samples to luminance and colour differences.
//!
//! The `separator` finds sync pulses, the `flywheel` turns them into lines and `scan` groups those
//! into fields. The `search` reads each field's back porches to find the standard. Last, the fields
//! to be shown go line by line through the `sampler`, the `clamp` and the `pal` or `secam`
//! demodulator, which `field` joins up.

mod clamp;
mod field;
mod flywheel;
mod gain;
mod pal;
mod sampler;
mod scan;
mod search;
mod secam;
mod separator;

use self::field::FieldDecoder;
use self::sampler::Sampler;
use self::scan::{Field, Parity, Scan};
use self::search::Search;
use super::timing::PICTURE_SIZE;
use super::{NoLock, Signal, Standard};
use crate::video::Components;

#[derive(Clone, Debug, PartialEq)]
pub struct Decoded {
    /// The standard that was found. Without one, the colour killer leaves the picture monochrome.
    pub standard: Option<Standard>,
    pub line_rate_hz: f64,
    /// The length of a field, to the nearest half line.
    pub field_lines: f64,
    /// How many fields had passed when the standard was identified.
    pub fields_until_colour: Option<usize>,
    /// How many fields were demodulated in full, which is the one or two in the picture. Of the
    /// fields before them only the sync and the back porches are read, since nothing else could
    /// affect the result.
    pub fields: usize,
    /// The last whole frame, always of [`PICTURE_SIZE`].
    pub picture: Components,
}

/// Plays `signal` to the chip and returns what is on the screen at its end. Unless a standard is
/// `forced`, the chip searches for one; SECAM then needs six whole fields to show its colour.
pub fn decode(signal: &Signal, forced: Option<Standard>) -> Result<Decoded, NoLock> {
    let scan = Scan::find(signal)?;
    let sampler = Sampler::new(signal);

    let mut search = Search::new(forced);
    for field in &scan.fields {
        search.see_field(FieldDecoder::new(&sampler, field, search.standard()).has_colour());
    }
    let found = search.found();
    let standard = found.map(|found| found.standard);

    let shown = last_frame(&scan.fields);
    let mut pixels = vec![[0.0; 3]; PICTURE_SIZE.width * PICTURE_SIZE.height];
    for field in shown {
        let mut decoder =
            FieldDecoder::new(&sampler, field, standard.or(forced).unwrap_or_default());
        if standard.is_none() {
            decoder.kill_colour();
        }
        decoder.draw(&mut pixels);
    }
    if let [field] = shown {
        double_rows(&mut pixels, field.parity);
    }

    Ok(Decoded {
        standard,
        line_rate_hz: scan.line_rate_hz,
        field_lines: scan.field_lines,
        fields_until_colour: found.map(|found| found.after_fields),
        fields: shown.len(),
        picture: Components { size: PICTURE_SIZE, pixels },
    })
}

/// The last two fields if they interlace. Otherwise the last one must fill the frame alone.
fn last_frame(fields: &[Field]) -> &[Field] {
    let interlaced = matches!(fields, [.., earlier, later] if earlier.parity != later.parity);
    let count = if interlaced { 2 } else { 1 };
    &fields[fields.len().saturating_sub(count)..]
}

/// Copies each row that a lone field drew to the row that its partner would have drawn.
fn double_rows(pixels: &mut [[f32; 3]], drawn: Parity) {
    for pair in pixels.chunks_mut(2 * PICTURE_SIZE.width) {
        let (upper, lower) = pair.split_at_mut(PICTURE_SIZE.width);
        match drawn {
            Parity::Upper => lower.copy_from_slice(upper),
            Parity::Lower => upper.copy_from_slice(lower),
        }
    }
}
