//! The fields of each register, descriptor and code, under the datasheet's names (datasheet, 2.2).

use super::code::{Code, FIRST_USER};
use super::layout::*;
use crate::chip::fields::Fields;
use crate::chip::{Address, Notation, WordKind};

pub const REGISTER_NAMES: [&str; 7] = ["VERT", "HORI", "HSYN", "PORT", "ADDR", "DISP", "CURS"];

const FLASHING: [&str; 2] = ["steady", "flashes"];

pub fn list(kind: WordKind, fields: &mut Fields) {
    match kind {
        WordKind::Descriptor => descriptor(fields),
        WordKind::Code => code(fields),
        WordKind::Slice => fields.dots(CELL.width as u8),
        WordKind::Register(address) => register(address, fields),
    }
}

/// Adds green, red and blue from bit `lowest` up. The colour's name comes after `prefix`.
fn add_colour(fields: &mut Fields, name: &'static str, lowest: u8, prefix: &str) {
    let meaning = |bits| format!("{prefix}{}", colour(bits)).to_lowercase();
    fields.add(name, lowest..lowest + 3, Notation::Choice, meaning);
}

fn descriptor(fields: &mut Fields) {
    let is_uniform = fields.choice("Type", 15, &["uniform", "characters"]) == 0;
    fields.flag("RTP", 14, ["real-time port low", "real-time port high"]);
    if is_uniform {
        fields.flag("FFB", 13, ["in colour", "blank, for the flyback"]);
        fields.flag("I", 11, ["see-through", "covers the picture"]);
        add_colour(fields, "C", 8, "");
        fields.number("SL", 0..8, |_| "scan lines".into());
    } else {
        fields.flag("DE", 13, ["hidden", "shown"]);
        fields.flag("ZY", 12, ["normal height", "double height"]);
        fields.address("C", 0..12, 2, "first code");
    }
}

fn code(fields: &mut Fields) {
    const TYPES: [&str; 2] = ["alphanumeric", "graphic or control"];
    match Code::decode(fields.word) {
        Code::Alphanumeric { number, .. } => {
            let letter = format!("\"{}\"", char::from(number));
            let is_ascii = matches!(number, b' '..=b']' | b'_'..=b'z');
            add_number(fields, if is_ascii { &letter } else { "a symbol" });
            fields.choice("Type", 7, &TYPES);
            fields.flag("IV", 6, ["not inverted", "inverted"]);
            fields.flag("DW", 5, ["normal width", "twice as wide"]);
            fields.flag("DH", 4, ["normal height", "double height"]);
            fields.flag("FL", 3, FLASHING);
        }
        Code::Graphic { .. } => {
            add_number(fields, "a mosaic");
            fields.choice("Type", 7, &TYPES);
            add_colour(fields, "BC", 4, "on ");
            fields.flag("FL", 3, FLASHING);
        }
        Code::Control { .. } => {
            fields.number("Control", 13..16, |_| "7 in every control code".into());
            fields.flag("EOL", 12, ["the row goes on", "end of line"]);
            fields.flag("IF", 11, ["see-through text", "text covers"]);
            fields.flag("IB", 10, ["see-through ground", "ground covers"]);
            fields.flag("UL", 9, ["not underlined", "underlined"]);
            fields.flag("CC", 8, ["not concealed", "concealed"]);
            fields.choice("Type", 7, &TYPES);
            add_colour(fields, "BC", 4, "on ");
            fields.flag("HG", 3, ["all dots lit", "holds the graphic"]);
        }
    }
    add_colour(fields, "FC", 0, "");
}

/// Adds the character's number, which means `in_rom` unless it is a user glyph's.
fn add_number(fields: &mut Fields, in_rom: &str) {
    fields.add("Number", 8..16, Notation::Hex, |number| {
        let user_glyph = number.checked_sub(FIRST_USER.into());
        user_glyph.map_or(in_rom.into(), |number| format!("user glyph {number}"))
    });
}

fn register(address: Address, fields: &mut Fields) {
    match address {
        VERT => {
            fields.flag("LCD", 15, ["for a tube", "for an LCD"]);
            fields.flag("ILC", 14, ["not interlaced", "interlaced"]);
            fields.flag("C/H", 13, ["CSYNC is horizontal", "CSYNC is composite"]);
            fields.flag("V/P", 12, ["VSYNC is RTP", "VSYNC is vertical"]);
            fields.flag("VSE", 11, ["own frames", "frames follow SYNC IN"]);
            fields.flag("HSE", 10, ["own lines", "lines follow SYNC IN"]);
            fields.number("F", 0..9, |f| format!("{} lines a frame", f + 2));
        }
        HORI => {
            fields.number("MG", 8..11, |mg| format!("margins of {} dots", 8 * (mg + 1)));
            fields.number("L", 0..6, |l| format!("{} dots a line", 8 * (l + 1)));
        }
        HSYN => {
            fields.number("SU", 8..16, |su| format!("rises at dot {}", 2 * (su + 1)));
            fields.number("SD", 0..8, |sd| format!("falls at dot {}", 2 * (sd + 1)));
        }
        PORT => {
            fields.flag("VOE", 15, ["outputs off", "outputs on"]);
            fields.flag("TE", 9, ["POR is PV", "POR is a tone"]);
            fields.flag("PV", 8, ["low", "high"]);
            fields.number("N", 0..8, |n| format!("a period of {} dots", 16 * n));
        }
        ADDR => {
            fields.address("P", 8..15, TABLE_STRIDE, "table shown");
            fields.address("G", 4..7, SET_STRIDE, "graphic glyphs");
            fields.address("A", 0..3, SET_STRIDE, "alphanumeric glyphs");
        }
        DISP => {
            fields.flag("IMG", 15, ["see-through margin", "margin covers"]);
            add_colour(fields, "GRBMG", 12, "");
            fields.flag("HIC", 8, ["own colours", "white on black"]);
            fields.flag("FLE", 7, ["no flashing", "flashing on"]);
            fields.flag("CCE", 6, ["reveals", "conceals"]);
            fields.choice(
                "IN",
                4,
                &["I as coded", "I always high", "black where I is low", "reserved"],
            );
            fields.number("BR", 0..4, |_| "brightness".into());
        }
        CURS => {
            fields.flag("CEN", 15, ["no cursor", "cursor on"]);
            fields.flag("CBL", 14, ["steady", "blinks"]);
            fields.flag("CUL", 13, ["an underline", "a block"]);
            fields.address("C", 0..12, 2, "code under it");
        }
        _ => {}
    }
}
