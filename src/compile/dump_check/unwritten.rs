//! RAM that is displayed and never written. The emulator has zeros there, and a board has rubbish.

use crate::chip::{Address, Image, screen};
use crate::compile::{Place, Problem};
use crate::design::ProblemCode;
use crate::signal::VideoMode;

const MOST_NAMED_RANGES: usize = 4;

pub fn problem(image: &Image, video: &VideoMode) -> Option<Problem> {
    let frame_lines = screen::of_image(image, video).longest_frame_lines;
    let displayed = screen::addresses_on_screen(image, frame_lines);
    let unwritten: Vec<Address> = (0..image.chip().memory_map().ram_bytes)
        .filter(|&address| displayed.contains(address) && image.get(address).is_none())
        .collect();
    if unwritten.is_empty() {
        return None;
    }
    let mut ranges = unwritten.chunk_by(|address, next| address + 1 == *next);
    let describe = |range: &[Address]| match range {
        [first, .., last] => format!("{first:04X}–{last:04X}"),
        _ => format!("{:04X}", range[0]),
    };
    let named: Vec<_> = ranges.by_ref().take(MOST_NAMED_RANGES).map(describe).collect();
    let cause = format!(
        "The RAM at {}{} is displayed, and never written. The preview takes it for zeros, but a \
         board has rubbish there.",
        named.join(", "),
        if ranges.next().is_some() { " and elsewhere" } else { "" }
    );
    let remedy = "Write the descriptors down to the frame's end, with all their codes and glyphs.";
    Some(Problem::warning(ProblemCode::UnwrittenRam, Place::default(), cause, remedy))
}
