//! The emulator against bytes worked out from the datasheet, with no compiler in between.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::chip::{Chip, Emulator, Image, Rom, Run, screen};
use crate::signal::{Colour, Device, Dot, Raster, Transaction};

const FRAME_LINES: usize = 525;
/// (DD + 8) × 3 for DD = 4.
const LEFT: usize = 36;

fn write(emulator: &mut Emulator, bytes: &[u8]) {
    emulator
        .transfer(&Transaction::I2cWrite { device: Device(0x5D), bytes: bytes.to_vec() })
        .unwrap();
}

/// Table 1 holds ten blank lines and then one strip, with the given codes at 0100. User glyph 0 has
/// its first and last dot lit in slice 1, and its third in the hidden slice.
fn page(chip: Chip, descriptor_high: u8, codes: &[u8]) -> Emulator {
    let mut emulator = Emulator::new(Rom::blank(chip));
    write(&mut emulator, &[0x00, 0x00, 0x00, 0x02, 0x01, 0xF8]);
    write(&mut emulator, &[0x40, 0x00, 10, 0x00, 0x00, descriptor_high, 0xFF, 0x00, 0xFF, 0x00]);
    write(&mut emulator, &[&[0x00, 0x01], codes, &[0x00, 0xFF]].concat());
    write(&mut emulator, &[0xF0, 0x3F, 9, 4, 18, 0x91]);
    emulator
}

/// A colour's initial, `k` for black, and `.` where the picture shows through.
fn dots(raster: &Raster, line: usize, count: usize) -> String {
    let letter =
        |dot: &Dot| if dot.is_keyed() { b"kRGYBMCW"[dot.colour() as usize] as char } else { '.' };
    raster.line(line)[LEFT..][..count].iter().map(letter).collect()
}

#[test]
fn colours_are_red_green_blue_from_the_top_bit_down() {
    let raster = page(Chip::Stv9421, 0xC1, &[0x14, 0x80, 0x27, 0x9A]).raster(FRAME_LINES, 0);
    assert_eq!((raster.size().width, raster.size().height), (120, 525));
    assert_eq!(dots(&raster, 9, 26), "..........................");
    assert_eq!(dots(&raster, 10, 26), "RBBBBBBBBBBRGGGGGGGGGGGG..");
    assert_eq!(dots(&raster, 27, 26), "BBBBBBBBBBBBGGGGGGGGGGGG..");
    assert_eq!(dots(&raster, 28, 26), "..........................");
}

#[test]
fn a_shadow_falls_right_and_below_and_from_the_hidden_slice() {
    let codes = [0xE7, 0x80, 0xE7, 0x9A];
    let raster = page(Chip::Stv9420, 0xC1, &codes).raster(FRAME_LINES, 0);
    assert_eq!(
        [dots(&raster, 10, 14), dots(&raster, 11, 14)],
        ["Wkk........Wk.", "k..........k.."]
    );
    let raster = page(Chip::Stv9426, 0xC1, &codes).raster(FRAME_LINES, 0);
    assert_eq!(
        [dots(&raster, 10, 14), dots(&raster, 11, 14)],
        ["Wk.........Wk.", ".............."]
    );
}

#[test]
fn zoom_shows_each_line_twice_and_a_disabled_strip_none() {
    let raster = page(Chip::Stv9421, 0xD1, &[0x17, 0x80]).raster(FRAME_LINES, 0);
    assert_eq!(
        [10, 11, 12, 45, 46].map(|line| dots(&raster, line, 2)),
        ["WB", "WB", "BB", "BB", ".."]
    );
    assert_eq!(dots(&page(Chip::Stv9421, 0x81, &[0x17, 0x80]).raster(FRAME_LINES, 0), 10, 2), "..");
}

