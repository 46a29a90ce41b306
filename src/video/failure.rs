//! What a menu looks like when the chip's scan is out of step with the screen's.
//!
//! These are likenesses, not models. How fast a real menu rolls depends on two crystals.

use std::f64::consts::TAU;

use crate::chip::FLASH_PERIOD_FRAMES;
use crate::signal::{Raster, Size};

/// Why the chip's scan does not keep step with the screen's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The pixel clock hunts, so each line starts somewhere else.
    UnlockedPll,
    /// The chip starts its own lines, its own frames or both, over a picture that has others.
    SyncMaster { own_lines: bool, own_frames: bool },
    /// The chip tries to follow lines of a length that it cannot make.
    SlippingLines,
}

impl Failure {
    /// How many frames in a row look alike. The whole motion repeats with the flashing, so that one
    /// animation holds both.
    pub const FRAMES_ALIKE: u64 = 2;

    /// A few words to put on the picture.
    pub fn label(self) -> &'static str {
        match self {
            Self::UnlockedPll => "The PLL does not lock",
            Self::SyncMaster { .. } => "The chip makes its own syncs",
            Self::SlippingLines => "The lines do not lock",
        }
    }

    /// Where the dots of `raster` land on the screen's own scan, in frame number `frame`.
    pub fn distort(self, raster: &Raster, frame: u64) -> Raster {
        let Size { width, height } = raster.size();
        let frame = frame % FLASH_PERIOD_FRAMES / Self::FRAMES_ALIKE * Self::FRAMES_ALIKE;
        let turn = frame as f64 / FLASH_PERIOD_FRAMES as f64;
        let mut noise = fastrand::Rng::with_seed(frame);
        let rolls = matches!(self, Self::SyncMaster { own_frames: true, .. });
        let lines_up = if rolls { ((0.2 + turn) * height as f64) as usize } else { 0 };
        let mut seen = raster.clone();
        for line in 0..height {
            let down = line as f64 / height as f64;
            let share_of_line = match self {
                Self::UnlockedPll => {
                    0.02 * (TAU * (line as f64 / 23.0 + 7.0 * turn)).sin()
                        + 0.012 * (noise.f64() - 0.5)
                }
                Self::SyncMaster { own_lines: true, .. } => 0.05 + turn + 0.15 * down,
                Self::SyncMaster { own_lines: false, .. } => 0.0,
                Self::SlippingLines => turn + 2.0 * down,
            };
            let dots = seen.line_mut(line);
            dots.copy_from_slice(raster.line((line + lines_up) % height));
            dots.rotate_right((share_of_line.rem_euclid(1.0) * width as f64) as usize);
        }
        seen
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::{Colour, Dot};

    /// Where the one lit dot of a raster lands.
    fn landing(failure: Failure, frame: u64) -> (usize, usize) {
        let mut raster = Raster::filled(Size::new(500, 300), Dot::OFF);
        raster.line_mut(100)[200] = Dot::solid(Colour::White);
        let seen = failure.distort(&raster, frame);
        let lit = |line| Some((seen.line(line).iter().position(|dot| dot.is_keyed())?, line));
        (0..300).find_map(lit).unwrap()
    }

    #[test]
    fn a_menu_moves_only_in_the_direction_that_is_not_locked() {
        for (failure, expected) in [
            (Failure::UnlockedPll, (true, false)),
            (Failure::SlippingLines, (true, false)),
            (Failure::SyncMaster { own_lines: true, own_frames: false }, (true, false)),
            (Failure::SyncMaster { own_lines: false, own_frames: true }, (false, true)),
            (Failure::SyncMaster { own_lines: true, own_frames: true }, (true, true)),
        ] {
            let [first, later] = [0, 4].map(|frame| landing(failure, frame));
            assert_eq!((first.0 != 200, first.1 != 100), expected, "{failure:?}");
            assert_eq!((first.0 != later.0, first.1 != later.1), expected, "{failure:?}");
            assert_eq!(landing(failure, FLASH_PERIOD_FRAMES + 1), first);
        }
    }
}
