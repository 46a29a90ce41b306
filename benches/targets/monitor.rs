//! Whether `monitor` keeps up with a full bus, and in memory that does not grow.

use osd_designer::internals::{Chip, Watch};

use crate::heap::peak_bytes;
use crate::measure::{fastest, report};

/// What I²C carries at 400 kHz, where a byte takes nine clocks.
const BUS_BYTES_A_SECOND: u64 = 400_000 / 9;

/// Takes so many seconds of a full bus, with a line of the console after every tenth write.
fn watch_for(seconds: u64) -> Watch {
    let writes = "BA 3A 02 71 9A 71 81 71 82 71 9A 71 50 71 69 71 63 71 74 71 75\n".repeat(10);
    let log = writes + "key 2\n";
    let mut watch = Watch::new(Chip::Stv9421);
    while watch.bus_bytes < seconds * BUS_BYTES_A_SECOND {
        watch.push(log.as_bytes());
    }
    watch
}

pub fn run() {
    let pace = 60.0 / fastest(|| watch_for(60)).as_secs_f64();
    report("Reading a bus log", format!("{pace:.0} × a full bus at 400 kHz"), "1 ×", pace >= 1.0);
    let [minute, hour] = [60, 3600].map(|seconds| peak_bytes(|| watch_for(seconds)));
    let figure = format!("{} KB; after a minute, {} KB", hour / 1000, minute / 1000);
    report("Memory after an hour of that", figure, "no more than after a minute", hour <= minute);
}
