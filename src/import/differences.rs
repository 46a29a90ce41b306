//! The proof of an imported image: its design is built again, and compared with it.

use crate::chip::{FLASH_PERIOD_FRAMES, Image, Rom};
use crate::compile::{Compiled, View};
use crate::design::Design;
use crate::preview::Preview;
use crate::signal::Dot;

/// A sentence for each page and each register in which `design`, built again, differs from `image`.
/// `sources` has the memory that each page comes from.
pub fn differences(image: &Image, rom: &Rom, design: &Design, sources: &[Image]) -> Vec<String> {
    // How the pages share the RAM does not change their look, and is by far the slowest part.
    let alone = |index: usize| {
        Compiled::new(&Design { pages: vec![design.pages[index].clone()], ..design.clone() })
    };
    let chip = image.chip();
    let page_difference = |(index, source)| {
        let rebuilt = Preview::of_page(&alone(index), View::default());
        let (first, last) = differing_lines(&Preview::new(source, rom, rebuilt.screen), &rebuilt)?;
        Some(format!(
            "Page \"{}\" does not look quite like the image, from line {first} to {last}.",
            design.pages[index].name
        ))
    };
    let built = alone(0).link(View::default()).image;
    // The compiler chooses its own addresses.
    let holds_address = |address| chip.spec().address_registers.contains(&address);
    let register_difference = |address| {
        let [own, new] =
            [image.get(address)?, built.get(address)?].map(|byte| byte & chip.used_bits(address));
        (own != new).then(|| {
            format!(
                "Register {address:04X} is {own:02X} in the image, and {new:02X} in the design."
            )
        })
    };
    let registers = chip.memory_map().registers().filter(|&address| !holds_address(address));
    let pages = sources.iter().enumerate().filter_map(page_difference);
    pages.chain(registers.filter_map(register_difference)).collect()
}

/// The first and the last line in which two previews differ, in any phase of flashing. Blanking
/// counts as black.
fn differing_lines(original: &Preview, rebuilt: &Preview) -> Option<(usize, usize)> {
    let pins = |dot: &Dot| (dot.colour(), dot.is_keyed());
    let in_frame = |frame| {
        let [a, b] = [original, rebuilt].map(|preview| preview.raster(frame));
        let lines = if a == b { 0 } else { a.size().height };
        (0..lines).filter(move |&line| {
            a.size() != b.size() || !a.line(line).iter().map(pins).eq(b.line(line).iter().map(pins))
        })
    };
    let lines: Vec<_> = [0, FLASH_PERIOD_FRAMES - 1].into_iter().flat_map(in_frame).collect();
    Some((*lines.iter().min()?, *lines.iter().max()?))
}
