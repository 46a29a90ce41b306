//! Timing, and the table of results.

use std::hint::black_box;
use std::time::{Duration, Instant};

pub fn once<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}

/// The median of at least five runs, and of as many more as fit in a third of a second.
pub fn median<T>(mut work: impl FnMut() -> T) -> Duration {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 5 || start.elapsed() < Duration::from_millis(300) {
        times.push(once(&mut work));
    }
    times.sort();
    times[times.len() / 2]
}

pub fn report(what: &str, figure: String, target: &str, is_met: bool) {
    println!("{:6} {what:58} {figure:58} {target}", if is_met { "ok" } else { "MISSED" });
}
