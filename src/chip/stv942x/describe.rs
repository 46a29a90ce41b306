//! The registers in the datasheet's terms, for people to read.

use super::layout::*;
use super::walk;
use crate::chip::pwm::pwm_volts;
use crate::chip::{Memory, set_flags};

/// Each register's name, and its fields as text, by rising address.
pub fn registers(memory: &Memory) -> Vec<(&'static str, String)> {
    let line = memory.byte(LINE_DURATION);
    let control = walk::control(memory);
    let edges = set_flags(&[("H↑", line & H_RISING != 0), ("V↑", line & V_RISING != 0)]);
    let flags = set_flags(&[("OSD", control.on), ("FBK", control.black_screen)]);
    let pair = |address| format!("{}/{}", memory.byte(address) >> 4 & 7, memory.byte(address) & 7);
    let mut rows = vec![
        ("Line duration", format!("LD={}{edges}", line & SIX_BITS)),
        ("Horizontal delay", format!("DD={}", memory.byte(HORIZONTAL_DELAY))),
        ("Character height", format!("CH={}", memory.byte(CHARACTER_HEIGHT))),
        (
            "Display control",
            format!("P={} FL={}{flags}", control.table_number, control.flashing as u8),
        ),
        ("Locking constants", format!("AS/BS={}", pair(LOCKING_CONSTANTS))),
        ("Capture constants", format!("AF/BF={}", pair(CAPTURE_CONSTANTS))),
        ("Initial pixel period", format!("PP={}", memory.byte(INITIAL_PIXEL_PERIOD))),
        ("Multiplier", format!("FM={}", memory.byte(FREQUENCY_MULTIPLIER))),
    ];
    rows.extend(
        (FIRST_PWM..)
            .take(memory.chip().spec().pwm_outputs)
            .map(|address| ("PWM", format!("{:.2} V", pwm_volts(memory.byte(address))))),
    );
    rows
}
