//! The picture that a TV receives. Decoding it is slow, and no control changes it, so it is made
//! once and kept.

use image::imageops;

use super::{Path, Processor, Tv};
use crate::signal::Size;
use crate::tv::composite::{self, Flaws, NoLock, Signal, Standard};
use crate::video::{Backdrop, Components};

/// A size that is enough to measure the average beam current, and for the glow of a tube.
const COARSE: Size = Size::new(128, 96);

/// All that a [`VideoInput`] depends on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuning {
    backdrop: Backdrop,
    size: Size,
    /// How a picture is sent, if it goes through a decoder at all.
    broadcast: Option<(Standard, Flaws)>,
    /// The standard that the decoder is forced to.
    forced: Option<Standard>,
}

impl Tuning {
    /// Tunes `tv` to `backdrop`, for a screen whose picture has this `size`.
    pub fn new(backdrop: &Backdrop, tv: &Tv, size: Size) -> Self {
        let decoder = (tv.processor == Processor::Stv2110b).then_some(tv.stv2110b);
        let broadcast = decoder
            .filter(|_| !matches!(backdrop, Backdrop::Capture(_) | Backdrop::Snow))
            .map(|settings| {
                let flaws = Flaws {
                    noise_percent: settings.noise_percent,
                    phase_error_degrees: settings.phase_error_degrees,
                };
                (settings.broadcast.or(settings.standard).unwrap_or_default(), flaws)
            });
        Self {
            backdrop: backdrop.clone(),
            size,
            broadcast,
            forced: decoder.and_then(|settings| settings.standard),
        }
    }

    /// The composite signal, or `None` where the picture arrives as components.
    fn signal(&self) -> Option<Result<Signal, String>> {
        if let Backdrop::Capture(capture) = &self.backdrop {
            let signal = Signal::from_s16(&capture.bytes, capture.rate_hz.into());
            return Some(signal.map_err(|error| error.to_string()));
        }
        let (standard, flaws) = self.broadcast?;
        let picture = self.backdrop.picture(composite::PICTURE_SIZE);
        Some(Ok(composite::encode(&picture, standard, flaws)))
    }
}

/// What the decoder made of a signal.
#[derive(Clone, Debug, PartialEq)]
pub enum Reception {
    /// There was no signal to decode.
    Direct,
    /// The decoder follows the sync. Without a standard, its colour killer has acted.
    Locked { standard: Option<Standard>, line_rate_hz: f64 },
    /// The decoder finds nothing that it can follow, and the screen shows snow.
    NoSignal(NoLock),
    /// The capture cannot be read, or is too short to judge. The screen is black.
    Failed(String),
}

impl std::fmt::Display for Reception {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Direct => f.write_str("not decoded"),
            Self::Locked { standard: Some(standard), line_rate_hz } => {
                write!(f, "{standard}, {line_rate_hz:.0} Hz")
            }
            Self::Locked { standard: None, line_rate_hz } => {
                write!(f, "no colour standard, {line_rate_hz:.0} Hz")
            }
            Self::NoSignal(cause) => write!(f, "no signal. {cause}"),
            Self::Failed(cause) => f.write_str(cause),
        }
    }
}

/// The picture that a TV receives, before its controls act on it.
pub struct VideoInput {
    pub tuning: Tuning,
    pub reception: Reception,
    pub picture: Components,
    /// A small copy of the picture, for the beam limiter and the glow.
    pub coarse: Components,
}

impl VideoInput {
    /// Paints the backdrop, and sends it through the decoder if there is one. That is slow.
    pub fn new(tuning: Tuning) -> Self {
        let decode = |signal: Signal| composite::decode(&signal, tuning.forced);
        let paint = |backdrop: &Backdrop, size| Components::from_picture(&backdrop.picture(size));
        let (picture, reception) = match tuning.signal().map(|signal| signal.map(decode)) {
            None => (paint(&tuning.backdrop, tuning.size), Reception::Direct),
            Some(Ok(Ok(decoded))) => {
                let (standard, line_rate_hz) = (decoded.standard, decoded.line_rate_hz);
                (decoded.picture, Reception::Locked { standard, line_rate_hz })
            }
            Some(Ok(Err(cause @ NoLock::TooShort { .. }))) => {
                (paint(&Backdrop::Black, COARSE), Reception::Failed(cause.to_string()))
            }
            Some(Ok(Err(cause))) => {
                (paint(&Backdrop::Snow, tuning.size), Reception::NoSignal(cause))
            }
            Some(Err(cause)) => (paint(&Backdrop::Black, COARSE), Reception::Failed(cause)),
        };
        let full = Path::DIRECT.backdrop(&picture);
        let small = imageops::thumbnail(&full, COARSE.width as u32, COARSE.height as u32);
        Self { tuning, reception, coarse: Components::from_picture(&small), picture }
    }
}
