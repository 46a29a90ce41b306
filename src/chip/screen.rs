//! What the bytes of an image mean for the screen: as much as an upload needs to know to keep
//! rubbish off it.

use super::{Address, Chip, Family, Image, Memory, Rom, Run, stv942x, stv9410};
use crate::signal::{Edge, Edges, Polarity, Screen, VideoMode};

/// The registers that turn to a page and switch it on, in the order in which to write them.
pub fn show_registers(chip: Chip) -> &'static [Address] {
    match chip.family() {
        Family::Stv942x => &[stv942x::layout::DISPLAY_CONTROL],
        Family::Stv9410 => &[stv9410::layout::ADDR + 1, stv9410::layout::PORT + 1],
    }
}

/// The register that points to the table on the screen.
pub fn page_register(chip: Chip) -> Address {
    show_registers(chip)[0]
}

/// Every place that the page register can point to.
pub fn table_addresses(chip: Chip) -> impl Iterator<Item = Address> {
    let (stride, slots) = match chip.family() {
        Family::Stv942x => (stv942x::layout::TABLE_STRIDE, stv942x::layout::TABLE_SLOTS),
        Family::Stv9410 => (stv9410::layout::TABLE_STRIDE, stv9410::layout::TABLE_SLOTS),
    };
    (0..slots).map(move |slot| slot * stride)
}

/// The page register, which now holds `register`, pointed to the table at `address`.
pub fn turned_to(chip: Chip, register: u8, address: Address) -> u8 {
    match chip.family() {
        Family::Stv942x => {
            use stv942x::layout::{DisplayControl, TABLE_STRIDE};
            DisplayControl {
                table_slot: (address / TABLE_STRIDE) as u8,
                ..DisplayControl::decode(register)
            }
            .encode()
        }
        Family::Stv9410 => (address / stv9410::layout::TABLE_STRIDE) as u8,
    }
}

/// A set of addresses.
pub struct Addresses(Vec<bool>);

impl Addresses {
    pub fn contains(&self, address: Address) -> bool {
        self.0.get(usize::from(address)) == Some(&true)
    }
}

/// A chip that was reset and then given `image`.
pub fn memory_of(image: &Image, rom: &Rom) -> Memory {
    let mut memory = Memory::new(rom.clone());
    for (address, byte) in image.iter() {
        memory.set(address, byte);
    }
    memory
}

/// The RAM and the registers that have a part in the picture of a chip that holds `image`.
pub fn addresses_on_screen(image: &Image, sync_lines: usize) -> Addresses {
    let chip = image.chip();
    let memory = memory_of(image, &Rom::blank(image.chip()));
    let mut flags = vec![false; chip.memory_map().registers().end.into()];
    let mark = |address: Address| flags[usize::from(address)] = true;
    match chip.family() {
        Family::Stv942x => stv942x::walk::visit_reads(&memory, sync_lines, mark),
        Family::Stv9410 => stv9410::walk::visit_reads(&memory, mark),
    }
    Addresses(flags)
}

/// The writes that empty the screen on the way to `target`. There are none if `target` does not
/// hold the page register, which must then stay as it is, or has no room for the blank table that
/// an STV9410 needs.
pub fn hide(target: &Image) -> Vec<Run> {
    let address = show_registers(target.chip())[0];
    let Some(register) = target.get(address) else { return Vec::new() };
    match target.chip().family() {
        Family::Stv942x => vec![Run { address, bytes: vec![register & !stv942x::layout::OSD] }],
        Family::Stv9410 => {
            use stv9410::layout::{BLANK_TABLE, TABLE_STRIDE, blank_table};
            let table = Run { address: BLANK_TABLE, bytes: blank_table() };
            let has_it = table.iter().all(|(address, byte)| target.get(address) == Some(byte));
            if has_it {
                vec![table, Run { address, bytes: vec![(BLANK_TABLE / TABLE_STRIDE) as u8] }]
            } else {
                Vec::new()
            }
        }
    }
}

/// Sets the bit that starts the outputs, and says whether it was clear.
pub fn switch_on(image: &mut Image) -> bool {
    let (address, bit) = match image.chip().family() {
        Family::Stv942x => (stv942x::layout::DISPLAY_CONTROL, stv942x::layout::OSD),
        Family::Stv9410 => (stv9410::layout::PORT + 1, stv9410::layout::VOE.to_le_bytes()[1]),
    };
    let before = image.get(address).unwrap_or(0);
    image.set(address, before | bit);
    before & bit == 0
}

/// The screen that a chip which holds `image` draws on in this mode.
pub fn of_image(image: &Image, video: &VideoMode) -> Screen {
    let memory = memory_of(image, &Rom::blank(image.chip()));
    match image.chip().family() {
        Family::Stv942x => {
            use stv942x::layout::{H_RISING, LINE_DURATION, V_RISING, line_dots};
            let register = memory.byte(LINE_DURATION);
            // The falling edge is taken for the start of a pulse, as behind a monitor's controller.
            let edge = |rising_bit: u8, polarity| match polarity {
                Polarity::Negative if register & rising_bit != 0 => Edge::Trailing,
                _ => Edge::Leading,
            };
            let horizontal = edge(H_RISING, video.horizontal.polarity);
            let vertical = edge(V_RISING, video.vertical.polarity);
            video.screen(line_dots(register), Edges { horizontal, vertical }, (0, 0))
        }
        Family::Stv9410 => {
            use stv9410::{layout::Descriptor, timing::CLOCKS_HZ, walk};
            let is_blank = |strip: &walk::Strip| {
                matches!(strip.descriptor, Descriptor::Uniform { dot: None, .. })
            };
            let timebase = walk::timebase(&memory);
            let flyback = walk::strips(&memory).next().filter(is_blank);
            let flyback_lines = flyback
                .map_or(0, |strip| strip.lines.end)
                .min(usize::from(timebase.frame_lines) / 8);
            timebase.screen(*CLOCKS_HZ.start(), flyback_lines)
        }
    }
}

/// Shows what is concealed, as firmware does for a Reveal key.
pub fn reveal(image: &mut Image) {
    use stv9410::layout::{DISP, DisplayControl};
    if let Some(control) = image.word(DISP).map(DisplayControl::decode) {
        image.write(DISP, DisplayControl { conceals: false, ..control }.encode().to_le_bytes());
    }
}
