//! The recorded bits, on every way to link, back end and CPU.

use crate::harness::*;
use std::path::Path;
use std::process::Command;

/// Programs that check their own results.
const PROGRAMS: [&str; 18] = [
    "compatibility/abi",
    "exact/addressing",
    "api/bad_input",
    "api/checkpoints",
    "exact/children",
    "exact/generators",
    "host_process/flags",
    "host_process/modes",
    "exact/inversion",
    "look_ahead/random_stream",
    "exact/other_software",
    "api/parallel",
    "exact/positions",
    "exact/rngs",
    "exact/scales",
    "exact/step",
    "api/threads",
    "exact/values",
];

pub fn check(
    compiler: impl Fn() -> Command,
    stage: &Path,
    link: Link,
    launcher: &[&str],
    backends: &[&str],
) {
    let build = |name| Program::build(compiler(), stage, link, &[&format!("c-tests/{name}.c")]);
    build("exact/trace").replays_traces(launcher, backends);
    let ahead = |files: &[&str]| Program::build(compiler(), stage, link, files);
    ahead(&["c-tests/look_ahead/mixed.c", "c-tests/look_ahead/stale.c"])
        .succeeds_on_each_backend(launcher, backends);
    assert_prints(&mut build("api/texts").under(launcher), "c-tests/api/texts");
    for program in PROGRAMS.map(build) {
        program.succeeds_on_each_backend(launcher, backends);
    }
}

#[test]
fn shared_library() {
    check(|| host_compiler(false), stage(), Link::Shared, &[], native_backends());
}

#[test]
fn static_library() {
    check(|| host_compiler(false), stage(), Link::Static, &[], native_backends());
}
