//! RAM that is displayed and never written. The emulator has zeros there, and a board has rubbish.

use crate::chip::annotate::{self, Annotations, CodeTarget, Role, UserGlyph, WalkedStrip};
use crate::chip::{Address, Image, Memory, Rom, screen};
use crate::compile::{Place, Problem};
use crate::design::ProblemCode;
use crate::signal::VideoMode;
use crate::util::text::counted;

const MOST_NAMED_RANGES: usize = 4;

/// One problem each for the descriptors, the strings and the glyphs that have such RAM.
pub fn problems(image: &Image, video: &VideoMode) -> Vec<Problem> {
    let frame_lines = screen::of_image(image, video).longest_frame_lines;
    let displayed = screen::addresses_on_screen(image, frame_lines);
    let unwritten: Vec<Address> = (0..image.chip().memory_map().ram_bytes)
        .filter(|&address| displayed.contains(address) && image.get(address).is_none())
        .collect();
    if unwritten.is_empty() {
        return Vec::new();
    }
    let memory = screen::memory_of(image, &Rom::blank(image.chip()));
    let gaps = Gaps { walk: Annotations::new(&memory, frame_lines), memory, unwritten };
    [gaps.in_table(), gaps.in_strings(), gaps.in_glyphs()].into_iter().flatten().collect()
}

struct Gaps {
    memory: Memory,
    walk: Annotations,
    /// By rising address.
    unwritten: Vec<Address>,
}

impl Gaps {
    fn in_table(&self) -> Option<Problem> {
        let gap = self.bytes(|at| {
            !matches!(self.walk.role(at), Some(Role::Code { .. } | Role::Slice { .. }))
        });
        let cause = format!("The RAM at {} is displayed, and never written.", ranges(&gap));
        let remedy = "Write the descriptors down to the frame's end.";
        Some(problem(*gap.first()?, cause, remedy.into()))
    }

    fn in_strings(&self) -> Option<Problem> {
        let gap_of = |strip: &WalkedStrip| self.bytes(|at| strip.codes.contains(&(at & !1)));
        let strips = (1..).zip(&self.walk.strips);
        let mut faulty = strips.filter(|(_, strip)| !gap_of(strip).is_empty());
        let (number, strip): (usize, _) = faulty.next()?;
        let (gap, others) = (gap_of(strip), likewise(faulty.count(), "other string"));
        let written = strip.codes.iter().take_while(|&&code| !gap.contains(&code));
        let (culprit, verb, remedy) = match written.last() {
            Some(&last) => (
                last,
                "runs into",
                format!(
                    "End it with an end-of-line code, at {last:04X} or after, or write the rest."
                ),
            ),
            None => (strip.address, "starts in", "Write it, or correct its descriptor.".into()),
        };
        let cause = format!(
            "The string of strip {number} {verb} RAM that is never written, at {}{others}.",
            ranges(&gap)
        );
        Some(problem(culprit, cause, remedy))
    }

    fn in_glyphs(&self) -> Option<Problem> {
        let chip = self.memory.chip();
        let gap_of = |glyph: UserGlyph| self.bytes(|at| glyph.addresses(chip).contains(&at));
        let mut faulty = self.walk.glyphs.iter().filter(|&&glyph| !gap_of(glyph).is_empty());
        let glyph = *faulty.next()?;
        let shows_it =
            |code: &&Address| annotate::target_at(&self.memory, **code) == CodeTarget::User(glyph);
        let (number, &code): (usize, _) = (1..)
            .zip(&self.walk.strips)
            .find_map(|(number, strip)| Some((number, strip.codes.iter().find(shows_it)?)))?;
        let cause = format!(
            "Strip {number} shows user {glyph}, which lies in RAM that is never written, at {}{}.",
            ranges(&gap_of(glyph)),
            likewise(faulty.count(), "other glyph")
        );
        Some(problem(code, cause, "Write the glyph, or correct the code.".into()))
    }

    fn bytes(&self, is_wanted: impl Fn(Address) -> bool) -> Vec<Address> {
        self.unwritten.iter().copied().filter(|&address| is_wanted(address)).collect()
    }
}

fn problem(culprit: Address, cause: String, remedy: String) -> Problem {
    let cause = format!("{cause} The preview takes it for zeros, but a board has rubbish there.");
    Problem::warning(ProblemCode::UnwrittenRam, Place::default().address(culprit), cause, remedy)
}

fn likewise(count: usize, noun: &str) -> String {
    match count {
        0 => String::new(),
        _ => format!(", and such RAM is in {} too", counted(count, noun)),
    }
}

/// Rising addresses as "0010–001F, 0040".
fn ranges(addresses: &[Address]) -> String {
    let mut ranges = addresses.chunk_by(|address, next| address + 1 == *next);
    let describe = |range: &[Address]| match range {
        [first, .., last] => format!("{first:04X}–{last:04X}"),
        _ => format!("{:04X}", range[0]),
    };
    let named: Vec<_> = ranges.by_ref().take(MOST_NAMED_RANGES).map(describe).collect();
    named.join(", ") + if ranges.next().is_some() { " and elsewhere" } else { "" }
}
