//! A studio's encoder, with a poor aerial after it.

mod frame;
mod pal;
mod secam;

use std::ops::Range;

use image::imageops::{self, FilterType};

use self::frame::FrameLine;
use super::filter::{self, Sample, Section};
use super::standard::COLOUR_BANDWIDTH_HZ;
use super::timing::{CLOCK_HZ, FRAME_LINES, LINE_SAMPLES, PICTURE_SAMPLES, PICTURE_SIZE};
use super::{Signal, Standard};
use crate::video::{Components, Picture};

/// The sample for white, where black is 0. It leaves headroom for chroma and noise on top.
const WHITE_SAMPLE: f64 = 12_000.0;
/// The signal opens with the end of a frame, so that the first field's sync is whole.
const LEAD_IN_LINES: usize = 3;
/// Two passes through a pole at this frequency are 3 dB down at the edge of the colour band.
const COLOUR_CORNER_HZ: f64 = 1.55 * COLOUR_BANDWIDTH_HZ;
/// The noise is the same every time, so a picture can be rendered again exactly.
const NOISE_SEED: u64 = 2110;

/// What goes wrong between the studio and the TV.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Flaws {
    /// The RMS of white noise, as a share of the step from black to white.
    pub noise_percent: u8,
    /// How far PAL's chroma is turned against its burst. SECAM takes no notice of phase.
    pub phase_error_degrees: i16,
}

/// The part of the picture that one line carries.
struct Row<'a> {
    /// The samples of the line that the row fills.
    samples: Range<usize>,
    pixels: &'a [[f32; 3]],
}

impl Row<'_> {
    /// A whole line of colour, as `pick` makes it from R−Y and B−Y, limited to the bandwidth that
    /// is sent.
    fn colour<T: Sample>(&self, pick: impl Fn(f64, f64) -> T) -> Vec<T> {
        let mut line = vec![T::default(); LINE_SAMPLES];
        for (sample, &[_, red, blue]) in line[self.samples.clone()].iter_mut().zip(self.pixels) {
            *sample = pick(red.into(), blue.into());
        }
        filter::run_without_delay(Section::pole(COLOUR_CORNER_HZ), &mut line);
        line
    }
}

enum Modulator {
    Pal(pal::Modulator),
    Secam(secam::Modulator),
}

/// Sends `picture`, stretched over the whole screen, for just long enough that a decoder finds the
/// standard by itself and then receives a whole frame.
pub fn encode(picture: &Picture, standard: Standard, flaws: Flaws) -> Signal {
    let picture = fill_screen(picture);
    let mut modulator = match standard {
        Standard::Pal => Modulator::Pal(pal::Modulator::new(flaws.phase_error_degrees)),
        Standard::Secam => Modulator::Secam(secam::Modulator::new()),
    };
    let mut noise = Noise::new(flaws.noise_percent);

    let line_count = LEAD_IN_LINES + (fields_to_send(standard) * FRAME_LINES).div_ceil(2);
    let mut samples = Vec::with_capacity(line_count * LINE_SAMPLES);
    for place in FrameLine::before_frame(LEAD_IN_LINES).take(line_count) {
        let row = row_at(place, &picture);
        let mut line = luminance(&row);
        match &mut modulator {
            Modulator::Pal(modulator) => modulator.add_chroma(place, &row, &mut line),
            Modulator::Secam(modulator) => modulator.add_chroma(place, &row, &mut line),
        }
        place.add_sync(&mut line);
        noise.add_to(&mut line);
        samples.extend(line.iter().map(|level| (level * WHITE_SAMPLE) as i16));
    }
    Signal { samples, rate_hz: CLOCK_HZ }
}

/// The fields that the decoder's search takes, and two for the frame.
fn fields_to_send(standard: Standard) -> usize {
    match standard {
        Standard::Pal => 1 + 2,
        Standard::Secam => 6 + 2,
    }
}

fn fill_screen(picture: &Picture) -> Components {
    let (width, height) = (PICTURE_SIZE.width as u32, PICTURE_SIZE.height as u32);
    if picture.dimensions() == (width, height) {
        return Components::from_picture(picture);
    }
    Components::from_picture(&imageops::resize(picture, width, height, FilterType::Triangle))
}

/// The row of `picture` that a line carries. A blanked line gets a row without pixels.
fn row_at(place: FrameLine, picture: &Components) -> Row<'_> {
    let Some(row) = place.picture_row() else {
        return Row { samples: 0..0, pixels: &[] };
    };
    let samples = place.unblanked_samples();
    let first_pixel = row * picture.size.width + samples.start - PICTURE_SAMPLES.start;
    Row { pixels: &picture.pixels[first_pixel..][..samples.len()], samples }
}

fn luminance(row: &Row) -> Vec<f64> {
    let mut line = vec![0.0; LINE_SAMPLES];
    for (level, pixel) in line[row.samples.clone()].iter_mut().zip(row.pixels) {
        *level = pixel[0].into();
    }
    line
}

struct Noise {
    random: fastrand::Rng,
    peak: f64,
}

impl Noise {
    /// Makes noise from the difference of two even draws, which is quick, and close to Gaussian
    /// once filtered. Its peak is √6 times its RMS.
    fn new(rms_percent: u8) -> Self {
        Self {
            random: fastrand::Rng::with_seed(NOISE_SEED),
            peak: f64::from(rms_percent) / 100.0 * 6f64.sqrt(),
        }
    }

    fn add_to(&mut self, line: &mut [f64]) {
        if self.peak == 0.0 {
            return;
        }
        for level in line {
            *level += self.peak * (self.random.f64() - self.random.f64());
        }
    }
}
