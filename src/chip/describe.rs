//! A chip's registers in the datasheet's terms, for people to read.

use super::{Address, Family, Memory, stv942x, stv9410};

pub struct Register {
    pub addresses: std::ops::Range<Address>,
    pub name: &'static str,
    /// Each field's name and value.
    pub fields: String,
}

pub fn registers(memory: &Memory) -> Vec<Register> {
    let (rows, width) = match memory.chip().family() {
        Family::Stv942x => (of_stv942x(memory), 1),
        Family::Stv9410 => (of_stv9410(memory), 2),
    };
    let addresses = memory.chip().memory_map().registers().step_by(width.into());
    addresses
        .zip(rows)
        .map(|(start, (name, fields))| Register { addresses: start..start + width, name, fields })
        .collect()
}

fn set_flags(flags: &[(&str, bool)]) -> String {
    flags.iter().filter(|(_, is_set)| *is_set).map(|(name, _)| format!(" {name}")).collect()
}

fn of_stv942x(memory: &Memory) -> Vec<(&'static str, String)> {
    use stv942x::layout::*;
    let line = memory.byte(LINE_DURATION);
    let control = stv942x::walk::control(memory);
    let edges = set_flags(&[("H↑", line & H_RISING != 0), ("V↑", line & V_RISING != 0)]);
    let flags = set_flags(&[("OSD", control.on), ("FBK", control.black_screen)]);
    let pair = |address| format!("{}/{}", memory.byte(address) >> 4 & 7, memory.byte(address) & 7);
    let mut rows = vec![
        ("Line duration", format!("LD={}{edges}", line & SIX_BITS)),
        ("Horizontal delay", format!("DD={}", memory.byte(HORIZONTAL_DELAY))),
        ("Character height", format!("CH={}", memory.byte(CHARACTER_HEIGHT))),
        (
            "Display control",
            format!("P={} FL={}{flags}", control.table_slot, control.flashing as u8),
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

fn of_stv9410(memory: &Memory) -> Vec<(&'static str, String)> {
    use stv9410::layout::*;
    let time = stv9410::walk::timebase(memory);
    let control = stv9410::walk::control(memory);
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
    let cursor = |cursor: Cursor| {
        format!(
            "C={:04X}{}",
            cursor.address,
            set_flags(&[("CBL", cursor.look.blinks), ("CUL", cursor.look.is_block)])
        )
    };
    vec![
        ("VERT", format!("F={}{}", time.frame_lines - 2, set_flags(&modes))),
        ("HORI", format!("L={} MG={}", time.line_duration, time.margin)),
        ("HSYN", format!("SD={} SU={}", time.sync_fall, time.sync_rise)),
        (
            "PORT",
            format!(
                "N={}{}",
                port as u8,
                set_flags(&[
                    ("VOE", port & VOE != 0),
                    ("TE", port & TE != 0),
                    ("PV", port & PV != 0)
                ])
            ),
        ),
        (
            "ADDR",
            format!(
                "P={:04X} G={:04X} A={:04X}",
                bases.table, bases.graphic_set, bases.alphanumeric_set
            ),
        ),
        (
            "DISP",
            format!(
                "{} IN={} BR={}{}",
                control.margin.colour(),
                control.insertion as u8,
                control.brightness,
                set_flags(&looks)
            ),
        ),
        ("CURS", Cursor::decode(memory.word(CURS)).map_or("off".into(), cursor)),
    ]
}
