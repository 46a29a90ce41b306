//! `cargo bench`: each figure beside its baseline or its target. `docs/performance.md` has the
//! method and the results.
//!
//! `cargo bench -- editing tv` runs only those groups.

mod commands;
mod editing;
mod emulation;
mod firmware;
mod frames;
mod heap;
mod inputs;
mod languages;
mod map;
mod measure;
mod monitor;
mod packing;
mod scaling;
mod start;
mod tv;
mod typist;
mod upload;
mod window;

use std::process::ExitCode;

const GROUPS: [(&str, fn()); 12] = [
    ("start", start::run),
    ("emulation", emulation::run),
    ("editing", editing::run),
    ("frames", frames::run),
    ("languages", languages::run),
    ("scaling", scaling::run),
    ("upload", upload::run),
    ("packing", packing::run),
    ("tv", tv::run),
    ("firmware", firmware::run),
    ("monitor", monitor::run),
    ("map", map::run),
];

fn main() -> ExitCode {
    if let Some(exit_code) = commands::run_if_asked().or_else(start::run_if_asked) {
        return exit_code;
    }
    let chosen: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, run) in GROUPS {
        if chosen.is_empty() || chosen.iter().any(|choice| choice == name) {
            measure::heading(name);
            run();
        }
    }
    match measure::missed_targets() {
        0 => ExitCode::SUCCESS,
        missed => {
            eprintln!("\nTargets missed: {missed}");
            ExitCode::FAILURE
        }
    }
}
