//! What the exported C costs on a simulated ATmega328P. No figure depends on the computer that
//! runs this.

use std::collections::HashMap;
use std::fs;
use std::process::Command;

use crate::commands::Cost;
use crate::measure::report;

const MEASURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/firmware/measure");
const COMPLETE_MENU: &str = include_str!("../../tests/frozen/complete-menu.ron");
const MARKER_MENU: &str = include_str!("../firmware/marker.ron");
const CYCLES_PER_MILLI: f64 = 16_000.0;

/// What each count of cycles is of, its name among the figures, and its target in milliseconds.
const TIMES: [(&str, &str, f64); 5] = [
    ("the slowest Down, without the bus", "down_cycles", 5.0),
    ("osd_set_value that changes nothing", "set_value_cycles", 0.2),
    ("osd_set_item that changes nothing", "set_item_cycles", 0.2),
    ("osd_tick(20) on a failing bus, on average", "failing_tick_cycles", 0.2),
    ("from the bus's return to the redraw", "redraw_cycles", 5_000.0),
];

pub fn run() {
    if let Err(cause) = report_all() {
        report("the exported C on simavr", "not measured".into(), "that it runs", false);
        eprintln!("{}", cause.trim_end());
    }
}

fn report_all() -> Result<(), String> {
    let figures = measure(COMPLETE_MENU)?;
    report_bytes("flash for the whole osd_menu.o, at -Os", figures["flash_bytes"], 12_288);
    for (what, name, most_millis) in TIMES {
        let cycles = figures[name];
        let millis = f64::from(cycles) / CYCLES_PER_MILLI;
        let figure = format!("{millis:.3} ms: {cycles} cycles at 16 MHz");
        report(what, figure, &format!("{most_millis} ms"), millis <= most_millis);
    }
    for chip in ["Stv9421", "Stv9410"] {
        let figures = measure(&MARKER_MENU.replace("Stv9421", chip))?;
        let what = format!("the bus, to move a marker on the {}", chip.to_uppercase());
        report_bytes(&what, figures["down_bus_bytes"], 16);
    }
    Ok(())
}

fn report_bytes(what: &str, bytes: u32, most: u32) {
    report(what, format!("{bytes} bytes"), &format!("{most} bytes"), bytes <= most);
}

/// The figures for a design's text by their names, or why there are none.
fn measure(design: &str) -> Result<HashMap<String, u32>, String> {
    let folder = tempfile::tempdir().expect("a folder can be made");
    fs::write(folder.path().join("menu.ron"), design).expect("the folder can be written");
    Cost::of_command(folder.path(), "firmware menu.ron -o .");
    let output = Command::new("bash").arg(MEASURE).arg(folder.path()).output();
    let output = output.map_err(|cause| format!("cannot run bash: {cause}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into_owned());
    }
    let figure = |line: &str| {
        let (name, number) = line.split_once(' ')?;
        Some((name.to_owned(), number.parse().ok()?))
    };
    Ok(String::from_utf8_lossy(&output.stdout).lines().filter_map(figure).collect())
}
