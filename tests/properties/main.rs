//! Seeded property tests, against models that share no code with the library.

mod checkpoints;
mod collisions;
mod draws;
mod generators;
mod inversion;
mod jumps;
mod model;

use proptest::test_runner::{Config, RngSeed};
use std::process::Command;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A process has one back end, so these run once more in a child.
#[test]
fn portable_back_end() {
    let mut child = Command::new(std::env::current_exe().unwrap());
    let output = child
        .args(["draws::", "inversion::arrays"])
        .env("RNGSTREAMS_BACKEND", "portable")
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && !report.contains(" 0 passed"), "{report}");
}
