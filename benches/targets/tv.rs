//! Moving a TV's control, and decoding composite video.

use std::process::{Command, Stdio};
use std::time::Duration;

use osd_designer::internals::composite::{Signal, decode};
use osd_designer::internals::{Backdrop, Compiled, EXAMPLES, Preview, Processor, VideoInput, View};

use crate::measure::{fastest, report};

const RATE_HZ: usize = 17_750_000;
const FIELDS: usize = 16;

pub fn run() {
    let designs = EXAMPLES.iter().map(|example| example.design());
    for mut design in designs.filter(|design| design.tv.processor != Processor::Monitor) {
        let compiled = Compiled::new(&design);
        let preview = Preview::of_page(&compiled, View::default());
        let video_input = VideoInput::new(preview.tuning(&Backdrop::Desktop));
        let time = fastest(|| {
            // The first value of each example drives the brightness.
            design.menu_mut().values[0].default ^= 2;
            let compiled = compiled.follow(&design, compiled.menu_state());
            Preview::of_page(&compiled, View::default()).picture(
                0,
                &video_input,
                video_input.picture.size,
            )
        });
        let what =
            format!("Move a control of the {}, and redraw the frame", design.tv.processor.label());
        report(&what, format!("{time:.1?}"), "10 ms", time < Duration::from_millis(10));
    }
    for standard in ["pal", "secam"] {
        let Some(signal) = colour_bars(standard) else {
            return println!("The decoder's benchmark needs hacktv.");
        };
        let time = fastest(|| decode(&signal, None));
        let whole = decode(&signal, None).expect("hacktv locks").fields;
        let rate = whole as f64 / time.as_secs_f64();
        let figure = format!("{rate:.0} fields a second, counting only the {whole} that are shown");
        report(
            &format!("Decode {FIELDS} fields of hacktv's {standard} at 17.75 MHz"),
            figure,
            "50",
            rate >= 50.0,
        );
    }
}

fn colour_bars(standard: &str) -> Option<Signal> {
    let bytes = 2 * RATE_HZ * FIELDS / 50;
    let line = format!(
        "hacktv -m {standard} -s {RATE_HZ} -t int16 -o file:/dev/stdout test:colourbars | head -c \
         {bytes}"
    );
    let output = Command::new("sh").args(["-c", &line]).stderr(Stdio::null()).output().ok()?;
    Signal::from_s16(&output.stdout, RATE_HZ as f64).ok()
}
