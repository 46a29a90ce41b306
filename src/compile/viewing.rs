//! Whether the chip, as it is set up, suits what it is shown on.

use super::{Backend, Place, Problem};
use crate::design::{Design, ProblemCode};
use crate::tv::{Processor, Tv};
use crate::video::{Failure, Output};

/// What a chip's outputs are shown on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewing {
    pub output: Output,
    pub tv: Tv,
}

impl Viewing {
    pub fn of(design: &Design) -> Self {
        Self { output: design.setup.board.output, tv: design.tv_at_start() }
    }

    /// What the screen would show in place of a steady menu, unless the setup allows that problem.
    pub fn failure(self, backend: &Backend, mode: usize) -> Option<Failure> {
        let is_shown = |failure: &Failure| {
            !backend.setup.allow.contains(match failure {
                Failure::UnlockedPll => &ProblemCode::PllLock,
                Failure::SyncMaster { .. } => &ProblemCode::SyncMaster,
                Failure::SlippingLines => &ProblemCode::SyncLock,
            })
        };
        self.failures(backend, mode).into_iter().find(is_shown)
    }

    fn failures(self, backend: &Backend, mode: usize) -> Vec<Failure> {
        let is_over_broadcast = self.output == Output::Keyed && self.tv.follows_broadcast();
        backend.family().failures(mode, is_over_broadcast)
    }

    /// The problems that `backend` has with this screen, beyond those that it has with any.
    pub fn problems(self, backend: &Backend) -> Vec<Problem> {
        let chip = backend.setup.chip;
        let needs_more_than_rgb = matches!(self.output, Output::Luminance | Output::Lcd);
        if needs_more_than_rgb && chip.spec().picture_controls.is_none() {
            let screen = if self.output == Output::Lcd { "an LCD" } else { "a monochrome tube" };
            let cause = format!("The {chip} has no output for {screen}.");
            let remedy = "Use the output Keyed or Rgb, or the STV9410.";
            let code = ProblemCode::MissingOutput;
            return vec![Problem::warning(code, Place::default(), cause, remedy)];
        }
        let in_mode = |mode| [self.wrong_lcd_bit(backend, mode), self.own_syncs(backend, mode)];
        (0..backend.screens.len()).flat_map(in_mode).flatten().collect()
    }

    fn wrong_lcd_bit(self, backend: &Backend, mode: usize) -> Option<Problem> {
        let (cause, remedy) = match backend.family().drives_lcd(mode) {
            false if self.output == Output::Lcd => (
                "An LCD needs the mode LCD. In any other the LCD bit is 0, and the chip drives a \
                 tube.",
                "Use the mode LCD, or another screen.",
            ),
            true if self.tv.processor != Processor::Monitor => (
                "In the mode LCD, the chip puts out nothing that a TV can show.",
                "Use the mode PAL or NTSC, or no video processor.",
            ),
            _ => return None,
        };
        Some(Problem::warning(ProblemCode::LcdMode, Place::default().mode(mode), cause, remedy))
    }

    fn own_syncs(self, backend: &Backend, mode: usize) -> Option<Problem> {
        let (syncs, motion) =
            self.failures(backend, mode).iter().find_map(|failure| match failure {
                Failure::SyncMaster { own_lines: false, .. } => Some(("frame syncs", "roll")),
                Failure::SyncMaster { own_frames: false, .. } => {
                    Some(("line syncs", "drift sideways"))
                }
                Failure::SyncMaster { .. } => Some(("syncs", "roll")),
                Failure::UnlockedPll | Failure::SlippingLines => None,
            })?;
        let cause = format!(
            "The chip makes its own {syncs}, so the menu would {motion} over the broadcast picture."
        );
        let remedy = "Make it a slave to frames and lines: set follows_frames (VSE) and \
                      follows_lines (HSE).";
        Some(Problem::warning(ProblemCode::SyncMaster, Place::default().mode(mode), cause, remedy))
    }
}
