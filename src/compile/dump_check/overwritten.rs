//! Writes of a bus log that later ones replace. Its image has only the last value of each address.

use std::collections::BTreeMap;

use crate::chip::{Address, Chip, Image, Run, screen};
use crate::compile::{Place, Problem};
use crate::design::ProblemCode;
use crate::formats::Dump;

pub fn problem(dump: &Dump) -> Option<Problem> {
    let chip = dump.image.chip();
    let mut held = Image::empty(chip);
    let mut first_changes = BTreeMap::new();
    for (address, byte) in dump.writes.iter().flat_map(Run::iter) {
        let differs = |earlier: &u8| (earlier ^ byte) & bits_that_count(chip, address) != 0;
        if let Some(earlier) = held.get(address).filter(differs) {
            first_changes.entry(address).or_insert((earlier, byte));
        }
        held.set(address, byte);
    }
    // Registers come last, and they are the ones that drive pins.
    let (address, (earlier, later)) = first_changes.pop_last()?;
    let others = match first_changes.len() {
        0 => String::new(),
        count => format!(", and changes {count} more of the bytes that it wrote"),
    };
    let cause = format!(
        "The log writes {earlier:02X} and then {later:02X} to {address:04X}{others}. Only the last \
         value of each address is shown, built and sent."
    );
    let remedy = "If the order matters, cut the log into parts and upload each in turn.";
    Some(Problem::warning(ProblemCode::Overwritten, Place::default(), cause, remedy))
}

/// Hiding a page while it is drawn, and then showing it, is no loss: an upload does that itself.
fn bits_that_count(chip: Chip, address: Address) -> u8 {
    match chip.spec().output_switch {
        _ if address == screen::page_register(chip) => 0,
        (register, bit) if address == register => chip.used_bits(address) & !bit,
        _ => chip.used_bits(address),
    }
}
