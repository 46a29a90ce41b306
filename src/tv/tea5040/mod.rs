//! The TEA5040, a video processor that is controlled over a three-wire bus (SGS-Thomson's
//! datasheet).
//!
//! We model its bus words and latches, the laws of its controls, both RGB inputs, the video switch,
//! the clipper and the beam limiter. We leave out its reply word, and the drive and cut-off pulses,
//! which lie in lines that no screen shows.

mod emulate;
mod limiter;
mod settings;
mod word;

pub use emulate::Tea5040;
pub use limiter::limit_beam;
pub use settings::{Control, RgbInput, Settings, tracked_saturation, tracking_gains};
pub use word::{Latch, WORD_GAP, Word};

use super::law::Law;

const BRIGHTNESS: Law = Law::Offset(&[(0.0, -0.40), (16.0, 0.0), (31.0, 0.38)]);
const CONTRAST: Law = Law::Gain(&[(0.0, -11.0), (22.0, 0.0), (31.0, 3.0)]);
const SATURATION: Law = Law::Gain(&[(0.0, -20.0), (30.0, 0.0), (63.0, 6.0)]);
