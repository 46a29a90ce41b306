//! The datasheet's worked figures, and small pictures worked out from its text.

use proptest::collection::vec;
use proptest::prelude::*;

use super::layout::{Bases, Descriptor};
use super::pattern::Pattern;
use super::timing::Timebase;
use crate::chip::{Chip, Emulator, Image, Rom, Run, screen};
use crate::signal::{Colour, Dot, Raster, Transaction};

const RESET: [u16; 3] = [0x0136, 0x033F, 0xE6D4];

fn chip(writes: &[(u16, &[u8])]) -> Emulator {
    let mut emulator = Emulator::new(Rom::blank(Chip::Stv9410));
    for &(address, bytes) in [(0x2FF7, &[0x80u8][..])].iter().chain(writes) {
        emulator.transfer(&Chip::Stv9410.write(&Run { address, bytes: bytes.into() }));
    }
    emulator
}

/// A letter for each dot: capital where I is high, `.` for black with I low.
fn dots(raster: &Raster, line: usize, cells: usize) -> String {
    let letter = |dot: &Dot| match (b"KRGYBMCW"[dot.colour() as usize], dot.is_keyed()) {
        (b'K', false) => '.',
        (letter, is_keyed) => {
            char::from(if is_keyed { letter } else { letter.to_ascii_lowercase() })
        }
    };
    raster.line(line)[40..][..8 * cells].iter().map(letter).collect()
}

#[test]
fn figure_6_frame_lines() {
    for (register, lines) in [
        (0x001, 3),
        (0x00E, 16),
        (0x062, 100),
        (0x0EE, 240),
        (0x104, 262),
        (0x136, 312),
        (0x1DE, 480),
        (0x1FF, 513),
    ] {
        assert_eq!(
            chip(&[(0x2FF0, &u16::to_le_bytes(register))]).raster(0, 0).size().height,
            lines
        );
    }
}

#[test]
fn figure_7_line_and_sync_pulse() {
    // At 8 MHz, a microsecond is 8 dots.
    let timebase = Timebase::decode([0x0136, 0x003F, 0xB7BF]);
    assert_eq!((timebase.line_dots(), timebase.sync_dots()), (64 * 8, [48 * 8, 46 * 8]));
    assert_eq!((timebase.active_dots(), timebase.lit_dots()), (2 * 8..42 * 8, 8..(64 - 21) * 8));
    assert_eq!(Timebase::decode(RESET).sync_dots(), [426, 462], "53.25 and 57.75 µs");
    assert_eq!(Timebase::decode(RESET).encode(), RESET);
}

#[test]
fn the_datasheets_own_timings_meet_its_conditions() {
    let lcd = Timebase::decode([0x80EE, 0x002A, 0xA4A0]);
    assert_eq!(
        (lcd.faults(), Timebase { interlaced: true, ..Timebase::decode(RESET) }.faults()),
        (vec![], vec![])
    );
    assert_eq!(Timebase { line_duration: 41, sync_rise: 100, ..lcd }.faults().len(), 1);
}

#[test]
fn figure_12_table_addresses() {
    assert_eq!(
        [0x20, 0x57, 0x29].map(|high: u16| Bases::decode(high << 8).table),
        [0x0800, 0x15C0, 0x0A40]
    );
}

#[test]
fn figure_13_a_frame_cuts_the_list_of_descriptors() {
    // The figure counts `D0 BA` as 10 lines although it has ZY set, and calls `19 03` cyan. The
    // bits are right.
    let mut table = vec![0x14, 0x60, 0x0A, 0x02];
    table.extend(
        [0xF8, 0xAA]
            .repeat(19)
            .into_iter()
            .chain([0xD0, 0xBA, 0x14, 0x02, 0x19, 0x06, 0x19, 0x03, 0x19, 0x07]),
    );
    let raster = chip(&[(0, &table)]).raster(0, 0);
    let colours = [19, 20, 239, 240, 260, 285, 311].map(|line| dots(&raster, line, 1).remove(0));
    assert_eq!(
        (String::from_iter(colours).as_str(), raster.line(19)[8], raster.line(20)[8]),
        (".r.rymw", Dot::BLANK, Dot::OFF)
    );
    let short = chip(&[(0, &table), (0x2FF0, &[0xF0, 0x00])]).raster(0, 0);
    assert_eq!((short.size().height, dots(&short, 241, 1).as_str()), (242, "rrrrrrrr"));
}

