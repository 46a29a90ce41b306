//! The registers in the datasheet's terms, for people to read.

use super::layout::*;
use super::walk;
use crate::chip::{Memory, set_flags};

/// Each register's name, and its fields as text, by rising address.
pub fn registers(memory: &Memory) -> Vec<(&'static str, String)> {
    let time = walk::timebase(memory);
    let control = walk::control(memory);
    let port = memory.word(PORT);
    let pins = time.pins;
    let bases = Bases::decode(memory.word(ADDR));
    let modes = [
        ("LCD", time.lcd),
        ("ILC", time.interlaced),
        ("C/H", pins.composite),
        ("V/P", pins.vertical),
        ("VSE", pins.follows_frames),
        ("HSE", pins.follows_lines),
    ];
    let looks = [
        ("IMG", control.margin.is_keyed()),
        ("HIC", control.high_contrast),
        ("FLE", control.flashes),
        ("CCE", control.conceals),
    ];
    let port_flags = [("VOE", port & VOE != 0), ("TE", port & TE != 0), ("PV", port & PV != 0)];
    let Bases { table, graphic_set, alphanumeric_set } = bases;
    let DisplayControl { margin, insertion, brightness, .. } = control;
    let display = format!("{} IN={} BR={brightness}", margin.colour(), insertion as u8);
    let cursor = |Cursor { address, look }| {
        format!("C={address:04X}{}", set_flags(&[("CBL", look.blinks), ("CUL", look.is_block)]))
    };
    vec![
        ("VERT", format!("F={}{}", time.frame_lines - 2, set_flags(&modes))),
        ("HORI", format!("L={} MG={}", time.line_duration, time.margin)),
        ("HSYN", format!("SD={} SU={}", time.sync_fall, time.sync_rise)),
        ("PORT", format!("N={}{}", port as u8, set_flags(&port_flags))),
        ("ADDR", format!("P={table:04X} G={graphic_set:04X} A={alphanumeric_set:04X}")),
        ("DISP", display + &set_flags(&looks)),
        ("CURS", Cursor::decode(memory.word(CURS)).map_or("off".into(), cursor)),
    ]
}
