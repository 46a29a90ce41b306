//! Emulating a screen that is full of text.

use std::hint::black_box;

use fastrand::Rng;
use osd_designer::internals::{Compiled, Design, Preview, View, design_file};

use crate::inputs::words;
use crate::measure::{fastest, report};

/// The RAM cannot hold a screenful of different rows. The emulator draws a repeated row like any
/// other.
const DIFFERENT_ROWS: usize = 8;

pub fn run() {
    // With one line for each slice, no line is a copy of the one above.
    let head = r#"chip: Stv9421, modes: ["1024x768@75"],
        registers: (line_duration: 40, horizontal_delay: 8, character_height: 18)"#;
    emulate("STV9421 at 1024×768@75, LD 40", head, "Shadow", (38, 44));
    emulate("STV9410 in PAL", "chip: Stv9410", "Blue", (40, 28));
}

fn emulate(name: &str, head: &str, background: &str, (columns, rows): (usize, usize)) {
    let compiled = Compiled::new(&full_screen(head, background, columns, rows));
    assert!(!compiled.has_errors(), "{:?}", compiled.problems().collect::<Vec<_>>());
    let preview = Preview::of_page(&compiled, View::default());
    let time = fastest(|| preview.raster(0));

    let size = preview.raster(0).size();
    let fill_time = fastest(|| vec![black_box(1_u8); size.width * size.height]);
    let speed = 1.0 / (time.as_secs_f64() * preview.screen.frame_rate_hz);
    let fills = time.div_duration_f64(fill_time);
    let figure = format!(
        "{time:.0?}: {speed:.0} × the chip's rate; {fills:.0} × a fill of its buffer \
         ({fill_time:.1?})"
    );
    report(&format!("{name}, {columns} × {rows} cells"), figure, "100 × the rate", speed >= 100.0);
}

fn full_screen(head: &str, background: &str, columns: usize, rows: usize) -> Design {
    let strip = |row: usize| {
        let text = words(&mut Rng::with_seed((row % DIFFERENT_ROWS) as u64), columns);
        format!(r#"Text(spans: [(text: "{text}", fg: Yellow, bg: {background})]),"#)
    };
    let strips: String = (0..rows).map(strip).collect();
    design_file::parse(&format!("(format: 1, {head}, pages: [(strips: [{strips}])])"))
        .expect("the design is valid")
}
