//! `cargo bench`: each figure beside its baseline or its target. `docs/performance.md` has the method and the results.

mod measure;
mod packing;
mod tv;

fn main() {
    packing::run();
    tv::run();
}
