//! Compiling designs that leave the packer no room, and designs of many pages.

use std::time::Duration;

use osd_designer::internals::{Chip, Compiled, Fullness, samples};

use crate::measure::{Spread, fastest, once, report};

pub fn run() {
    let compile = |seed| {
        let design = samples::tight_design(seed, Fullness::ToTheLastByte);
        let time = || once(|| assert_eq!(Compiled::new(&design).loads().len(), 1));
        // The worst of a thousand single runs would only show when another program had the core.
        time().min(time()).min(time())
    };
    let times = Spread::of((0..1000).map(compile));
    let figure = format!("worst {:.1?}, median {:.2?}", times.worst(), times.median());
    let is_met = times.worst() < Duration::from_millis(50);
    report("Compile 1,000 designs that fill the RAM to the brim", figure, "50 ms each", is_met);

    let design = samples::menu(Chip::Stv9421, 200);
    let time = fastest(|| Compiled::new(&design));
    let loads = Compiled::new(&design).loads();
    let fullness =
        loads.iter().map(|load| load.ram_bytes).sum::<usize>() * 100 / (1024 * loads.len());
    let figure = format!("{time:.1?}, into {} loads that are {fullness} % full", loads.len());
    report("Compile 200 pages", figure, "1 s", time < Duration::from_secs(1));
}
