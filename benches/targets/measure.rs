//! Timing, and the table of results.

use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

const FEWEST_RUNS: usize = 5;
const USUAL_SPAN: Duration = Duration::from_millis(300);

pub fn once<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}

/// The shortest of at least five runs, and of as many more as fit in a third of a second. This is
/// for work that is the same each time, so that whatever a run takes beyond the shortest is the
/// doing of other programs.
pub fn fastest<T>(mut work: impl FnMut() -> T) -> Duration {
    let start = Instant::now();
    let mut times = Vec::new();
    while times.len() < FEWEST_RUNS || start.elapsed() < USUAL_SPAN {
        times.push(once(&mut work));
    }
    times.into_iter().min().expect("there were several runs")
}

/// The times of work that differs from run to run.
pub struct Spread(Vec<Duration>);

impl Spread {
    pub fn of(times: impl IntoIterator<Item = Duration>) -> Self {
        let mut times: Vec<_> = times.into_iter().collect();
        times.sort();
        Self(times)
    }

    pub fn percentile(&self, percent: usize) -> Duration {
        self.0[(self.0.len() - 1) * percent / 100]
    }

    pub fn median(&self) -> Duration {
        self.percentile(50)
    }

    pub fn worst(&self) -> Duration {
        self.percentile(100)
    }

    pub fn summary(&self) -> String {
        format!("median {:.2?}, 9 in 10 within {:.2?}", self.median(), self.percentile(90))
    }
}

/// With the load average, where the system tells it, since a busy machine makes every time longer.
pub fn heading(group: &str) {
    let averages = std::fs::read_to_string("/proc/loadavg").unwrap_or_default();
    match averages.split_whitespace().next() {
        Some(last_minute) => println!("\n{group} (load average {last_minute})"),
        None => println!("\n{group}"),
    }
}

static MISSED_TARGETS: AtomicUsize = AtomicUsize::new(0);

/// How many of the figures that were reported so far missed their targets.
pub fn missed_targets() -> usize {
    MISSED_TARGETS.load(Ordering::Relaxed)
}

/// Prints a figure beside its target. A miss makes the whole run fail.
pub fn report(what: &str, figure: String, target: &str, is_met: bool) {
    MISSED_TARGETS.fetch_add(usize::from(!is_met), Ordering::Relaxed);
    row(if is_met { "ok" } else { "MISSED" }, what, &figure, &format!("target: {target}"));
}

/// A figure that has a baseline, but no target.
pub fn note(what: &str, figure: String) {
    row("", what, &figure, "");
}

fn row(verdict: &str, what: &str, figure: &str, target: &str) {
    println!("{}", format!("{verdict:6} {what:54} {figure:70} {target}").trim_end());
}

pub fn megabytes(bytes: usize) -> String {
    format!("{:.1} MB", bytes as f64 / 1e6)
}
