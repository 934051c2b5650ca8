//! Seeded property tests, against models that share no code with the library.

mod ahead;
mod checkpoints;
mod collisions;
mod draws;
mod generators;
mod inversion;
mod jumps;
mod logs;
mod model;
mod positions;
mod ranks;

use proptest::test_runner::{Config, RngSeed};
use std::process::Command;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A process has one back end, so these run once more in a child for each of the others.
#[test]
fn the_other_back_ends() {
    #[cfg(target_arch = "x86_64")]
    let narrow = is_x86_feature_detected!("avx512dq").then_some("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let narrow = None;
    let groups = ["ahead::", "draws::", "generators::fills", "inversion::", "positions::"];
    for backend in narrow.into_iter().chain(["portable"]) {
        let mut child = Command::new(std::env::current_exe().unwrap());
        child.args(groups).args(["names_its", "--show-output"]).env("RNGSTREAMS_BACKEND", backend);
        let output = child.output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        let has_run = groups.iter().all(|group| report.contains(&format!("test {group}")));
        assert!(output.status.success() && has_run, "{backend}: {report}");
        assert!(report.contains(&format!("back end: \"{backend}\"")), "{backend}: {report}");
    }
}

#[test]
fn the_library_names_its_back_end() {
    // SAFETY: the name is a static C string.
    let name = unsafe { std::ffi::CStr::from_ptr(rngstreams::ffi::RngStream_Backend()) };
    assert!([c"avx512", c"avx2", c"neon", c"portable"].contains(&name));
    println!("back end: {name:?}");
}