#[test]
fn flashing_follows_the_mode_in_the_control_register() {
    let mut emulator = page(Chip::Stv9421, 0xC1, &[0x1F, 0x80]);
    for (control, expected) in [(0x81, "WWWWW"), (0x91, "WWBBW"), (0xA1, "WBBBW"), (0xB1, "WWWBW")]
    {
        write(&mut emulator, &[0xF3, 0x3F, control]);
        let seen =
            [15, 31, 47, 63, 64].map(|frame| dots(&emulator.raster(FRAME_LINES, frame), 10, 1));
        assert_eq!(seen.concat(), expected);
    }
    assert_eq!(emulator.flash_changes(FRAME_LINES), [0, 48]);
}

#[test]
fn black_screen_keys_every_dot_until_the_display_is_off() {
    let mut emulator = page(Chip::Stv9421, 0xC1, &[]);
    write(&mut emulator, &[0xF3, 0x3F, 0xC1]);
    assert_eq!(emulator.raster(FRAME_LINES, 0).line(0)[0], Dot::solid(Colour::Black));
    write(&mut emulator, &[0xF3, 0x3F, 0x41]);
    assert_eq!(emulator.raster(FRAME_LINES, 0).line(0)[0], Dot::OFF);
}

#[test]
fn registers_read_back_their_reset_values() {
    let mut emulator = Emulator::new(Rom::blank(Chip::Stv9421));
    write(&mut emulator, &[0xF0, 0x3F]);
    let reply = emulator.transfer(&Transaction::I2cRead { device: Device(0x5D), length: 9 });
    assert_eq!(reply.unwrap(), [0x3F, 0x08, 0x12, 0x00, 0x22, 0x33, 0x28, 0x0A, 0x00]);
    assert_eq!(emulator.transfer(&Transaction::I2cRead { device: Device(0x50), length: 1 }), None);
}

#[test]
fn a_register_keeps_only_the_bits_that_the_chip_has() {
    for (chip, expected) in [
        (Chip::Stv9420, [0x3F, 0xFF, 0x3F, 0xF7, 0xF7, 0x77, 0xFF, 0x0F, 0x00]),
        (Chip::Stv9425, [0xFF, 0xFF, 0x3F, 0xF7, 0xF7, 0x77, 0xFF, 0x0F, 0xFF]),
    ] {
        let mut emulator = Emulator::new(Rom::blank(chip));
        write(&mut emulator, &[&[0xF0, 0x3F], &[0xFF; 9][..]].concat());
        write(&mut emulator, &[0xF0, 0x3F]);
        let reply = emulator.transfer(&Transaction::I2cRead { device: Device(0x5D), length: 9 });
        assert_eq!(reply.unwrap(), expected, "{chip}");
    }
}

proptest! {
    #![proptest_config(crate::util::property::cases(100))]

    /// An upload relies on this when it writes behind the page on the screen.
    #[test]
    fn any_memory_renders_and_only_the_ram_on_the_screen_matters(
        mut ram in vec(any::<u8>(), 1024),
        registers: [u8; 8],
        frame in 0..64u64,
    ) {
        let chip = Chip::Stv9420;
        let raster = |ram: &[u8]| {
            let mut emulator = Emulator::new(Rom::blank(chip));
            emulator.transfer(&chip.write(&Run { address: 0, bytes: ram.into() }));
            emulator.transfer(&chip.write(&Run { address: 0x3FF0, bytes: registers.into() }));
            emulator.raster(FRAME_LINES, frame)
        };
        let before = raster(&ram);
        prop_assert_eq!(before.size().width, 12 * (usize::from(registers[0] & 63) + 1));
        prop_assert_eq!(before.size().height, FRAME_LINES);

        let mut image = Image::empty(chip);
        image.write(0, ram.clone());
        image.write(0x3FF0, registers);
        let on_screen = screen::addresses_on_screen(&image, FRAME_LINES);
        for address in (0..1024).filter(|&address| !on_screen.contains(address)) {
            ram[usize::from(address)] ^= 0xFF;
        }
        prop_assert!(raster(&ram) == before);
    }
}