#[test]
fn figure_15_a_descriptor_holds_half_the_address() {
    assert_eq!(
        Descriptor::decode(0xAAF8),
        Descriptor::Text { shown: true, zoom: false, string: 0x15F0 }
    );
}

#[test]
fn serial_attributes_run_on_to_the_end_of_the_row() {
    // A user letter in yellow; a control code that holds nothing, in blue with IB; the letter
    // again, wide; end of line.
    let row = [0x06, 0x80, 0x98, 0xEC, 0x26, 0x80, 0x26, 0x80, 0xC4, 0xFC];
    let raster = chip(&[(0x40, &[0x80, 0xA0]), (0x100, &row), (0, &[0b1010_0001]), (0x2FF9, &[1])])
        .raster(0, 0);
    assert_eq!(dots(&raster, 0, 6), "Y.Y....YBBBBBBBBYYBBYYBBBBBBBBYYGGGGGGGGGGGGGGGG");
}

#[test]
fn mosaics_have_rows_of_three_four_and_three_slices() {
    assert_eq!(
        Pattern::mosaic(0x40 | 0b01_10_01).0,
        [0xF0, 0xF0, 0xF0, 0x0F, 0x0F, 0x0F, 0x0F, 0xF0, 0xF0, 0xF0]
    );
    assert_eq!(Pattern::mosaic(0b10_11_01).0, [0x70, 0x70, 0, 0x77, 0x77, 0x77, 0, 0x07, 0x07, 0]);
}

#[test]
fn the_address_goes_high_byte_first_and_a_read_sets_both_top_bits() {
    let mut emulator = chip(&[(0x2FF3, &[0xFF])]);
    let read = Chip::Stv9410.read(0x2FF2..0x2FF5);
    assert_eq!(read, [Transaction::ThreeWire { bytes: vec![0xEF, 0xF2], reply_length: 3 }]);
    assert_eq!(emulator.transfer(&read[0]), Some(vec![0x3F, 0x07, 0xD4]));
    assert_eq!(
        Chip::Stv9410.write(&Run { address: 0x2FF0, bytes: vec![0x36, 1] }).to_string(),
        "2F F0 36 01"
    );
}

#[test]
fn a_page_hides_behind_the_blank_table_only_if_the_image_holds_that_table() {
    let mut image = Image::empty(Chip::Stv9410);
    image.set(0x2FF9, 3);
    let blank_table = Run { address: 0x17C0, bytes: [0xFF, 0x20].repeat(3) };
    image.extend(blank_table.iter());
    assert_eq!(screen::hide(&image), [blank_table, Run { address: 0x2FF9, bytes: vec![95] }]);
    image.set(0x17C5, 0x41);
    assert_eq!(screen::hide(&image), []);
}

proptest! {
    #![proptest_config(crate::util::property::cases(60))]

    /// An upload relies on this when it writes behind the page on the screen.
    #[test]
    fn any_memory_renders_and_only_the_ram_on_the_screen_matters(
        mut ram in vec(any::<u8>(), 6144),
        registers: [u8; 14],
        frame in 0..64u64,
    ) {
        let raster = |ram: &[u8]| chip(&[(0, ram), (0x2FF0, &registers)]).raster(0, frame);
        let before = raster(&ram);
        prop_assert_eq!(before.size().width, (usize::from(registers[2] & 0x3F) + 1) * 8);
        for line in 0..before.size().height {
            prop_assert_eq!(before.line(line)[0].colour(), Colour::Black);
        }

        let mut image = Image::empty(Chip::Stv9410);
        image.write(0, ram.clone());
        image.write(0x2FF0, registers);
        let on_screen = screen::addresses_on_screen(&image, 0);
        for address in (0..6144).filter(|&address| !on_screen.contains(address)) {
            ram[usize::from(address)] ^= 0xFF;
        }
        prop_assert!(raster(&ram) == before);
    }
}
