//! What the bytes of an image mean for the screen: as much as an upload needs to know to keep
//! rubbish off it.

use super::{Address, Chip, Image, Memory, Rom, Run};
use crate::signal::{Screen, VideoMode};

/// The registers that turn to a page and switch it on, in the order in which to write them.
pub fn show_registers(chip: Chip) -> &'static [Address] {
    chip.spec().show_registers
}

/// The register that points to the table on the screen.
pub fn page_register(chip: Chip) -> Address {
    show_registers(chip)[0]
}

/// Every place that the page register can point to.
pub fn table_addresses(chip: Chip) -> impl Iterator<Item = Address> {
    (0..chip.spec().table_count).map(move |number| number * chip.spec().table_stride)
}

/// The page register's value `register`, changed to point to the table at `address`.
pub fn page_register_for(chip: Chip, register: u8, address: Address) -> u8 {
    chip.behaviour().with_table_number(register, (address / chip.spec().table_stride) as u8)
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
    let mut mark = |address: Address| flags[usize::from(address)] = true;
    chip.behaviour().visit_reads(&memory, sync_lines, &mut mark);
    Addresses(flags)
}

/// The writes that empty the screen on the way to `target`. There are none if `target` does not
/// hold the page register, which must then stay as it is, or has no space for the blank table that
/// an STV9410 needs.
pub fn hide(target: &Image) -> Vec<Run> {
    let chip = target.chip();
    let Some(register) = target.get(page_register(chip)) else { return Vec::new() };
    chip.behaviour().hide(target, register)
}

/// The register that starts the outputs, and its bit for that.
pub fn output_switch(chip: Chip) -> (Address, u8) {
    chip.spec().output_switch
}

/// Sets the bit that starts the outputs, and says whether it was clear.
pub fn switch_on(image: &mut Image) -> bool {
    let (address, bit) = output_switch(image.chip());
    let before = image.get(address).unwrap_or(0);
    image.set(address, before | bit);
    before & bit == 0
}

/// The screen that a chip which holds `image` draws on in this mode.
pub fn of_image(image: &Image, video: &VideoMode) -> Screen {
    let memory = memory_of(image, &Rom::blank(image.chip()));
    image.chip().behaviour().screen(&memory, video)
}

/// Shows what is concealed, as firmware does for a Reveal key.
pub fn reveal(image: &mut Image) {
    image.chip().behaviour().reveal(image);
}

/// Whether `image` sets its chip up for an LCD.
pub fn drives_lcd(image: &Image) -> bool {
    image.chip().behaviour().drives_lcd(image)
}

/// What `image` adds to the level of the luminance output: 0 on a chip that has none.
pub fn brightness(image: &Image) -> u8 {
    image.chip().behaviour().brightness(image)
}
