//! An image's registers, under the very rules that a design's are under.
//!
//! An image names neither its crystal nor its video mode. It gets the benefit of the doubt: of the
//! boards that it could be for, the one counts on which it has the fewest problems.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::chip::{Image, Rom, screen};
use crate::compile::{Backend, Problem};
use crate::design::{Board, Mode, Page, PageId, ProblemCode, Setup, Strip, Text};
use crate::signal::VideoMode;

/// The setup that the registers amount to, and its problems.
pub fn check(
    image: &Image,
    video: Option<&VideoMode>,
    allow: &BTreeSet<ProblemCode>,
) -> (Backend, Vec<Problem>) {
    let chip = image.chip();
    let image = with_reset_values(image);
    let memory = screen::memory_of(&image, &Rom::blank(chip));
    let usual = Backend::new(Arc::new(Setup::new(chip)));
    let is_mode_unknown = video.is_none() && chip.spec().has_line_pll;
    let on_board = |video: &VideoMode, crystal_mhz| {
        let plain = Setup {
            modes: vec![Mode::new(video.clone())],
            board: Board { crystal_mhz, ..Board::default() },
            allow: allow.clone(),
            ..Setup::new(chip)
        };
        let backend = Backend::new(usual.family().decompile_setup(&image, &memory, plain).into());
        let mut problems = problems_of(&backend);
        problems.retain(|problem| !(is_mode_unknown && needs_the_mode(problem.code)));
        (backend, problems)
    };
    let in_mode = |video: VideoMode| {
        let first = on_board(&video, usual.setup.board.crystal_mhz);
        let implied_hz = first.0.family().implied_crystal_hz(&first.0.setup);
        [first, on_board(&video, implied_hz / 1e6)]
    };
    let modes = if is_mode_unknown {
        VideoMode::standard().collect()
    } else {
        vec![video.cloned().unwrap_or_default()]
    };
    let boards = modes.into_iter().flat_map(in_mode);
    boards.min_by_key(|(_, problems)| problems.len()).expect("there is at least one mode")
}

pub fn needs_the_mode(code: ProblemCode) -> bool {
    matches!(code, ProblemCode::PixelClock | ProblemCode::LineRate | ProblemCode::PllStart)
}

/// The problems of the setup, and those that any page with text would have in it.
fn problems_of(backend: &Backend) -> Vec<Problem> {
    let strips = vec![Arc::new(Strip::Text(Text::default()))];
    let mut problems = backend.problems.clone();
    backend.layouts(&Page { strips, ..Page::new(PageId(0), "") }, &mut problems);
    problems
}

/// An image that starts the display relies on the reset values of the registers that it leaves
/// out. Any other may be a patch for a chip that is set up already.
fn with_reset_values(image: &Image) -> Image {
    let mut whole = image.clone();
    let was_off = screen::switch_on(&mut whole);
    if was_off {
        return image.clone();
    }
    let map = image.chip().memory_map();
    let reset = map.registers().zip(map.reset_values.iter().copied());
    whole.extend(reset.filter(|&(address, _)| image.get(address).is_none()));
    whole
}
