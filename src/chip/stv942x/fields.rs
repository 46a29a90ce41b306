//! The fields of each register, descriptor and code, under the datasheet's names.

use super::layout::*;
use crate::chip::fields::Fields;
use crate::chip::pwm::pwm_volts;
use crate::chip::{Address, Chip, Notation, WordKind};

pub const REGISTER_NAMES: [&str; 16] = [
    "Line duration",
    "Horizontal delay",
    "Character height",
    "Display control",
    "Locking constants",
    "Capture constants",
    "Initial pixel period",
    "Multiplier",
    "PWM 1",
    "PWM 2",
    "PWM 3",
    "PWM 4",
    "PWM 5",
    "PWM 6",
    "PWM 7",
    "PWM 8",
];

pub fn list(chip: Chip, kind: WordKind, fields: &mut Fields) {
    match kind {
        WordKind::Descriptor => descriptor(fields),
        WordKind::Code => code(chip, fields),
        WordKind::Slice => fields.dots(CELL.width as u8),
        WordKind::Register(address) => register(chip, address, fields),
    }
}

fn descriptor(fields: &mut Fields) {
    if fields.choice("Type", 15, &["spacing", "characters"]) == 0 {
        fields.number("SL", 0..8, |_| "scan lines".into());
    } else {
        fields.flag("DE", 14, ["hidden", "shown"]);
        fields.flag("ZY", 12, ["normal height", "double height"]);
        fields.address("C", 1..10, 2, "first code");
    }
}

fn code(chip: Chip, fields: &mut Fields) {
    let character = Character::decode((fields.word >> 8) as u8);
    fields.flag("SET", 15, ["from the ROM", "not from the ROM"]);
    fields.add("Number", 8..15, Notation::Hex, |_| match character {
        Character::Rom(code) => {
            chip.rom_letter(code).map_or("a symbol".into(), |letter| format!("\"{letter}\""))
        }
        Character::User(number) => format!("user glyph {number}"),
        Character::Space => "a space".into(),
        Character::EndOfLine => "end of line".into(),
    });
    if fields.flag("BK3", 7, ["solid background", "clear background"]) {
        let below = if chip.spec().has_shadow_below { "shadow below" } else { "to be kept at 0" };
        fields.flag("BK2", 6, ["no shadow below", below]);
        fields.flag("BK1", 5, ["no shadow right", "shadow right"]);
        fields.flag("BK0", 4, ["unused", "unused"]);
    } else {
        fields.add("BK", 4..7, Notation::Choice, |bits| format!("on {}", colour_name(bits)));
    }
    fields.flag("FL", 3, ["steady", "flashes"]);
    fields.add("RGB", 0..3, Notation::Choice, colour_name);
}

fn colour_name(bits: u16) -> String {
    Attributes::decode(bits as u8).foreground.to_string().to_lowercase()
}

fn register(chip: Chip, address: Address, fields: &mut Fields) {
    match address {
        LINE_DURATION => {
            if chip.spec().has_edge_select {
                fields.flag("V↑", 7, ["V-SYNC falling", "V-SYNC rising"]);
                fields.flag("H↑", 6, ["H-SYNC falling", "H-SYNC rising"]);
            }
            fields.number("LD", 0..6, |ld| format!("{} dots a line", line_dots(ld as u8)));
        }
        HORIZONTAL_DELAY => {
            fields.number("DD", 0..8, |dd| format!("starts at dot {}", first_dot(dd as u8)));
        }
        CHARACTER_HEIGHT => fields.number("CH", 0..6, |_| "lines a strip".into()),
        DISPLAY_CONTROL => {
            fields.flag("OSD", 7, ["outputs off", "outputs on"]);
            fields.flag("FBK", 6, ["over the picture", "on a black screen"]);
            fields.choice("FL", 4, &["no flashing", "flashes 1/1", "flashes 1/3", "flashes 3/1"]);
            fields.address("P", 0..3, TABLE_STRIDE, "table shown");
        }
        LOCKING_CONSTANTS => {
            fields.flag("FR", 7, ["locks to H-SYNC", "runs free"]);
            time_constants(["AS", "BS"], fields);
        }
        CAPTURE_CONSTANTS => time_constants(["AF", "BF"], fields),
        INITIAL_PIXEL_PERIOD => fields.number("PP", 0..8, |_| "where the PLL starts".into()),
        FREQUENCY_MULTIPLIER => {
            fields.number("FM", 0..4, |fm| format!("crystal × {}", 2 * (fm + 3)));
        }
        _ if chip.memory_map().registers().contains(&address) => {
            fields.number("V", 0..8, |value| format!("{:.2} V", pwm_volts(value as u8)));
        }
        _ => {}
    }
}

fn time_constants([phase, frequency]: [&'static str; 2], fields: &mut Fields) {
    fields.number(phase, 4..7, |_| "phase constant".into());
    fields.number(frequency, 0..3, |_| "frequency constant".into());
}
