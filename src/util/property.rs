//! The settings that all property tests share.

use proptest::test_runner::{Config, RngSeed};

/// The same `count` cases on every run, for `#![proptest_config(cases(…))]`. A failure is shrunk
/// and printed, and leaves no file behind.
pub fn cases(count: u32) -> Config {
    Config {
        cases: count,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
