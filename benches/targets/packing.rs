//! Compiling designs that leave the packer no room, and designs of many pages.

use std::time::Duration;

use osd_designer::internals::piece_samples::Fullness;
use osd_designer::internals::{Chip, Compiled, samples};

use crate::measure::{median, once, report};

pub fn run() {
    let compile = |seed| {
        let design = samples::tight_design(seed, Fullness::ToTheLastByte);
        once(|| assert_eq!(Compiled::new(&design).loads().len(), 1))
    };
    let mut times: Vec<_> = (0..1000).map(compile).collect();
    times.sort();
    let figure = format!("worst {:.1?}, median {:.2?}", times[999], times[500]);
    report(
        "Compile 1,000 designs that fill the RAM to the last byte",
        figure,
        "50 ms each",
        times[999] < Duration::from_millis(50),
    );

    let design = samples::menu(Chip::Stv9421, 200);
    let (time, loads) = (median(|| Compiled::new(&design)), Compiled::new(&design).loads());
    let fullness = loads.iter().map(|load| load.ram_bytes).sum::<usize>() * 100 / (1024 * loads.len());
    let figure = format!("{time:.1?}, into {} loads that are {fullness} % full", loads.len());
    report("Compile 200 pages", figure, "1 s", time < Duration::from_secs(1));
}
